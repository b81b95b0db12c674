#include "core/studies/fit/Latch.h"

#include "core/studies/fit/Intervals.h"

#include <cmath>

namespace fcas::fit {
namespace {

/// When power first goes half-way from the level at which it starts to its other level, if it has just two.
std::optional<double> firstStepS(const Observations& seen)
{
    std::vector<double> readings;
    std::ranges::copy_if(seen.powerMw, std::back_inserter(readings), [](double mw) { return !std::isnan(mw); });
    const Distribution sorted(readings);
    const Interval levels{sorted.quantile(0.02), sorted.quantile(0.98)};
    const double middleMw = (levels.least + levels.most) / 2;
    const auto between = std::ranges::count_if(
        readings, [&](double mw) { return std::abs(mw - middleMw) < 0.3 * levels.width(); });
    const auto step = std::ranges::find_if(
        seen.powerMw, [&](double mw) { return (mw - middleMw) * (readings.front() - middleMw) < 0; });
    if (10 * between > std::ssize(readings) || step == seen.powerMw.end())
        return std::nullopt;
    return seen.timesS[static_cast<std::size_t>(step - seen.powerMw.begin())];
}

double firstReachedS(const Observations& seen, double triggerHz)
{
    const auto first = std::ranges::find_if(seen.belowHz, [&](double hz) { return std::abs(hz) >= triggerHz; });
    return first == seen.belowHz.end()
               ? missing
               : seen.frequencyTimesS[static_cast<std::size_t>(first - seen.belowHz.begin())];
}

} // namespace

std::optional<LatchFit> fitLatch(Problem& problem)
{
    const Observations& seen = problem.seen();
    const std::optional<double> stepS = firstStepS(seen);
    if (!stepS)
        return std::nullopt;
    constexpr int triggers = 80;
    const double strideHz = seen.deepestHz() / triggers;
    const Interval delaysS = problem.boundsOf(Parameter::Delay);
    // The same switch at every trigger that would have it act at that time.
    const auto alongRidge = [&](Controller controller, double actsS) {
        std::vector<Candidate> ridge;
        controller.limitMw = 1;
        for (int place = 1; place < triggers; ++place) {
            controller.deadbandHz = place * strideHz;
            controller.delayS = actsS - firstReachedS(seen, controller.deadbandHz);
            if (controller.delayS >= delaysS.least - seen.stepS && controller.delayS <= delaysS.most) {
                if (const Candidate tried = problem.rescaled(controller); tried.controller.gainMwPerHz > 0)
                    ridge.push_back(tried);
            }
        }
        return ridge;
    };
    Candidate best;
    // It may never let go, or do so once frequency is near nominal again.
    for (const double releaseHz : {-1.0, 0.02, 0.05, 0.1, 0.15}) {
        for (const Candidate& each :
             alongRidge({.form = Form::ThroughNominal, .lagS = seen.stepS, .releaseHz = releaseHz},
                        *stepS - seen.stepS))
            best = std::ranges::min(best, each, {}, &Candidate::misfit);
    }
    if (!std::isfinite(best.misfit))
        return std::nullopt;
    Held held;
    held[Parameter::Gain] = held[Parameter::Deadband] = true;
    best = problem.refine(best.controller, held);

    constexpr double allowedRise = 6;
    const double worstMisfit = best.misfit + allowedRise * chanceMisfit(problem, best);
    std::vector<Candidate> ridge =
        alongRidge(best.controller, firstReachedS(seen, best.controller.deadbandHz) + best.controller.delayS);
    std::erase_if(ridge, [&](const Candidate& each) { return each.misfit > worstMisfit; });
    if (ridge.empty())
        ridge = {best};
    // Relays are quick, so the estimate is near the end of the ridge that has the least delay.
    constexpr double usualDelayS = 0.2;
    LatchFit found{
        std::ranges::min(ridge, {},
                         [](const Candidate& each) { return std::abs(each.controller.delayS - usualDelayS); }),
        {ridge.front().controller.deadbandHz - strideHz, ridge.back().controller.deadbandHz + strideHz},
        {std::fmax(0.0, firstReachedS(seen, ridge.back().controller.deadbandHz) +
                            ridge.back().controller.delayS -
                            firstReachedS(seen, ridge.back().controller.deadbandHz + strideHz) - seen.stepS),
         ridge.front().controller.delayS + seen.stepS},
        *stepS};
    Controller& controller = found.best.controller;
    controller.gainMwPerHz = controller.limitMw / controller.deadbandHz;
    return found;
}

} // namespace fcas::fit
