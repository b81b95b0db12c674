#include "app/window/Presentation.h"
#include "core/studies/Studies.h"
#include "tests/app/WindowDriver.h"
#include "tests/support/Testing.h"
#include "widgets/base/ManualText.h"
#include "widgets/help/Gallery.h"
#include "widgets/help/Manual.h"

#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace fcas;
using namespace fcas::testing;

namespace {

void press(WindowDriver& ui, Qt::Key key)
{
    ui.window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&ui.window));
    QTest::keyClick(ui.window.focusWidget() != nullptr ? ui.window.focusWidget() : &ui.window, key);
    ui.settle();
}

QStringList placeholdersIn(const QString& text)
{
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(%\d)").globalMatch(text))
        found << match.captured();
    found.sort();
    return found;
}

} // namespace

class PresentingTest : public QObject {
    Q_OBJECT

private slots:
    void aSlideLooksTheSameHoweverTheDesktopIsScaled()
    {
        for (const int pixelsHigh : {900, 1080}) {
            for (const double ratio : {1.25, 1.5, 2.0})
                QCOMPARE(ratio * Presentation::textScale(static_cast<int>(pixelsHigh / ratio), ratio),
                         Presentation::textScale(pixelsHigh, 1));
        }
    }

    void arrowKeysStepThroughScenariosWithSettingsLive()
    {
        WindowDriver ui;
        ui.chooseStudy("settle");
        ui.trigger("keep");
        ui.chooseStudy("fleet");
        ui.type("sites", "3");
        ui.trigger("keep");
        const int usual = ui.view().fontMetrics().height();
        press(ui, Qt::Key_F5);
        QVERIFY(ui.window.isFullScreen());
        QVERIFY(ui.view().fontMetrics().height() > usual);
        press(ui, Qt::Key_Left);
        QCOMPARE(ui.window.findChild<QLabel*>("caption")->text(),
                 "Settlement: " + findStudy("settle")->examples.front().title);
        QCOMPARE(ui.window.findChild<QLabel*>("counter")->text(), "1 of 2");
        press(ui, Qt::Key_Right);
        QCOMPARE(ui.json()["cells"].toArray().size(), 12);
        press(ui, Qt::Key_S);
        ui.type("sites", "3, 4");
        ui.settle();
        QCOMPARE(ui.json()["cells"].toArray().size(), 24);
        press(ui, Qt::Key_Escape);
        QVERIFY(!ui.window.isFullScreen());
        QCOMPARE(ui.view().fontMetrics().height(), usual);
        // The live change is not left behind to be saved.
        ui.settle();
        QCOMPARE(ui.json()["cells"].toArray().size(), 12);
    }

    void theManualOpensAtTheStudyAndTheGalleryAtAnExample()
    {
        WindowDriver ui;
        ui.trigger("showGallery");
        auto* list = ui.dialog<Gallery>()->findChild<QListWidget*>();
        list->setCurrentItem(list->findItems("Inertia market\n", Qt::MatchStartsWith).at(1));
        QTest::keyClick(list, Qt::Key_Return);
        ui.settle();
        QCOMPARE(ui.session().scenario().source.example, &findStudy("market")->examples[1]);
        press(ui, Qt::Key_F1);
        QCOMPARE(ui.dialog<Manual>()->page(), "market");
    }

    void theManualIsWhole()
    {
        for (const Study& study : allStudies()) {
            for (const char* heading : {"Method", "Assumptions", "Source"})
                QVERIFY2(!manualSection(study.command, heading).empty(), qPrintable(study.command));
        }
        for (const QFileInfo& page : QDir(":/docs").entryInfoList(QDir::Files)) {
            for (const auto& link : QRegularExpression(R"(\]\(([\w/-]+\.(md|png)))")
                                        .globalMatch(QString(readBytes(page.filePath()))))
                QVERIFY2(QFile::exists(":/docs/" + link.captured(1)), qPrintable(link.captured(1)));
        }
    }

    void theThemeChangesAndEveryFieldHasAName()
    {
        WindowDriver ui;
        const auto lightness = [&] {
            return ui.view().section()->figures().at(0)->grab().toImage().pixelColor(3, 3).lightness();
        };
        ui.trigger("dark");
        QVERIFY(lightness() < 60);
        ui.trigger("system");
        QVERIFY(lightness() > 200);
        for (const Study& study : allStudies()) {
            ui.chooseStudy(study.command);
            for (QWidget* widget : ui.window.findChildren<QWidget*>()) {
                const bool takesInput = widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
                                        widget->inherits("QListWidget") || widget->inherits("QTableView") ||
                                        widget->inherits("fcas::FigureView");
                if (takesInput && widget->isVisible() && !widget->parent()->inherits("QComboBox") &&
                    !widget->parent()->inherits("QAbstractSpinBox"))
                    QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
            }
        }
    }

    void theGermanIsCompleteAndLeavesFilesAndJsonAlone()
    {
        QXmlStreamReader xml(readBytes(FCAS_SOURCE_DIR "/translations/fcas_de.ts"));
        QString source;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.isStartElement() && xml.name() == u"translation") {
                QVERIFY2(!xml.attributes().hasAttribute("type"), qPrintable(source));
                QCOMPARE(placeholdersIn(xml.readElementText()), placeholdersIn(source));
            }
        }
        for (const Study& study : allStudies()) {
            const QStringList command{study.command, "--example", study.examples.front().key, "--save"};
            const Process english = runFcas(command + QStringList{scratchPath("en.fcas")});
            const Process german = runFcas(command + QStringList{scratchPath("de.fcas"), "--language", "de"});
            QCOMPARE(german.exitCode, 0);
            CHECK_CONTAINS(english.out.toLower(), study.command == "market" ? "invented" : "synthetic");
            QVERIFY(german.out != english.out);
            QCOMPARE(readBytes(scratchPath("de.fcas")), readBytes(scratchPath("en.fcas")));
        }
        const QStringList command{"verify", "--example", findStudy("verify")->examples.front().key, "--json"};
        QCOMPARE(runFcas(command + QStringList{"--language", "de"}, {}, {"LC_ALL=de_DE.UTF-8"}).out,
                 runFcas(command).out);
    }
};

FCAS_TEST_SUITE(PresentingTest)
#include "PresentingTest.moc"
