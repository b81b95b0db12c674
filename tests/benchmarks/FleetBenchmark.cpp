#include "core/base/Format.h"
#include "core/studies/Studies.h"
#include "core/studies/fleet/MonteCarlo.h"
#include "core/studies/fleet/SiteDraws.h"
#include "core/study/JobRunner.h"
#include "core/study/Scenario.h"
#include "tests/benchmarks/Benchmark.h"

#include <QThread>

namespace fcas::benchmark {
namespace {

/// Makes the grid's draws and does nothing with them. Returns how many sites it drew.
qint64 drawOnly(const fleet::FleetSettings& settings)
{
    const Job job;
    qint64 draws = 0;
    for (const double intervalS : settings.intervalsS) {
        for (const qint64 sites : settings.sites) {
            const std::size_t phases =
                intervalS == 0.05 ? 1 : pollingPhasesS(intervalS, fleet::gridStepS).size();
            fleet::SiteDrawer drawer(1, intervalS, static_cast<std::uint64_t>(sites), phases);
            for (std::size_t trial = 0; trial < static_cast<std::size_t>(settings.trials);
                 trial += fleet::trialsPerBatch)
                drawer.draw(trial, job);
            draws += sites * settings.trials;
        }
    }
    return draws;
}

} // namespace

void fleet()
{
    const Study& study = *findStudy("fleet");
    Scenario scenario = Scenario::ofExample(study, study.examples.front());
    scenario.settings = scenario.settings.with({{"trials", "10000"}});
    const auto timeOn = [&](int threads) {
        return bestOf(5, [&] {
            Job job(threads);
            run(scenario, job);
        });
    };
    heading(
        QString("Fleet: the 84-cell ramp grid at 10,000 trials, statistics and report included (%1, %2 cores)")
            .arg(fleet::drawInstructionSet())
            .arg(QThread::idealThreadCount()));
    qint64 draws = 0;
    const double drawsS = bestOf(3, [&] { draws = drawOnly(scenario.settings.as<fleet::FleetSettings>()); });
    const double oneThreadS = timeOn(1);
    const double allThreadsS = timeOn(0);
    note("Site draws, shared by the two aggregation methods", format::count(draws));
    note("The draws alone, one thread", format::duration(drawsS));
    note("Workbench, one thread",
         format::duration(oneThreadS) + ", " + format::significant(oneThreadS / drawsS, 3) + "x the draws");
    note("Workbench, two threads", format::duration(timeOn(2)));

    const QJsonObject numba = runBaseline("fleet_baseline.py", {"numba", "--trials", "10000"});
    if (numba.isEmpty())
        return;
    note("Numba, all cores", format::duration(numba["seconds"].toDouble()) + " for " +
                                 format::count(numba["site_draws"].toInteger()) + " draws");
    atLeast("Speed against Numba, all cores", numba["seconds"].toDouble() / allThreadsS, 5, "x");
}

void scale()
{
    heading("Fleet: a million sites x 10,000 trials in one cell");
    const auto measure = [](const char* sites, const char* trials) {
        return measureFcas({"fleet", "--ramp", "--intervals", "1s", "--aggregation", "truncated", "--sites",
                            sites, "--trials", trials, "--json"},
                           1);
    };
    const Usage whole = measure("1000000", "10000");
    atMost("Time", whole.seconds, 10, " s");
    atMost("Peak memory", whole.peakMegabytes, 200, " MB");
    note("Against a tenth of the sites",
         format::significant(whole.seconds / measure("100000", "10000").seconds, 3) + "x");
    note("Against a tenth of the trials",
         format::significant(whole.seconds / measure("1000000", "1000").seconds, 3) + "x");

    Scenario scenario = Scenario::atStart(*findStudy("fleet"));
    scenario.settings =
        scenario.settings.with({{"intervals", "1s"}, {"sites", "1000000"}, {"trials", "10000"}});
    auto runner = std::make_unique<JobRunner>();
    runner->submit([scenario](Job& job) { return run(scenario, job); }, [](const Report&) {});
    QThread::msleep(500);
    atMost("From cancelling until the workers have stopped", 1000 * bestOf(1, [&] { runner.reset(); }), 100,
           " ms");
}

} // namespace fcas::benchmark
