#include "app/window/Preferences.h"
#include "core/figures/Editing.h"
#include "core/studies/Studies.h"
#include "tests/app/WindowDriver.h"
#include "widgets/editing/FigureEditor.h"
#include "widgets/editing/SlideDialog.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/plot/SharedKey.h"

#include <QtWidgets>

using namespace fcas;
using namespace fcas::testing;

namespace {

void doubleClick(WindowDriver& ui, const QString& id)
{
    QWidget* area = ui.figure(id).plotArea();
    QTest::mouseDClick(ui.window.windowHandle(), Qt::LeftButton, {},
                       area->mapTo(&ui.window, area->rect().center()));
    flushEvents();
}

void write(QWidget* box, const QString& text)
{
    QTest::keyClick(box, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(box, Qt::Key_Delete);
    QTest::keyClicks(box, text);
}

void tickOnly(QListWidget& list, const QStringList& starts)
{
    for (int row = 0; row < list.count(); ++row) {
        const bool isWanted = std::ranges::any_of(
            starts, [&](const QString& start) { return list.item(row)->text().startsWith(start); });
        list.setCurrentRow(row);
        if (isWanted != (list.item(row)->checkState() == Qt::Checked))
            QTest::keyClick(&list, Qt::Key_Space);
    }
}

/// The screen of the tests is smaller than a projector's.
void presentAt1366(WindowDriver& ui)
{
    ui.press(Qt::Key_F5);
    ui.window.setWindowState(Qt::WindowNoState);
    ui.window.resize(1366, 768);
    flushEvents();
}

QStringList shownTexts(const QWidget& within)
{
    QStringList texts;
    for (const QLabel* label : within.findChildren<QLabel*>()) {
        if (label->isVisible())
            texts << label->text();
    }
    return texts;
}

} // namespace

class FigurePageTest : public QObject {
    Q_OBJECT

private slots:
    void aDoubleClickFillsThePageAndAnotherGoesBack()
    {
        WindowDriver ui;
        ui.chooseStudy("settle");
        ui.chooseTab("Prices and output");
        QTest::keyClick(&ui.figure("output"), Qt::Key_Plus);
        const Interval zoomed = ui.figure("output").xRange();
        doubleClick(ui, "output");
        QVERIFY(!ui.figure("price").isVisible());
        QVERIFY(ui.figure("output").height() > 0.95 * ui.view().section()->height());
        ui.type("offset", "3");
        ui.settle();
        QCOMPARE(ui.document().page().view.enlarged, "output");
        doubleClick(ui, "output");
        QVERIFY(ui.figure("price").isVisible());
        QCOMPARE(ui.figure("price").xRange(), zoomed);

        // One click on a small multiple opens its run, and two must not.
        ui.session().vary({"offset", "1%, 2%"});
        ui.settle();
        ui.chooseTab("Side by side");
        doubleClick(ui, "side-by-side-2");
        ui.awaitHeldClicks();
        QCOMPARE(ui.view().section()->enlarged(), "side-by-side-2");
        QCOMPARE(ui.session().scenario().varied.size(), 1);

        // Nor may a click that is still waiting act on the result that comes next.
        QTest::mouseClick(ui.figure("side-by-side-2").plotArea(), Qt::LeftButton);
        ui.chooseStudy("fit");
        ui.awaitHeldClicks();
        ui.chooseStudy("settle");
        QCOMPARE(ui.session().scenario().varied.size(), 1);
        ui.type("values-offset", "");
        ui.settle();
        ui.session().open(Opening::ofRun(1));
        QVERIFY(!ui.document().page().memory.series);
    }

    void editsSurviveARerunUndoAndSavingAndReachEveryExport()
    {
        WindowDriver ui;
        ui.chooseTab("Response");
        ui.figure("response").setFocus();
        ui.press(Qt::Key_F4);
        auto* editor = ui.page().findChild<FigureEditor*>();
        const auto shown = [&]() -> const Figure& { return *ui.figure("response").figure(); };
        const std::size_t layers = shown().layers.size();
        write(editor->findChild<QWidget*>("title"), "Metered <i>power</i>");
        write(editor->findChild<QWidget*>("footer"), "Our own data");
        ui.type("series-2", "Fast meter", editor);
        ui.click("shows-3", editor);
        ui.type("x-to", "-9", editor);
        CHECK_CONTAINS(ui.notice("x-problem"), "must end above");
        ui.type("x-to", "4,5", editor);
        CHECK_CONTAINS(ui.notice("x-problem"), "is not a number");
        ui.type("x-to", "4", editor);
        QCOMPARE(ui.figure("frequency").xRange().most, 4);
        ui.click("y-logarithmic", editor);
        QTest::keyClicks(editor->findChild<QComboBox*>("legend"), "Right");
        QWheelEvent scroll({3, 3}, {}, {}, {0, -120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(editor->findChild<QComboBox*>("legend"), &scroll);
        ui.click("addArrow", editor);
        ui.clickAt("response", 2, 1);
        QTest::keyClicks(QApplication::focusWidget(), "Half way");
        CHECK_NEAR(shown().callouts.at(0).x, 2, 0.02);
        QWidget* area = ui.figure("response").plotArea();
        const QPoint to = ui.figure("response").pixelOf(3, 1);
        QTest::mousePress(area, Qt::LeftButton, {}, ui.figure("response").pixelOf(2, 1));
        QMouseEvent move(QEvent::MouseMove, to, area->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(area, &move);
        QTest::mouseRelease(area, Qt::LeftButton, {}, to);
        CHECK_NEAR(shown().callouts.at(0).x, 3, 0.03);
        ui.press(Qt::Key_Z, Qt::ControlModifier);
        CHECK_NEAR(shown().callouts.at(0).x, 2, 0.02);
        ui.click("doneEditing", editor);

        ui.type("gain-error", "5");
        ui.settle();
        ui.trigger("save");
        ui.answerFileDialog(scratchPath("edited.fcas"));
        ui.trigger("new");
        ui.settle();
        ui.drop({scratchPath("edited.fcas")});
        QCOMPARE(shown().layers.size(), layers - 1);
        QVERIFY(shown().y.logarithmic && shown().legend == LegendPlace::Right);

        ui.exportFromMenu("Figure: Metered");
        ui.click("save", ui.dialog<ExportDialog>());
        ui.answerFileDialog(scratchPath("out/window.svg"));
        QCOMPARE(runFcas({"run", scratchPath("edited.fcas"), "--out", scratchPath("out"), "--format", "svg",
                          "--figure-data"})
                     .exitCode,
                 0);
        for (const char* name : {"out/window.svg", "out/fleet-response.svg"}) {
            const QString svg = readBytes(scratchPath(name));
            for (const char* words :
                 {">Metered &lt;i&gt;power", ">Fast meter<", ">Half way<", ">Our own data. Synthetic data"})
                QVERIFY2(svg.contains(words), words);
        }
        CHECK_CONTAINS(readBytes(scratchPath("out/fleet-response-data.csv")), "\nFast meter,line,");
        CHECK_OPENS(scratchPath("out"));
    }

    void figuresSideBySideSayTheirLegendAndNoteOnce()
    {
        const Figure left{"l",
                          "L",
                          {},
                          {},
                          {Line{"Both", {}, seriesStyle(0)}, Line{"Mine", {}, seriesStyle(1)}},
                          "Own 1.5. Shared."};
        const Figure right{"r",
                           "R",
                           {},
                           {},
                           {Line{"Both", {}, seriesStyle(0)}, Line{"Yours", {}, seriesStyle(1)},
                            Line{"Extra", {}, seriesStyle(2)}},
                           "Shared."};
        const auto labelsOf = [](const Figure& figure) {
            QString labels;
            for (const FigureSeries& series : seriesOf(figure))
                labels += series.label;
            return labels;
        };
        const KeyedRow row = shareKeys({{&left, &right}}).front();
        // Two that look alike cannot be told apart in one legend.
        QCOMPARE(labelsOf(*row.head) + '|' + labelsOf(row.wordings[0]) + '|' + labelsOf(row.wordings[1]),
                 "BothExtra|Mine|Yours");
        QCOMPARE(row.foot->note + '|' + row.wordings[0].note + '|' + row.wordings[1].note, "Shared.|Own 1.5.|");

        WindowDriver ui;
        ui.chooseTab("Heat maps");
        ui.trigger("exportPage");
        ui.click("save", ui.dialog<ExportDialog>());
        ui.answerFileDialog(scratchPath("page.svg"));
        QCOMPARE(readBytes(scratchPath("page.svg")).count("Under 0.5%"), 1);
        QCOMPARE(readBytes(scratchPath("page.svg")).count("too small to register"), 1);
    }

    void theToolbarIsWholeAndTabSoonReachesTheSettings()
    {
        WindowDriver ui;
        for (const QToolButton* button :
             ui.window.findChild<QToolBar*>("tools")->findChildren<QToolButton*>()) {
            if (button->defaultAction() != nullptr)
                QVERIFY2(button->isVisible() && !button->icon().isNull() && !button->toolTip().isEmpty(),
                         qPrintable(button->text()));
        }
        for (const Study& study : allStudies()) {
            ui.chooseStudy(study.command);
            ui.window.findChild<QListWidget*>("studies")->setFocus();
            ui.press(Qt::Key_Tab);
            ui.press(Qt::Key_Tab);
            QVERIFY2(ui.page().side()->isAncestorOf(QApplication::focusWidget()), qPrintable(study.command));
            ui.press(Qt::Key_F6);
            QVERIFY2(ui.view().isAncestorOf(QApplication::focusWidget()), qPrintable(study.command));
            ui.press(Qt::Key_Backtab);
            QVERIFY2(ui.page().side()->isAncestorOf(QApplication::focusWidget()), qPrintable(study.command));
        }
    }

    void aSlideHasItsTitleFiguresZoomAndLiveSettings()
    {
        WindowDriver ui;
        QTest::keyClick(&ui.figure("frequency"), Qt::Key_Plus);
        const Interval zoomed = ui.figure("frequency").xRange();
        ui.trigger("slide");
        auto* dialog = ui.dialog<SlideDialog>();
        write(dialog->findChild<QWidget*>("title"), "Why <b>200 ms</b>");
        tickOnly(*dialog->findChild<QListWidget*>("panels"), {"Figure"});
        QVERIFY(!dialog->findChild<QWidget*>("accept")->isEnabled());
        tickOnly(*dialog->findChild<QListWidget*>("panels"), {"Figure: System", "Figure: Minimum fleet"});
        tickOnly(*dialog->findChild<QListWidget*>("live"), {"Monte Carlo: Seed"});
        ui.click("accept", dialog);
        ui.chooseTab("Error sources");
        ui.trigger("keepAgain");
        ui.chooseStudy("fit");
        ui.trigger("slide");
        ui.click("skip", ui.dialog<SlideDialog>());
        ui.click("accept", ui.dialog<SlideDialog>());

        presentAt1366(ui);
        ui.press(Qt::Key_PageDown);
        QCOMPARE(ui.window.findChild<QLabel*>("caption")->text(), "Why <b>200 ms</b>");
        QCOMPARE(ui.view().section()->figures().size(), 2);
        QVERIFY(ui.figure("frontier").isVisible());
        QCOMPARE(ui.figure("frequency").xRange(), zoomed);
        QVERIFY(!ui.page().side()->isVisible());
        ui.press(Qt::Key_S);
        QCOMPARE(shownTexts(*ui.page().side()), (QStringList{"Monte Carlo", "Seed"}));
        ui.type("seed", "2");
        ui.settle();
        QCOMPARE(ui.window.findChild<QLabel*>("counter")->text(), "1 of 2, with settings changed");
        QVERIFY(ui.figure("frontier").isVisible());
        ui.press(Qt::Key_PageDown);
        ui.press(Qt::Key_PageDown);
        QCOMPARE(ui.window.findChild<QLabel*>("counter")->text(), "2 of 2");
        QVERIFY(ui.figure("budget-bars").isVisible());
    }

    void aTalkLosesNoWorkAndShowsNoOtherSlidesResult()
    {
        WindowDriver ui;
        ui.trigger("keep");
        ui.trigger("keepAgain");
        ui.trigger("slide");
        write(ui.dialog<SlideDialog>()->findChild<QWidget*>("title"), "Second");
        ui.click("accept", ui.dialog<SlideDialog>());
        QCOMPARE(ui.document().kept.at(1).name, "Second");
        ui.drop(
            {writeScratch("calm.csv", csvOf(*recordingOf([](double t) { return 50 + std::sin(t) / 100; })))});
        ui.trigger("keep");
        ui.chooseInput("Long deep dip");
        ui.type("trials", "40");
        ui.settle();
        const Scenario unkept = ui.session().scenario();
        ui.press(Qt::Key_F5);
        for (int slide = 0; slide < 3; ++slide)
            ui.press(Qt::Key_PageDown);
        QVERIFY(!ui.notice("error").isEmpty() && !ui.view().section()->isVisible());
        ui.press(Qt::Key_Escape);
        QVERIFY(ui.session().scenario() == unkept && ui.view().section()->isVisible());
    }

    void noTabOfAnyStudyScrollsOnASlide()
    {
        WindowDriver ui;
        for (const Study& study : allStudies()) {
            ui.chooseStudy(study.command);
            presentAt1366(ui);
            ui.press(Qt::Key_S);
            for (std::size_t tab = 0; tab < ui.view().report()->sections.size(); ++tab) {
                ui.chooseSection(tab);
                flushEvents();
                const QByteArray where = (study.command + ": " + ui.openSection()).toUtf8();
                QCOMPARE(ui.window.size(), QSize(1366, 768));
                for (const QScrollBar* bar : ui.page().findChildren<QScrollBar*>())
                    QVERIFY2(!bar->isVisible(), where);
                for (const FigureView* figure : ui.view().section()->figures())
                    QVERIFY2(figure->plotArea()->height() >= 120, where);
            }
            ui.press(Qt::Key_Escape);
        }
    }

    void anUntickedBoxStandsOutInTheDarkTheme()
    {
        applyScheme(ColourScheme::Dark);
        QCheckBox box;
        QListWidget list;
        (new QListWidgetItem(&list))->setCheckState(Qt::Unchecked);
        list.setFocusPolicy(Qt::NoFocus);
        list.show();
        box.show();
        for (QWidget* widget : {static_cast<QWidget*>(&box), list.viewport()}) {
            const QImage image = widget->grab().toImage();
            int lightest = 0;
            for (int pixel = 0; pixel < image.width() * image.height(); ++pixel)
                lightest = std::max(lightest, qGray(image.pixel(pixel % image.width(), pixel / image.width())));
            // A contrast of 3 to 1 with the window's colour, as WCAG asks of a control.
            QVERIFY2(lightest >= 140, widget->metaObject()->className());
        }
        applyScheme(ColourScheme::System);
    }
};

FCAS_TEST_SUITE(FigurePageTest)
#include "FigurePageTest.moc"
