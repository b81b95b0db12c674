#include "core/base/Format.h"
#include "core/studies/Studies.h"
#include "core/studies/fleet/MonteCarlo.h"
#include "core/studies/fleet/SiteDraws.h"
#include "core/studies/fleet/field/FieldDraws.h"
#include "core/studies/fleet/groups/FleetFile.h"
#include "core/study/Scenario.h"
#include "tests/benchmarks/Benchmark.h"

#include <QJsonArray>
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

/// The same under field conditions: each site's phase, shifts and meter, and the gaps between its lost polls.
void drawFieldOnly(const fleet::FleetResult& result, const fleet::FleetSettings& settings)
{
    const auto drawn = std::make_unique<fleet::DrawnSites>();
    RandomPool pool;
    for (std::size_t interval = 0; interval < result.meters.size(); ++interval) {
        const fleet::FieldModel model = result.model(result.methods.front(), interval, settings);
        const GeometricGaps gaps(settings.loss);
        for (const qint64 sites : settings.sites) {
            for (std::size_t trial = 0; trial < static_cast<std::size_t>(settings.trials); ++trial) {
                const auto seeds = fleet::TrialSeeds::of(1, model.intervalS, sites, trial);
                pool.restart(seeds.sites);
                drawn->draw(model, {}, static_cast<std::size_t>(sites), pool);
                pool.restart(seeds.losses);
                qint64 pollsLeft = sites * model.yardstick.stamps;
                pool.takeWhile([&](std::uint32_t word) { return (pollsLeft -= gaps.of(word)) >= 0; });
            }
        }
    }
}

/// The best of five runs, on all cores unless a number of threads is given.
double timeOf(Scenario scenario, const SettingChanges& changes = {}, int threads = 0)
{
    scenario.settings = scenario.settings.with(changes);
    return bestOf(5, [&] {
        Job job(threads);
        run(scenario, job);
    });
}

void noteDraws(const Scenario& scenario, double drawsS)
{
    const double oneThreadS = timeOf(scenario, {}, 1);
    note("The draws alone, one thread", format::duration(drawsS));
    note("Workbench, one thread",
         format::duration(oneThreadS) + ", " + format::significant(oneThreadS / drawsS, 3) + "x the draws");
}

} // namespace

void fleet()
{
    const Study& study = *findStudy("fleet");
    Scenario scenario = Scenario::ofExample(study, study.examples.front());
    scenario.settings = scenario.settings.with({{"trials", "10000"}});
    heading(QString("Fleet: the 84-cell ramp grid at 10,000 trials, search and report included (%1, %2 cores)")
                .arg(fleet::drawInstructionSet())
                .arg(QThread::idealThreadCount()));
    qint64 draws = 0;
    const double drawsS = bestOf(3, [&] { draws = drawOnly(scenario.settings.as<fleet::FleetSettings>()); });
    const double allThreadsS = timeOf(scenario);
    note("Site draws, shared by the two aggregation methods", format::count(draws));
    noteDraws(scenario, drawsS);
    note("Workbench, all cores", format::duration(allThreadsS));

    const QJsonObject numba = runBaseline("fleet_baseline.py", {"numba", "--trials", "10000"});
    if (numba.isEmpty())
        return;
    note("Numba, all cores", format::duration(numba["seconds"].toDouble()) + " for " +
                                 format::count(numba["site_draws"].toInteger()) + " draws");
    atLeast("Speed against Numba, all cores", numba["seconds"].toDouble() / allThreadsS, 10, "x");
    atLeast("The same against the aim", numba["seconds"].toDouble() / allThreadsS, 15, "x");
}

void fieldFleet()
{
    heading("Fleet under field conditions: 35 cells at 2,000 trials, search and report included");
    Scenario scenario = Scenario::atStart(*findStudy("fleet"));
    scenario.settings = scenario.settings.with({{"intervals", "20ms,100ms,200ms,500ms,1s"},
                                                {"aggregation", "truncated"},
                                                {"delay", "240ms"},
                                                {"delay-spread", "100ms"},
                                                {"clock-error", "200ms"},
                                                {"loss", "1%"},
                                                {"trials", "2000"}});
    const double ownS = timeOf(scenario);
    const auto& settings = scenario.settings.as<fleet::FleetSettings>();
    Job job;
    const fleet::FleetResult result =
        fleet::simulate(load(scenario.source, job)->inputs.recordings.front(), settings, job);
    noteDraws(scenario, bestOf(3, [&] { drawFieldOnly(result, settings); }));
    note("Workbench, all cores", format::duration(ownS));
    const double largeS = timeOf(scenario, {{"sites", "10000"}, {"trials", "500"}});
    note("Ten times the sites, from 10,000",
         format::significant(timeOf(scenario, {{"sites", "100000"}, {"trials", "500"}}) / largeS, 3) + "x");
    note("Ten times the trials", format::significant(timeOf(scenario, {{"trials", "20000"}}) / ownS, 3) + "x");
    const QJsonObject numba = runBaseline("field_fleet_baseline.py", {});
    if (numba.isEmpty())
        return;
    note("Numba, all cores, for the same site draws", format::duration(numba["seconds"].toDouble()));
    atLeast("Speed against Numba", numba["seconds"].toDouble() / ownS, 8, "x");
    atLeast("The same against the aim", numba["seconds"].toDouble() / ownS, 20, "x");
}

void mixedFleet()
{
    heading("The example's mixed fleet: 84 cells at 10,000 trials, search and report included");
    const Study& study = *findStudy("fleet");
    Scenario scenario = Scenario::ofExample(study, *std::ranges::find(study.examples, "mixed", &Example::key));
    scenario.settings = scenario.settings.with({{"trials", "10000"}});
    const double ownS = timeOf(scenario);
    note("Workbench, all cores", format::duration(ownS));

    // Each group runs with its own share of each fleet size. One with a fixed interval has a sixth of the
    // cells.
    double apartS = 0;
    for (const fleet::DeviceGroup& group :
         fleet::parseFleet(fleet::exampleFleet(), {}, fleet::Shares::MustAddUp).groups) {
        QStringList sizes;
        for (const qint64 sites : scenario.settings.as<fleet::FleetSettings>().sites)
            sizes << QString::number(std::max(1LL, std::llround(group.share * static_cast<double>(sites))));
        sizes.removeDuplicates();
        fleet::FleetTable alone{{}, false, {group}};
        alone.groups.front().share = 1;
        apartS += timeOf(scenario, {{"fleet", fleet::toToml(alone)}, {"sites", sizes.join(',')}});
    }
    atMost("Against its groups, run one by one", ownS / apartS, 1.5, "x");
    note("With 10% of sites unavailable, and outages",
         format::duration(
             timeOf(scenario, {{"unavailable", "10%"}, {"outage-chance", "10%"}, {"outage-share", "15%"}})));
    const double largeS = timeOf(scenario, {{"sites", "100000"}, {"trials", "500"}});
    note("Ten times the sites, from 100,000",
         format::significant(timeOf(scenario, {{"sites", "1000000"}, {"trials", "500"}}) / largeS, 3) + "x");
    note("Ten times the trials", format::significant(timeOf(scenario, {{"trials", "100000"}}) / ownS, 3) + "x");
    const QJsonObject numba = runBaseline("mixed_fleet_baseline.py", {});
    if (numba.isEmpty())
        return;
    note("Numba, all cores, which draws each aggregation method's sites afresh",
         format::duration(numba["seconds"].toDouble()));
    note("Its standard deviation for 200 sites at 1 s, which should be 0.47%",
         format::fixed(numba["energy_pct"][1].toDouble(), 2) + "%");
    atLeast("Speed against Numba", numba["seconds"].toDouble() / ownS, 10, "x");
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
}

} // namespace fcas::benchmark
