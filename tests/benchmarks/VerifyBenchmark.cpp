#include "core/base/Format.h"
#include "core/stats/Random.h"
#include "core/studies/fit/FitExamples.h"
#include "tests/benchmarks/Benchmark.h"

#include <QDir>
#include <QTemporaryDir>

#include <cmath>
#include <fstream>

namespace fcas::benchmark {
namespace {

constexpr std::uint64_t loggedSites = 5000;
constexpr std::uint64_t polls = 451;

double timeS(std::uint64_t poll)
{
    return 0.2 * static_cast<double>(poll);
}

double gridHz(double atS)
{
    return std::clamp(50 - 0.125 * (atS - 25.01), 49.5, 50.0);
}

double homeKw(std::uint64_t site, std::uint64_t poll)
{
    const double kw =
        5 * std::max(0.0, 49.85 - gridHz(timeS(poll) - 0.2)) / 0.35 + 0.05 * normalDraw({.path = {site}}, poll);
    return std::round(1000 * kw) / 1000;
}

std::ofstream fileAt(const QString& path)
{
    return {QFileInfo(path).filesystemFilePath()};
}

void writeFleet(const QDir& folder)
{
    folder.mkdir("logs");
    std::ofstream grid = fileAt(folder.filePath("grid.csv"));
    std::ofstream wide = fileAt(folder.filePath("wide.csv"));
    std::ofstream rows = fileAt(folder.filePath("long.csv"));
    grid << "time_s,frequency_hz\n";
    wide << "time_s";
    rows << "site,time_s,power_kw\n";
    for (std::uint64_t site = 0; site < loggedSites; ++site) {
        wide << ",home" << site << "_kw";
        std::ofstream log = fileAt(folder.filePath(QString("logs/home%1.csv").arg(site)));
        log << "time_s,power_kw\n";
        for (std::uint64_t poll = 0; poll < polls; ++poll) {
            log << timeS(poll) << ',' << homeKw(site, poll) << '\n';
            rows << "home" << site << ',' << timeS(poll) << ',' << homeKw(site, poll) << '\n';
        }
    }
    for (std::uint64_t poll = 0; poll < polls; ++poll) {
        grid << timeS(poll) << ',' << gridHz(timeS(poll)) << '\n';
        wide << '\n' << timeS(poll);
        for (std::uint64_t site = 0; site < loggedSites; ++site)
            wide << ',' << homeKw(site, poll);
    }
}

void writeDay(const QString& path)
{
    const Trace frequency = fit::quietGrid(86400, 1, 1).frequency();
    std::ofstream day = fileAt(path);
    day << "time_s,frequency_hz,power_mw\n";
    double laggedMw = 0;
    for (std::size_t row = 2; row < frequency.size(); ++row) {
        const double belowHz = 50 - frequency.values()[row - 2];
        laggedMw += 0.6 * ((std::abs(belowHz) > 0.01 ? 15 * belowHz : 0) - laggedMw);
        day << row << ',' << frequency.values()[row] << ',' << laggedMw + 0.03 * normalDraw({}, row) << '\n';
    }
}

void writeRecordings(const QDir& folder, std::uint64_t count)
{
    folder.mkpath(".");
    for (std::uint64_t unit = 0; unit < count; ++unit) {
        std::ofstream file = fileAt(folder.filePath(QString("unit%1.csv").arg(unit)));
        file << "time_s,frequency_hz,power_mw\n";
        for (std::uint64_t row = 0; row <= 4500; ++row) {
            const double atS = 0.02 * static_cast<double>(row);
            file << atS << ',' << gridHz(atS) << ','
                 << 5 * std::max(0.0, 49.85 - gridHz(atS - 0.2)) / 0.35 +
                        0.02 * normalDraw({.path = {unit}}, row)
                 << '\n';
        }
    }
}

} // namespace

void manyRuns()
{
    const QTemporaryDir folder;
    writeRecordings(folder.filePath("few"), 200);
    writeRecordings(folder.filePath("many"), 2000);
    heading("Series: 200 recordings of 90 s at 20 ms, from the files to the compliance table");
    const Usage few = measureFcas({"verify", folder.filePath("few"), "--enabled", "10"}, 3);
    atMost("Verifying them", few.seconds, 2, " s");
    atMost("The same with each run's JSON",
           measureFcas({"verify", folder.filePath("few"), "--enabled", "10", "--json"}, 3).seconds, 2, " s");
    note("  on one thread",
         format::fixed(
             measureFcas({"verify", folder.filePath("few"), "--enabled", "10", "--threads", "1"}, 1).seconds,
             2) +
             " s");
    const Usage many = measureFcas({"verify", folder.filePath("many"), "--enabled", "10"}, 1);
    note("Ten times as many take", format::fixed(many.seconds / few.seconds, 1) + " times as long");
    note(
        "  peak memory, for 200 and for 2,000",
        QString("%1 and %2 MB").arg(format::fixed(few.peakMegabytes, 0), format::fixed(many.peakMegabytes, 0)));
}

void verify()
{
    const QTemporaryDir folder;
    writeFleet(folder.path());
    heading("Verification: 5,000 sites x 90 s at 200 ms, from the files to the JSON");
    for (const auto& [name, what] :
         {std::pair{"logs", "A folder of logs"}, {"wide.csv", "A wide table"}, {"long.csv", "A long table"}}) {
        const Usage usage =
            measureFcas({"verify", folder.filePath("grid.csv"), "--sites", folder.filePath(name), "--rules",
                         "mass-8", "--enabled", "25", "--json"},
                        3);
        atMost(what, usage.seconds, 3, " s");
        note("  peak memory", format::fixed(usage.peakMegabytes, 0) + " MB");
    }
    for (const auto& [name, what] : {std::pair{"fleet.fcas", "A saved study of the loose logs"},
                                     {"fleet.fcasz", "A bundle of the same"}}) {
        measureFcas({"verify", folder.filePath("grid.csv"), "--sites", folder.filePath("logs"), "--rules",
                     "mass-8", "--enabled", "25", "--save", folder.filePath(name)},
                    1);
        note(what, format::fixed(measureFcas({"run", folder.filePath(name), "--json"}, 3).seconds, 2) + " s");
    }
    writeDay(folder.filePath("day.csv"));
    heading("Controller fit: a day at 1 s, from the file to the JSON");
    atMost("Whole and in 12 pieces, with intervals",
           measureFcas({"fit", folder.filePath("day.csv"), "--json"}, 5).seconds, 1, " s");
}

} // namespace fcas::benchmark
