#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/studies/Studies.h"
#include "core/study/Scenario.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/Inputs.h"

#include <QDir>
#include <QTemporaryDir>

namespace fcas::benchmark {
namespace {

/// With nothing in the program's cache.
Usage measureFirstOpening(const QString& folder)
{
    Usage best{std::numeric_limits<double>::infinity(), 0};
    for (int run = 0; run < 3; ++run) {
        QDir(ownDataFolder() + "/cache").removeRecursively();
        const Usage usage = measureFcas({"frequency", folder, "--json"}, 1);
        best = {std::min(best.seconds, usage.seconds), std::max(best.peakMegabytes, usage.peakMegabytes)};
    }
    return best;
}

void compareArchive(const QString& title, const ArchiveShape& shape)
{
    heading("Frequency quality: " + title);
    const QTemporaryDir home;
    const QString folder = home.filePath("archive");
    writeArchive(folder, shape);
    const Usage first = measureFirstOpening(folder);
    note("The whole of \"fcas frequency\", the first time", format::duration(first.seconds));
    atMost("Its peak memory", first.peakMegabytes, 200, " MB");

    Job job;
    const Study& study = *findStudy("frequency");
    const Report report = run({&study, {.paths = {folder}}, study.defaults}, job);
    if (const QJsonObject duck = runBaseline("duckdb_archive_baseline.cjs", {folder + "/*.csv"});
        !duck.isEmpty()) {
        note("DuckDB " + duck["version"].toString() + ", daily mean, deviation and time in band",
             format::duration(duck["seconds"].toDouble()));
        note("Time in the band by the two (%)", format::fixed(report.json["within_band_pct"].toDouble(), 4) +
                                                    " and " +
                                                    format::fixed(duck["within_band_pct"].toDouble(), 4));
        atLeast("Against DuckDB", duck["seconds"].toDouble() / first.seconds, 1, "x");
        atLeast("The same against the aim", duck["seconds"].toDouble() / first.seconds, 2, "x");
    }
    measureFcas({"frequency", folder, "--json", "--save", home.filePath("saved.fcas")}, 1);
    atMost("Running the saved study again",
           measureFcas({"run", home.filePath("saved.fcas"), "--json"}, 3).seconds, 1, " s");

    const Envelope& line = std::get<Line>(report.figures().front()->layers.at(1)).data;
    double slowestS = 0;
    for (double lengthS = shape.days * 86'400.0; lengthS > 10; lengthS /= 1.5)
        slowestS = std::max(slowestS, bestOf(1, [&] {
                                line.inView({1000, 1000 + lengthS}).reduced({1000, 1000 + lengthS}, 1400);
                            }));
    atMost("Fetching the line, at the slowest step of zooming in", 1000 * slowestS, 16, " ms");
}

void sweepEvents()
{
    heading("A sweep of every event in one file at 100 ms, with three events a day");
    const QTemporaryDir home;
    for (const int days : {1, 10})
        writeArchive(home.filePath(QString::number(days)), {days, 10, days, true});
    for (const QString command : {"inspect", "verify", "fleet", "sampling"}) {
        const auto secondsFor = [&](const char* days) {
            return measureFcas({command, home.filePath(days), "--vary", "event=all", "--json"}, 3).seconds;
        };
        atMost("fcas " + command + ": ten days against one", secondsFor("10") / secondsFor("1"), 10, "x");
    }
}

} // namespace

void archive()
{
    compareArchive("a year at 1 s in daily files (31.5 million rows, 851 MB)", {365, 1, 1});
    compareArchive("a month at 100 ms in one file (26.8 million rows, 777 MB)", {31, 10, 31});
    sweepEvents();
}

} // namespace fcas::benchmark
