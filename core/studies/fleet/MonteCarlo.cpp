#include "core/studies/fleet/MonteCarlo.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/Simulator.h"
#include "core/studies/fleet/SiteDraws.h"
#include "core/studies/fleet/field/LargeFleet.h"
#include "core/studies/fleet/mixed/MixedTrials.h"

#include <map>

namespace fcas::fleet {
namespace {

/// Some trials of one interval and fleet size, for all methods. A mixed fleet's are for all intervals too.
struct Task {
    CellIndex cell;
    TrialRange range;
};

void requireMemory(const FleetSettings& settings, const Crediting& crediting, const Mix& mix)
{
    constexpr double limitBytes = 4e9;
    const auto methods = static_cast<double>(settings.methods().size());
    const double lengthS = std::max(settings.lengthS, crediting.isOn ? crediting.service.span().toS : 0);
    const auto groups = static_cast<double>(mix.groups.size());
    const double perTrial = (crediting.isOn ? 4 : 2) + (mix.isUniform() ? 0 : 2 * groups / trialsPerBatch);
    double bytes = 0;
    for (const double intervalS : mix.intervalsS) {
        bytes += methods * perTrial * sizeof(double) * static_cast<double>(settings.sites.size()) *
                 static_cast<double>(settings.trials);
        for (const Group& group : mix.groups) {
            const double tableStepS = group.conditions().ofPresentSites().isIdeal() ? gridStepS : 0.001;
            bytes += methods * (mix.isUniform() ? 2 : 6) * sizeof(double) * lengthS /
                     std::min(group.intervalS.value_or(intervalS), tableStepS);
        }
    }
    if (bytes > limitBytes) {
        throw InputError(Tr::tr("This job would need %1 GB of memory, and the limit is %2 GB. Ask for fewer "
                                "trials, intervals, fleet sizes or methods.")
                             .arg(format::grouped(bytes / 1e9, 1), format::trimmed(limitBytes / 1e9)),
                         "trials");
    }
}

double unseenShareOf(const Mix& mix, Method method, double studiedS)
{
    return method.aggregation ? 0 : mix.meanOf([&](const Group& group) {
        const Meter meter = group.meterAt(studiedS);
        const auto unseen = std::ranges::count_if(meter.phasesS, [&](double phaseS) {
            return !SiteReadings(group.site, meter, phaseS, std::nullopt).seesEvent();
        });
        return static_cast<double>(unseen) / static_cast<double>(meter.phasesS.size());
    });
}

FleetResult prepare(const RecordingPtr& recording, const FleetSettings& settings, const Job& job)
{
    const Crediting crediting = Crediting::from(settings);
    Mix mix = Mix::from(recording, settings, crediting.isOn ? crediting.service.span().toS : 0);
    requireMemory(settings, crediting, mix);
    const auto responding = std::ranges::find_if(
        mix.groups, [&](const Group& group) { return group.site.responds(settings.methods().front().rule); });
    const Group& lead = responding != mix.groups.end() ? *responding : mix.groups.front();
    FleetResult result{lead.site, settings.methods(), {}, settings.sites};
    for (const double intervalS : mix.intervalsS)
        result.meters.emplace_back(result.site, intervalS, lead.settings.alignedFiftyMs);
    result.crediting = crediting;
    result.mix = std::move(mix);
    std::ranges::sort(result.sizes);
    for (const Method& method : result.methods) {
        for (const Meter& meter : result.meters) {
            job.checkpoint();
            if (result.isMixed()) {
                result.tables.emplace_back().unseenShare = unseenShareOf(result.mix, method, meter.intervalS);
                continue;
            }
            PhaseTable& table = result.tables.emplace_back(phaseTable(result.site, meter, method));
            if (crediting.isOn)
                addCredit(table, result.site, meter, method,
                          {result.site, meter.intervalS, method.rule, crediting});
        }
    }
    return result;
}

/// Of the trials that have an error.
Distribution distributionOf(std::vector<double> errors)
{
    if (std::erase_if(errors, [](double error) { return std::isnan(error); }) > 0 && errors.empty())
        errors = {0};
    return Distribution(std::move(errors));
}

GroupErrors groupErrorsOf(const TrialErrors& drawn, std::size_t groups)
{
    GroupErrors made{{}, std::ranges::count_if(drawn.energy, [](double error) { return std::isnan(error); })};
    const auto trials = static_cast<double>(std::ssize(drawn.energy) - made.trialsWithoutResponse);
    for (std::size_t group = 0; group < groups; ++group) {
        GroupSums all;
        for (std::size_t index = group; index < drawn.groups.size(); index += groups)
            all = {all.errors + drawn.groups[index].errors, all.squares + drawn.groups[index].squares};
        const double mean = all.errors / std::max(1.0, trials);
        made.added.push_back(
            {mean, std::sqrt(std::max(0.0, all.squares - mean * all.errors) / std::max(1.0, trials - 1))});
    }
    return made;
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
        for (std::size_t interval = 0; interval < (simulator.isMixed() ? 1 : result.meters.size());
             ++interval) {
            for (const TrialRange& range : simulator.split(interval, result.sizes[size], trials))
                tasks.push_back({{0, interval, size}, range});
        }
    }
    return tasks;
}

double effortOf(const Task& task, const FleetResult& result, const Simulator& simulator)
{
    return simulator.effortOf(task.cell.interval, task.range) *
           static_cast<double>(simulator.isMixed() ? result.meters.size() : 1);
}

void runGrid(FleetResult& result, const Simulator& simulator, const std::vector<Task>& tasks,
             const FleetSettings& settings, Progress& progress, const Job& job)
{
    const auto trials = static_cast<std::size_t>(settings.trials);
    const std::vector<CellIndex> indices = result.indices();
    const std::size_t methods = result.methods.size();
    const std::size_t groups = simulator.isMixed() ? result.mix.groups.size() : 0;
    std::vector<TrialErrors> errors(indices.size());
    const auto errorsOf = [&](CellIndex cell) {
        return &errors[(cell.interval * result.sizes.size() + cell.size) * methods + cell.method];
    };
    job.forEach(errors.size(), [&](std::size_t cell) {
        errors[cell] = {trials, result.crediting.isOn};
        errors[cell].groups.resize(groups * (trials / trialsPerBatch + 1));
    });
    const auto runEveryScheme = [&](const Task& task) {
        std::vector<MixedRun> runs;
        for (CellIndex cell = task.cell; cell.interval < result.meters.size(); ++cell.interval) {
            for (cell.method = 0; cell.method < methods; ++cell.method)
                runs.push_back({&simulator.mixed(cell), errorsOf(cell)});
        }
        runMixedTrials(runs, task.range, settings, job);
    };
    job.forEach(tasks.size(), [&](std::size_t index) {
        const Task& task = tasks[index];
        if (simulator.isMixed())
            runEveryScheme(task);
        else
            simulator.run(task.cell, task.range, {errorsOf(task.cell), methods}, job);
        progress.add(effortOf(task, result, simulator));
    });

    result.cells.resize(indices.size());
    result.credits.resize(indices.size());
    result.groupErrors.resize(groups > 0 ? indices.size() : 0);
    job.forEach(indices.size(), [&](std::size_t cell) {
        TrialErrors& drawn = *errorsOf(indices[cell]);
        if (groups > 0)
            result.groupErrors[cell] = groupErrorsOf(drawn, groups);
        result.cells[cell] = {
            distributionOf(std::move(drawn.energy)), distributionOf(std::move(drawn.power)), {}};
        result.credits[cell] = {distributionOf(std::move(drawn.credit)),
                                distributionOf(std::move(drawn.shortCredit))};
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

/// A scheme without its curves, and the errors of an infinitely large fleet from which those start.
struct LargeFleet {
    Scheme scheme;
    TrialErrors errors;
};

LargeFleet uniformLargeFleet(const FleetResult& result, CellIndex cell, const FleetSettings& settings,
                             std::size_t trials, const Job& job)
{
    const auto seed = static_cast<std::uint64_t>(settings.seed);
    const Method& method = result.methods[cell.method];
    const FieldModel model = result.model(method, cell.interval, settings);
    Scheme scheme{budgetOf(model, result.site, result.meters[cell.interval], method, seed, job),
                  {},
                  expectedReadingsMw(model),
                  model.intervalS};
    scheme.meanReadingsMw.resize(result.table(cell).meanReadingsMw.size());
    if (model.yardstick.sums.front().firstPoll > 0)
        scheme.meanReadingsMw.front() = missing;
    return {std::move(scheme), floorErrors(model, seed, trials, job)};
}

LargeFleet mixedLargeFleet(const FleetResult& result, CellIndex cell, const MixedModel& model,
                           std::size_t trials, const Job& job)
{
    const auto measured = [&](const std::vector<Setup>& setups) {
        return MixedModel(model.mix, model.summation, result.methods[cell.method].aggregation, setups)
            .contribution(job);
    };
    Scheme scheme{
        budgetOf(model.mix.setupsAt(result.meters[cell.interval].intervalS), model.contribution(job), measured),
        {},
        model.expectedReadingsMw(),
        model.summation.common.intervalS,
        model.groupEnergies(job)};
    return {std::move(scheme), model.floorErrors(trials, job)};
}

Scheme studyScheme(const FleetResult& result, CellIndex cell, const Simulator& simulator,
                   const FleetSettings& settings, const Job& job)
{
    constexpr qint64 mostFloorTrials = 20'000;
    constexpr qint64 searchCeiling = 5000;
    // One trial would pass for a floor that is certain.
    const auto floorTrials = static_cast<std::size_t>(std::clamp<qint64>(settings.trials, 2, mostFloorTrials));
    auto [scheme, floor] =
        simulator.isMixed() ? mixedLargeFleet(result, cell, simulator.mixed(cell).model(), floorTrials, job)
                            : uniformLargeFleet(result, cell, result.siteSettings(settings), floorTrials, job);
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
            return distributionOf(std::move(probed[sites].of(measure)));
        });
    }
    return std::move(scheme);
}

Moments momentsOf(const FleetResult& result, CellIndex cell, const FleetSettings& settings)
{
    const qint64 sites = result.sizes[cell.size];
    if (result.isMixed())
        return energyMoments(result.scheme(cell).groups, result.mix.sitesIn(sites),
                             result.mix.comparesWithDelivered())
            .at(sites);
    return Conditions::of(settings).isIdeal()
               ? exactMoments(result.table(cell), settings.gainError, settings.offsetError, sites)
               : result.scheme(cell).budget.total.energy.at(sites);
}

} // namespace

bool FleetResult::hasExactMoments() const
{
    return !isMixed() || !mix.comparesWithDelivered() ||
           !mix.hasAny([](const Group& group) { return group.settings.unavailable > 0; });
}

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
        effort += effortOf(task, result, simulator);
    for (const CellIndex cell : schemes)
        effort += searchEffort(cell);
    Progress progress(job, effort);

    runGrid(result, simulator, tasks, settings, progress, job);
    result.schemes.resize(schemes.size());
    job.forEach(schemes.size(), [&](std::size_t scheme) {
        result.schemes[scheme] =
            studyScheme(result, schemes[scheme], simulator, settings, Job(job, schemes.size()));
        progress.add(searchEffort(schemes[scheme]));
    });
    for (const CellIndex cell : result.indices())
        result.cells[result.position(cell)].exact = momentsOf(result, cell, result.siteSettings(settings));
    return result;
}

} // namespace fcas::fleet
