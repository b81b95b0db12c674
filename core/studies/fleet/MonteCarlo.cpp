#include "core/studies/fleet/MonteCarlo.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/Simulator.h"
#include "core/studies/fleet/field/LargeFleet.h"

#include <map>

namespace fcas::fleet {
namespace {

/// Some trials of one interval and fleet size, for all methods.
struct Task {
    CellIndex cell;
    TrialRange range;
};

void requireMemory(const FleetSettings& settings, const Crediting& crediting)
{
    constexpr double limitBytes = 4e9;
    const auto methods = static_cast<double>(settings.methods().size());
    const double lengthS = std::max(settings.lengthS, crediting.isOn ? crediting.service.span().toS : 0);
    const double tableStepS = Conditions::of(settings).isIdeal() ? gridStepS : 0.001;
    double bytes = 0;
    for (const double intervalS : settings.intervalsS) {
        bytes += methods * (crediting.isOn ? 4 : 2) * sizeof(double) *
                 static_cast<double>(settings.sites.size()) * static_cast<double>(settings.trials);
        bytes += methods * 2 * sizeof(double) * lengthS / std::min(intervalS, tableStepS);
    }
    if (bytes > limitBytes) {
        throw InputError(Tr::tr("This job would need %1 GB of memory, and the limit is %2 GB. Ask for fewer "
                                "trials, intervals, fleet sizes or methods.")
                             .arg(format::grouped(bytes / 1e9, 1), format::trimmed(limitBytes / 1e9)),
                         "trials");
    }
}

FleetResult prepare(const RecordingPtr& recording, const FleetSettings& settings, const Job& job)
{
    const Crediting crediting = Crediting::from(settings);
    requireMemory(settings, crediting);
    FleetResult result{Site(recording, settings, crediting.isOn ? crediting.service.span().toS : 0),
                       settings.methods(),
                       {},
                       settings.sites};
    result.crediting = crediting;
    for (const double intervalS : settings.intervalsS)
        result.meters.emplace_back(result.site, intervalS, settings.alignedFiftyMs);
    std::ranges::sort(result.meters, {}, &Meter::intervalS);
    std::ranges::sort(result.sizes);
    for (const Method& method : result.methods) {
        for (const Meter& meter : result.meters) {
            job.checkpoint();
            PhaseTable& table = result.tables.emplace_back(phaseTable(result.site, meter, method));
            if (crediting.isOn)
                addCredit(table, result.site, meter, method,
                          {result.site, meter.intervalS, method.rule, crediting});
        }
    }
    return result;
}

/// Counts effort as it is spent. What the search will take is a guess.
class Progress {
public:
    Progress(Job& job, double total) : m_job(job), m_total(total) {}

    void add(double effort) { m_job.setProgress((m_done += effort) / m_total); }

private:
    Job& m_job;
    double m_total;
    std::atomic<double> m_done = 0;
};

std::vector<Task> planTasks(const FleetResult& result, const Simulator& simulator, std::size_t trials)
{
    std::vector<Task> tasks;
    // The largest fleets go first, so that the threads finish together.
    for (std::size_t size = result.sizes.size(); size-- > 0;) {
        for (std::size_t interval = 0; interval < result.meters.size(); ++interval) {
            for (const TrialRange& range : simulator.split(interval, result.sizes[size], trials))
                tasks.push_back({{0, interval, size}, range});
        }
    }
    return tasks;
}

void runGrid(FleetResult& result, const Simulator& simulator, const std::vector<Task>& tasks,
             std::size_t trials, Progress& progress, const Job& job)
{
    const std::vector<CellIndex> indices = result.indices();
    const std::size_t methods = result.methods.size();
    std::vector<TrialErrors> errors(indices.size());
    const auto errorsOf = [&](CellIndex cell) {
        return &errors[(cell.interval * result.sizes.size() + cell.size) * methods + cell.method];
    };
    job.forEach(errors.size(), [&](std::size_t cell) { errors[cell] = {trials, result.crediting.isOn}; });
    job.forEach(tasks.size(), [&](std::size_t index) {
        const Task& task = tasks[index];
        simulator.run(task.cell, task.range, {errorsOf(task.cell), methods}, job);
        progress.add(simulator.effortOf(task.cell.interval, task.range));
    });

    result.cells.resize(indices.size());
    result.credits.resize(indices.size());
    job.forEach(indices.size(), [&](std::size_t cell) {
        TrialErrors& drawn = *errorsOf(indices[cell]);
        result.cells[cell] = {Distribution(std::move(drawn.energy)), Distribution(std::move(drawn.power)), {}};
        result.credits[cell] = {Distribution(std::move(drawn.credit)),
                                Distribution(std::move(drawn.shortCredit))};
    });
}

/// Past the largest size listed, trials thin out as fleets grow, so that the search never dwarfs the grid.
std::size_t trialsToProbe(qint64 sites, qint64 largestListed, qint64 trials)
{
    constexpr qint64 fewest = 500;
    const qint64 affordable = std::max<qint64>(largestListed, 200);
    return static_cast<std::size_t>(
        sites <= affordable ? trials : std::max(std::min(trials, fewest), trials * affordable / (2 * sites)));
}

Scheme studyScheme(const FleetResult& result, CellIndex cell, const Simulator& simulator,
                   const FleetSettings& settings, const Job& job)
{
    constexpr qint64 mostFloorTrials = 20'000;
    constexpr qint64 searchCeiling = 5000;
    const auto seed = static_cast<std::uint64_t>(settings.seed);
    const Method& method = result.methods[cell.method];
    const FieldModel model = result.model(method, cell.interval, settings);
    Scheme scheme{budgetOf(model, result.site, result.meters[cell.interval], method, seed, job),
                  {},
                  expectedReadingsMw(model)};
    scheme.meanReadingsMw.resize(result.table(cell).meanReadingsMw.size());
    if (model.yardstick.sums.front().firstPoll > 0)
        scheme.meanReadingsMw.front() = missing;

    // One trial would pass for a floor that is certain.
    TrialErrors floor = floorErrors(
        model, seed, static_cast<std::size_t>(std::clamp<qint64>(settings.trials, 2, mostFloorTrials)), job);
    std::map<qint64, TrialErrors> probed;
    for (const Measure measure : settings.measures()) {
        std::vector<Probe> probes{
            Probe::of(Probe::limitless, Distribution(std::move(floor.of(measure))), settings.share)};
        for (cell.size = 0; cell.size < result.sizes.size(); ++cell.size)
            probes.push_back(Probe::of(result.sizes[cell.size], result.errors(cell, measure), settings.share));
        SizeCurve& curve =
            scheme.curves.emplace_back(std::move(probes), Standard{settings.tolerance, settings.share});
        curve.search(std::max(searchCeiling, result.sizes.back()), [&](qint64 sites) {
            if (!probed.contains(sites))
                probed[sites] = simulator.runAll(
                    cell, sites, trialsToProbe(sites, result.sizes.back(), settings.trials), job);
            return Distribution(std::move(probed[sites].of(measure)));
        });
    }
    return scheme;
}

} // namespace

std::vector<CellIndex> FleetResult::indices() const
{
    std::vector<CellIndex> all;
    for (CellIndex cell : schemeIndices()) {
        for (; cell.size < sizes.size(); ++cell.size)
            all.push_back(cell);
    }
    return all;
}

std::vector<CellIndex> FleetResult::schemeIndices() const
{
    std::vector<CellIndex> all;
    for (std::size_t method = 0; method < methods.size(); ++method) {
        for (std::size_t interval = 0; interval < meters.size(); ++interval)
            all.push_back({method, interval, 0});
    }
    return all;
}

FieldModel FleetResult::model(Method method, std::size_t interval, const FleetSettings& settings) const
{
    const Meter& meter = meters[interval];
    return {site,
            meter,
            method.aggregation,
            {site, meter.intervalS, method.rule, crediting},
            Conditions::of(settings)};
}

FleetResult simulate(const RecordingPtr& recording, const FleetSettings& settings, Job& job)
{
    FleetResult result = prepare(recording, settings, job);
    const Simulator simulator(result, settings, job);
    const auto trials = static_cast<std::size_t>(settings.trials);
    const std::vector<Task> tasks = planTasks(result, simulator, trials);
    const std::vector<CellIndex> schemes = result.schemeIndices();
    const auto searchEffort = [&](CellIndex cell) {
        return simulator.effortOf(cell.interval, {50, 0, trials});
    };
    double effort = 0;
    for (const Task& task : tasks)
        effort += simulator.effortOf(task.cell.interval, task.range);
    for (const CellIndex cell : schemes)
        effort += searchEffort(cell);
    Progress progress(job, effort);

    runGrid(result, simulator, tasks, trials, progress, job);
    result.schemes.resize(schemes.size());
    job.forEach(schemes.size(), [&](std::size_t scheme) {
        result.schemes[scheme] =
            studyScheme(result, schemes[scheme], simulator, settings, Job(job, schemes.size()));
        progress.add(searchEffort(schemes[scheme]));
    });
    const bool isIdeal = Conditions::of(settings).isIdeal();
    for (const CellIndex cell : result.indices()) {
        const qint64 sites = result.sizes[cell.size];
        result.cells[result.position(cell)].exact =
            isIdeal ? exactMoments(result.table(cell), settings.gainError, settings.offsetError, sites)
                    : result.scheme(cell).budget.total.energy.at(sites);
    }
    return result;
}

} // namespace fcas::fleet
