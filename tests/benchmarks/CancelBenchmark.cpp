#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Helpers.h"
#include "core/figures/FigureData.h"
#include "core/io/Import.h"
#include "core/nem/InventedDay.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/InventedCase.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/Inputs.h"
#include "tests/support/Offers.h"
#include "widgets/export/ReportExport.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>

#include <future>

namespace fcas::benchmark {
namespace {

using Work = std::function<void(Job&)>;

struct Stop {
    double ranS = 0;
    double stoppingS = 0;
};

Stop cancelAfter(double waitS, const Work& work)
{
    Job job;
    QElapsedTimer timer;
    timer.start();
    const auto elapsedS = [&] { return static_cast<double>(timer.nsecsElapsed()) / 1e9; };
    std::future<void> running = std::async(std::launch::async, [&] {
        try {
            work(job);
        } catch (const Cancelled&) {
            return;
        }
    });
    while (elapsedS() < waitS && running.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready)
        QCoreApplication::processEvents();
    const double ranS = elapsedS();
    job.cancel();
    running.get();
    const Stop stop{ranS, elapsedS() - ranS};
    waitForBackgroundWork();
    return stop;
}

/// Cancels a job at eight moments spread over it, or over its first two seconds.
void tryCancelling(const QString& what, const Work& work)
{
    constexpr int moments = 8;
    const Stop whole = cancelAfter(2, work);
    double worstS = whole.stoppingS;
    for (int moment = 0; moment < moments; ++moment)
        worstS = std::max(worstS, cancelAfter(whole.ranS * (moment + 0.5) / moments, work).stoppingS);
    atMost(what, 1000 * worstS, 100, " ms");
}

Scenario scenarioOf(const QString& command, const SettingChanges& changes)
{
    Scenario scenario = Scenario::atStart(*findStudy(command));
    scenario.settings = scenario.settings.with(changes);
    return scenario;
}

void tryStudy(const QString& what, const Scenario& scenario)
{
    tryCancelling(what, [&](Job& job) { series::run(scenario, job); });
}

void tryReaders(const QTemporaryDir& folder)
{
    writeText(folder.filePath("day.csv"), rowsInADay);
    writeShuffled(folder.filePath("shuffled.csv"), rowsInADay);
    writeWorkbook(folder.filePath("book.xlsx"), 1'000'000);
    writeComtrade(folder.filePath("record.cff"), 1'000'000);
    writeNem12(folder.filePath("meters.csv"), 1000);
    writeMonth(folder.filePath("scada.csv"), "UNIT_SCADA", "DUID,SCADAVALUE", 500);
    for (const auto& [what, name] : {std::pair{"a day at 20 ms", "day.csv"},
                                     {"that day with its rows in no order", "shuffled.csv"},
                                     {"a workbook of a million rows", "book.xlsx"},
                                     {"a million samples of waveforms", "record.cff"},
                                     {"a month of 1,000 meters", "meters.csv"},
                                     {"a month of AEMO's SCADA", "scada.csv"}})
        tryCancelling(QString("Reading ") + what,
                      [path = folder.filePath(name)](Job& job) { importRecording(path, {}, job); });
}

void tryOffers(const QTemporaryDir& folder)
{
    const QString offers = testing::writeOffers(folder.filePath("offers"), nem::inventedDay({400, 5}));
    const Study& replay = *findStudy("replay");
    int dates = 0;
    tryCancelling("Reading and replaying a day of offers", [&](Job& job) {
        // Another last date each time keeps the tables from being taken out of memory.
        run({&replay,
             {},
             replay.defaults.with({{"files", offers}, {"to", QString("%1-01-01").arg(2030 + ++dates)}})},
            job);
    });
    const Study& market = *findStudy("market");
    tryCancelling("Clearing an hour of those offers", [&](Job& job) {
        run({&market, {}, market.defaults.with({{"files", offers}, {"region", "SOUTH1"}, {"to", "01:00"}})},
            job);
    });
}

void tryArchive(const QTemporaryDir& folder)
{
    writeArchive(folder.filePath("archive"), {10, 10, 5});
    const Scenario scenario{
        findStudy("frequency"), {.paths = {folder.filePath("archive")}}, findStudy("frequency")->defaults};
    tryCancelling("Opening ten days at 100 ms for the first time", [&](Job& job) {
        QDir(ownDataFolder() + "/cache").removeRecursively();
        series::run(scenario, job);
    });
}

void tryStudies(const QTemporaryDir& folder)
{
    tryStudy("Fleet: a million sites",
             scenarioOf("fleet", {{"intervals", "1s"}, {"sites", "1000000"}, {"trials", "10000"}}));
    tryStudy("Fleet: field conditions", scenarioOf("fleet", {{"clock-error", "200ms"},
                                                             {"loss", "1%"},
                                                             {"load-drift", "100W"},
                                                             {"service", "fast"},
                                                             {"trials", "5000"}}));
    Scenario seeds = scenarioOf("fleet", {});
    seeds.varied = {{"seed", "1..200"}};
    tryStudy("A series of 200 seeds", seeds);
    tryStudy("Sampling: 28 profiles, with credit",
             scenarioOf("sampling", {{"service", "fast"}, {"shared-window", "on"}}));
    tryStudy("Mileage: a grid of 400 stations",
             scenarioOf("mileage", {{"stations", "400"}, {"length", "60s"}}));
    tryStudy("Mileage: robustness", scenarioOf("mileage", {{"robustness", "on"}}));
    for (const int units : {300, 3000})
        tryStudy(QString("Market: whole commitments of %1 units").arg(format::count(units)),
                 scenarioOf("market", {{"case", market::toToml(market::inventedCase(units, 1))},
                                       {"whole", "on"},
                                       {"whole-gap", "0%"}}));
    writeMonth(folder.filePath("prices.csv"), "PRICE", "REGIONID,RRP", 1);
    tryStudy("Settlement: a month of 500 units",
             scenarioOf("settle", {{"prices", folder.filePath("prices.csv")},
                                   {"scada", folder.filePath("scada.csv")},
                                   {"unit", "all"},
                                   {"capacity", "100"}}));
    for (const auto& [command, changes] : {std::pair<QString, SettingChanges>{"fit", {}},
                                           {"imbalance", {{"inertia", "100000"}, {"load", "20000"}}},
                                           {"mileage", {{"capacity", "10"}}},
                                           {"frequency", {}}}) {
        Scenario scenario = scenarioOf(command, changes);
        scenario.source = {.paths = {folder.filePath("day.csv")}};
        tryStudy(scenario.study->title + ": a day at 20 ms", scenario);
    }
}

void tryExports(const QTemporaryDir& folder)
{
    Job unhurried;
    const Scenario day{
        findStudy("inspect"), {.paths = {folder.filePath("day.csv")}}, findStudy("inspect")->defaults};
    const FigurePtr trace = series::run(day, unhurried).figures().front();
    tryCancelling("Exporting a slide of that day at 600 dpi",
                  [&](const Job& job) { render({{{*trace}}}, ImageFormat::Png, {{339, 190}, 18, 600}, job); });
    tryCancelling("Exporting its data", [&](Job& job) { figureCsv(*trace, {}, job); });
    const TablePtr sites = siteTable(100'000);
    for (const FileKind kind : {FileKind::Xlsx, FileKind::Csv})
        tryCancelling("Exporting a table of 100,000 sites, as " + labelOf(kind), encodeTable(sites, kind, {}));
    std::vector<SavedScenario> scenarios;
    for (const Study& study : allStudies())
        scenarios.push_back({Scenario::atStart(study)});
    for (const ReportFormat format : allOf<ReportFormat>())
        tryCancelling("A report of every study, as " + labelOf(format), [&](Job& job) {
            const auto material =
                std::make_shared<const ReportMaterial>(gatherReport("Report", scenarios, job));
            encodeReport(typeset(material, {},
                                 format == ReportFormat::Pptx ? Publication::Talk : Publication::Report, job),
                         format, false)(job);
        });
}

} // namespace

void cancelling()
{
    heading("From cancelling until the job has ended: the worst of nine moments");
    const QTemporaryDir folder;
    tryReaders(folder);
    tryStudies(folder);
    tryArchive(folder);
    tryOffers(folder);
    tryExports(folder);
}

} // namespace fcas::benchmark
