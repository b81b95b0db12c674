#include "core/series/Series.h"

#include "core/series/Values.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"

#include <QDir>

#include <numbers>
#include <random>
#include <thread>

using namespace fcas;
using namespace fcas::testing;

namespace {

QStringList valuesFor(const QString& key, const QString& values)
{
    return series::valuesOf({key, values}, findStudy("fleet")->defaults);
}

Report runSeries(const QString& command, const QStringList& paths, const std::vector<Variation>& varied,
                 const SettingChanges& changes = {})
{
    const Study& study = *findStudy(command);
    Scenario scenario =
        paths.isEmpty() ? Scenario::atStart(study) : Scenario{&study, {nullptr, paths}, study.defaults};
    scenario.settings = scenario.settings.with(changes);
    scenario.varied = varied;
    Job job;
    return series::run(scenario, job);
}

QJsonObject numbersOf(const QJsonValue& result)
{
    QJsonObject json = result.toObject();
    json.remove("compute_s");
    return json;
}

/// Falls at 0.125 Hz/s from `atS` to `lowestHz`, and is back 80 s later.
Curve dip(double atS, double lowestHz)
{
    return [=](double t) { return t > atS + 80 ? 50 : std::clamp(50 - 0.125 * (t - atS), lowestHz, 50.0); };
}

Curve droop(const Curve& frequencyHz, double fullMw)
{
    return [=](double t) { return 2 + fullMw * std::clamp((49.85 - frequencyHz(t)) / 0.35, 0.0, 1.0); };
}

QString plantFile(const QString& name, const Curve& frequencyHz, double fullMw, double durationS = 120)
{
    return writeScratch(name, csvOf(*recordingOf(frequencyHz, droop(frequencyHz, fullMw), durationS)));
}

} // namespace

class SeriesTest : public QObject {
    Q_OBJECT

private slots:
    void listsAndRangesAreSpeltOut()
    {
        QCOMPARE(valuesFor("delay", "0ms, 120ms,0.12s"), (QStringList{"0ms", "120ms"}));
        QCOMPARE(valuesFor("delay", "0..500ms/3"), (QStringList{"0ms", "250ms", "500ms"}));
        QCOMPARE(valuesFor("delay", "500ms..1.5s/3"), (QStringList{"500ms", "1000ms", "1500ms"}));
        QCOMPARE(valuesFor("gain-error", "0.3%..0.1%/3"), (QStringList{"0.3%", "0.2%", "0.1%"}));
        QCOMPARE(valuesFor("seed", "3..1, 9007199254740993..9007199254740994"),
                 (QStringList{"3", "2", "1", "9007199254740993", "9007199254740994"}));
        QCOMPARE(valuesFor("trials", "100..500/3"), (QStringList{"100", "300", "500"}));
        QCOMPARE(valuesFor("intervals", "100ms,200ms; 1s"), (QStringList{"100ms,200ms", "1s"}));
        QCOMPARE(valuesFor("window", "all").size(), 2);
        QCOMPARE(valuesFor("latch", "all"), (QStringList{"off", "on"}));
        CHECK_FAILS(valuesFor("delay", "0ms..500ms"), "two or more points");
        CHECK_FAILS(valuesFor("delay", "100,200"), "needs a unit");
        CHECK_FAILS(valuesFor("delay", "0s..90s/3"), "outside the allowed range");
        CHECK_FAILS(valuesFor("delay", "all"), "no fixed choices");
        CHECK_FAILS(valuesFor("seed", "1..10/3"), "not all whole");
        CHECK_FAILS(valuesFor("seed", "1..9000000000000000000"), "a sweep can have at most 10,000");
        CHECK_FAILS(valuesFor("delay", "0s..1s/99999999999999999999999"), "a sweep can have at most 10,000");
    }

    void aSweepOfDelayGivesTheBiasOfTheClosedForm()
    {
        // Delay takes its own length of full power off the 4.11 s that the ramp's window holds.
        const Report report =
            runSeries("fleet", {}, {{"delay", "0ms..400ms/5"}}, {{"intervals", "20ms"}, {"sites", "200"}});
        const auto& points = std::get<Points>(figureIn(report, "series-energy_bias_pct").layers.back());
        QCOMPARE(points.x, (std::vector{0.0, 100.0, 200.0, 300.0, 400.0}));
        const Table& table = tableIn(report, "series-runs");
        const auto biasChange =
            static_cast<std::size_t>(
                std::ranges::find(table.columns, QString("Energy bias (%)"), &Column::heading) -
                table.columns.begin()) +
            1;
        for (std::size_t run = 1; run < 5; ++run) {
            CHECK_NEAR(points.y[run], -100 * points.x[run] / 4110, 1e-6);
            CHECK_NEAR(*numberIn(table.rows[run].cells.at(biasChange)), -100 * points.x[run] / 4110, 1e-6);
        }
        QCOMPARE(report.json["worst_run"], 4);
        CHECK_CONTAINS(report.findings.join(' '), "The worst run is delay 400 ms");
        CHECK_CONTAINS(report.source, "Synthetic data");
    }

    END_TO_END void eachRunOfEveryStudyEqualsTheSameRunMadeAlone()
    {
        const QHash<QString, Variation> varied{{"fleet", {"seed", "1..3"}},
                                               {"sampling", {"length", "4s,5s"}},
                                               {"verify", {"rules", "all"}},
                                               {"market", {"normal-band", "0,5"}},
                                               {"imbalance", {"inertia", "50GWs,90GWs"}},
                                               {"mileage", {"stations", "5,8"}},
                                               {"settle", {"offset", "0%..3%/4"}},
                                               {"fpp", {"price", "5,20"}},
                                               {"generate", {"capacity", "2,3"}},
                                               {"inspect", {"cursor-a", "1,2"}},
                                               {"frequency", {"normal-band", "0.15,0.2"}},
                                               {"replay", {"extra-requirement", "10,20"}},
                                               {"fit", {"to", "60,80"}}};
        for (const Study& study : allStudies()) {
            const Variation& variation = varied[study.command];
            const QStringList start{study.command, "--example", study.examples.front().key, "--json"};
            const QString folder = scratchPath("swept/" + study.command);
            const Process swept =
                runFcas(start + QStringList{"--vary", variation.key + '=' + variation.values, "--threads", "3",
                                            "--out", folder, "--format", "svg,xlsx"});
            const QJsonArray runs = swept.json()["runs"].toArray();
            QVERIFY2(runs.size() > 1, qPrintable(swept.err));
            for (const QJsonValue run : runs) {
                const Process alone =
                    runFcas(start + QStringList{"--" + variation.key, run["varied"][variation.key].toString(),
                                                "--threads", "1"});
                QCOMPARE(numbersOf(run["result"]),
                         alone.exitCode == 0 ? numbersOf(alone.json()) : QJsonObject());
            }
            QVERIFY2(!runs.first()["key_figures"].toObject().isEmpty(), qPrintable(study.command));
            QVERIFY(swept.json()["source"].toString().contains(QRegularExpression("ynthetic|Invented")));
        }
        CHECK_OPENS(scratchPath("swept"));
    }

    void twoVariationsMakeAHeatMapWhoseCellsOpenTheirRuns()
    {
        const Report report = runSeries("generate", {}, {{"capacity", "2,4,8"}, {"deviation", "0.325,0.5"}});
        const Figure& figure = figureIn(report, "series-peak_change_mw");
        QCOMPARE(figure.y.categories, (QStringList{"2 MW", "4 MW", "8 MW"}));
        QCOMPARE(figure.x.categories, (QStringList{"0.325 Hz", "0.5 Hz"}));
        // Half-way from the deadband to full power.
        const HeatCell& cell = std::get<HeatMap>(figure.layers.front()).rows.at(2).at(0);
        QCOMPARE(cell.text.toDouble(), 4);
        QCOMPARE(report.json["runs"][static_cast<int>(cell.opens.run)]["varied"],
                 (QJsonObject{{"capacity", "8"}, {"deviation", "0.325"}}));
    }

    END_TO_END void aRunThatFailsIsARowAndTheRestStand()
    {
        plantFile("mixed/a.csv", dip(30.01, 49.5), 5);
        writeScratch("mixed/b.csv", "time_s,frequency_hz,power_mw\n0,50,1\n1,50,1\n2,50,1\n");
        writeScratch("mixed/c.csv", "nothing");
        const Process process = runFcas({"verify", scratchPath("mixed"), "--enabled", "7.5", "--json"});
        QCOMPARE(process.exitCode, 0);
        const QJsonValue runs = process.json()["runs"];
        QCOMPARE(runs[0]["input"], scratchPath("mixed/a.csv"));
        QCOMPARE(runs[0]["result"]["services"]["fast"]["verdict"], "meets");
        QVERIFY(runs[1]["result"].isNull());
        CHECK_CONTAINS(runs[2]["error"].toString(), "c.csv");
        CHECK_CONTAINS(process.json()["findings"][0].toString(), "delivered in 1 of the 3 runs");
        CHECK_CONTAINS(runFcas({"verify", scratchPath("mixed")}).out, "Why it failed");

        const Process none =
            runFcas({"verify", scratchPath("mixed/b.csv"), scratchPath("mixed/c.csv"), "--json"});
        QCOMPARE(none.exitCode, 1);
        QCOMPARE(none.json()["runs"].toArray().size(), 2);
        plantFile("lone/a.csv", dip(30.01, 49.5), 5);
        const QJsonObject lone = runFcas({"verify", scratchPath("lone"), "--json"}).json();
        QCOMPARE(lone["runs"][0]["result"]["disturbance_s"], 31.22);
        QCOMPARE(lone["disturbance_s"], 31.22);
    }

    void allEventsOfAllColumnsAreFoundAndLinedUp()
    {
        QByteArray text = "t,North (Hz),South (Hz),Plant (MW)\n";
        for (int row = 0; row < 4000; ++row) {
            const double t = 0.1 * row;
            const double graze = row == 100 ? 49.845 : 50;
            text += QString("%1,%2,%3,1\n")
                        .arg(t)
                        .arg(std::min({graze, dip(30.01, 49.6)(t), dip(230.01, 49.3)(t)}))
                        .arg(dip(130.01, 49.7)(t))
                        .toUtf8();
        }
        const Report report =
            runSeries("inspect", {writeScratch("regions.csv", text)}, {{"frequency", "all"}, {"event", "all"}});
        QList<double> deviations;
        for (const QJsonValue run : report.json["runs"].toArray())
            deviations << std::round(1000 * run["key_figures"]["deviation_hz"].toDouble());
        QCOMPARE(deviations, (QList<double>{-400, -700, -300}));
        CHECK_CONTAINS(joined(report.warnings), "were ignored: 1");
        QCOMPARE(figureIn(report, "series-deviation_hz").y.categories.back(),
                 "Column South (Hz), event 1 at 131.3 s, to 49.7 Hz");
        for (const char* id : {"side-by-side-1", "side-by-side-2", "side-by-side-3"}) {
            const Figure& figure = figureIn(report, id);
            QCOMPARE(figure.x.range, figureIn(report, "side-by-side-1").x.range);
            QCOMPARE(figure.y.range, figureIn(report, "side-by-side-1").y.range);
            QVERIFY(figure.y.range->least < 49.3);
            for (const Layer& layer : figure.layers) {
                if (const auto* line = std::get_if<Line>(&layer))
                    QVERIFY(line->data.trace().at(-0.1) > 49.85 && line->data.trace().at(0) < 49.85);
            }
        }
    }

    END_TO_END void theFleetThatPassesOnAllEventsIsTheLargestThatAnyNeeds()
    {
        std::mt19937 random(5);
        QStringList files;
        for (int index = 0; index < 4; ++index) {
            const double widthS = 2.5 + static_cast<double>(random() % 100) / 10;
            const auto frequencyHz = [=](double t) {
                return 50 -
                       0.4 * std::pow(std::sin(std::numbers::pi * std::clamp((t - 5) / widthS, 0.0, 1.0)), 2);
            };
            files << writeScratch(QString("dips/%1.csv").arg(index), csvOf(*recordingOf(frequencyHz, {}, 40)));
        }
        const QStringList flags{"--trials", "200", "--delay", "0ms", "--length", "4s", "--json"};
        const QJsonArray answers = runFcas(QStringList{"fleet"} + files + flags).json()["answers"].toArray();
        QCOMPARE(answers.size(), 12);
        QList<QJsonValue> alone;
        for (const QString& file : files)
            alone << runFcas(QStringList{"fleet", file} + flags).json()["answers"];
        int bound = 0;
        for (qsizetype index = 0; index < answers.size(); ++index) {
            for (const QString measure : {"energy", "power"}) {
                const auto sitesIn = [&](const QJsonValue& answer) {
                    return answer[measure + "_sites"].toInt(INT_MAX);
                };
                int most = 0;
                for (const QJsonValue& own : alone)
                    most = std::max(most, sitesIn(own[index]));
                QCOMPARE(sitesIn(answers[index]), most);
                const QJsonValue binding = answers[index][measure + "_binding_run"];
                QCOMPARE(binding.isNull() ? 1 : sitesIn(alone[binding.toInt()][index]), most);
                bound += binding.isNull() ? 0 : 1;
            }
        }
        QVERIFY(bound > 0);
    }

    void verificationTabulatesUnitsAgainstEvents()
    {
        // On the standard ramp a droop of P gives 4.61 s at full power in 6 s, which counts twice: 1.537 P.
        plantFile("plants/north_may.csv", dip(30.01, 49.5), 5);
        plantFile("plants/south_may.csv", dip(25.01, 49.5), 4);
        plantFile("plants/north_june.csv", dip(30.01, 49.7), 5);
        plantFile("plants/south_june.csv", dip(30.01, 49.7), 5);
        plantFile("plants/south_july.csv", dip(30.01, 49.6), 5);
        const Report report = runSeries("verify", {scratchPath("plants")}, {}, {{"enabled", "7.5"}});
        const Table& table = tableIn(report, "compliance");
        QStringList cells;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            for (std::size_t column = 0; column < table.columns.size(); ++column)
                cells << table.text(row, column);
        }
        QCOMPARE(cells,
                 (QStringList{"north", "Meets", "Meets", "", "south", "Meets", "1.353 MW short", "Meets"}));
        CHECK_CONTAINS(table.note, "without dates");
        CHECK_CONTAINS(report.findings.join(' '),
                       "delivered in 4 of 5 runs; the response is short in 1. Short: south_may.csv.");
        CHECK_NEAR(report.json["runs"][4]["key_figures"]["given_of_asked_pct"].toDouble(),
                   100 * 2 * 4 * 4.61 / 6 / 7.5, 0.01);
        CHECK_CONTAINS(report.source, "this program's own test");
    }

    void whatQualifiesARunGoesWithItIntoTheSeries()
    {
        const Curve frequencyHz = dip(30.01, 49.5);
        plantFile("doubts/close.csv", frequencyHz, 4.6);
        writeScratch("doubts/coarse.csv", csvOf(*recordingOf(frequencyHz, droop(frequencyHz, 0.1), 120, 1)));
        writeScratch("doubts/made.csv", "# Synthetic\n" + readBytes(plantFile("made.csv", frequencyHz, 6)));
        const Report report = runSeries("verify", {scratchPath("doubts")}, {}, {{"enabled", "7.5"}});
        CHECK_CONTAINS(tableIn(report, "compliance").text(0, 1), "sensitive to assumptions");
        CHECK_CONTAINS(joined(report.warnings), "No verdict for coarse.csv: ");
        CHECK_CONTAINS(figureIn(report, "side-by-side-3").title, "made.csv (synthetic)");
        QVERIFY(!figureIn(report, "side-by-side-1").title.contains("synthetic"));

        const QString unitless = writeScratch(
            "pmu.csv",
            "t,Bus1.F,Bus1.V,Bus1.A,Bus1.P,Bus2.F,Bus2.P\n0,50,230,10,1,50,2\n1,50.1,231,11,1,50.1,2\n");
        for (const char* key : {"power", "frequency"})
            QCOMPARE(runSeries("inspect", {unitless}, {{key, "all"}}).json["runs"].toArray().size(), 2);
    }

    void noisyMetersStillSeeOneEvent()
    {
        std::mt19937 random(8);
        std::normal_distribution<double> noise(0, 0.002);
        for (int unit = 0; unit < 6; ++unit)
            plantFile(
                QString("noisy/%1.csv").arg(unit),
                [&](double t) { return dip(30 + unit, 49.5)(t) + noise(random); }, 5);
        QCOMPARE(tableIn(runSeries("verify", {scratchPath("noisy")}, {}), "compliance").columns.size(), 2);
    }

    END_TO_END void mileageOverSeedsCountsEachClaim()
    {
        const QJsonObject json = runFcas({"mileage", "--simulate", "--stations", "12", "--length", "20s",
                                          "--vary", "seed=1..16", "--json"})
                                     .json();
        int close = 0;
        int last = 0;
        for (const QJsonValue run : json["runs"].toArray()) {
            const QJsonArray stations = run["result"]["stations"].toArray();
            const auto earned = [](const QJsonValue& station) {
                return station["weighted_net_mileage_mw"].toDouble();
            };
            last += std::all_of(stations.begin() + 1, stations.end(),
                                [&](const QJsonValue& other) { return earned(other) > earned(stations[0]); });
            close += run["result"]["rank_correlation"].toDouble() > 0.99;
        }
        QCOMPARE(json["claims"][0]["holds"], close);
        QCOMPARE(json["claims"][2]["holds"], last);
        QCOMPARE(json["claims"][2]["seeds"], 16);
        // At each end of Wilson's interval, the share seen is 1.96 standard errors away.
        for (const QJsonValue end : json["claims"][2]["interval_pct"].toArray()) {
            const double share = end.toDouble() / 100;
            CHECK_NEAR(std::abs(last / 16.0 - share), 1.959964 * std::sqrt(share * (1 - share) / 16), 1e-6);
        }
    }

    void onlyTheRunsOnShowAreHeld()
    {
        Study study = *findStudy("inspect");
        std::mutex mutex;
        std::vector<std::weak_ptr<const Recording>> seen;
        std::ptrdiff_t mostAlive = 0;
        study.analyse = [&, real = study.analyse](const Inputs& inputs, const Settings& settings, Job& job) {
            const std::scoped_lock lock(mutex);
            seen.push_back(inputs.recordings.front());
            mostAlive =
                std::max(mostAlive, std::ranges::count(seen, false, &std::weak_ptr<const Recording>::expired));
            return real(inputs, settings, job);
        };
        for (int index = 0; index < 40; ++index)
            writeScratch(QString("many/%1.csv").arg(index), "t,f\n0,50\n1,50.1\n");
        Job job(2);
        const series::Runs runs = series::runEach({&study, {nullptr, {scratchPath("many")}}, study.defaults},
                                                  {}, series::Keep::Summaries, job);
        QCOMPARE(runs.summaries.size(), 40);
        QCOMPARE(runs.firstReports.size(), 12);
        QVERIFY(runs.json.isEmpty());
        QVERIFY2(mostAlive <= 4, qPrintable(QString::number(mostAlive)));
        QCOMPARE(job.progress(), 1);
    }

    void cancellingReachesTheRunsThatAreUnderWay()
    {
        Scenario scenario = Scenario::atStart(*findStudy("fleet"));
        scenario.settings = scenario.settings.with({{"sites", "100000000"}});
        scenario.varied = {{"seed", "1..50"}};
        Job job;
        Study cancelling = *scenario.study;
        std::atomic<int> finished = 0;
        cancelling.analyse = [&](const Inputs& inputs, const Settings& settings, Job& part) {
            job.cancel();
            const Analysis analysis = findStudy("fleet")->analyse(inputs, settings, part);
            ++finished;
            return analysis;
        };
        scenario.study = &cancelling;
        QVERIFY_THROWS_EXCEPTION(Cancelled, series::run(scenario, job));
        QCOMPARE(finished.load(), 0);
    }

    END_TO_END void aSeriesSavesRerunsAndReports()
    {
        plantFile("kept/a.csv", dip(30.01, 49.5), 5);
        plantFile("kept/b.csv", dip(30.01, 49.6), 3);
        const QString rules = writeScratch("own, edited.toml", readBytes(":/rules/mass-6.toml"));
        const QJsonObject direct =
            runFcas({"verify", scratchPath("kept"), "--enabled", "7.5", "--vary", "rules=mass-8;" + rules,
                     "--key-figure", "delivered_mw", "--side-by-side", "frequency", "--save",
                     scratchPath("series.fcasz"), "--json"})
                .json();
        QDir(scratchPath("kept")).removeRecursively();
        QFile::remove(rules);
        const QJsonValue again = runFcas({"run", scratchPath("series.fcasz"), "--json"}).json()["studies"][0];
        QCOMPARE(again["runs"].toArray().size(), 4);
        for (int run = 0; run < 4; ++run)
            QCOMPARE(again["runs"][run]["result"], direct["runs"][run]["result"]);
        CHECK_CONTAINS(again["findings"][0].toString(), "Delivered");
        QCOMPARE(runFcas({"report", scratchPath("series.fcasz"), "--out", scratchPath("series.pdf"),
                          "--appendix", "tables,settings"})
                     .exitCode,
                 0);
        const QString text = runProgram("pdftotext", {scratchPath("series.pdf"), "-"}).out;
        for (const char* words : {"Compliance of each unit", "Key figures of each run", "Swept: mass-8"})
            CHECK_CONTAINS(text, words);
    }

    END_TO_END void wrongSeriesFlagsAreRefusedAndIdleOnesWarnedOf()
    {
        for (const QStringList& flags :
             std::vector<QStringList>{{"--vary", "dely=1s"},
                                      {"--vary", "delay"},
                                      {"--vary", "delay="},
                                      {"--vary", "delay=1s,2s", "--delay", "1s"},
                                      {"--vary", "seed=1,2", "--vary", "seed=3"},
                                      {"--vary", "band=0.1,0.2"},
                                      {"--vary", "seed=1..200", "--vary", "trials=1..200"},
                                      {"--key-figure", "energy_bias_pct"}})
            QVERIFY2(runFcas(QStringList{"fleet", "--ramp"} + flags).exitCode == 2,
                     qPrintable(flags.join(' ')));
        CHECK_CONTAINS(runFcas({"fleet", "--ramp", "--vary", "trigger=0.2,0.3"}).err, "has no effect");
        CHECK_CONTAINS(runFcas({"fleet", "--ramp", "--vary", "seed=1,2", "--key-figure", "cost"}).err,
                       "energy_bias_pct");
        CHECK_CONTAINS(runFcas({"fleet", "--ramp", "--vary", "seed=1..5"}).out.simplified(),
                       "Monte Carlo noise");
        const QString table = casePath("inputs/text/control.csv");
        QCOMPARE(runFcas({"inspect", table, "--vary", "band=0.1,0.2", "--sheet", "Log"}).exitCode, 2);
        const QString folder = scratchPath("later");
        runFcas({"generate", "--vary", "capacity=1..14/14", "--side-by-side-from", "13", "--out", folder,
                 "--format", "svg"});
        QCOMPARE(QDir(folder).entryList({"*side-by-side*"}).size(), 2);
        CHECK_CONTAINS(QString(readBytes(folder + "/generate-side-by-side-2.svg")), "14 MW");
    }
};

FCAS_TEST_SUITE(SeriesTest)
#include "SeriesTest.moc"
