#include "core/base/Files.h"
#include "core/io/Import.h"
#include "core/studies/Studies.h"
#include "tests/support/Archives.h"

#include <QDir>

#include <random>

namespace fcas::testing {
namespace {

using Files = std::vector<std::pair<QString, QByteArray>>;

/// Worked out reading by reading, with none of the program's code.
struct Truth {
    double coveredS = 0;
    double missingS = 0;
    double withinPct = 0;
    double meanHz = 0;
    double sdHz = 0;
    std::map<qint64, double> outsideByDayS;

    Truth(const Log& log, const std::function<qint64(qint64 timeMs)>& usualStepMs)
    {
        long double sum = 0;
        long double squares = 0;
        double outsideS = 0;
        for (std::size_t row = 0; row + 1 < log.size(); ++row) {
            const qint64 stepMs = log[row + 1].timeMs - log[row].timeMs;
            const double stepS = static_cast<double>(stepMs) / 1000;
            if (std::isnan(log[row].hz) || stepMs > usualStepMs(log[row].timeMs)) {
                missingS += stepS;
                continue;
            }
            const double isOutside = std::abs(std::lround(1000 * log[row].hz) - 50'000) > 150 ? 1 : 0;
            coveredS += stepS;
            sum += stepS * (log[row].hz - 50);
            squares += stepS * std::pow(log[row].hz - 50, 2);
            outsideS += stepS * isOutside;
            outsideByDayS[log[row].timeMs / 86'400'000] += stepS * isOutside;
        }
        withinPct = 100 * (1 - outsideS / coveredS);
        meanHz = 50 + static_cast<double>(sum / coveredS);
        sdHz = static_cast<double>(std::sqrt(squares / coveredS - sum * sum / coveredS / coveredS));
    }
};

/// Five hours across a midnight, at 1 s and then at 250 ms, with events, gaps and blanks.
Log seededLog(std::mt19937& random)
{
    double wanderHz = 0;
    const auto draw = [&](int count) { return static_cast<int>(random() % static_cast<unsigned>(count)); };
    const std::array startsS{500 + draw(3000), 6000 + draw(3000), 14'390, 16'000 + draw(1000)};
    const auto frequencyAt = [&](double timeS) {
        wanderHz = std::clamp(0.98 * wanderHz + (draw(21) - 10) / 1000.0, -0.1, 0.1);
        double hz = 50 + wanderHz;
        for (const int startS : startsS)
            hz += dipHz(timeS, startS, startS % 2 == 0 ? 0.4 : -0.35, 5, 60);
        return hz;
    };
    Log log = logOf("2023-02-28T21:30:00", 4 * 3600, 1000, frequencyAt);
    const Log finer =
        logOf("2023-03-01T01:30:00", 3600, 250, [&](double timeS) { return frequencyAt(timeS + 4 * 3600); });
    log.insert(log.end(), finer.begin(), finer.end());
    for (const int length : {1, 7, 900}) {
        const auto from = log.begin() + 10'000 + 20 * length % 1500 + draw(10);
        log.erase(from, from + length);
    }
    for (int blank = 0; blank < 5; ++blank)
        log[4000 + static_cast<std::size_t>(draw(1500))].hz = missing;
    return log;
}

/// At random places, under names in no order. Each piece may repeat the end of the one before.
Files cutAtRandom(const Log& log, int pieces, std::size_t mostOverlap, std::mt19937& random)
{
    std::vector<std::size_t> cuts{0, log.size()};
    for (int piece = 1; piece < pieces; ++piece)
        cuts.push_back(30 * (1 + random() % (log.size() / 30 - 2)));
    std::ranges::sort(cuts);
    cuts.erase(std::ranges::unique(cuts).begin(), cuts.end());
    Files files;
    for (std::size_t piece = 1; piece < cuts.size(); ++piece) {
        const std::size_t first =
            cuts[piece - 1] - std::min<std::size_t>(cuts[piece - 1], random() % (mostOverlap + 1));
        files.emplace_back(QString("%1-%2.csv").arg(random() % 1000).arg(piece),
                           csvOf(std::span(log).subspan(first, cuts[piece] - first)));
    }
    return files;
}

double steady(double timeS)
{
    return 50 + 0.05 * std::sin(timeS / 40);
}

QByteArray hourFrom(const QString& start, const QString& stampFormat = "yyyy-MM-dd HH:mm:ss.zzz")
{
    return csvOf(logOf(start, 3600, 1000, steady), stampFormat);
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    SLOW void matchesASeparateCalculationHoweverItIsCut()
    {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            std::mt19937 random(seed);
            const Log log = seededLog(random);
            const Truth truth(
                log, [](qint64 timeMs) { return timeMs < millisecondsAt("2023-03-01T01:30:00") ? 1000 : 250; });
            Files zipped = cutAtRandom(log, 9, 0, random);
            zipped.back() = {zipped.back().first + ".gz", gzipOf(zipped.back().second)};
            QJsonArray firstEvents;
            for (const Files& files : {Files{{"all.csv", csvOf(log)}}, cutAtRandom(log, 4, 0, random),
                                       cutAtRandom(log, 60, 0, random), cutAtRandom(log, 12, 700, random),
                                       Files{{"month.zip", zipOf(zipped)}}}) {
                const QJsonObject json = runOnArchive(folderOf(files), {}, 1 + static_cast<int>(seed % 3)).json;
                CHECK_NEAR(json["covered_s"].toDouble(), truth.coveredS, 1e-6);
                CHECK_NEAR(json["missing_s"].toDouble(), truth.missingS, 1e-6);
                CHECK_NEAR(json["within_band_pct"].toDouble(), truth.withinPct, 1e-9);
                CHECK_NEAR(json["mean_hz"].toDouble(), truth.meanHz, 1e-9);
                CHECK_NEAR(json["sd_hz"].toDouble(), truth.sdHz, 1e-9);
                QCOMPARE(json["days"].toArray().size(), 2);
                QCOMPARE(json["months"].toArray().size(), 2);
                for (int day = 0; const auto& [number, outsideS] : truth.outsideByDayS) {
                    const QJsonValue found = json["days"][day++];
                    CHECK_NEAR(found["covered_s"].toDouble() * (1 - found["within_band_pct"].toDouble() / 100),
                               outsideS, 1e-6);
                }
                QCOMPARE(json["events"].toArray().size(), 4);
                firstEvents = firstEvents.isEmpty() ? json["events"].toArray() : firstEvents;
                QCOMPARE(json["events"].toArray(), firstEvents);
            }
        }
    }

    SLOW void readsALongFileInSlabsAsItWouldWhole()
    {
        const Log log = logOf("2023-05-01T00:00:00", 70'000, 100, [](double timeS) {
            return steady(timeS) + dipHz(std::fmod(timeS, 5000), 900, 0.4, 4, 100);
        });
        const QString folder = folderOf({{"long.csv", csvOf(log)}});
        const Truth truth(log, [](qint64) { return 100; });
        const Report report = runOnArchive(folder);
        CHECK_NEAR(report.json["covered_s"].toDouble(), truth.coveredS, 1e-4);
        CHECK_NEAR(report.json["sd_hz"].toDouble(), truth.sdHz, 1e-9);
        const std::vector<Event> events = importFile(folder + "/long.csv").events;
        QCOMPARE(report.json["events"].toArray().size(), 14);
        for (int index = 0; const Event& event : events)
            CHECK_NEAR(report.json["events"][index++]["start_s"].toDouble(), event.startS, 1e-6);

        // The whole is an outline that keeps the extremes, and a narrow view has every reading.
        const Envelope& line = std::get<Line>(figureIn(report, "archive").layers[1]).data;
        QVERIFY(line.inView({0, 70'000}).trace().size() < log.size() / 2);
        QCOMPARE(line.extremes({0, line.trace().size()}).least, std::ranges::min(log, {}, &Stamped::hz).hz);
        const Trace close = line.inView({45'900, 45'910}).trace();
        for (std::size_t row = 459'000; row <= 459'100; ++row)
            QCOMPARE(close.at(static_cast<double>(row) / 10), log[row].hz);
    }

    void findsNoEventInAGlitchAtTheEndOfAFile()
    {
        Log log = logOf("2023-05-01T00:00:00", 600, 100, steady);
        log[2999].hz = log[3000].hz = 48.9;
        const Report report = runOnArchive(folderOf(
            {{"a.csv", csvOf(std::span(log).first(3000))}, {"b.csv", csvOf(std::span(log).subspan(3000))}}));
        QCOMPARE(report.json["events"].toArray().size(), 0);
        QCOMPARE(report.json["within_band_pct"].toDouble(), 100);
        CHECK_CONTAINS(joined(report.warnings), "the first is at 2023-05-01 00:04:59.900");
    }

    void takesTheFinerOfTwoFilesAndFillsItsGapsFromTheOther()
    {
        const auto dipping = [](double timeS) { return steady(timeS) + dipHz(timeS, 1001, 0.45, 1, 1); };
        Log fine = logOf("2023-05-01T00:15:00", 400, 50, [&](double timeS) { return dipping(timeS + 900); });
        fine.erase(fine.begin() + 4000, fine.begin() + 6000);
        const Report report =
            runOnArchive(folderOf({{"coarse.csv", csvOf(logOf("2023-05-01T00:00:00", 3600, 4000, dipping))},
                                   {"fine.csv", csvOf(fine)}}));
        QCOMPARE(report.json["covered_s"].toDouble(), 3596);
        QCOMPARE(report.json["missing_s"].toDouble(), 0);
        CHECK_NEAR(report.json["events"][0]["extreme_hz"].toDouble(), dipping(1002), 0.001);
        QCOMPARE(report.json["steps_s"].toArray(), (QJsonArray{4, 0.05}));
        CHECK_CONTAINS(joined(report.warnings), "The files overlap for 5 minutes");
        QVERIFY(!joined(report.warnings).contains("other readings"));

        const Report clashing = runOnArchive(
            folderOf({{"a.csv", hourFrom("2023-05-01T00:00:00")}, {"b.csv", hourFrom("2023-05-01T00:30:00")}}));
        CHECK_CONTAINS(clashing.undermining.join(' '), "From 2023-05-01 00:30:00, b.csv has other readings");
    }

    void countsTheHoursOfDaylightSavingAsTheyPassed()
    {
        // Finland's clocks went from 03:00 to 04:00 on 26 March 2023, and from 04:00 to 03:00 on 29 October.
        const auto withDip = [](double timeS) { return steady(timeS) + dipHz(timeS, 600, 0.4, 4, 30); };
        const Files spring{{"1.csv", hourFrom("2023-03-26T02:00:00")},
                           {"2.csv", csvOf(logOf("2023-03-26T04:00:00", 3600, 1000, withDip))}};
        const Files autumn{{"1.csv", hourFrom("2023-10-29T03:00:00")},
                           {"2.csv", csvOf(logOf("2023-10-29T03:00:00", 3600, 1000, withDip))}};
        for (const auto& [files, start] :
             {std::pair{spring, "2023-03-26 04:10:02"}, {autumn, "2023-10-29 03:10:02"}}) {
            const Files asOne{
                {"all.csv", files[0].second + files[1].second.mid(files[1].second.indexOf('\n') + 1)}};
            for (const Files& form : {files, asOne}) {
                const Report report = runOnArchive(folderOf(form));
                QCOMPARE(report.json["covered_s"].toDouble(), 7199);
                QCOMPARE(report.json["missing_s"].toDouble(), 0);
                QCOMPARE(report.json["events"][0]["start_s"].toDouble(), 4202);
                QCOMPARE(report.json["events"][0]["start_clock"].toString(), start);
                CHECK_CONTAINS(joined(report.warnings), "daylight saving");
            }
        }
        // On any other night, a lost hour is a gap.
        const Files lost{{"1.csv", hourFrom("2023-03-25T02:00:00")},
                         {"2.csv", hourFrom("2023-03-25T04:00:00")}};
        QCOMPARE(runOnArchive(folderOf(lost)).json["missing_s"].toDouble(), 3601);
    }

    void placesFilesThatWriteTheirTimesInDifferentWays()
    {
        const Files zones{{"a.csv", hourFrom("2023-05-01T10:00:00", "yyyy-MM-dd'T'HH:mm:ss.zzz'+10:00'")},
                          {"b.csv", hourFrom("2023-05-01T01:00:00", "yyyy-MM-dd'T'HH:mm:ss.zzz'Z'")}};
        const Files american{{"a.csv", hourFrom("2023-03-12T23:00:00", "MM/dd/yyyy HH:mm:ss.zzz")},
                             {"b.csv", hourFrom("2023-03-13T00:00:00", "MM/dd/yyyy HH:mm:ss.zzz")}};
        const Files named{{"2023/05/f_20230501.csv", hourFrom("2023-05-01T23:00:00", "HH:mm:ss.zzz")},
                          {"2023/06/f_2023-05-02.csv", hourFrom("2023-05-02T00:00:00", "HH:mm:ss.zzz")}};
        for (const Files& files : {zones, american, named}) {
            const QJsonObject json = runOnArchive(folderOf(files)).json;
            QCOMPARE(json["covered_s"].toDouble(), 7199);
            QCOMPARE(json["missing_s"].toDouble(), 0);
        }
        const Files doubtful{{"a.csv", hourFrom("2023-03-04T00:00:00", "MM/dd/yyyy HH:mm:ss.zzz")}};
        CHECK_CONTAINS(runOnArchive(folderOf(doubtful)).undermining.join(' '), "day first or the month first");
        const Files undated{{"a.csv", csvOf(*recordingOf(steady))},
                            {"b.csv", csvOf(*recordingOf(checkFrequencyHz))}};
        CHECK_FAILS(runOnArchive(folderOf(undated)), "they cannot be joined");
    }

    void readsTheLayoutsOfThePublicArchives()
    {
        const auto headed = [](const char* heading, const QByteArray& text) {
            return heading + text.mid(text.indexOf('\n'));
        };
        const QByteArray british =
            headed("dtm,f", hourFrom("2019-08-01T00:00:00", "yyyy-MM-dd HH:mm:ss.zzz' +00:00'"));
        QCOMPARE(runOnArchive(folderOf({{"fnew-2019-8.csv", british}})).json["start_clock"].toString(),
                 "2019-08-01 00:00:00 UTC");
        const QByteArray finnish = zipOf(
            {{"2023-05/Taajuusdata2023-05-01.csv", headed("Time,Value", hourFrom("2023-05-01T23:00:00"))},
             {"2023-05/Taajuusdata2023-05-02.csv", headed("Time,Value", hourFrom("2023-05-02T00:00:00"))}});
        QCOMPARE(runOnArchive(folderOf({{"2023-05.zip", finnish}})).json["covered_s"].toDouble(), 7199);

        Files causerPays;
        for (int file = 0; file < 3; ++file) {
            QByteArray text;
            for (int second = 300 * file + 3; second < 300 * (file + 1); second += 4) {
                const QByteArray stamp =
                    QTime(0, 0).addSecs(second).toString("'2023/05/01' HH:mm:ss").toLatin1();
                text += stamp + ",180,2,412.5,0\r\n" + stamp + ",32001,13," +
                        QByteArray::number(steady(second), 'f', 4) + ",0\r\n";
            }
            causerPays.emplace_back(QString("FCAS_20230501000%1.csv").arg(file), text);
        }
        QCOMPARE(runOnArchive(folderOf({{"FCAS.zip", zipOf(causerPays)}}),
                              {{"where", "ELEMENTNUMBER=32001,VARIABLENUMBER=13"}})
                     .json["covered_s"]
                     .toDouble(),
                 896);
    }

    void namesWhatCannotBeReadAndKeepsTheRest()
    {
        QByteArray zip = zipOf({{"1.csv", hourFrom("2023-05-02T00:00:00")},
                                {"2.csv", hourFrom("2023-05-02T01:00:00")},
                                {"3.csv", hourFrom("2023-05-02T02:00:00")}});
        zip[zip.indexOf("2.csv") + 900] ^= 1;
        const Files files{{"good.csv", hourFrom("2023-05-01T00:00:00")},
                          {"empty.csv", {}},
                          {"notes.txt", "Ask the operator\nabout the outage"},
                          {"month.7z", "7z\xBC\xAF\x27\x1C and so on"},
                          {"sixty.csv", csvOf(logOf("2023-05-01T01:00:00", 60, 1000,
                                                    [](double timeS) { return 10 + steady(timeS); }))},
                          {"undated.csv", csvOf(*recordingOf(steady))},
                          {"inner/more.csv", hourFrom("2023-05-03T00:00:00")},
                          {"may.zip", zip}};
        for (const int threads : {1, 2, 3}) {
            const Report report = runOnArchive(folderOf(files), {}, threads);
            QCOMPARE(report.json["covered_s"].toDouble(), 3 * 3599);
            for (const char* part : {"empty.csv", "notes.txt", "7-Zip", "sixty.csv: it is from a grid of 60 Hz",
                                     "undated.csv: it has no dates", "inner: this folder was passed over",
                                     "may.zip", "In all, 7 files were left out"})
                CHECK_CONTAINS(joined(report.warnings), part);
        }
        CHECK_FAILS(runOnArchive(folderOf({{"empty.csv", {}}})), "empty.csv");
    }

    void readsAChangedFileAgainAndSurvivesADamagedCopy()
    {
        QDir cache(ownDataFolder() + "/cache");
        cache.removeRecursively();
        const QString folder = folderOf({{"a.csv", hourFrom("2023-05-01T00:00:00")}});
        const auto copies = [&] { return QDir(cache.path()).entryInfoList(QDir::Files); };
        QTest::qSleep(2100);
        const QJsonObject first = runOnArchive(folder).json;
        QCOMPARE(runOnArchive(folder).json, first);
        QCOMPARE(copies().size(), 1);

        QFile copy(copies().front().filePath());
        QVERIFY(copy.open(QIODevice::ReadWrite) && copy.write("spoilt") == 6);
        copy.close();
        CHECK_FAILS(runOnArchive(folder), "missing or damaged");
        QCOMPARE(runOnArchive(folder).json, first);

        // It has the same size as before.
        writeFile(folder + "/a.csv", csvOf(logOf("2023-05-01T00:00:00", 3600, 1000,
                                                 [](double timeS) { return steady(timeS) + 0.02; })));
        CHECK_NEAR(runOnArchive(folder).json["mean_hz"].toDouble(), first["mean_hz"].toDouble() + 0.02, 1e-6);
    }

    void findsTheRealEventsWithTheirKnownExtremes()
    {
        NEEDS_FIELD_DATA();
        const auto firstEvent = [](const QString& name, const SettingChanges& changes = {}) {
            return runOnArchive(fieldPath("frequency/" + name), changes)
                .json["events"]
                .toArray()
                .first()
                .toObject();
        };
        const QJsonObject british = firstEvent("gb-2019-08-09.csv");
        QCOMPARE(british["extreme_hz"].toDouble(), 48.787);
        QCOMPARE(british["complies"], QJsonValue(false));
        const QJsonObject nordic = firstEvent("nordic-2026-06-01.csv");
        QCOMPARE(nordic["extreme_hz"].toDouble(), 49.6478);
        CHECK_NEAR(nordic["start_s"].toDouble(), 65, 1e-6);
        CHECK_NEAR(nordic["extreme_s"].toDouble(), 69.9, 1e-6);
        const QJsonObject mainland = firstEvent("nem-2018-08-25.csv", {{"frequency", "NSW"}});
        QCOMPARE(mainland["extreme_hz"].toDouble(), 48.994961);
        QCOMPARE(mainland["start_s"].toDouble(), 101);
        QCOMPARE(mainland["extreme_s"].toDouble(), 108);
    }
};

FCAS_TEST_SUITE(ArchiveTest)

} // namespace fcas::testing

#include "ArchiveTest.moc"
