#include "core/document/Document.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "core/study/TableMarkup.h"
#include "tests/app/WindowDriver.h"
#include "widgets/publishing/ReportDialog.h"

#include <QDir>
#include <QLabel>
#include <QRegularExpression>
#include <QTreeWidget>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

QStringList pagesOf(const QString& pdf)
{
    return runProgram("pdftotext", {"-layout", pdf, "-"}).out.split('\f', Qt::SkipEmptyParts);
}

/// Each entry of the contents, checked against the page on which its heading stands. Empty if one is wrong.
QStringList checkedContents(const QStringList& pages)
{
    static const QRegularExpression entry(R"(^ *((?:\d+|Appendix [A-Z])\. .*?\S) {2,}(\d+)$)",
                                          QRegularExpression::MultilineOption);
    QStringList headings;
    for (const QRegularExpressionMatch& match : entry.globalMatch(pages.value(0))) {
        const QRegularExpression alone("^ *" + QRegularExpression::escape(match.captured(1)) + '$',
                                       QRegularExpression::MultilineOption);
        if (!pages.value(match.captured(2).toInt() - 1).contains(alone))
            return {};
        headings << match.captured(1);
    }
    return headings;
}

QString eventFile(const QString& name)
{
    return writeScratch(name, csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)));
}

/// Four studies, each kept and also left as it was kept.
Document fourStudies(const QString& input)
{
    Document document(allStudies());
    for (const char* command : {"fleet", "verify", "market", "settle"}) {
        const Study& study = *findStudy(command);
        document.show({study.command == "verify" ? Scenario{&study, {nullptr, {input}}, study.defaults}
                                                 : Scenario::ofExample(study, study.examples[1])});
        document.rename(document.keep(), study.title);
    }
    return document;
}

QString saved(const Document& document, const QString& name)
{
    Job job;
    saveWhole(document.toSaved(), scratchPath(name), job);
    return scratchPath(name);
}

void tick(QTreeWidget& tree, QTreeWidgetItem* item)
{
    tree.setCurrentItem(item);
    QTest::keyClick(&tree, Qt::Key_Space);
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void theUsualReportIsShortWithTrueContentsAndNoSectionTwice()
    {
        const QString study = saved(fourStudies(eventFile("event.csv")), "four.fcas");
        const Process process = runFcas({"report", study, "--out", scratchPath("four.pdf"), "--json"});
        QVERIFY2(process.exitCode == 0, qPrintable(process.err));
        const QStringList pages = pagesOf(scratchPath("four.pdf"));
        QCOMPARE(process.json()["pages"].toInt(), pages.size());
        QVERIFY2(pages.size() <= 7, qPrintable(QString::number(pages.size())));
        const QStringList chapters{"1. Fleet error", "2. Verification", "3. Inertia market", "4. Settlement"};
        QCOMPARE(checkedContents(pages), chapters + QStringList{"Appendix A. Inputs"});
        QCOMPARE(pages.join("").simplified().count("The evidence is in"), 4);

        runFcas({"report", study, "--out", scratchPath("full.pdf"), "--appendix", "tables,methods", "--title",
                 "Whole", "--author", "A team"});
        const QStringList full = pagesOf(scratchPath("full.pdf"));
        QCOMPARE(checkedContents(full),
                 (chapters + QStringList{"Appendix A. Full tables", "Appendix B. Methods"}));
        QVERIFY(full[0].simplified().startsWith("Whole A team"));
        QCOMPARE(full.join("").count("Market clearing prices"), 1);
        for (const QString& page : full) {
            // The last line is the footer, and a table's caption has its headings and two rows below it.
            const QStringList lines = page.split('\n', Qt::SkipEmptyParts);
            QVERIFY2(
                !lines.mid(lines.size() - 4).join('\n').contains(QRegularExpression(R"((^|\n) *Table \d)")),
                qPrintable(page));
        }
    }

    void wordGetsHeadingsCaptionsTablesAndVectorFigures()
    {
        Document document = fourStudies(eventFile("a&b <1>.csv"));
        document.outline = {"Costs & <b>benefits</b>",
                            "A \"team\"",
                            "One.\nTwo\x01.",
                            {{{"market",
                               "Inertia market",
                               {},
                               "Our view.",
                               {{{{PanelId::Kind::Table, "prices"}, "What =1+1 costs"},
                                 {{PanelId::Kind::Figure, "frequency"}}}}},
                              {"verify", "Verification", "The event"},
                              {"settle", "Settlement"}}}};
        const QString path = scratchPath("paper.docx");
        QCOMPARE(runFcas({"report", saved(document, "paper.fcas"), "--out", path}).exitCode, 0);
        QDir().mkpath(scratchPath("word"));
        const Process read = runOtherSoftware({"word", path, scratchPath("word")});
        QVERIFY2(read.exitCode == 0, qPrintable(read.err));
        qsizetype place = 0;
        for (const char* line :
             {"author|A \"team\"", "Title|Costs & <b>benefits</b>", "Normal|Two.",
              "Heading 1|1. Inertia market", "Normal|Our view.", "Normal|The cheapest secure mix",
              "Note|Source: Invented offers", "Caption|Table 1. What =1+1 costs", "Invented offers",
              "Caption|Figure 1. Frequency after the contingency", "Heading 1|2. The event",
              "row|For|Price|Unit", "row|a&b <1>.csv|"}) {
            place = read.out.indexOf(line, place);
            QVERIFY2(place >= 0, line);
        }
        QVERIFY(!read.out.contains("Fleet error"));
        CHECK_CONTAINS(readBytes(scratchPath("word/figure1.svg")), "Invented offers");
        QVERIFY(QFileInfo::exists(scratchPath("word/figure1.png")));
        CHECK_OPENS(scratchPath("word"));
        QCOMPARE(checkedContents(pagesOf(scratchPath("word/paper.pdf"))),
                 (QStringList{"1. Inertia market", "2. The event", "3. Settlement", "Appendix A. Inputs"}));
    }

    void aScenarioThatFailsIsListedAndTheRestAreWritten()
    {
        const QString input = eventFile("fails/event.csv");
        Document document = fourStudies(input);
        document.outline.chapters = {
            {"verify", "Verification"},
            {"market", "Inertia market", {}, {}, {{{{PanelId::Kind::Figure, "gone"}}}}}};
        const QString study = saved(document, "fails/two.fcas");
        document.outline.chapters->pop_back();
        const QString alone = saved(document, "fails/one.fcas");
        for (const char* cause : {"has changed", "moved or removed"}) {
            if (QString(cause) == "has changed")
                writeScratch("fails/event.csv", readBytes(input) + "99,50,0\n");
            else
                QFile::remove(input);
            const Process process = runFcas({"report", study, "--out", scratchPath("two.pdf"), "--json"});
            QCOMPARE(process.exitCode, 0);
            CHECK_CONTAINS(process.json()["left_out"][0]["error"].toString(), cause);
            CHECK_CONTAINS(process.err, "no longer has it");
            const QString text = pagesOf(scratchPath("two.pdf")).join("").simplified();
            for (const char* words : {"could not be run", cause, "1. Inertia market"})
                CHECK_CONTAINS(text, words);
            QVERIFY(!text.contains(scratchPath("fails")));
            const Process none = runFcas({"report", alone, "--out", scratchPath("none.pdf")});
            QVERIFY(none.exitCode == 1 && none.err.contains("No file was written") &&
                    !QFileInfo::exists(scratchPath("none.pdf")));
        }
    }

    void theDialogPicksOrdersAndCaptionsAndTheCommandFollowsIt()
    {
        WindowDriver ui;
        for (const char* command : {"generate", "inspect", "fit"}) {
            ui.chooseStudy(command);
            ui.trigger("keep");
        }
        ui.press(Qt::Key_R, Qt::ControlModifier);
        auto* dialog = ui.dialog<ReportDialog>();
        auto& tree = *dialog->findChild<QTreeWidget*>();
        QCOMPARE(tree.topLevelItemCount(), 3);
        ui.type("title", "A paper", dialog);
        tick(tree, tree.topLevelItem(1));
        tree.setCurrentItem(tree.topLevelItem(2));
        ui.click("up", dialog);
        ui.click("up", dialog);
        ui.type("heading", "The governor", dialog);
        tick(tree, tree.topLevelItem(0)->child(0));
        tree.setCurrentItem(
            tree.findItems("Figure: What the fitted", Qt::MatchStartsWith | Qt::MatchRecursive).at(0));
        ui.type("heading", "Left over", dialog);
        ui.click("settings", dialog);
        ui.settle();
        const QString pageCount = dialog->findChild<QLabel*>("page")->text().section(' ', -1);
        ui.click("pdf", dialog);
        ui.settle();
        ui.answerFileDialog(scratchPath("window.pdf"));
        const QStringList pages = pagesOf(scratchPath("window.pdf"));
        QCOMPARE(QString::number(pages.size()), pageCount);
        QCOMPARE(checkedContents(pages).mid(0, 1), QStringList{"1. The governor"});
        QCOMPARE(checkedContents(pages).mid(2), QStringList{"Appendix A. All settings"});
        CHECK_CONTAINS(pages.join(""), "Figure 1. Left over");

        ui.trigger("undo");
        QVERIFY(ui.document().outline == Outline());
        ui.trigger("redo");
        ui.trigger("save");
        ui.answerFileDialog(scratchPath("window.fcas"));
        runFcas({"report", scratchPath("window.fcas"), "--out", scratchPath("command.pdf")});
        QCOMPARE(pagesOf(scratchPath("command.pdf")), pages);
    }

    void aNoticeSaysWhetherAFileWasWrittenAndCanBeClosed()
    {
        WindowDriver ui;
        ui.trigger("keep");
        ui.chooseStudy("verify");
        ui.drop({writeScratch(
            "calm.csv", csvOf(*recordingOf([](double t) { return 50 + std::sin(t) / 100; }, checkPowerMw)))});
        const auto writeTo = [&](const QString& path) {
            ui.trigger("exportReport");
            ui.click("docx", ui.dialog<ReportDialog>());
            ui.settle();
            ui.answerFileDialog(path);
        };
        writeTo(scratchPath("part.docx"));
        QVERIFY(QFileInfo::exists(scratchPath("part.docx")));
        CHECK_CONTAINS(ui.notice("fileWarning"), "part.docx. It lists what could not be run: Verification");
        ui.click("close", ui.window.findChild<QWidget*>("fileWarning"));
        QVERIFY(ui.notice("fileWarning").isEmpty());
        writeTo(scratchPath("calm.csv/below a file.docx"));
        QVERIFY2(ui.notice("fileError").startsWith("No file was written."), qPrintable(ui.notice("fileError")));
        ui.click("close", ui.window.findChild<QWidget*>("fileError"));
        QVERIFY(ui.notice("fileError").isEmpty());
    }

    void anyTableFitsALatexPageAndKeepsEveryNumber()
    {
        std::mt19937 random(3);
        const auto upTo = [&](int most) { return std::uniform_int_distribution(1, most)(random); };
        const auto words = [&](int most) {
            QString text;
            for (int length = upTo(most); length > 0; --length)
                text += QString("WMmw_%&$aei  (A-0/")[upTo(18) - 1];
            return text;
        };
        for (int number = 0; number < 25; ++number) {
            Table table{"t", words(150), {}, {}, words(300)};
            for (int column = upTo(number % 2 == 0 ? 3 : 22); column > 0; --column)
                table.columns.push_back({words(number % 4 == 0 ? 8 : 40), 0});
            QStringList numbers;
            for (int row = upTo(number % 3 == 0 ? 90 : 8); row > 0; --row) {
                table.rows.emplace_back();
                for (std::size_t column = 0; column < table.columns.size(); ++column) {
                    const bool isText = (column + static_cast<std::size_t>(number)) % 5 == 0;
                    table.rows.back().cells.push_back(isText
                                                          ? Cell(words(120).remove(number % 2 == 0 ? " " : "?"))
                                                          : Cell(-1.0 * upTo(2'000'000'000)));
                    if (!isText)
                        numbers << table.text(table.rows.size() - 1, column).mid(1);
                }
            }
            const QString latex = toLatex(table, QString(90, 'W'));
            for (const QString& each : numbers)
                QVERIFY2(latex.contains(each), qPrintable(each));
            writeScratch(QString("latex/%1.tex").arg(number), latex.toUtf8());
        }
        CHECK_OPENS(scratchPath("latex"));
    }
};

FCAS_TEST_SUITE(ReportTest)
#include "ReportTest.moc"
