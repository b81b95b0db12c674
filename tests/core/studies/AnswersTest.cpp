#include "core/base/Wording.h"
#include "core/figures/Panels.h"
#include "core/figures/Tabs.h"
#include "core/series/Comparison.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <numbers>
#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

struct Draws {
    std::mt19937 random{25};

    double between(double least, double most)
    {
        return least + (most - least) * static_cast<double>(random()) / std::mt19937::max();
    }
};

QString everyWordOf(const Report& report)
{
    QStringList words =
        report.findings + QStringList{report.conditions, report.source, joined(report.warnings)};
    std::ranges::transform(report.cards, std::back_inserter(words), cardSentence);
    for (const Section& section : report.sections)
        words << section.title << section.tab;
    for (const FigurePtr& figure : report.figures())
        words << figure->title << figure->note;
    for (const TablePtr& table : report.tables()) {
        words << table->title << table->note;
        for (const Column& column : table->columns)
            words << column.heading;
    }
    return words.join('\n');
}

/// Empty if it leads as every result must.
QString faultIn(const Report& report)
{
    static const QRegularExpression coined(
        R"([^\n]*\b(least fleet|binds|bound by|graze|firm|firmness|standing|budget|chosen cell|whole commitments?|asked|spread|95% interval|right sum|flaws?)\b[^\n]*)",
        QRegularExpression::CaseInsensitiveOption);
    const QString answer = report.findings.value(0);
    if (answer.split(' ').size() > 25 || !answer.endsWith('.') || answer.contains(u'†') || answer.contains('*'))
        return "answer: " + answer;
    if (report.conditions.isEmpty() || report.cards.empty() || report.cards.size() > 4 ||
        tabsOf(report).size() > 6)
        return "conditions, cards or tabs";
    for (const Card& card : report.cards) {
        if (card.value.isEmpty() || !sectionShowing(report, card.evidence))
            return "card: " + card.label;
    }
    return coined.match(everyWordOf(report)).captured();
}

RecordingPtr dipOf(double depthHz, double lastsS)
{
    return recordingOf([=](double t) {
        return 50 - depthHz * std::pow(std::sin(std::numbers::pi * std::clamp((t - 10) / lastsS, 0.0, 1.0)), 2);
    });
}

/// The least share of trials that either error keeps within the tolerance, over the fleets that are this large.
double leastSharePct(const Report& report, double intervalMs, int fromSites)
{
    double least = 100;
    for (const QJsonValue cell : report.json["cells"].toArray()) {
        if (cell["interval_ms"] == intervalMs && cell["sites"].toInt() >= fromSites)
            least = std::min({least, cell["energy"]["within_tolerance_pct"].toDouble(),
                              cell["power"]["within_tolerance_pct"].toDouble()});
    }
    return least;
}

double millisecondsIn(const QString& text)
{
    return text.section(' ', 0, 0).toDouble() * (text.endsWith("ms") ? 1 : 1000);
}

Report sweepOf(const QString& command, const std::vector<Variation>& varied)
{
    Scenario scenario = Scenario::atStart(*findStudy(command));
    scenario.varied = varied;
    Job job;
    return series::run(scenario, job);
}

} // namespace

class AnswersTest : public QObject {
    Q_OBJECT

private slots:
    void everyExampleLeadsWithAShortAnswerInTheFieldsWords_data()
    {
        QTest::addColumn<QString>("command");
        for (const Study& study : allStudies())
            QTest::newRow(qPrintable(study.command)) << study.command;
    }

    SLOW void everyExampleLeadsWithAShortAnswerInTheFieldsWords()
    {
        QFETCH(const QString, command);
        const Study& study = *findStudy(command);
        Job job;
        std::vector<Pinned> pinned;
        for (const Example& example : study.examples) {
            const Scenario scenario = Scenario::ofExample(study, example);
            const auto report = std::make_shared<const Report>(series::run(scenario, job));
            QCOMPARE(faultIn(*report), QString());
            QCOMPARE(faultIn(*series::compare(report, scenario, pinned, job)), QString());
            pinned.push_back(
                {"A name of very many words, such as a user might well give to a scenario", scenario, report});
            const auto isInView = [&](const QString& key) {
                const auto offer = std::ranges::find(report->offers, study.defaults.find(key).key, &Offer::key);
                return offer == report->offers.end() || offer->applies;
            };
            QVERIFY(std::ranges::count_if(study.mainSettings, isInView) <= 8);
        }
        for (const ExampleSet& set : study.exampleSets)
            QCOMPARE(faultIn(series::run(Scenario::ofExamples(study, set), job)), QString());
    }

    /// The cells are simulated apart from the search that the answer comes from.
    SLOW void theFleetsAnswerHoldsInTheCellsBeneathIt()
    {
        static const QRegularExpression passes(
            R"(event, (\S+ m?s) sampling is accurate enough for (?:fleets from 1 MW|fleets of about ([\d,]+)))");
        static const QRegularExpression fails(R"(At (\S+ m?s), no fleet passes)");
        Draws draws;
        std::array<int, 3> seen{};
        for (int trial = 0; trial < 80; ++trial) {
            const double lastsS = draws.between(3, 20);
            const Report report = runOn("fleet", {dipOf(draws.between(0.25, 0.8), lastsS)},
                                        {{"length", QString::number(std::ceil(lastsS / 2)) + "s"},
                                         {"aggregation", trial % 2 == 0 ? "truncated" : "rounded"},
                                         {"reference", trial % 3 == 0 ? "target" : "delivered"},
                                         {"tolerance", QString::number(draws.between(0.3, 4)) + '%'},
                                         {"sites", "200,1000,20000"},
                                         {"trials", "200"}});
            QCOMPARE(faultIn(report), QString());
            const QString& answer = report.findings.front();
            // Four standard errors of a share of 95% in 200 trials are 6 points.
            if (const auto match = passes.match(answer); match.hasMatch()) {
                QVERIFY2(leastSharePct(report, millisecondsIn(match.captured(1)),
                                       match.captured(2).remove(',').toInt()) >= 89,
                         qPrintable(answer));
                ++seen[0];
            }
            if (const auto match = fails.match(answer); match.hasMatch()) {
                QVERIFY2(leastSharePct(report, millisecondsIn(match.captured(1)), 20'000) < 95,
                         qPrintable(answer));
                ++seen[1];
            }
            if (answer.contains("none of the sampling intervals")) {
                for (const double intervalMs : {20, 50, 100, 200, 500, 1000})
                    QVERIFY2(leastSharePct(report, intervalMs, 20'000) < 95, qPrintable(answer));
                ++seen[2];
            }
        }
        QVERIFY(std::ranges::min(seen) >= 3);
    }

    void aSweepsAnswerCountsPeakPowerToo()
    {
        // Over these two dips a large fleet meters energy well enough at 1 s, but misses the peak of the short
        // one.
        const Study& fleet = *findStudy("fleet");
        Job job;
        const Report report = series::run(Scenario::ofExamples(fleet, fleet.exampleSets.back()), job);
        const Table& rule = tableIn(report, "rule");
        QCOMPARE(rule.text(5, 1), "Not achievable");
        QCOMPARE(rule.text(4, 1), "Not achievable");
        QCOMPARE(report.findings.front(), "In both runs, 200 ms sampling is accurate enough for fleets from 1 "
                                          "MW (200 sites) up. At 500 ms, no fleet passes.");
    }

    void theMethodOfTheAnswerStandsApartFromThoseCompared()
    {
        const Report usual = runExample("fleet", "ramp");
        const Report apart = runExample("fleet", "ramp", {{"rule", "left"}, {"answer-rule", "right"}});
        QCOMPARE(apart.findings.front(), usual.findings.front());
        QCOMPARE(apart.cards[1].value, usual.cards[1].value);
        CHECK_CONTAINS(apart.conditions, "right Riemann sum, truncated time stamps");
        QCOMPARE(apart.json["cells"].toArray().size(), 3 * 42);
        CHECK_CONTAINS(runExample("fleet", "ramp", {{"answer-window", "relative"}}).conditions,
                       "relative window");
    }

    void aCoarseRecordingCannotConfirmFasterSampling()
    {
        const RecordingPtr coarse = recordingOf(checkFrequencyHz, {}, 80, 4);
        const Report report = runOn("fleet", {coarse}, {{"reference", "delivered"}});
        CHECK_CONTAINS(report.findings.front(), "only a recording with finer samples could confirm it");
        QCOMPARE(report.cards.front().label, "Slowest that appears to pass");
    }

    void periodsWithNothingToFitAreNotCountedAsUnchanged()
    {
        // Frequency swings only at first, and after that the power holds nothing but noise.
        const auto conditionsWhenSwingingFor = [](double swingsS) {
            Draws draws;
            const auto deviationHz = [=](double t) {
                return t < swingsS ? 0.3 * std::sin(t * std::numbers::pi / 5) : 0;
            };
            const RecordingPtr plant = recordingOf(
                [&](double t) { return 50 + deviationHz(t); },
                [&](double t) { return 100 - 20 * deviationHz(t) + draws.between(-0.05, 0.05); }, 320, 0.1);
            return runOn("fit", {plant}, {{"pieces", "8"}}).conditions;
        };
        CHECK_CONTAINS(conditionsWhenSwingingFor(190), "only 5 of its 8 periods");
        CHECK_CONTAINS(conditionsWhenSwingingFor(70), "Too few periods");
    }

    void anAnswerThatLeavesOutAnErrorSaysSo()
    {
        const Report report = runExample("fleet", "ramp", {{"judge", "energy"}});
        CHECK_CONTAINS(report.findings.front(), "On this event, counting only energy, 1 s sampling");
        QCOMPARE(faultIn(report), QString());
    }

    void theCardGivesTheRuleSetsAllowanceForFleets()
    {
        QCOMPARE(runExample("fleet", "ramp", {{"rules", "mass-8"}}).cards.front().context,
                 "MASS version 8 requires 50 ms, or 200 ms for a fleet");
    }

    void aComparisonShowsADecisionThatChanged()
    {
        const Scenario before = Scenario::atStart(*findStudy("fleet"));
        const auto conditionsWith = [&](const SettingChanges& changes) {
            Scenario now = before;
            now.settings = now.settings.with(changes);
            Job job;
            return compared(std::make_shared<const Report>(series::run(now, job)), now, {"Before", before})
                ->conditions;
        };
        // Rounded time stamps leave a bias of 12% at 1 s, which no fleet removes.
        const QString changed = conditionsWith({{"answer-aggregation", "rounded"}});
        CHECK_CONTAINS(changed, "The answer becomes: On this event");
        QVERIFY(!changed.contains(", 1 s sampling is accurate"));
        QVERIFY(!conditionsWith({{"seed", "2"}}).contains("The answer becomes"));
    }

    void anImbalanceSaysHowMuchOfTheRecordingItLeavesOut()
    {
        static const QRegularExpression share(R"(excursions\) take up ([\d.]+)%)");
        for (const double lastsS : {10.0, 25.0, 50.0}) {
            // A rectangular dip, in a recording of 80 s.
            const RecordingPtr dip =
                recordingOf([=](double t) { return t > 10 && t < 10 + lastsS ? 49.6 : 50; });
            CHECK_NEAR(share.match(runOn("imbalance", {dip}).conditions).captured(1).toDouble(),
                       100 * lastsS / 80, 1);
        }
    }

    void theCostOfTheDelayIsItsClosedForm()
    {
        // The ramp's response rises from 0.5 s to 3.3 s and then holds, so the first 6 s hold 4.1 s of full
        // power.
        for (const double delayS : {0.1, 0.24, 1.0}) {
            const Card card =
                runExample("fleet", "ramp", {{"delay", QString::number(delayS) + 's'}, {"reference", "actual"}})
                    .cards.back();
            CHECK_NEAR(card.value.chopped(1).toDouble(), -100 * delayS / 4.1, 0.051);
        }
    }

    void pollingTogetherIsBlamedOnlyWhereUndoingItHelps()
    {
        Draws draws;
        int blamed = 0;
        for (int trial = 0; trial < 90; ++trial) {
            // Compilers differ in the order in which they work out a call's arguments.
            const double depthHz = draws.between(0.3, 0.8);
            const RecordingPtr dip = dipOf(depthHz, draws.between(6, 20));
            const SettingChanges changes{{"length", "3s"},
                                         {"trials", "20"},
                                         {"sites", "200"},
                                         {"delay", QString::number(std::round(draws.between(0, 300))) + "ms"},
                                         {"aggregation", trial % 2 == 0 ? "truncated" : "rounded"},
                                         {"reference", trial % 3 == 0 ? "target" : "delivered"}};
            SettingChanges scattered = changes;
            scattered.push_back({"aligned-50ms", "off"});
            const Report with = runOn("fleet", {dip}, changes);
            const Report without = runOn("fleet", {dip}, scattered);
            QVERIFY(!without.findings.join(' ').contains("at the same instant"));
            if (!with.findings.join(' ').contains("set to poll at the same instant"))
                continue;
            const auto biasPct = [](const Report& report) {
                return std::abs(report.json["cells"][1]["energy"]["exact_mean_pct"].toDouble());
            };
            QVERIFY(biasPct(without) < biasPct(with));
            ++blamed;
        }
        QVERIFY(blamed >= 5);
        CHECK_CONTAINS(figureIn(runExample("fleet", "ramp"), "grid-right-truncated").note, "50 ms reads worse");
    }

    void theVerdictInWordsFollowsTheSizeOfThePlant()
    {
        Draws draws;
        for (int trial = 0; trial < 40; ++trial) {
            // A step to full power is credited with twice its size, and this event requires all that is
            // enabled.
            const double stepMw = draws.between(0.01, 300);
            const bool isShort = trial % 2 == 0;
            const RecordingPtr plant = recordingOf([](double t) { return t < 25 ? 50 : 49.4; },
                                                   [=](double t) { return t < 25 ? 0 : stepMw; }, 100);
            const double enabledMw = 2 * stepMw * (isShort ? draws.between(1.5, 4) : draws.between(0.2, 0.7));
            const Report report = runOn("verify", {plant}, {{"enabled", QString::number(enabledMw)}});
            QCOMPARE(faultIn(report), QString());
            const QString& answer = report.findings.front();
            QVERIFY2(answer.contains("short") == isShort && answer.contains("compl") != isShort,
                     qPrintable(answer));
        }
    }

    void aSweepSaysWhichWayItsKeyFigureMoves()
    {
        QCOMPARE(sweepOf("generate", {{"capacity", "8,2,4"}}).findings.front(),
                 "Largest change rises from 2 MW to 8 MW as full response goes from 2 MW to 8 MW.");
        QCOMPARE(sweepOf("generate", {{"delay", "0s,1s"}}).findings.front(),
                 "Largest change does not change between these runs: it stays at 5 MW.");
        const Report grid = sweepOf("generate", {{"capacity", "2,4"}, {"delay", "0s,1s"}});
        CHECK_CONTAINS(grid.findings.front(), "ranges from 2 MW to 4 MW");
        CHECK_CONTAINS(sweepOf("generate", {{"direction", "all"}}).findings.front(), "is highest for");
        QCOMPARE(faultIn(grid), QString());
    }

    void theCursorsGiveTheMinimumMaximumAndMean()
    {
        const RecordingPtr wave =
            recordingOf([](double t) { return 50 + 0.1 * std::sin(std::numbers::pi * t / 10); });
        for (const auto& [first, second] : {std::pair{"0s", "10s"}, {"10s", "0s"}}) {
            const Report report = runOn("inspect", {wave}, {{"cursor-a", first}, {"cursor-b", second}});
            const std::vector<Cell>& cells = tableIn(report, "cursors").rows[1].cells;
            CHECK_NEAR(std::get<double>(cells[5]), 50, 1e-9);
            CHECK_NEAR(std::get<double>(cells[6]), 50.1, 1e-9);
            CHECK_NEAR(std::get<double>(cells[7]), 50 + 0.2 / std::numbers::pi, 2e-4);
        }
    }

    void gridsOfFiftyAndSixtyHertzAreComparedAsDeviations()
    {
        const auto dipAround = [](double nominalHz) {
            return writeScratch(QString("grid-%1.csv").arg(nominalHz), csvOf(*recordingOf([=](double t) {
                                    return checkFrequencyHz(t) - 50 + nominalHz;
                                })));
        };
        const Study& inspect = *findStudy("inspect");
        Job job;
        const Report both =
            series::run({&inspect, {nullptr, {dipAround(50), dipAround(60)}}, inspect.defaults}, job);
        const Report overlaid =
            runOn("imbalance", {recordingOf(checkFrequencyHz)}, {{"compare", dipAround(60)}});
        for (const Figure& figure : {figureIn(both, "side-by-side-1"), figureIn(both, "side-by-side-2"),
                                     figureIn(overlaid, "frequency")}) {
            QCOMPARE(figure.y.label, "Deviation from nominal (Hz)");
            for (const Layer& layer : figure.layers) {
                if (const auto* line = std::get_if<Line>(&layer))
                    CHECK_NEAR(line->data.trace().at(40), checkFrequencyHz(40) - 50, 1e-6);
            }
        }
    }

    void aMinusSignStaysWithItsNumber()
    {
        QCOMPARE(keepingUnits("from -5 MW (-$3) on 2018-08-25"),
                 "from \u22125\u00a0MW (\u2212\u2060$3) on 2018-08-25");
    }
};

FCAS_TEST_SUITE(AnswersTest)
#include "AnswersTest.moc"
