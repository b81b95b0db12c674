#include "core/studies/fit/Forms.h"

#include "core/signal/Noise.h"
#include "core/signal/Smoothing.h"
#include "core/studies/fit/Intervals.h"

#include <cmath>

namespace fcas::fit {
namespace {

constexpr double longestLeadS = 10;

/// The fastest that power keeps changing for a second or a few readings.
double steepestMwPerS(const Observations& seen)
{
    const Trace slope = smoothedSlope({seen.timesS, seen.powerMw}, std::max(1.5, 4 * seen.stepS));
    double steepest = 0;
    for (const double mwPerS : slope.values())
        steepest = std::fmax(steepest, std::abs(mwPerS));
    return steepest;
}

std::vector<Controller> oneSided(const Observations& seen, Controller from)
{
    if (std::min(seen.deepestHz(Direction::Raise), seen.deepestHz(Direction::Lower)) < 0.02)
        return {};
    from.otherGainMwPerHz = 0;
    std::vector starts{from, from};
    starts[0].mainSide = Direction::Raise;
    starts[1].mainSide = Direction::Lower;
    return starts;
}

std::vector<Controller> rampLimited(const Observations& seen, Controller from)
{
    from.rampMwPerS = 0.9 * steepestMwPerS(seen);
    Controller brisk = from;
    brisk.lagS /= 4;
    brisk.gainMwPerHz *= 1.2;
    return from.rampMwPerS > 0 ? std::vector{from, brisk} : std::vector<Controller>();
}

std::vector<Controller> leading(const Observations& seen, Controller from)
{
    from.delayS = -std::max(0.5, seen.stepS);
    return {from};
}

} // namespace

Search withOtherForms(Observations& seen, Search found, const FitOptions& options, const Job& job)
{
    const auto isClearlyBetter = [&](double misfit) {
        // It was looked for in many places, and on a long record the least asymmetry would be beyond chance.
        constexpr double beyondChance = 12;
        Problem problem(seen, found.sign, job);
        const double chance = chanceMisfit(problem, found.best()) * misfit / found.best().misfit;
        return misfit < 0.93 * found.best().misfit &&
               found.best().misfit - misfit > beyondChance * std::max(chance, 1e-6 * problem.totalSquares());
    };
    std::vector forms{oneSided, rampLimited, leading};
    // The one that helps most goes first, so that no other stands in for it.
    while (!forms.empty()) {
        struct Attempt {
            Search found;
            decltype(forms)::value_type form;
        };
        std::optional<Attempt> best;
        for (const auto form : forms) {
            const double leadS = seen.longestLeadS;
            seen.longestLeadS = form == leading ? longestLeadS : leadS;
            Problem problem(seen, found.sign, job);
            Candidate probed;
            for (const Controller& start : form(seen, found.best().controller))
                probed = std::ranges::min(probed, problem.refine(start, {}, 9), {}, &Candidate::misfit);
            if (probed.misfit < 0.96 * found.best().misfit) {
                const Search other = searchLike(probed, seen, found.sign, options, job);
                // With a very wide deadband, a lead can imitate a response that stops early.
                const Controller& controller = other.best().controller;
                const bool isReal =
                    form != leading || (controller.delayS < -std::max(0.1, seen.stepS) &&
                                        controller.deadbandHz < 1.5 * options.assumedDeadbandHz);
                if (isReal && (!best || other.best().misfit < best->found.best().misfit))
                    best = {other, form};
            }
            seen.longestLeadS = leadS;
        }
        if (!best || !isClearlyBetter(best->found.best().misfit))
            break;
        found = best->found;
        seen.longestLeadS = best->form == leading ? longestLeadS : seen.longestLeadS;
        std::erase(forms, best->form);
    }
    return found;
}

bool steadyFrequency(Observations& seen, const Search& found, const Job& job)
{
    const double variance = seen.frequencyNoise();
    const Controller& controller = found.best().controller;
    const double noiseMisfit =
        static_cast<double>(seen.counted) * std::pow(controller.gainMwPerHz, 2) * variance;
    if (noiseMisfit < 0.01 * found.best().misfit)
        return false;
    Observations steadied = seen;
    Denoised denoised = denoise(seen.frequencyTimesS, seen.belowHz, variance);
    steadied.belowHz = std::move(denoised.readings);
    steadied.leftoverNoise = std::move(denoised.variances);
    if (Problem(steadied, found.sign, job).refine(controller, {}, 9).misfit > 1.01 * found.best().misfit)
        return false;
    seen = std::move(steadied);
    return true;
}

Mismatch findMismatch(const Observations& seen, const ControllerFit& fit)
{
    const Trace model =
        Trace(seen.timesS, fit.modelMw).mapped([&](double, double mw) { return mw - fit.constantMw; });
    std::vector<double> residuals(seen.timesS.size());
    std::ranges::transform(seen.powerMw, fit.modelMw, residuals.begin(), std::minus());
    const Trace error = movingMean(model.withValues(std::move(residuals)), std::max(0.5, 3 * seen.stepS));
    std::vector<double> sizes;
    for (const double mw : error.values()) {
        if (!std::isnan(mw))
            sizes.push_back(std::abs(mw));
    }
    const double usualMw = Distribution(sizes).quantile(0.5);

    const std::span<const double> responseMw = model.values();
    const auto peak = static_cast<std::size_t>(
        std::ranges::max_element(responseMw, {}, [](double mw) { return std::abs(mw); }) - responseMw.begin());
    const double peakMw = responseMw[peak];
    std::size_t onset = peak;
    while (onset > 0 && responseMw[onset] / peakMw > 0.05)
        --onset;
    const IndexRange range =
        model.within({seen.timesS[onset] - fit.controller.delayS - 2, seen.timesS[onset] + 30});
    Mismatch found = Mismatch::None;
    for (std::size_t index = range.first; index < range.last; ++index) {
        const double errorMw = error.values()[index];
        if (index <= peak &&
            -(responseMw[index] + errorMw) / peakMw > std::max(0.04, 7 * usualMw / std::abs(peakMw)))
            return Mismatch::StartsWrongWay;
        if (std::abs(errorMw) > std::max(0.12 * std::abs(peakMw), 9 * usualMw))
            found = Mismatch::OtherShape;
    }
    return found;
}

} // namespace fcas::fit
