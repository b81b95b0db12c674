#include "core/studies/mileage/LoneEvent.h"

#include "core/signal/Smoothing.h"
#include "core/stats/Sums.h"
#include "core/studies/fit/ControllerFit.h"

namespace fcas::mileage {
namespace {

/// Whether frequency goes from well below its mean to well above it, or back, only a few times.
bool isOneEvent(const Trace& frequencyHz, const Distribution& readings)
{
    int swings = 0;
    double side = 0;
    for (const double hz : frequencyHz.values()) {
        const double away = (hz - readings.mean()) / readings.standardDeviation();
        if (std::abs(away) > 0.5 && away * side <= 0) {
            side = away;
            ++swings;
        }
    }
    constexpr int mostSwings = 6;
    return swings <= mostSwings;
}

} // namespace

Verdict judgeLoneEvent(const Station& station, Verdict verdict, const Job& job)
{
    if (verdict.help != Help::Neither || !verdict.chanceMw || station.droop)
        return verdict;
    const Distribution readings(stats::withoutMissing(station.frequencyHz.values()));
    if (readings.empty() || !isOneEvent(station.frequencyHz, readings))
        return verdict;
    verdict.isOneEvent = true;

    constexpr std::size_t mostSamples = 3000;
    const double nominalHz = readings.quantile(0.5) > 55 ? 60 : 50;
    fit::Observations seen =
        fit::observe(station.frequencyHz, nominalHz, station.powerMw, station.powerMw.span(), mostSamples);
    const Trace slope = smoothedSlope(station.frequencyHz, 0.2, job);
    for (const double timeS : seen.timesS)
        seen.inertialMw.push_back(std::isnan(slope.at(timeS)) ? 0 : -2 / nominalHz * slope.at(timeS));
    const std::optional<fit::ControllerFit> found =
        fit::fitController(seen, {.profiled = {fit::Parameter::Gain}, .triesOtherForms = false}, job);
    // With a long enough lag, almost any drift would seem to follow one event.
    constexpr double leastExplained = 0.9;
    constexpr double slowestS = 10;
    if (!found || found->explained < leastExplained ||
        found->controller.delayS + found->controller.lagS > slowestS)
        return verdict;
    if (const std::optional<Interval>& gain = found->intervals[fit::Parameter::Gain]; gain && gain->least > 0) {
        verdict.help = found->isReversed ? Help::Harmed : Help::Helped;
        verdict.explained = found->explained;
    }
    return verdict;
}

} // namespace fcas::mileage
