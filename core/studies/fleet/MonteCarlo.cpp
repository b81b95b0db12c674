#include "core/studies/fleet/MonteCarlo.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/SiteDraws.h"

#include <Eigen/Core>

namespace fcas::fleet {
namespace {

/// One value for each trial of a batch.
using Batch = Eigen::Array<double, trialsPerBatch, 1>;

struct TrialErrors {
    std::vector<double> energy;
    std::vector<double> power;
};

/// Some trials of one interval and fleet size, for all methods: about a millisecond of work, or one batch.
struct Task {
    CellIndex cell;
    std::size_t firstTrial = 0;
    std::size_t endTrial = 0;
};

void requireMemory(const FleetSettings& settings)
{
    constexpr double limitBytes = 4e9;
    const auto methods = static_cast<double>(settings.methods().size());
    double bytes = 0;
    for (const double intervalS : settings.intervalsS) {
        bytes += methods * 2 * sizeof(double) * static_cast<double>(settings.sites.size()) *
                 static_cast<double>(settings.trials);
        bytes += methods * 2 * sizeof(double) * settings.lengthS / std::min(intervalS, gridStepS);
    }
    if (bytes > limitBytes) {
        throw InputError(Tr::tr("This job would need %1 GB of memory, and the limit is %2 GB. Ask for fewer "
                                "trials, intervals, fleet sizes or methods.")
                             .arg(format::grouped(bytes / 1e9, 1), format::trimmed(limitBytes / 1e9)),
                         "trials");
    }
}

std::vector<Task> planTasks(const FleetResult& result, std::size_t trials)
{
    std::vector<Task> tasks;
    // The largest fleets go first, so that the threads finish together.
    for (std::size_t size = result.sizes.size(); size-- > 0;) {
        const std::size_t batches = std::max(
            {std::size_t{1}, 50'000 / (static_cast<std::size_t>(result.sizes[size]) + 200), trials / 16'000});
        for (std::size_t interval = 0; interval < result.meters.size(); ++interval) {
            for (std::size_t first = 0; first < trials; first += batches * trialsPerBatch)
                tasks.push_back(
                    {{0, interval, size}, first, std::min(trials, first + batches * trialsPerBatch)});
        }
    }
    return tasks;
}

Batch weightedSum(const std::vector<Batch>& weights, const std::vector<double>& byPhase)
{
    Batch sum = Batch::Zero();
    for (std::size_t phase = 0; phase < weights.size(); ++phase)
        sum += weights[phase] * byPhase[phase];
    return sum;
}

void runTask(const Task& task, const FleetResult& result, const FleetSettings& settings,
             std::vector<TrialErrors>& errors, const Job& job)
{
    const Meter& meter = result.meters[task.cell.interval];
    const qint64 sites = result.sizes[task.cell.size];
    const std::size_t phases = meter.phasesS.size();
    SiteDrawer drawer(static_cast<std::uint64_t>(settings.seed), meter.intervalS,
                      static_cast<std::uint64_t>(sites), phases);
    std::vector<Batch> gains(phases);
    std::vector<Batch> offsets(settings.offsetError > 0 ? phases : 0);

    for (std::size_t first = task.firstTrial; first < task.endTrial; first += trialsPerBatch) {
        const PhaseTallies& tallies = drawer.draw(first, job);
        const auto ofPhase = [](const std::vector<double>& all, std::size_t phase) {
            return Batch::Map(&all[phase * trialsPerBatch]);
        };
        for (std::size_t phase = 0; phase < gains.size(); ++phase)
            gains[phase] = ofPhase(tallies.sites, phase) + settings.gainError * ofPhase(tallies.gain, phase);
        for (std::size_t phase = 0; phase < offsets.size(); ++phase)
            offsets[phase] = settings.offsetError * ofPhase(tallies.offset, phase);

        for (CellIndex cell = task.cell; cell.method < result.methods.size(); ++cell.method) {
            const PhaseTable& table = result.table(cell);
            Batch peak = Batch::Constant(-std::numeric_limits<double>::infinity());
            for (const std::vector<double>& stamp : table.peakCandidates)
                peak = peak.max(weightedSum(gains, stamp));
            const Batch energy = (weightedSum(gains, table.energy) + weightedSum(offsets, table.offsetEnergy)) /
                                     static_cast<double>(sites) -
                                 1;
            const Batch power =
                (peak + weightedSum(offsets, table.offsetPower)) / static_cast<double>(sites) - 1;

            const std::size_t count = std::min(trialsPerBatch, task.endTrial - first);
            std::copy_n(energy.data(), count, &errors[result.position(cell)].energy[first]);
            std::copy_n(power.data(), count, &errors[result.position(cell)].power[first]);
        }
    }
}

} // namespace

std::vector<CellIndex> FleetResult::indices() const
{
    std::vector<CellIndex> all;
    for (std::size_t method = 0; method < methods.size(); ++method) {
        for (std::size_t interval = 0; interval < meters.size(); ++interval) {
            for (std::size_t size = 0; size < sizes.size(); ++size)
                all.push_back({method, interval, size});
        }
    }
    return all;
}

FleetResult simulate(const RecordingPtr& recording, const FleetSettings& settings, Job& job)
{
    requireMemory(settings);
    FleetResult result{Site(recording, settings), settings.methods(), {}, settings.sites};
    for (const double intervalS : settings.intervalsS)
        result.meters.emplace_back(result.site, intervalS, settings.alignedFiftyMs);
    std::ranges::sort(result.meters, {}, &Meter::intervalS);
    std::ranges::sort(result.sizes);
    for (const Method& method : result.methods) {
        for (const Meter& meter : result.meters) {
            job.checkpoint();
            result.tables.push_back(phaseTable(result.site, meter, method));
        }
    }

    const auto trials = static_cast<std::size_t>(settings.trials);
    const std::vector<CellIndex> indices = result.indices();
    std::vector<TrialErrors> errors(indices.size());
    job.forEach(errors.size(), [&](std::size_t cell) {
        errors[cell] = {std::vector<double>(trials), std::vector<double>(trials)};
    });

    const std::vector<Task> tasks = planTasks(result, trials);
    const auto effort = [&](const Task& task) {
        return static_cast<double>(task.endTrial - task.firstTrial) *
               (static_cast<double>(result.sizes[task.cell.size]) + 200);
    };
    double total = 0;
    for (const Task& task : tasks)
        total += effort(task);
    std::atomic<double> done = 0;
    job.forEach(tasks.size(), [&](std::size_t task) {
        runTask(tasks[task], result, settings, errors, job);
        job.setProgress((done += effort(tasks[task])) / total);
    });

    result.cells.resize(indices.size());
    job.forEach(indices.size(), [&](std::size_t cell) {
        result.cells[cell] = {Distribution(std::move(errors[cell].energy)),
                              Distribution(std::move(errors[cell].power)),
                              exactMoments(result.table(indices[cell]), settings.gainError,
                                           settings.offsetError, result.sizes[indices[cell].size])};
    });
    return result;
}

} // namespace fcas::fleet
