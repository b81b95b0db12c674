#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "tests/app/WindowDriver.h"
#include "widgets/export/ExportDialog.h"
#include "widgets/export/SheetFit.h"
#include "widgets/export/SheetPainter.h"
#include "widgets/publishing/ReportDialog.h"
#include "widgets/publishing/TalkDialog.h"

#include <QtWidgets>

using namespace fcas;
using namespace fcas::testing;

namespace {

const QString markupLike = "</script><img src=x onerror=alert(1)> & \"so\" 'on'";

QString plain(QString text)
{
    return text.replace(QChar::Nbsp, ' ').remove(QChar(0x2060));
}

QString lineOf(const Process& process, const QString& start)
{
    return plain(process.out).section('\n' + start + '|', 1, 1).section('\n', 0, 0);
}

Process browse(const QString& command, const QString& page)
{
    return runProgram(FCAS_PYTHON, {FCAS_SOURCE_DIR "/tests/support/browser.py", command, page});
}

Process readWith(const QString& command, const QString& path)
{
    QDir().mkpath(path + "-read");
    return runOtherSoftware({command, path, path + "-read"});
}

void typeLines(QWidget* box, const QStringList& lines)
{
    for (const QString& line : lines) {
        QTest::keyClicks(box, line);
        if (&line != &lines.back())
            QTest::keyClick(box, Qt::Key_Return);
    }
}

/// The boxes for text have buttons of the same names, and only one box is on show.
QToolButton& shownButton(QWidget& within, const QString& name)
{
    for (QToolButton* button : within.findChildren<QToolButton*>(name)) {
        if (button->isVisible())
            return *button;
    }
    throw std::runtime_error("no such button: " + name.toStdString());
}

/// Opens the menu of a button, and triggers the entry that starts with these words.
void choose(const QToolButton& button, const QString& start)
{
    emit button.menu()->aboutToShow();
    for (QAction* action : button.menu()->findChildren<QAction*>()) {
        if (action->text().startsWith(start))
            return action->trigger();
    }
    throw std::runtime_error("no such entry: " + start.toStdString());
}

void saveAs(WindowDriver& ui, const QString& format, const QString& path)
{
    ui.click(format, ui.dialog<PublishingDialog>());
    ui.settle();
    ui.answerFileDialog(path);
}

QString savedWith(const QString& name, const QStringList& words)
{
    const Process process = runFcas(words + QStringList{"--save", scratchPath(name)});
    if (process.exitCode != 0)
        throw std::runtime_error(process.err.toStdString());
    return scratchPath(name);
}

} // namespace

class PublishingTest : public QObject {
    Q_OBJECT

private slots:
    void anAuthorWritesASectionWithLiveNumbersAndReferences()
    {
        WindowDriver ui;
        ui.trigger("keep");
        const int least = ui.json()["proposed_rule"][5]["least"]["sites"].toInt();
        ui.trigger("exportReport");
        auto* dialog = ui.dialog<ReportDialog>();
        ui.settle();
        ui.click("addSection", dialog);
        ui.click("up", dialog);
        ui.type("heading", "Our proposal", dialog);
        ui.settle();
        QWidget* text = dialog->findChild<QWidget*>("text");
        typeLines(text, {"Why"});
        QTest::mouseClick(&shownButton(*dialog, "subheading"), Qt::LeftButton);
        typeLines(text, {"", "1. Meters are *dear*", "1. A fleet needs "});
        choose(shownButton(*dialog, "liveNumber"), "Minimum fleet size, 1 s");
        typeLines(text, {", as "});
        choose(shownButton(*dialog, "cite"), "Table 1");
        typeLines(text, {" shows", "Act"});
        QTest::mouseClick(&shownButton(*dialog, "bold"), Qt::LeftButton);
        ui.click("contents", dialog);
        QCOMPARE(runOtherSoftware({"letterhead", scratchPath("house.docx")}).exitCode, 0);
        ui.click("styles", dialog);
        ui.answerFileDialog(scratchPath("house.docx"));
        QTRY_COMPARE_WITH_TIMEOUT(dialog->outline().houseStyle.name, "house.docx", 60'000);
        saveAs(ui, "docx", scratchPath("own.docx"));

        const Process read = readWith("word", scratchPath("own.docx"));
        QVERIFY2(read.exitCode == 0, qPrintable(read.err));
        for (const QString& line :
             QStringList{"Heading 1|1. Our proposal\nHeading 2|Why\nList Bullet|Meters are dear",
                         QString("A fleet needs %1 sites, as Table 1 shows").arg(least), "italic|dear",
                         "bold|Act", "font|Normal|Liberation Serif", "font|Heading 1|Liberation Mono"})
            CHECK_CONTAINS(plain(read.out), line);
        const QString pdf = scratchPath("own.docx-read/own.pdf");
        CHECK_CONTAINS(runProgram("pdffonts", {pdf}).out, "LiberationSerif");
        const QString printed = plain(runProgram("pdftotext", {"-layout", pdf, "-"}).out).simplified();
        CHECK_CONTAINS(printed, "1. Meters are dear 2. A fleet needs");
        QVERIFY(!printed.contains("Contents") && !printed.contains("Error:"));
        ui.trigger("undo");
        QVERIFY(ui.document().outline == Outline());
    }

    void aRewordedFindingIsFlaggedOnceItsNumbersChange()
    {
        WindowDriver ui;
        const auto openFindings = [&] {
            ui.trigger("exportReport");
            ui.settle();
            ui.dialog<ReportDialog>()->findChild<QTabWidget*>("writing")->setCurrentIndex(1);
            return ui.dialog<ReportDialog>();
        };
        ReportDialog* dialog = openFindings();
        auto* list = dialog->findChild<QListWidget*>("findings");
        list->setCurrentItem(
            list->findItems("Finding: At 1 s, 200 sites, the energy error", Qt::MatchStartsWith).at(0));
        ui.type("wording", "The scatter is about half a percent.", dialog);
        list->setCurrentRow(1);
        QTest::keyClick(list, Qt::Key_Space);
        saveAs(ui, "pdf", scratchPath("worded.pdf"));
        const QString printed =
            plain(runProgram("pdftotext", {scratchPath("worded.pdf"), "-"}).out).simplified();
        CHECK_CONTAINS(printed, "The scatter is about half a percent.");
        QVERIFY(!printed.contains("Accurate enough means") && !printed.contains("standard deviation of 0.49%"));

        ui.type("gain-error", "20%");
        ui.trigger("save");
        ui.answerFileDialog(scratchPath("worded.fcas"));
        const QStringList command{"report", scratchPath("worded.fcas"), "--out", scratchPath("stale.pdf")};
        const Process refused = runFcas(command);
        QVERIFY(refused.exitCode == 1 && !QFileInfo::exists(scratchPath("stale.pdf")));
        CHECK_CONTAINS(refused.err, "--allow-outdated");
        CHECK_CONTAINS(runFcas(command + QStringList{"--allow-outdated"}).err,
                       "Warning: Fleet error: Published ramp: You reworded");

        dialog = openFindings();
        ui.click("pdf", dialog);
        ui.settle();
        CHECK_CONTAINS(ui.answer("Go back"), "standard deviation of 0.49%");
        ui.click("confirmWording", dialog);
        ui.settle();
        QVERIFY(!dialog->findChild<QWidget*>("toCheck")->isVisible());
        saveAs(ui, "pdf", scratchPath("checked.pdf"));
        QVERIFY(QFileInfo::exists(scratchPath("checked.pdf")));
    }

    void wordsStayWithTheResultThatTheyWereWrittenAbout()
    {
        WindowDriver ui;
        ui.type("tolerance", "3%");
        ui.trigger("exportReport");
        ui.settle();
        auto* dialog = ui.dialog<ReportDialog>();
        typeLines(dialog->findChild<QWidget*>("text"), {"We need "});
        choose(shownButton(*dialog, "liveNumber"), "Minimum fleet size, 1 s");
        auto* list = dialog->findChild<QListWidget*>("findings");
        list->findItems("Finding: For energy error alone", Qt::MatchStartsWith)
            .at(0)
            ->setCheckState(Qt::Checked);
        ui.click("close", dialog);
        const auto least = [&] { return ui.json()["proposed_rule"][5]["least"]["sites"].toInt(); };
        const auto printed = [&] {
            ui.settle();
            const QString saved = writeScratch("follows.fcas", toToml(ui.document().toSaved()));
            const Process made = runFcas({"report", saved, "--out", scratchPath("follows.pdf")});
            return made.err +
                   plain(runProgram("pdftotext", {scratchPath("follows.pdf"), "-"}).out).simplified();
        };
        ui.trigger("keep");
        const int kept = least();
        ui.type("tolerance", "0.5%");
        CHECK_CONTAINS(printed(), QString("We need %1 sites").arg(kept));

        // The field has the focus, and would take these keys for itself.
        ui.type("tolerance", "1%");
        ui.settle();
        ui.page().findChild<QWidget*>("tolerance")->setFocus();
        ui.press(Qt::Key_U, Qt::ControlModifier);
        const QString updated = printed();
        QVERIFY(least() > kept && !updated.contains("error allowed 3%") && !updated.contains('{'));
        for (const QString& part : {QString("We need %1 sites").arg(least()), QString("error allowed 1%"),
                                    QString("For energy error alone to stay within ±1%")})
            CHECK_CONTAINS(updated, part);
    }

    void aPaperAndATalkSavedInFormatThreeOpenWhole()
    {
        const QString saved = casePath("saved/format-3-published.fcas");
        runFcas({"report", saved, "--allow-outdated", "--out", scratchPath("old.pdf")});
        const QString paper = plain(runProgram("pdftotext", {scratchPath("old.pdf"), "-"}).out).simplified();
        for (const char* words : {"Our paper", "1. Why", "We studied Station.", "Our own words."})
            CHECK_CONTAINS(paper, words);
        runFcas({"report", saved, "--out", scratchPath("old.pptx")});
        const QString talk = readWith("slides", scratchPath("old.pptx")).out;
        for (const char* words : {"title|First\nbody|Hello", "notes|Speak slowly.", "title|Second"})
            CHECK_CONTAINS(talk, words);
    }

    void aSweepIsAnsweredByWhatItChanges()
    {
        const auto least = [](const QString& tolerance) {
            return runFcas({"fleet", "--ramp", "--tolerance", tolerance, "--json"})
                .json()["proposed_rule"][5]["least"]["sites"]
                .toInt();
        };
        CHECK_CONTAINS(runFcas({"fleet", "--ramp", "--vary", "tolerance=1%,3%"}).out.simplified(),
                       QString("Minimum fleet size falls from %1 to %2").arg(least("1%")).arg(least("3%")));
        CHECK_CONTAINS(runFcas({"report", casePath("saved/station.csv"), "--out", scratchPath("no.pdf")}).err,
                       "needs a saved study");
    }

    void aTalkIsArrangedPresentedAndHandedOver()
    {
        WindowDriver ui;
        ui.chooseTab("Proposed rule");
        ui.trigger("keep");
        const QString answer = ui.view().report()->findings.front();
        ui.chooseStudy("market");
        ui.trigger("keep");
        ui.trigger("exportTalk");
        auto* dialog = ui.dialog<TalkDialog>();
        ui.settle();
        ui.type("notes", "Pause here", dialog);
        ui.click("addTitle", dialog);
        ui.type("title", markupLike, dialog);
        ui.click("addText", dialog);
        ui.type("title", "Background", dialog);
        typeLines(dialog->findChild<QWidget*>("text"), {"- Meters are **dear**", "- Fleets are large"});
        ui.click("addConclusion", dialog);
        saveAs(ui, "pptx", scratchPath("talk.pptx"));

        const Process read = readWith("slides", scratchPath("talk.pptx"));
        QVERIFY2(read.exitCode == 0, qPrintable(read.err));
        const QStringList slides = plain(read.out).split("slide\n").mid(1);
        QCOMPARE(slides.size(), 5);
        CHECK_CONTAINS(slides[0], "ctrTitle|" + markupLike);
        CHECK_CONTAINS(slides[1], "title|Background\nbody|Meters are dear|Fleets are large");
        for (const QString& part : QStringList{"body|" + answer, "row|Interval|Minimum fleet size",
                                               "Synthetic data", "notes|Pause here"})
            CHECK_CONTAINS(slides[2], part);
        CHECK_CONTAINS(slides[4],
                       "title|Conclusion\nbody|Fleet error: Published ramp: " + answer + "|Inertia market");
        CHECK_CONTAINS(readBytes(scratchPath("talk.pptx-read/figure1.svg")), "Synthetic data");
        CHECK_OPENS(scratchPath("talk.pptx-read"));

        ui.trigger("save");
        ui.answerFileDialog(scratchPath("talk.fcas"));
        QCOMPARE(runFcas({"report", scratchPath("talk.fcas"), "--slides", "--out", scratchPath("talk.pdf"),
                          "--json"})
                     .json()["pages"],
                 5);
        for (const QString& pdf : {scratchPath("talk.pdf"), scratchPath("talk.pptx-read/talk.pdf")}) {
            const QStringList pages =
                plain(runProgram("pdftotext", {pdf, "-"}).out).split('\f', Qt::SkipEmptyParts);
            QCOMPARE(pages.size(), 5);
            CHECK_CONTAINS(pages[2].simplified(), answer);
            QVERIFY(!pages[2].contains("Pause here"));
        }
        runFcas({"report", scratchPath("talk.fcas"), "--slides", "--out", scratchPath("talk.html")});
        const Process seen = browse("slides", scratchPath("talk.html"));
        QVERIFY2(seen.exitCode == 0, qPrintable(seen.err));
        CHECK_CONTAINS(seen.out, "slides|1|2|1");
        CHECK_CONTAINS(lineOf(seen, "text"), markupLike);
        QVERIFY(!readBytes(scratchPath("talk.html")).contains("Pause here"));
        QVERIFY(
            !QByteArray::fromBase64(lineOf(seen, "study").section(',', 1).toLatin1()).contains("Pause here"));

        const int steps = ui.window.workspace().history().stack().count();
        ui.press(Qt::Key_F5);
        const QWidget* words = ui.window.findChild<QWidget*>("textSlide");
        QVERIFY(words->isVisible() && words->accessibleName() == markupLike);
        ui.press(Qt::Key_Right);
        ui.press(Qt::Key_Right);
        QVERIFY(!words->isVisible() && !ui.page().side()->isVisible() && !ui.view().tabs()->isVisible());
        ui.press(Qt::Key_S);
        QVERIFY(ui.page().side()->isVisible() && ui.view().tabs()->isVisible());
        ui.press(Qt::Key_N);
        QCOMPARE(ui.window.findChild<QLabel*>("speakerNotes")->text(), "Pause here");
        ui.press(Qt::Key_PageDown);
        ui.press(Qt::Key_PageDown);
        QTRY_VERIFY_WITH_TIMEOUT(plain(words->accessibleDescription()).contains(answer), 60'000);
        ui.press(Qt::Key_Escape);
        QVERIFY(!words->isVisible() && !ui.window.findChild<QLabel*>("speakerNotes")->isVisible());
        QVERIFY(ui.window.workspace().history().stack().count() <= steps + 1);
    }

    void everyTabOfEveryStudyStaysOnItsSlide()
    {
        std::vector<SavedScenario> scenarios;
        for (const Study& study : allStudies()) {
            const Report report = runExample(study.command, study.examples.front().key);
            for (const Section& section : report.sections)
                scenarios.push_back({Scenario::atStart(study), section.title, false, {idsIn(section)}});
            // Many changed settings make a long footnote.
            for (const Section& section : study.command == "fleet" ? report.sections : std::vector<Section>()) {
                SavedScenario& changed = scenarios.emplace_back(SavedScenario{
                    Scenario::atStart(study), section.title + " changed", false, {idsIn(section)}});
                changed.scenario.settings = changed.scenario.settings.with(
                    {{"trials", "100"}, {"clock-error", "200 ms"}, {"gain-error", "3%"}, {"loss", "1%"}});
            }
        }
        Job job;
        const TypesetPtr talk =
            typeset(std::make_shared<const ReportMaterial>(gatherReport("All", scenarios, job)), {},
                    Publication::Talk, job);
        QCOMPARE(talk->slides.size(), scenarios.size());
        for (const talk::SlidePage& slide : talk->slides) {
            QList<QRectF> parts;
            const auto add = [&](const auto& boxes) {
                for (const auto& box : boxes)
                    parts << box.rect.adjusted(1, 1, -1, -1);
            };
            add(slide.texts);
            add(slide.tables);
            add(slide.pictures);
            const QByteArray title = slide.texts.front().paragraphs.front().text.toUtf8();
            for (const QRectF& part : parts) {
                QVERIFY2(QRectF(0, 0, talk::slideWidth, talk::slideHeight).contains(part), title);
                QVERIFY2(std::ranges::count_if(
                             parts, [&](const QRectF& other) { return other.intersects(part); }) == 1,
                         title);
            }
            // A table stands beside a figure only if it is short, and then it is whole.
            for (const talk::TextBox& box : slide.texts)
                QVERIFY2(slide.pictures.empty() || !box.paragraphs.front().text.contains("columns are shown"),
                         title);
            for (const talk::PictureBox& box : slide.pictures)
                QVERIFY2(box.rect.height() >= 110, title);
        }
    }

    void aRegulatorExploresASweepAndCanReproduceIt()
    {
        const QString input = writeScratch("web/R&D 'log'.csv", csvOf(*recordingOf(checkFrequencyHz)));
        const QStringList study{"fleet",    input,     "--reference", "actual",        "--intervals",
                                "200ms,1s", "--sites", "10,200",      "--aggregation", "truncated"};
        const QString saved =
            savedWith("web/sweep.fcas", study + QStringList{"--vary", "clock-error=0ms,200ms,400ms"});
        const Process written =
            runFcas({"report", saved, "--title", markupLike, "--out", scratchPath("web/page.html")});
        QVERIFY2(written.exitCode == 0, qPrintable(written.err));
        QVERIFY(!readBytes(scratchPath("web/page.html")).contains(scratchPath("web").toUtf8()));
        const Process seen = browse("read", scratchPath("web/page.html"));
        QVERIFY2(seen.exitCode == 0, qPrintable(seen.err));

        const QJsonObject first = runFcas(study + QStringList{"--json"}).json();
        CHECK_CONTAINS(lineOf(seen, "keyboard"), "1 s, 200 sites");
        CHECK_CONTAINS(lineOf(seen, "keyboard"),
                       QString::number(first["cells"][3]["energy"]["sd_pct"].toDouble(), 'f', 2));
        CHECK_CONTAINS(lineOf(seen, "detail"), "Distribution of energy error: 1 s, 200 sites");
        CHECK_CONTAINS(lineOf(seen, "pointer"), "1 s, 10 sites");
        const auto leastIn = [](const QJsonObject& json) {
            return QString("at 1 s %1 sites").arg(json["proposed_rule"][1]["least"]["sites"].toInt());
        };
        CHECK_CONTAINS(lineOf(seen, "first run"), leastIn(first));
        CHECK_CONTAINS(lineOf(seen, "last run"),
                       leastIn(runFcas(study + QStringList{"--clock-error", "400ms", "--json"}).json()));
        QVERIFY(lineOf(seen, "last run").startsWith("400 ms|"));
        CHECK_CONTAINS(lineOf(seen, "text"), markupLike);
        CHECK_CONTAINS(lineOf(seen, "text"),
                       QCryptographicHash::hash(readBytes(input), QCryptographicHash::Sha256).toHex());

        const QByteArray offered = QByteArray::fromBase64(lineOf(seen, "study").section(',', 1).toLatin1());
        writeScratch("elsewhere/R&D 'log'.csv", readBytes(input));
        const Process again = runFcas({"run", writeScratch("elsewhere/study.fcas", offered), "--json"});
        QVERIFY2(again.exitCode == 0, qPrintable(again.err));
        QCOMPARE(again.json()["studies"][0]["runs"][0]["result"]["cells"], first["cells"]);
    }

    void fiftyRunsWithEveryDistributionTakeUnderTenMegabytes()
    {
        const QString saved = savedWith("fifty.fcas", {"fleet", "--ramp", "--vary", "delay=0ms..490ms/50"});
        const Process written = runFcas({"report", saved, "--out", scratchPath("fifty.html")});
        QCOMPARE(written.exitCode, 0);
        const QByteArray page = readBytes(scratchPath("fifty.html"));
        QVERIFY2(page.size() < 10'000'000, QByteArray::number(page.size()));
        QCOMPARE(page.count("class=\"run\""), 50);
        QVERIFY(!page.contains("To keep this page small"));
    }

    void everyStudyMakesAPageThatABrowserOpens()
    {
        Document document(allStudies());
        for (const Study& study : allStudies()) {
            document.show({Scenario::atStart(study)});
            document.keep();
        }
        Job job;
        saveWhole(document.toSaved(), scratchPath("all.fcas"), job);
        for (const char* name : {"all/report.html", "all/talk.pptx"})
            QCOMPARE(runFcas({"report", scratchPath("all.fcas"), "--out", scratchPath(name)}).exitCode, 0);
        CHECK_OPENS(scratchPath("all"));
        for (const QStringList& wrong : {QStringList{"--slides", "--out", "a.docx"},
                                         {"--appendix", "tables", "--out", "a.pptx"},
                                         {"--styles", "a.docx", "--out", "a.pdf"}})
            QCOMPARE(runFcas(QStringList{"report", scratchPath("all.fcas")} + wrong).exitCode, 2);
        const Process bad = runFcas({"report", scratchPath("all.fcas"), "--styles",
                                     scratchPath("all/talk.pptx"), "--out", scratchPath("b.docx")});
        CHECK_CONTAINS(bad.err, "talk.pptx: it has no styles");
    }

    void aFigureAtColumnWidthStaysReadable()
    {
        const PrintStyle column{{85, 60}, 7.5};
        const Report report = runExample("fleet", "realistic", {{"rules", "mass-8"}, {"service", "fast"}});
        const Figure& frontier = figureIn(report, "frontier");
        const FittedSheet fitted = fitToSize({{{frontier}}, report.source}, column);
        QImage image(sizeInUnits(column).toSize(), QImage::Format_RGB32);
        QPainter painter(&image);
        QVERIFY(SheetPainter(fitted.sheet, column).paint(painter, Job()).front().height() * mmPerInch /
                    unitsPerInch >
                25);
        QCOMPARE(fitted.sheet.source, "Synthetic data. Unconfirmed rules or sources.");
        for (const QString& moved : {frontier.title, frontier.note, report.source})
            CHECK_CONTAINS(fitted.caption, moved.simplified());
        QVERIFY(fitted.warning.isEmpty() && fitToSize({{{frontier}}, report.source}, {}).caption.isEmpty());

        const Process tiny = runFcas({"fleet", "--ramp", "--out", scratchPath("tiny"), "--format", "svg",
                                      "--figure-width", "50", "--figure-height", "50", "--figure-font", "12"});
        CHECK_CONTAINS(tiny.err, "mm tall");
        CHECK_CONTAINS(readBytes(scratchPath("tiny/fleet-frontier-caption.txt")), "Published ramp");
        CHECK_CONTAINS(readBytes(scratchPath("tiny/fleet-frontier.svg")), ">Synthetic data.<");

        WindowDriver ui;
        ui.exportFromMenu("Figure: Energy error");
        auto* dialog = ui.dialog<ExportDialog>();
        ui.pick("figure-preset", "Column", dialog);
        ui.type("figure-height", "60", dialog);
        ui.click("copyCaption", dialog);
        CHECK_CONTAINS(QGuiApplication::clipboard()->text(), "500 trials, seed 1");
    }
};

FCAS_TEST_SUITE(PublishingTest)
#include "PublishingTest.moc"
