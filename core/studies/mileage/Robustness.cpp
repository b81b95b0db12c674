#include "core/studies/mileage/Robustness.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Correlation.h"
#include "core/stats/Random.h"
#include "core/stats/Sums.h"

#include <cmath>

namespace fcas::mileage {
namespace {

struct Imperfection {
    QString label;
    double frequencyNoiseHz = 0;
    double powerNoise = 0;
    double resolutionHz = 0;
    double deadbandHz = 0;
};

QString millihertz(double hz)
{
    return format::significant(1000 * hz) + " mHz";
}

std::vector<Imperfection> imperfectionsOf(const MileageSettings& settings)
{
    std::vector<Imperfection> all{{Tr::tr("Ideal")}};
    for (const double hz : settings.frequencyNoisesHz)
        all.push_back({.label = Tr::tr("Noise %1").arg(millihertz(hz)), .frequencyNoiseHz = hz});
    for (const double share : settings.powerNoises)
        all.push_back(
            {.label = Tr::tr("Power noise %1").arg(format::roundPercent(share)), .powerNoise = share});
    for (const double hz : settings.resolutionsHz)
        all.push_back({.label = Tr::tr("Resolution %1").arg(millihertz(hz)), .resolutionHz = hz});
    for (const double hz : settings.deadbandsHz)
        all.push_back({.label = Tr::tr("Deadband %1").arg(millihertz(hz)), .deadbandHz = hz});
    all.push_back({Tr::tr("Least of each"), std::ranges::min(settings.frequencyNoisesHz),
                   std::ranges::min(settings.powerNoises), std::ranges::min(settings.resolutionsHz),
                   std::ranges::min(settings.deadbandsHz)});
    return all;
}

/// Standard normal draws for each sample of each meter, which all the cells of a trial share.
Run noiseLike(Run run, const MileageSettings& settings, std::uint64_t trial)
{
    constexpr std::uint64_t firstNoiseStream = 2;
    for (std::uint64_t stream = firstNoiseStream; auto* stations : {&run.powerMw, &run.deviationHz}) {
        for (std::uint64_t station = 0; std::vector<double> & samples : *stations) {
            const StreamKey key{static_cast<std::uint64_t>(settings.seed), {stream, trial, station++}};
            for (std::uint64_t index = 0; double& sample : samples)
                sample = normalDraw(key, index++);
        }
        ++stream;
    }
    return run;
}

std::vector<double> lessTheirMean(std::vector<double> earned)
{
    const double mean = stats::mean(earned);
    for (double& mw : earned)
        mw -= earned.size() > 1 ? mean : 0;
    return earned;
}

std::vector<double> billsOf(const Run& run, const Run& noise, const Imperfection& flaw, std::size_t stride,
                            const MileageSettings& settings)
{
    const Weights weights = settings.weights(settings.stepS * static_cast<double>(stride));
    std::vector<double> bills;
    for (std::size_t station = 1; station < run.powerMw.size(); ++station) {
        Meter meter(weights);
        for (std::size_t index = 0; index < run.powerMw[station].size(); index += stride) {
            const double hz =
                run.deviationHz[station][index] + flaw.frequencyNoiseHz * noise.deviationHz[station][index];
            meter.add(flaw.resolutionHz > 0 ? flaw.resolutionHz * std::rint(hz / flaw.resolutionHz) : hz,
                      run.powerMw[station][index] +
                          flaw.powerNoise * settings.stationMw * noise.powerMw[station][index]);
        }
        bills.push_back(meter.totals().weightedNet);
    }
    return lessTheirMean(std::move(bills));
}

double billShift(const std::vector<double>& bills, const std::vector<double>& ideal)
{
    double change = 0;
    double size = 0;
    for (std::size_t index = 0; index < ideal.size(); ++index) {
        change += std::pow(bills[index] - ideal[index], 2);
        size += std::pow(ideal[index], 2);
    }
    return size > 0 ? std::sqrt(change / size) : 0;
}

double rankShift(const std::vector<double>& bills, const std::vector<double>& ideal)
{
    const std::vector<double> ranks = ranksOf(bills);
    double moved = 0;
    for (std::size_t index = 0; const double rank : ranksOf(ideal))
        moved += std::abs(ranks[index++] - rank);
    return moved / std::pow(static_cast<double>(ranks.size()), 2);
}

std::vector<std::size_t> stridesOf(const MileageSettings& settings, double stepS, double toleranceS)
{
    std::vector<std::size_t> strides;
    for (const double intervalS : settings.intervalsS) {
        strides.push_back(static_cast<std::size_t>(std::llround(intervalS / stepS)));
        if (strides.back() == 0 ||
            std::abs(static_cast<double>(strides.back()) * stepS - intervalS) > toleranceS)
            throw UsageError(
                Tr::tr("%1 is not a multiple of the interval of %2 at which the stations are sampled.")
                    .arg(format::duration(intervalS), format::duration(stepS)),
                "intervals");
    }
    std::ranges::sort(strides);
    return strides;
}

Robustness gridsOf(const std::vector<Imperfection>& flaws, const std::vector<std::size_t>& strides,
                   double stepS, std::vector<std::vector<double>>& billShifts,
                   std::vector<std::vector<double>>& rankShifts)
{
    OutcomeGrid frame{"robustness", {}, Tr::tr("Sampling interval")};
    for (const std::size_t stride : strides) {
        frame.columns << format::duration(stepS * static_cast<double>(stride));
        frame.columnInks.push_back(intervalStyle(stepS * static_cast<double>(stride)).ink);
    }
    for (const Imperfection& flaw : flaws) {
        frame.rows << flaw.label;
        for (const std::size_t stride : strides) {
            frame.keys.push_back({{"interval_ms", toMilliseconds(stepS * static_cast<double>(stride))},
                                  {"frequency_noise_hz", flaw.frequencyNoiseHz},
                                  {"power_noise_pct", 100 * flaw.powerNoise},
                                  {"resolution_hz", flaw.resolutionHz},
                                  {"deadband_hz", flaw.deadbandHz}});
        }
    }
    const auto filled = [&](Shift shift, std::vector<std::vector<double>>& values) {
        OutcomeGrid made = frame;
        made.quantity = Tr::tr("%1 (%)").arg(labelOf(shift));
        for (std::size_t cell = 0; cell < values.size(); ++cell) {
            made.cells.emplace_back(std::move(values[cell]));
            made.keys[cell]["shift"] = keyOf(shift);
        }
        return made;
    };
    return {filled(Shift::Bills, billShifts), filled(Shift::Ranking, rankShifts)};
}

/// One trial's draws for one recorded station.
struct Draws {
    std::vector<double> frequency = {};
    std::vector<double> power = {};
    double rounding = 0;
    double phase = 0;
};

Draws drawsFor(const Station& station, StreamKey key)
{
    Draws draws{.rounding = uniformDraw(key, 0), .phase = uniformDraw(key, 1)};
    for (std::uint64_t index = 1; index <= station.powerMw.size(); ++index) {
        draws.frequency.push_back(normalDraw(key, 2 * index));
        draws.power.push_back(normalDraw(key, 2 * index + 1));
    }
    return draws;
}

double earnedWith(const Station& station, const Draws& draws, const Imperfection& flaw, std::size_t stride,
                  const MileageSettings& settings)
{
    const auto times = station.powerMw.timesS();
    const double longestS = station.powerMw.longestStepS() + station.stepS * static_cast<double>(stride - 1);
    Meter meter(settings.weights(station.stepS * static_cast<double>(stride)));
    for (auto index = static_cast<std::size_t>(draws.phase * static_cast<double>(stride)); index < times.size();
         index += stride) {
        if (index >= stride && times[index] - times[index - stride] > longestS)
            meter.breakRecord();
        const double hz = station.frequencyHz.values()[index] + flaw.frequencyNoiseHz * draws.frequency[index];
        meter.add(flaw.resolutionHz > 0
                      ? flaw.resolutionHz * std::floor(hz / flaw.resolutionHz + draws.rounding)
                      : hz,
                  station.powerMw.values()[index] + flaw.powerNoise * station.capacityMw * draws.power[index]);
    }
    return meter.totals().weightedNet;
}

} // namespace

Robustness testRobustness(const Grid& grid, const MileageSettings& settings, Job& job)
{
    if (settings.leastDroop == settings.mostDroop)
        throw UsageError(Tr::tr("Stations with equal droops have no ranking to disturb."), "least-droop");
    const std::vector<Imperfection> flaws = imperfectionsOf(settings);
    const std::vector<std::size_t> strides = stridesOf(settings, settings.stepS, timeToleranceS);
    const auto trials = static_cast<std::size_t>(settings.trials);
    std::vector billShifts(flaws.size() * strides.size(), std::vector<double>(trials));
    std::vector rankShifts = billShifts;
    std::atomic<std::size_t> done = 0;
    job.forEach(trials, [&](std::size_t trial) {
        const std::vector<double> disturbance = grid.disturbanceMw(settings.trialLengthS, trial + 1);
        const Run ideal = grid.run(disturbance, 0, job);
        const Run noise = noiseLike(ideal, settings, trial);
        const std::vector<double> idealBills = billsOf(ideal, noise, {}, 1, settings);
        for (std::size_t cell = 0; const Imperfection& flaw : flaws) {
            const Run withDeadband = flaw.deadbandHz > 0 ? grid.run(disturbance, flaw.deadbandHz, job) : Run();
            for (const std::size_t stride : strides) {
                job.checkpoint();
                const std::vector<double> bills =
                    billsOf(flaw.deadbandHz > 0 ? withDeadband : ideal, noise, flaw, stride, settings);
                billShifts[cell][trial] = billShift(bills, idealBills);
                rankShifts[cell++][trial] = rankShift(bills, idealBills);
            }
        }
        job.setProgress(static_cast<double>(++done) / static_cast<double>(trials));
    });

    return gridsOf(flaws, strides, settings.stepS, billShifts, rankShifts);
}

Robustness testRobustness(const std::vector<Station>& stations, const MileageSettings& settings, Job& job)
{
    const double stepS = stations.front().stepS;
    for (const Station& station : stations) {
        if (!station.hasFrequency || std::abs(station.stepS / stepS - 1) > 0.01)
            throw InputError(Tr::tr("The robustness Monte Carlo needs frequency and power for every station, "
                                    "at one interval. %1 differs or lacks one.")
                                 .arg(station.name),
                             "robustness");
    }
    std::vector<Imperfection> flaws = imperfectionsOf(settings);
    flaws.back().deadbandHz = 0;
    std::erase_if(flaws, [](const Imperfection& flaw) { return flaw.deadbandHz > 0; });
    flaws.front().label = Tr::tr("As recorded");
    // The usual intervals are these multiples of the simulated grid's.
    const std::vector<std::size_t> strides = settings.intervalsS == MileageSettings().intervalsS
                                                 ? std::vector<std::size_t>{1, 2, 4, 10}
                                                 : stridesOf(settings, stepS, 0.05 * stepS);

    std::vector<double> recorded;
    for (const Station& station : stations)
        recorded.push_back(
            meterStation(station, settings.weights(station.stepS), 0, 1, job).totals.weightedNet);
    recorded = lessTheirMean(std::move(recorded));
    const auto trials = static_cast<std::size_t>(settings.trials);
    std::vector billShifts(flaws.size() * strides.size(), std::vector<double>(trials));
    std::vector rankShifts = billShifts;
    std::atomic<std::size_t> done = 0;
    job.forEach(trials, [&](std::size_t trial) {
        std::vector<std::vector<double>> earned(billShifts.size());
        for (std::uint64_t number = 0; const Station& station : stations) {
            const Draws draws =
                drawsFor(station, {static_cast<std::uint64_t>(settings.seed), {trial, number++}});
            for (std::size_t cell = 0; cell < earned.size(); ++cell) {
                job.checkpoint();
                earned[cell].push_back(earnedWith(station, draws, flaws[cell / strides.size()],
                                                  strides[cell % strides.size()], settings));
            }
        }
        for (std::size_t cell = 0; cell < earned.size(); ++cell) {
            const std::vector<double> bills = lessTheirMean(earned[cell]);
            billShifts[cell][trial] = billShift(bills, recorded);
            rankShifts[cell][trial] = rankShift(bills, recorded);
        }
        job.setProgress(static_cast<double>(++done) / static_cast<double>(trials));
    });
    return gridsOf(flaws, strides, stepS, billShifts, rankShifts);
}

} // namespace fcas::mileage
