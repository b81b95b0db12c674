#include "core/studies/mileage/Robustness.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Correlation.h"
#include "core/stats/Random.h"

#include <cmath>
#include <numeric>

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
    const double mean = std::accumulate(bills.begin(), bills.end(), 0.0) / static_cast<double>(bills.size());
    for (double& bill : bills)
        bill -= mean;
    return bills;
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

std::vector<std::size_t> stridesOf(const MileageSettings& settings)
{
    std::vector<std::size_t> strides;
    for (const double intervalS : settings.intervalsS) {
        strides.push_back(static_cast<std::size_t>(std::llround(intervalS / settings.stepS)));
        if (std::abs(static_cast<double>(strides.back()) * settings.stepS - intervalS) > timeToleranceS)
            throw UsageError(Tr::tr("%1 is not a multiple of the grid's interval of %2.")
                                 .arg(format::duration(intervalS), format::duration(settings.stepS)),
                             "intervals");
    }
    std::ranges::sort(strides);
    return strides;
}

} // namespace

Robustness testRobustness(const Grid& grid, const MileageSettings& settings, Job& job)
{
    if (settings.leastDroop == settings.mostDroop)
        throw UsageError(Tr::tr("Stations with equal droops have no ranking to disturb."), "least-droop");
    const std::vector<Imperfection> flaws = imperfectionsOf(settings);
    const std::vector<std::size_t> strides = stridesOf(settings);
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

    OutcomeGrid frame{"robustness", {}, Tr::tr("Sampling interval")};
    for (const std::size_t stride : strides) {
        frame.columns << format::duration(settings.stepS * static_cast<double>(stride));
        frame.columnInks.push_back(intervalStyle(settings.stepS * static_cast<double>(stride)).ink);
    }
    for (const Imperfection& flaw : flaws) {
        frame.rows << flaw.label;
        for (const std::size_t stride : strides) {
            frame.keys.push_back({{"interval_ms", toMilliseconds(settings.stepS * static_cast<double>(stride))},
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

} // namespace fcas::mileage
