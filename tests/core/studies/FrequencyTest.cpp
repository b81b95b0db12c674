#include "core/base/Wording.h"
#include "core/saved/StudyFiles.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "core/study/CutOuts.h"
#include "core/timeline/CutOut.h"
#include "tests/support/Archives.h"

#include <QDir>

#include <random>

namespace fcas::testing {
namespace {

QString entryText(const QString& at, const QString& rest)
{
    return "[[event]]\nat = \"" + at + "\"\n" + rest + '\n';
}

/// Three events in two hours at 100 ms, in two files. The second is high, and crosses from one into the other.
QString threeEvents()
{
    const Log log = logOf("2023-05-01T00:00:00", 7200, 100, [](double timeS) {
        return 50 + 0.002 * std::sin(timeS) + dipHz(timeS, 1000, 0.4, 4, 70) + dipHz(timeS, 3590, -0.3, 3, 20) +
               dipHz(timeS, 5000, 0.8, 4, 100);
    });
    return folderOf(
        {{"a.csv", csvOf(std::span(log).first(36'000))}, {"b.csv", csvOf(std::span(log).subspan(36'000))}});
}

RecordingPtr dayOf(const Curve& frequencyHz, double stepS = 1)
{
    return recordingOf(frequencyHz, {}, 86'400, stepS);
}

} // namespace

class FrequencyTest : public QObject {
    Q_OBJECT

private slots:
    void measuresAnEventAsItsClosedFormGives()
    {
        // It falls at 0.2 Hz/s from 1,000 s to 49.2 Hz, and from 1,100 s rises at 0.08 Hz/s.
        const RecordingPtr recording =
            recordingOf([](double timeS) { return 50 + dipHz(timeS, 1000, 0.8, 4, 100); }, {}, 2000, 0.1);
        const QJsonValue event =
            runOn("frequency", {recording}, {{"library", entryText("1010 s", "size_mw = 800")}})
                .json["events"][0];
        CHECK_NEAR(event["start_s"].toDouble(), 1000.8, 1e-6);
        CHECK_NEAR(event["onset_s"].toDouble(), 1000, 1e-6);
        CHECK_NEAR(event["before_hz"].toDouble(), 50, 1e-9);
        CHECK_NEAR(event["rocof_hz_per_s"].toDouble(), 0.2, 1e-6);
        CHECK_NEAR(event["rocof_over_s"].toDouble(), 0.5, 1e-9);
        CHECK_NEAR(event["stabilised_after_s"].toDouble(), 1103.8 - 1000.8, 1e-6);
        CHECK_NEAR(event["recovered_after_s"].toDouble(), 1108.2 - 1000.8, 1e-6);
        CHECK_NEAR(event["outside_s"].toDouble(), 1108.2 - 1000.8, 1e-6);
        CHECK_NEAR(event["inertia_mws"].toDouble(), 50 * 800 / (2 * 0.2), 1);
        CHECK_NEAR(event["response_mw_per_hz"].toDouble(), 800 / 0.8, 1e-3);

        const Report coarse =
            runOn("frequency", {dayOf([](double timeS) { return 50 + dipHz(timeS, 1000, 0.8, 2, 100); }, 4)},
                  {{"library", entryText("1010 s", "size_mw = 800")}});
        CHECK_NEAR(coarse.json["events"][0]["rocof_hz_per_s"].toDouble(), 0.8 / 4, 1e-6);
        CHECK_CONTAINS(tableIn(coarse, "events").note, "one step of up to 4 s");
        QVERIFY(coarse.json["events"][0]["inertia_mws"].isNull());
    }

    void countsTheEdgeOfTheBandAsInside()
    {
        const Report report =
            runOn("frequency", {dayOf([](double timeS) { return std::fmod(timeS, 20) < 10 ? 49.85 : 50.15; })});
        QCOMPARE(report.json["within_band_pct"].toDouble(), 100);
        CHECK_NEAR(report.json["sd_hz"].toDouble(), 0.15, 1e-9);
        QCOMPARE(report.json["histogram"].toArray(),
                 (QJsonArray{QJsonObject{{"deviation_hz", -0.15}, {"time_s", 43'200}},
                             QJsonObject{{"deviation_hz", 0.15}, {"time_s", 43'200}}}));
    }

    SLOW void givesTheVerdictOfTheTableOnGeneratedEvents()
    {
        struct Row {
            const char* category;
            double lowHz;
            double highHz;
            double stabiliseS;
            double recoverS;
        };
        // Table A.3 of Wallace and George.
        const std::array<Row, 8> table{{{"unassigned", 49.5, 50.5, 1e9, 300},
                                        {"none", 49.75, 50.25, 1e9, 300},
                                        {"generation", 49.5, 50.5, 1e9, 300},
                                        {"load", 49.5, 50.5, 1e9, 300},
                                        {"network", 49, 51, 60, 300},
                                        {"separation", 49, 51, 120, 600},
                                        {"protected", 47, 52, 120, 600},
                                        {"multiple", 47, 52, 120, 600}}};
        std::mt19937 random(5);
        const auto oneOf = [&](std::initializer_list<double> values) {
            return std::data(values)[random() % values.size()];
        };
        int met = 0;
        for (int trial = 0; trial < 160; ++trial) {
            const Row& row = table.at(static_cast<std::size_t>(trial) % table.size());
            const double sign = oneOf({-1, 1});
            const double depthHz = oneOf({0.22, 0.4, 0.7, 1.5, 2.5});
            const double deepS = oneOf({30, 90, 150});
            const double outsideS = oneOf({200, 400, 700});
            // It drops, rests on a shelf outside the band, and returns, with a ripple that no model of ours
            // has.
            const auto frequencyHz = [&](double timeS) {
                const double afterS = timeS - 40'000;
                const double awayHz = afterS < 0 || afterS > outsideS ? 0
                                      : afterS < deepS                ? depthHz * std::min(1.0, afterS / 5)
                                                                      : 0.2;
                return 50 + sign * awayHz + 0.01 * std::sin(timeS / 3);
            };
            const double extremeHz = 50 + sign * depthHz;
            const bool complies = extremeHz > row.lowHz && extremeHz < row.highHz && outsideS < row.recoverS &&
                                  (depthHz < 0.5 || deepS < row.stabiliseS);
            const Report report =
                runOn("frequency", {dayOf(frequencyHz)},
                      {{"library", entryText("40010 s", QString("category = \"%1\"").arg(row.category))}});
            QCOMPARE(report.json["events"].toArray().size(), 1);
            QCOMPARE(report.json["complies"], QJsonValue(complies));
            CHECK_CONTAINS(report.findings.front(), complies ? "met the standard" : "missed the standard");
            const bool someCategoryAllows = extremeHz < 52 && outsideS < 600 && (depthHz < 0.5 || deepS < 120);
            QCOMPARE(report.findings.front().contains("unless"),
                     !complies && &row == table.data() && someCategoryAllows);
            QVERIFY(wordCount(report.findings.front()) <= mostWordsInAnswer);
            met += complies ? 1 : 0;
        }
        QVERIFY(met > 20 && met < 140);
    }

    void exemptsOnlyWhatTheUserCallsAContingency()
    {
        // Five events of 200 s each take up 1.16% of the day.
        const RecordingPtr day = dayOf([](double timeS) {
            return timeS < 50'000 && std::fmod(timeS, 10'000) >= 5000 && std::fmod(timeS, 10'000) < 5200
                       ? 49.8
                       : 49.9 + 0.01 * std::sin(timeS);
        });
        const Report plain = runOn("frequency", {day});
        CHECK_NEAR(plain.json["within_band_pct"].toDouble(), 100 * (1 - 1000.0 / 86'400), 1e-9);
        QCOMPARE(plain.json["complies"], QJsonValue(false));
        CHECK_CONTAINS(plain.findings.front(), "only 98.84% of the time, unless");

        const Report excused =
            runOn("frequency", {day}, {{"library", entryText("5100 s", "category = \"generation\"")}});
        CHECK_NEAR(excused.json["within_band_without_events_pct"].toDouble(), 100 * (1 - 800.0 / 86'200), 1e-9);
        QCOMPARE(excused.json["complies"], QJsonValue(true));
        CHECK_CONTAINS(excused.findings.front(), "contingencies apart");

        QString none;
        for (int timeS = 5100; timeS < 50'000; timeS += 10'000)
            none += entryText(QString("%1 s").arg(timeS), "category = \"none\"");
        const Report owned =
            runOn("frequency", {day}, {{"library", none + entryText("70000 s", "name = \"Stray\"")}});
        QCOMPARE(owned.findings.front(),
                 "Frequency missed the standard: it was within the normal band only 98.84% of the time.");
        CHECK_CONTAINS(joined(owned.warnings), "match no event of their own, and were not used: 70000 s");
    }

    void withholdsAVerdictThatTheReadingsCannotGive()
    {
        const auto dipping = [](double timeS) {
            return 50 + 0.01 * std::sin(timeS / 7) + dipHz(timeS, 40'000, 0.3, 4, 200);
        };
        const auto without = [&](double fromS, double toS) {
            return dayOf(
                [=](double timeS) { return timeS >= fromS && timeS < toS ? missing : dipping(timeS); });
        };
        for (const RecordingPtr& recording :
             {without(39'990, 40'020), without(40'050, 40'100), without(40'100, 40'400), dayOf(dipping, 60)}) {
            const Report report = runOn("frequency", {recording});
            QVERIFY(report.json["complies"].isNull());
            CHECK_CONTAINS(report.findings.front(), "no breach of the standard, but");
        }
        QCOMPARE(runOn("frequency", {without(40'050, 40'051)}).json["complies"], QJsonValue(true));
        const Report frozen =
            runOn("frequency", {dayOf([&](double timeS) { return timeS > 60'000 ? 50 : dipping(timeS); })});
        CHECK_CONTAINS(frozen.undermining.join(' '), "stands still for 7.3 hours");
    }

    void takesNoHalfWrittenNumberForAnEvent()
    {
        const QByteArray whole = csvOf(logOf("2023-05-01T00:00:00", 600, 1000,
                                             [](double timeS) { return 49.972 + 0.001 * std::sin(timeS); }));
        for (const int lost : {4, 5}) {
            const Report report = runOnArchive(folderOf({{"live.csv", whole.chopped(lost)}}));
            QCOMPARE(report.json["events"].toArray().size(), 0);
            CHECK_CONTAINS(joined(report.warnings), "middle of its last number");
        }
        QVERIFY(
            !joined(runOnArchive(folderOf({{"done.csv", whole.chopped(1)}})).warnings).contains("last number"));
    }

    void leavesOutAFileOfWhichNoRowIsLeft()
    {
        const QByteArray whole = csvOf(logOf("2023-05-01T00:00:00", 600, 1000, [](double) { return 50.01; }));
        for (const char* rest : {"", "2023-05-02 00:00:00.000", "2023-05-02 00:00:0,50\n2023-05-02 00:0",
                                 "\"2023-05-02 00:00:00,50\n"}) {
            const Report report =
                runOnArchive(folderOf({{"a.csv", whole}, {"b.csv", QByteArray("time,frequency\n") + rest}}));
            CHECK_NEAR(report.json["mean_hz"].toDouble(), 50.01, 1e-4);
        }
    }

    void saysWhatWouldChangeTheVerdict()
    {
        const RecordingPtr two = dayOf(
            [](double timeS) { return 50 + dipHz(timeS, 1000, 0.8, 4, 30) + dipHz(timeS, 5000, 0.8, 4, 30); });
        CHECK_CONTAINS(
            runOn("frequency", {two}, {{"library", entryText("1010 s", "category = \"load\"")}}).findings[0],
            "in 1 of 2 events, and in 1 more unless");
        CHECK_CONTAINS(joined(runOn("frequency", {two}, {{"split-at", "600 s"}}).warnings),
                       "too short to compare");
        const Report relapse =
            runOn("frequency", {dayOf([](double timeS) {
                      return 50 + dipHz(timeS, 1000, 0.3, 4, 200) + dipHz(timeS, 1220, 0.3, 4, 200);
                  })});
        CHECK_CONTAINS(relapse.undermining.join(' '), "again within a minute: 1.");
    }

    void comparesTwoPeriods()
    {
        for (const auto& [afterHz, words] :
             {std::pair{0.04, "steadier from 43200 s: its standard deviation fell from 70.7 mHz to 28.3 mHz"},
              {0.104, "about as steady"},
              {0.14, "less steady"}}) {
            const RecordingPtr day = dayOf([amplitudeHz = afterHz](double timeS) {
                return 50 + (timeS < 43'200 ? 0.1 : amplitudeHz) * std::sin(timeS * std::numbers::pi / 50);
            });
            const Report report = runOn("frequency", {day}, {{"split-at", "43200 s"}});
            CHECK_NEAR(report.json["periods"][0]["sd_hz"].toDouble(), 0.1 / std::sqrt(2), 1e-6);
            CHECK_NEAR(report.json["periods"][1]["sd_hz"].toDouble(), afterHz / std::sqrt(2), 1e-6);
            CHECK_CONTAINS(report.findings.front(), words);
            CHECK_FAILS(runOn("frequency", {day}, {{"split-at", "90000 s"}}), "does not divide the archive");
            CHECK_FAILS(runOn("frequency", {day}, {{"split-at", "2020-10-01"}}), "have no dates");
        }
        const Report dated = runOnArchive(threeEvents(), {{"split-at", "2023-05-01T01:00"}});
        QCOMPARE(dated.json["periods"][0]["covered_s"].toDouble(), 3600);
        QCOMPARE(dated.json["periods"][0]["event_count"].toInt(), 2);
    }

    void takesItsLimitsFromAFileThatUsersCanEdit()
    {
        const QString folder = threeEvents();
        const Report usual = runOnArchive(folder);
        QCOMPARE(usual.json["breach_count"].toInt(), 1);
        const QByteArray text = usual.attachments.front().contents();
        const auto with = [&](const char* before, const char* after) {
            return runOnArchive(
                folder, {{"standard", writeScratch("standard.toml", QByteArray(text).replace(before, after))}});
        };
        QCOMPARE(with("contain_hz = 0.5", "contain_hz = 0.35").json["breach_count"].toInt(), 2);
        QCOMPARE(with("normal_band_hz = 0.15", "normal_band_hz = 0.35").json["event_count"].toInt(), 2);
        CHECK_FAILS(with("\"generation\", \"load\"", "\"generation\""), "the category \"load\" has no limits");
        CHECK_FAILS(with("recover_s", "recovery_s"), "line 18");
        CHECK_CONTAINS(runOnArchive(folder, {{"standard", "nordic"}}).source, "not confirmed");
        QCOMPARE(runOnArchive(folder, {{"standard", "gb"}}).json["band_hz"].toDouble(), 0.2);
    }

    void filtersEventsAndKeepsTheirEntriesWhenTheBandChanges()
    {
        const QString folder = threeEvents();
        const SettingChange library{
            "library", entryText("2023-05-01 01:23:30",
                                 "name = \"Heywood\"\ncategory = \"separation\"\nnotes = \"Storm\"")};
        const auto listed = [&](const SettingChange& filter) {
            QStringList numbers;
            for (const QJsonValue& event : runOnArchive(folder, {library, filter}).json["events"].toArray())
                numbers << QString::number(event["number"].toInt()) + event["name"].toString();
            return numbers.join(' ');
        };
        QCOMPARE(listed({"side", "low"}), "1 3Heywood");
        QCOMPARE(listed({"deeper-than", "0.35"}), "1 3Heywood");
        QCOMPARE(listed({"longer-than", "90s"}), "3Heywood");
        QCOMPARE(listed({"category", "unassigned"}), "1 2");
        QCOMPARE(listed({"events-before", "01:00"}), "1 2");
        QCOMPARE(listed({"events-from", "2023-05-01 00:30"}), "2 3Heywood");
        QCOMPARE(listed({"containing", "storm"}), "3Heywood");
        QCOMPARE(listed({"only-breaches", "on"}), "");
        QCOMPARE(listed({"normal-band", "0.45"}), "1Heywood");
    }

    void givesNoVerdictOnTheStandardFromAnotherBand()
    {
        // An hour at 49.8 Hz is all outside the standard's band, and all inside a wider one.
        const QString folder = folderOf(
            {{"low.csv", csvOf(logOf("2023-05-01 00:00:00", 3600, 1000, [](double) { return 49.8; }))}});
        QVERIFY(runOnArchive(folder).findings.front().startsWith("Frequency missed the standard"));
        QCOMPARE(runOnArchive(folder, {{"normal-band", "0.25"}}).findings.front(),
                 "If the normal band were ±0.25 Hz, frequency would have met the standard.");
        QVERIFY(runOnArchive(folder, {{"normal-band", "0.1"}})
                    .findings.front()
                    .startsWith("If the normal band were ±0.1 Hz, frequency would have missed"));
    }

    void cutsOutEventsThatOtherStudiesReadAsTheyWouldTheArchive()
    {
        Job job;
        const Source events = sourceOf(runOnArchive(threeEvents(), {{"events", "2,3"}}).cutOuts, job);
        QCOMPARE(events.generated.size(), 2U);
        const Recording& high = *events.generated.front();
        QVERIFY(!high.synthetic);
        QCOMPARE(high.event(1).direction, Direction::Lower);
        QCOMPARE(high.clock.text(high.event(1).startS), "2023-05-01 00:59:51.600");
        const Recording reread = importText(timeline::cutOutAsCsv(high));
        QVERIFY(std::ranges::equal(reread.frequency().values(), high.frequency().values()));
        QCOMPARE(reread.clock.text(0), high.clock.text(0));

        // The saved study holds the events themselves.
        const Study& fleet = *findStudy("fleet");
        const Scenario sent{
            &fleet, events,
            fleet.defaults.with({{"trials", "20"}, {"sites", "1,10"}, {"intervals", "200ms,1s"}})};
        saveStudy({{sent}}, scratchPath("sent.fcas"), job);
        const Scenario opened =
            openStudy(scratchPath("sent.fcas"), {}, allStudies(), job).scenarios.front().scenario;
        QVERIFY(opened == sent);
        const Report report = series::run(opened, job);
        QCOMPARE(report.json["runs"].toArray().size(), 2);
        QCOMPARE(report.json["answers"], series::run(sent, job).json["answers"]);
        QVERIFY(!report.source.contains("Synthetic"));
        writeScratch("sent.fcas",
                     readBytes(scratchPath("sent.fcas")).replace("readings = \"AA", "readings = \"AAAA"));
        CHECK_FAILS(openStudy(scratchPath("sent.fcas"), {}, allStudies(), job),
                    "the readings of this event are damaged");
    }

    void bundlesOnlyTheEventsAndGivesTheSameResult()
    {
        Job job;
        const QString folder = threeEvents();
        const Study& study = *findStudy("frequency");
        const Scenario original{&study, {.paths = {folder}}, study.defaults.with({{"split-at", "01:00"}})};
        const Report before = run(original, job);
        const Source events = sourceOf(before.cutOuts, job);
        saveStudy({{original}}, scratchPath("archive.fcasz"), job);
        QVERIFY(QDir(folder).removeRecursively());

        const SavedStudy saved =
            openStudy(scratchPath("archive.fcasz"), scratchPath("unpacked"), allStudies(), job);
        QCOMPARE(saved.files.size(), 1U);
        QVERIFY(saved.files.front().bytes < 200'000);
        Scenario opened = saved.scenarios.front().scenario;
        const Report after = run(opened, job);
        QCOMPARE(after.json, before.json);
        QCOMPARE(after.findings, before.findings);
        QVERIFY(sourceOf(after.cutOuts, job).isSameInput(events));
        opened.settings =
            opened.settings.with({{"library", entryText("01:23:30", "category = \"separation\"")}});
        QCOMPARE(run(opened, job).json["breach_count"].toInt(), 0);
        opened.settings = opened.settings.with({{"normal-band", "0.2"}});
        CHECK_FAILS(run(opened, job), "Open the archive itself");
    }

    void listsEachEventOfASweepWithItsOwnDuration()
    {
        const Study& viewer = *findStudy("inspect");
        const RecordingPtr recording = recordingOf(
            [](double timeS) {
                return timeS >= 10 && timeS <= 20 ? 49.7 : timeS >= 50 && timeS <= 75 ? 50.3 : 50;
            },
            {}, 100, 1);
        Job job;
        const Report report =
            series::run({&viewer, {.generated = {recording}}, viewer.defaults, {{"event", "all"}}}, job);
        QCOMPARE(report.json["runs"][0]["key_figures"]["duration_s"].toDouble(), 10);
        QCOMPARE(report.json["runs"][1]["key_figures"]["duration_s"].toDouble(), 25);
    }
};

FCAS_TEST_SUITE(FrequencyTest)

} // namespace fcas::testing

#include "FrequencyTest.moc"
