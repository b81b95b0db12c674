#include "app/window/Preferences.h"
#include "core/studies/Studies.h"
#include "tests/app/WindowDriver.h"
#include "widgets/export/Preview.h"

#include <QApplication>
#include <QDialog>
#include <QListWidget>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// With only its 256 commonest colours a picture is a third of the size, and the manual is built into the
/// program.
QImage withFewColours(const QImage& picture)
{
    QHash<QRgb, int> uses;
    for (int row = 0; row < picture.height(); ++row) {
        for (int column = 0; column < picture.width(); ++column)
            ++uses[picture.pixel(column, row)];
    }
    QList<QRgb> colours = uses.keys();
    std::ranges::sort(colours, {}, [&](QRgb colour) { return std::pair(-uses.value(colour), colour); });
    // The commonest of each range of colours comes first, or the small keys of a legend would turn grey.
    QSet<QRgb> ranges;
    QSet<QRgb> leaders;
    for (const QRgb colour : colours) {
        if (const QRgb range = colour & 0xE0E0E0U; uses.value(colour) >= 25 && !ranges.contains(range)) {
            ranges << range;
            leaders << colour;
        }
    }
    std::ranges::stable_partition(colours, [&](QRgb colour) { return leaders.contains(colour); });
    return picture.convertToFormat(QImage::Format_Indexed8, colours.mid(0, 256));
}

bool takePicture(WindowDriver& ui, const QDir& folder, const QString& name)
{
    QWidget* shown = &ui.window;
    if (QDialog* dialog = ui.dialog<QDialog>()) {
        shown = dialog;
        dialog->resize(1200, 720);
        ui.settle();
        std::ignore = QTest::qWaitFor([&] { return !dialog->findChild<Preview*>()->isDrawing(); }, 60'000);
    }
    flushEvents();
    return withFewColours(shown->grab().toImage()).save(folder.filePath(name + ".png"), "png", 0);
}

bool takePublishingPictures(const QDir& folder)
{
    WindowDriver ui;
    ui.chooseTab("Proposed rule");
    ui.window.workspace().history().edit({}, [](Document& document) {
        document.rename(document.keep(), "One second is enough");
        Outline& outline = document.outline;
        outline.title = "Metering fleets of home batteries";
        outline.hasContents = false;
        outline.chapters = {{.heading = "Our proposal",
                             .text = "We propose to allow **1 s sampling**.\n- It needs {One second is enough: "
                                     "Minimum fleet size, 1 s}.\n"
                                     "- {One second is enough: table rule} gives the discount."},
                            {"fleet", "One second is enough"}};
        outline.talk = {{SlideKind::Title}, {SlideKind::Conclusion}};
    });
    ui.trigger("exportReport");
    const bool isWritten = takePicture(ui, folder, "report");
    ui.dialog<QDialog>()->reject();
    ui.trigger("exportTalk");
    ui.settle();
    ui.dialog<QDialog>()->findChild<QListWidget*>()->setCurrentRow(1);
    return takePicture(ui, folder, "talk") && isWritten;
}

bool takeWalkThroughPicture(const QDir& folder)
{
    WindowDriver ui;
    ui.chooseStudy("frequency");
    ui.pick("side", "Low frequency");
    ui.type("deeper-than", "0.25 Hz");
    ui.settle();
    ui.click("Send 7 events to Fleet error");
    ui.settle();
    const QString page = readBytes(FCAS_SOURCE_DIR "/resources/docs/walk-through.md");
    ui.session().change({{"fleet", page.section("```toml", 1).section("```", 0, 0)},
                         {"intervals", "50 ms, 200 ms, 1 s"},
                         {"price", "10"},
                         {"meter-cost", "50ms=60, 200ms=25, 1s=10"}});
    ui.settle();
    return takePicture(ui, folder, "walk-through");
}

} // namespace

/// Makes the manual's pictures from the real window: fcas-pictures FOLDER
int main(int argc, char** argv)
{
    keepOutOfHome();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1));
    applyScheme(ColourScheme::Light);
    QFont grey = QApplication::font();
    grey.setStyleStrategy(QFont::NoSubpixelAntialias);
    QApplication::setFont(grey);
    WindowDriver ui;
    bool isWritten = folder.mkpath(".");
    for (const Study& study : allStudies()) {
        ui.chooseStudy(study.command);
        isWritten &= takePicture(ui, folder, study.command);
    }
    ui.chooseStudy("market");
    ui.chooseInput("A day with a new battery");
    isWritten &= takePicture(ui, folder, "market-day");
    ui.chooseStudy("frequency");
    ui.chooseTab("Events");
    ui.click("edit");
    isWritten &= takePicture(ui, folder, "frequency-library");
    ui.chooseStudy("fleet");
    ui.chooseTab("Proposed rule");
    isWritten &= takePicture(ui, folder, "fleet-rule");
    ui.chooseTab("Summary");
    ui.chooseInput("The two dips side by side");
    isWritten &= takePicture(ui, folder, "batch");
    ui.chooseInput("As inertia falls");
    isWritten &= takePicture(ui, folder, "fleet-inertia");
    ui.chooseInput("Ramp, invented mixed fleet");
    ui.chooseTab("By group");
    ui.click("edit");
    isWritten &= takePicture(ui, folder, "fleet-mixed");
    ui.click("edit");
    ui.type("meter-cost", "50ms=120, 200ms=40, 1s=15");
    ui.type("price", "10");
    ui.settle();
    ui.chooseTab("Total cost");
    isWritten &= takePicture(ui, folder, "fleet-dollars");
    return isWritten && takeWalkThroughPicture(folder) && takePublishingPictures(folder) ? 0 : 1;
}
