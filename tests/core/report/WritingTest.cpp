#include "core/document/Document.h"
#include "core/figures/BriefMarks.h"
#include "core/report/Lines.h"
#include "core/report/web/WebPage.h"
#include "core/report/writing/References.h"
#include "core/report/writing/Statements.h"
#include "core/saved/Talk.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// With <b> and <i> around the runs that are so.
QString marked(const QString& line)
{
    QString text;
    for (const TextRun& run : parseLine(line, [](const QString& name) {
             return name == "n" ? std::optional(TextRun{"*4*"}) : std::nullopt;
         })) {
        const QString inner = run.isItalic ? "<i>" + run.text + "</i>" : run.text;
        text += run.isBold ? "<b>" + inner + "</b>" : inner;
    }
    return text;
}

SavedScenario ramp(const QString& name, const SettingChanges& changes = {})
{
    Scenario scenario = Scenario::atStart(*findStudy("fleet"));
    scenario.settings = scenario.settings.with({{"intervals", "200ms,1s"}, {"sites", "10,200"}}).with(changes);
    return {scenario, name};
}

ReportMaterial materialOf(const std::vector<SavedScenario>& scenarios)
{
    Job job;
    return gatherReport("Paper", scenarios, job);
}

Composition composed(const ReportMaterial& material, const Outline& outline)
{
    return compose(material, outline, [](const Study&) { return std::vector<Prose>(); });
}

QString wordsIn(const Composition& composition)
{
    QStringList words;
    for (const Block& block : composition.blocks) {
        if (const auto* prose = std::get_if<Prose>(&block))
            words << prose->text;
    }
    return words.join('\n').replace(QChar::Nbsp, ' ').remove(QChar(0x2060));
}

} // namespace

class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void onlyMarksAreMarks()
    {
        for (const auto& [typed, meant] :
             {std::pair{"a **bold** and *slanted* word", "a <b>bold</b> and <i>slanted</i> word"},
              {"***both***.", "<b><i>both</i></b>."},
              {"**a *b* c**", "<b>a </b><b><i>b</i></b><b> c</b>"},
              {"*x* or *y*", "<i>x</i> or <i>y</i>"},
              {"**{n} sites**", "<b>*4* sites</b>"},
              {"\\*plain\\* \\{n\\}", "*plain* {n}"}})
            QCOMPARE(marked(typed), meant);
        for (const char* plain : {"2 * 3 * 4", "5*6*7", "46 sites* and 3 sites*", "a **", "{other} } {",
                                  "C:\\data\\new", "snake_case_name"})
            QCOMPARE(marked(plain), plain);
        QCOMPARE(marked(R"(\*a\* \{n\} \\\*)"), "*a* {n} \\*");
    }

    void linesBecomeHeadingsAndLists()
    {
        const std::vector<Prose> read =
            parseWriting("# Aim\n\n- one\n3. two\n3. three\n-5% is low\n2018. A year\n#1 choice", {});
        QStringList forms;
        for (const Prose& prose : read)
            forms << (prose.type == Type::Heading  ? "# "
                      : prose.type == Type::Bullet ? prose.marker() + '|'
                                                   : "") +
                         prose.text;
        QCOMPARE(forms, (QStringList{"# Aim", "•|one", "3.|two", "4.|three", "-5% is low", "2018. A year",
                                     "#1 choice"}));
    }

    void brokenLinesFitAndLoseNothing()
    {
        std::mt19937 random(8);
        const page::Measure measure = [](const QString& text, const page::Face& face) {
            return static_cast<double>(text.size()) * (face.isBold ? 2 : 1);
        };
        for (int round = 0; round < 200; ++round) {
            std::vector<TextRun> runs;
            for (auto count = static_cast<int>(random() % 12); count > 0; --count)
                runs.push_back({QString(1 + static_cast<int>(random() % 25), QChar('a' + count)) +
                                    (random() % 3 > 0 ? " " : ""),
                                random() % 3 == 0});
            const Prose prose = Prose::of(Type::Body, runs);
            const double room = 4.0 + static_cast<double>(random() % 60);
            QString seen;
            for (const std::vector<page::Piece>& line : page::breakLines(prose, {1, 1}, room, measure)) {
                for (const page::Piece& piece : line) {
                    QVERIFY(piece.x + measure(piece.text, piece.face) <= room);
                    seen += piece.text;
                }
            }
            QCOMPARE(seen.remove(' '), QString(prose.text).remove(' '));
        }
    }

    /// Rounded time stamps have a bias of 11.68% at 1 s, which no fleet size removes.
    void aLiveNumberFollowsARerunAndAReferenceItsFigure()
    {
        const QString text = "It needs {Base: Minimum fleet size, 1 s}; see {Base: figure frontier} and {Base: "
                             "table rule}. {Base: Colour}";
        const std::vector<Exhibit> exhibits{{{PanelId::Kind::Figure, "frequency"}},
                                            {{PanelId::Kind::Table, "rule"}},
                                            {{PanelId::Kind::Figure, "frontier"}}};
        Outline outline;
        outline.chapters = {{.heading = "Our view", .text = text},
                            {"fleet", "Base", {}, "Here {Discount for over-crediting}.", exhibits}};
        for (const char* stamps : {"truncated", "rounded"}) {
            const ReportMaterial material = materialOf({ramp("Base", {{"aggregation", stamps}})});
            const QJsonValue least = material.results[0].report->json["proposed_rule"][1]["least"]["sites"];
            QCOMPARE(least.isNull(), stamps == QString("rounded"));
            const Composition made = composed(material, outline);
            CHECK_CONTAINS(
                wordsIn(made),
                QString("1. Our view\nIt needs %1; see Figure 2 and Table 1. {Base: Colour}")
                    .arg(least.isNull() ? "Not achievable" : QString("%1 sites").arg(least.toInt())));
            QVERIFY(wordsIn(made).contains(QRegularExpression("Here \\d+\\.\\d\\d%\\.")));
            QCOMPARE(made.unknownReferences.size(), 1);
        }
    }

    void everyLiveNumberOfEveryStudyCanBeNamed()
    {
        std::vector<SavedScenario> scenarios;
        for (const Study& study : allStudies())
            scenarios.push_back({Scenario::atStart(study), "A {b}: " + study.command});
        const ReportMaterial material = materialOf(scenarios);
        const References references(material);
        QStringList unknown;
        for (const ScenarioResult& result : material.results) {
            for (const LiveNumber& number : liveNumbersOf(*result.report))
                QCOMPARE(resolvedLine(referenceTo(result, number.label), references.resolver(unknown))
                             .remove(QChar(0x2060))
                             .replace(u'−', '-')
                             .simplified(),
                         number.value.simplified().replace(u'−', '-'));
        }
        QCOMPARE(unknown, QStringList());
    }

    void aRewordingIsFlaggedExactlyWhenItsFindingChanges()
    {
        const auto reportOf = [](const QStringList& findings) { return Report{.findings = findings}; };
        std::vector<Statement> statements =
            statementsOf(reportOf({"1 s is enough.", "The bias is +1.5% at 1 s.", "It takes 1 site."}), {});
        statements[1] = {StatementKind::Finding, statements[1].generated, true, false,
                         "The bias is small.",   statements[1].generated};
        statements[2].isKept = true;
        const std::vector<FindingChoice> choices = choicesIn(statements);
        const auto outcome = [&](const QStringList& findings) {
            QStringList kept;
            for (const Statement& each : statementsOf(reportOf(findings), choices)) {
                if (each.isKept)
                    kept << (each.isReworded() ? each.rewording : each.generated) +
                                (each.isOutdated() ? "!" : "");
            }
            return kept.join(' ');
        };
        QCOMPARE(outcome({"Yes.", "New.", "It takes 40 sites.", "The bias is +1.5% at 1 s."}),
                 "Yes. It takes 40 sites. The bias is small.");
        QCOMPARE(outcome({"Yes.", "It takes 2 sites.", "The bias is -12.25% at 500 ms."}),
                 "Yes. It takes 2 sites. The bias is small.!");
        QCOMPARE(outcome({"Yes.", "It takes 2 sites.", "There is no bias."}),
                 "Yes. It takes 2 sites. The bias is small.!");
        // The ticked finding has gone, which is flagged although it has no words.
        QCOMPARE(outcome({"Yes.", "The bias is +1.5% at 1 s."}), "Yes. The bias is small. !");
    }

    void noChoiceRemovesAMarkOrADoubt()
    {
        const ReportMaterial material = materialOf({ramp("Base", {{"trials", "30"}})});
        std::vector<Statement> statements = statementsOf(*material.results[0].report, {});
        for (Statement& each : statements)
            each.isKept = false;
        Outline outline;
        outline.chapters = {{.study = "fleet",
                             .scenario = "Base",
                             .exhibits = std::vector<Exhibit>(),
                             .findings = choicesIn(statements)}};
        const QString words = wordsIn(composed(material, outline));
        QVERIFY(!words.contains("accurate enough"));
        CHECK_CONTAINS(words, "Note: So few trials");
        CHECK_CONTAINS(words, "Source: Synthetic data");
    }

    void theRecordHasWhatChangedTheResultAndNoCursor()
    {
        const QString path =
            writeScratch("record/grid log.csv", csvOf(*recordingOf(checkFrequencyHz, checkFrequencyHz))
                                                    .replace("frequency_hz", "North (Hz)")
                                                    .replace("power_mw", "South (Hz)"));
        for (const char* command : {"inspect", "fleet"}) {
            const Study& study = *findStudy(command);
            const Source source{
                nullptr, {path}, importSettings().with({{"frequency", "South"}, {"band", "0.2Hz"}})};
            Scenario scenario{&study, source, study.defaults};
            if (study.command == "inspect")
                scenario.settings = scenario.settings.with({{"cursor-a", "12.5s"}});
            else
                scenario.varied = {{"delay", "0ms,100ms"}};
            const QString words = wordsIn(composed(materialOf({{scenario}}), {}));
            const QString record = words.section("Source:", 1).section('\n', 0, 0);
            for (const char* choice : {"South", "0.2 Hz"})
                CHECK_CONTAINS(record, choice);
            QVERIFY2(!record.contains("cursor", Qt::CaseInsensitive), qPrintable(record));
            QCOMPARE(record.contains("seed 1"), study.command == "fleet");
            QVERIFY2(!words.section("Source:", 0, 0).contains(".csv"), qPrintable(words));
        }
    }

    void aTalkKeepsItsOrderAndFollowsItsScenarios()
    {
        Document document(allStudies());
        document.kept = {ramp("A"), ramp("B", {{"seed", "2"}})};
        document.outline.talk = {{SlideKind::Title},
                                 {SlideKind::Result, "fleet", "B", {}, {}, "Say {B: Answer}"},
                                 {.kind = SlideKind::Conclusion, .text = "- {B: Answer}\n- {A: Answer}"}};
        const auto order = [&] {
            QStringList names;
            for (const TalkEntry& entry : talkOf(document.outline, document.kept))
                names << (entry.kind == SlideKind::Result ? entry.scenario : keyOf(entry.kind));
            return names.join(' ');
        };
        QCOMPARE(order(), "title B A conclusion");
        document.rename(1, "Best");
        QCOMPARE(order(), "title Best A conclusion");
        QCOMPARE(document.outline.talk[2].text, "- {Best: Answer}\n- {A: Answer}");
        document.kept[0].slide.isSkipped = true;
        QCOMPARE(order(), "title Best conclusion");

        document.outline.hasContents = false;
        document.outline.houseStyle = {"Ours.dotx", "<w:styles a=\"'''\">\r\n\\</w:styles>", "<t/>"};
        document.outline.chapters = {{.heading = "Aim", .text = "One\n\"two\""},
                                     {.study = "fleet",
                                      .scenario = "A",
                                      .findings = {{StatementKind::Caveat, "Was 1.", false, "Mine"}}}};
        QVERIFY(parseSavedStudy(toToml(document.toSaved()), "talk.fcas", allStudies()).outline ==
                document.outline);
    }

    void whateverIsSyntheticOrUnconfirmedKeepsAMarkInAnySpace()
    {
        for (const Study& study : allStudies()) {
            const QString marks = briefMarksOf(runExample(study.command, study.examples.front().key).source);
            CHECK_CONTAINS(marks, study.command == "market" ? "Invented" : "Synthetic");
        }
        CHECK_CONTAINS(
            briefMarksOf(runExample("fleet", "ramp", {{"rules", "mass-8"}, {"service", "very_fast"}}).source),
            "Unconfirmed");
        QCOMPARE(briefMarksOf("event.csv, column SA."), "");
    }

    void aPageKeepsWithinItsSizeAndSaysWhatItLeftOut()
    {
        SavedScenario sweep = ramp("Sweep", {{"trials", "100"}});
        sweep.scenario.varied = {{"delay", "0ms..390ms/40"}};
        const ReportMaterial material = materialOf({sweep});
        const Composition report = composed(material, {});
        std::mt19937 random(2);
        // Each drawing is 10 kB that cannot be compressed.
        const web::Draw draw = [&](const Figure&, const QString&, const Job&) {
            QByteArray noise(10'000, '\0');
            std::ranges::generate(noise, [&] { return static_cast<char>(random()); });
            return Drawing{noise.toBase64(QByteArray::Base64UrlEncoding)};
        };
        for (const qint64 mostBytes : {2'000'000, 400'000, 200'000}) {
            Job job;
            const web::WebPage page = web::pageOf(report, material, draw, job, mostBytes);
            QVERIFY(page.bytes.size() <= mostBytes);
            const qsizetype held = page.bytes.count("class=\"run\"");
            QCOMPARE(held == 40, mostBytes == 2'000'000);
            QVERIFY(held >= std::min<qint64>(40, (mostBytes - 100'000) / 20'000));
            QCOMPARE(page.bytes.contains(QString("%1 of the 40 runs were left out").arg(40 - held).toUtf8()),
                     held < 40);
            QCOMPARE(page.omissions.isEmpty(), held == 40);
        }
    }
};

FCAS_TEST_SUITE(WritingTest)
#include "WritingTest.moc"
