#include "core/studies/fit/ControllerFit.h"

#include "core/signal/Noise.h"
#include "core/studies/fit/Forms.h"
#include "core/studies/fit/Intervals.h"
#include "core/studies/fit/Latch.h"

#include <cmath>

namespace fcas::fit {
namespace {

// Rises in misfit, in units of what chance would bring. A limit, or a controller at all, has been looked for in
// many places, and so must do better.
constexpr double significant = 4;
constexpr double significantAfterSearch = 12;
constexpr double anyController = 25;

/// Sets the constant, the inertia and the model by regressing on what the controller leaves.
void completeModel(ControllerFit& fit, const Observations& seen)
{
    fit.modelMw.resize(seen.timesS.size());
    Simulator(seen).respond(fit.controller, fit.modelMw);
    const auto size = std::ssize(seen.timesS);
    auto model = Eigen::ArrayXd::Map(fit.modelMw.data(), size);
    model *= fit.isReversed ? -1 : 1;
    const auto power = Eigen::ArrayXd::Map(seen.powerMw.data(), size);
    const auto meanOf = [&](const Eigen::ArrayXd& values) {
        return power.isNaN().select(0, values).sum() / static_cast<double>(seen.counted);
    };
    if (!seen.inertialMw.empty()) {
        const auto inertial = Eigen::ArrayXd::Map(seen.inertialMw.data(), size);
        const Eigen::ArrayXd centred = inertial - meanOf(inertial);
        fit.inertiaMws = meanOf(centred * (power - model)) / meanOf(centred.square());
        model += *fit.inertiaMws * inertial;
    }
    fit.constantMw = meanOf(power - model);
    model += fit.constantMw;
    fit.residualMw = std::sqrt(meanOf((power - model).square()));
    fit.explained = 1 - fit.residualMw * fit.residualMw / meanOf((power - meanOf(power)).square());
}

/// Of one form, without a limit unless that clearly helps.
std::optional<Candidate> plainestOf(const Search& found, const Observations& seen, Form form, double chance)
{
    std::optional<Candidate> best;
    const auto cost = [&](const Candidate& each) {
        return each.misfit + (each.controller.hasLimit() ? significantAfterSearch * chance
                                                         : -leftoverMisfit(seen, each.controller));
    };
    for (const Candidate& each : found.candidates) {
        if (each.controller.form == form && (!best || cost(each) < cost(*best)))
            best = each;
    }
    return best;
}

double resolutionHz(const Observations& seen)
{
    double finestHz = seen.deepestHz();
    for (std::size_t index = 1; index < seen.belowHz.size(); ++index) {
        if (const double stepHz = std::abs(seen.belowHz[index] - seen.belowHz[index - 1]); stepHz > 1e-9)
            finestHz = std::min(finestHz, stepHz);
    }
    return finestHz;
}

/// Each interval covers every form that the record allows.
void addIntervals(ControllerFit& fit, const Problem& problem, const std::vector<Candidate>& allowed,
                  const FitOptions& options, const Job& job)
{
    for (const Candidate& candidate : options.profiled.empty() ? std::vector<Candidate>() : allowed) {
        const Profiler profiler(problem, candidate);
        std::vector<Parameter> profiled = options.profiled;
        std::erase_if(profiled, [&](Parameter each) {
            return !std::isfinite(candidate.controller[each]) || !std::isfinite(fit.controller[each]);
        });
        std::vector<double> ends(2 * profiled.size());
        job.forEach(ends.size(), [&](std::size_t index) {
            ends[index] = profiler.endOf(profiled[index / 2], index % 2 == 0 ? -1 : 1);
        });
        for (std::size_t index = 0; index < profiled.size(); ++index) {
            const Interval own{ends[2 * index], ends[2 * index + 1]};
            const Interval known = fit.intervals[profiled[index]].value_or(own);
            fit.intervals[profiled[index]] = {std::min(own.least, known.least), std::max(own.most, known.most)};
        }
    }
    // If a controller with no limit fits as well, the limit may lie anywhere above.
    if (std::optional<Interval>& limit = fit.intervals[Parameter::Limit];
        limit &&
        std::ranges::any_of(allowed, [](const Candidate& each) { return !each.controller.hasLimit(); }))
        limit->most = openEnded * fit.controller.limitMw;
    // A level cannot be placed more finely than power is written.
    if (std::optional<Interval>& limit = fit.intervals[Parameter::Limit]) {
        const double halfMw = resolutionOf(problem.seen().powerMw) / 2;
        limit = {std::max(0.0, limit->least - halfMw), limit->most + halfMw};
    }
    // A jump cannot be placed more finely than frequency is written.
    if (std::optional<Interval>& deadband = fit.intervals[Parameter::Deadband];
        deadband && fit.controller.form == Form::ThroughNominal) {
        const double halfHz = resolutionHz(problem.seen()) / 2;
        deadband = {std::max(0.0, deadband->least - halfHz), deadband->most + halfHz};
    }
    // The record cannot say where within its step each reading belongs.
    const double halfStepS = problem.seen().stepS / 2;
    if (std::optional<Interval>& delay = fit.intervals[Parameter::Delay])
        delay = {std::max(-problem.seen().longestLeadS, delay->least - halfStepS), delay->most + halfStepS};
}

void judgeIntervals(ControllerFit& fit, const Problem& problem)
{
    const double stepS = problem.seen().stepS;
    for (const Parameter parameter : allOf<Parameter>()) {
        const Interval interval = fit.intervals[parameter].value_or(Interval());
        const double middle = (interval.least + interval.most) / 2;
        const double widest = parameter == Parameter::Deadband ? std::max(0.02, 0.15 * middle)
                              : parameter == Parameter::Delay || parameter == Parameter::Lag
                                  ? std::max({0.3, 1.5 * stepS, 0.5 * middle})
                              : parameter == Parameter::OtherGain ? 0.5 * fit.controller.gainMwPerHz
                                                                  : 0.5 * middle;
        fit.isUnknown[parameter] =
            interval.width() > widest || interval.most >= problem.boundsOf(parameter).most;
    }
}

/// Moves the deadband towards an aim for as long as the misfit allows. The other parameters must slide along a
/// ridge to follow it, which they do best in small steps.
Candidate slidDeadband(Problem& problem, Candidate from, double aimHz, double worstMisfit)
{
    Held held;
    held[Parameter::Deadband] = true;
    double strideHz = std::max(1e-3, std::abs(aimHz - from.controller.deadbandHz) / 4);
    while (strideHz > 5e-4 && std::abs(aimHz - from.controller.deadbandHz) > 1e-12) {
        Controller moved = from.controller;
        moved.deadbandHz += std::clamp(aimHz - moved.deadbandHz, -strideHz, strideHz);
        if (const Candidate slid = problem.refine(moved, held); slid.misfit <= worstMisfit)
            from = slid;
        else
            strideHz /= 2;
    }
    return from;
}

/// A deadband that the record cannot tell goes to what is assumed if that fits as well, and otherwise to zero
/// if it does not show. A lag that does not show goes to zero too.
Controller simplified(Problem& problem, Candidate best, const ControllerFit& fit, const FitOptions& options,
                      double chance)
{
    // Where the model itself errs, intervals are wide although the misfit climbs steeply across them.
    const auto asGoodAs = [&](const Candidate& other, double rise) {
        return std::min(other.misfit + rise * chance, 1.05 * other.misfit + 1e-6 * problem.totalSquares());
    };
    Held held;
    if (const std::optional<Interval>& range = fit.intervals[Parameter::Deadband];
        range && fit.isUnknown[Parameter::Deadband]) {
        held[Parameter::Deadband] = true;
        const double aimHz = std::clamp(options.assumedDeadbandHz, range->least, range->most);
        const Candidate slid = slidDeadband(problem, best, aimHz, asGoodAs(best, significant));
        if (std::abs(slid.controller.deadbandHz - aimHz) < 0.2 * range->width())
            best = slid;
        else if (range->least == 0)
            best = slidDeadband(problem, best, 0, std::numeric_limits<double>::infinity());
    }
    // A short lag would smooth away a meter's noise on frequency, and so seem to help a plant that has none.
    const Observations& seen = problem.seen();
    const bool isFast = seen.stepS < 0.25;
    const double noiseMisfit = isFast ? static_cast<double>(seen.counted) *
                                            std::pow(best.controller.gainMwPerHz, 2) * seen.frequencyNoise()
                                      : 0;
    if (fit.intervals[Parameter::Lag].value_or(Interval()).least > seen.stepS / 4 && noiseMisfit < chance)
        return best.controller;
    Controller prompt = best.controller;
    prompt.delayS =
        std::min(prompt.delayS + std::exchange(prompt.lagS, 0), problem.boundsOf(Parameter::Delay).most);
    held[Parameter::Lag] = true;
    const Candidate withoutLag = problem.refine(prompt, held, 10);
    // Where no interval will show the doubt, a lag must be beyond it.
    const double rise = fit.intervals[Parameter::Lag] ? significant : significantAfterSearch;
    return withoutLag.misfit - noiseMisfit <= asGoodAs(best, rise) ? withoutLag.controller : best.controller;
}

/// When frequency ramps and then holds, a plant that reaches its limit late looks just like one with no limit
/// and a wider deadband. The form with a limit is then the one that can show the doubt.
Candidate allowingForLimit(Problem& problem, const Candidate& best, double aimHz, double chance)
{
    const Observations& seen = problem.seen();
    const double deepestHz = seen.deepestHz();
    const auto holding =
        std::ranges::count_if(seen.belowHz, [&](double hz) { return std::abs(hz) > 0.98 * deepestHz; });
    if (best.controller.hasLimit() || 20 * holding < std::ssize(seen.belowHz) ||
        best.controller.deadbandHz < aimHz + 0.02)
        return best;
    Candidate limited = best;
    limited.controller.limitMw = best.controller.demandMw(deepestHz);
    limited = slidDeadband(problem, limited, aimHz, best.misfit + significant * chance);
    return limited.controller.deadbandHz < best.controller.deadbandHz - 0.02 ? limited : best;
}

/// On a steady ramp a narrow deadband and a long delay fit as well as a wide one and none. Noise on frequency
/// puts ripples in that ridge, as a delay between two samples averages some of it away, and a search stops at
/// the first.
std::optional<Candidate> acrossRidge(Problem& problem, const Candidate& best, const FitOptions& options,
                                     double chance)
{
    const Observations& seen = problem.seen();
    const Controller& controller = best.controller;
    if (std::abs(controller.deadbandHz - options.assumedDeadbandHz) < 0.02 ||
        options.assumedDeadbandHz > seen.deepestHz())
        return std::nullopt;
    Simulator simulator(seen);
    const auto responding = std::ranges::count_if(simulator.delayed(controller.delayS), [&](double hz) {
        return std::abs(hz) > controller.deadbandHz && std::abs(hz) < controller.fullResponseHz();
    });
    // Averaging can halve the misfit that noise brings, and another delay meets other noise altogether.
    const auto samples = static_cast<double>(responding);
    const double ripple = std::max(leftoverMisfit(seen, controller),
                                   (samples / 2 + 4 * std::sqrt(2 * samples)) *
                                       std::pow(controller.gainMwPerHz, 2) * seen.frequencyNoise());
    if (ripple < chance)
        return std::nullopt;
    // The other end of the ridge: the assumed deadband, with the delay that starts the response at the same
    // time.
    const double edgeHz = controller.form == Form::FromEdge ? controller.deadbandHz : 0;
    const double underWayHz =
        std::min(0.03, (seen.deepestHz() - std::max(edgeHz, options.assumedDeadbandHz)) / 2);
    const auto passedS = [&](double hz) {
        const auto first =
            std::ranges::find_if(seen.belowHz, [&](double each) { return std::abs(each) >= hz + underWayHz; });
        return seen.frequencyTimesS[std::min(static_cast<std::size_t>(first - seen.belowHz.begin()),
                                             seen.belowHz.size() - 1)];
    };
    Controller moved = controller;
    moved.form = Form::FromEdge;
    moved.deadbandHz = options.assumedDeadbandHz;
    moved.delayS = std::clamp(controller.delayS + passedS(edgeHz) - passedS(moved.deadbandHz), 0.0,
                              problem.boundsOf(Parameter::Delay).most);
    Held held;
    held[Parameter::Deadband] = true;
    const Candidate other = problem.refine(moved, held);
    return other.misfit <= best.misfit + ripple + significant * chance ? std::optional(other) : std::nullopt;
}

std::optional<ControllerFit> fitAsGiven(const Observations& seen, const Search& found,
                                        const FitOptions& options, const Job& job)
{
    Problem problem(seen, found.sign, job);
    const double chance = chanceMisfit(problem, found.best());
    if (problem.totalSquares() - found.best().misfit <= anyController * chance || !(chance > 1e-24))
        return std::nullopt;
    std::vector<Candidate> allowed;
    for (const Form form : allOf<Form>()) {
        if (const std::optional<Candidate> candidate = plainestOf(found, seen, form, chance))
            allowed.push_back(*candidate);
    }
    const double leastMisfit = std::ranges::min(allowed, {}, &Candidate::misfit).misfit;
    std::erase_if(allowed, [&](const Candidate& each) {
        return each.misfit - leastMisfit > 2 * significant * chance + leftoverMisfit(seen, each.controller);
    });

    const bool isFormKnown = allowed.size() == 1;
    if (const Candidate limited = allowingForLimit(problem, allowed.front(), options.assumedDeadbandHz, chance);
        limited.controller.hasLimit() != allowed.front().controller.hasLimit())
        allowed.insert(allowed.begin(), limited);
    else if (const Candidate narrower = allowingForLimit(problem, allowed.front(), 0, chance);
             narrower.controller.hasLimit() != allowed.front().controller.hasLimit())
        allowed.push_back(narrower);

    if (const std::optional<Candidate> other = acrossRidge(problem, allowed.front(), options, chance))
        allowed.insert(allowed.begin(), *other);

    ControllerFit fit{
        .controller = allowed.front().controller, .isReversed = found.sign < 0, .isFormKnown = isFormKnown};
    addIntervals(fit, problem, allowed, options, job);
    judgeIntervals(fit, problem);
    fit.controller = simplified(problem, allowed.front(), fit, options, chance);
    fit.isUnknown[Parameter::Gain] = fit.isUnknown[Parameter::Gain] || fit.isSwitching();
    // A side whose gain cannot be told from nothing does not respond.
    if (double& other = fit.controller.otherGainMwPerHz;
        other < 0.03 * fit.controller.gainMwPerHz ||
        (other > 0 && fit.intervals[Parameter::OtherGain].value_or(Interval{1, 1}).least == 0))
        other = 0;
    completeModel(fit, seen);
    if (seen.longestLeadS > 0 && fit.controller.delayS < 0) {
        fit.clockOffsetS = fit.controller.delayS;
        fit.clockOffsetInterval = std::exchange(fit.intervals[Parameter::Delay], std::nullopt);
        fit.isUnknown[Parameter::Delay] = true;
    }
    fit.controller.delayS = std::max(0.0, fit.controller.delayS);
    for (const Parameter parameter : allOf<Parameter>()) {
        if (std::optional<Interval>& interval = fit.intervals[parameter])
            interval = {std::min(interval->least, fit.controller[parameter]),
                        std::max(interval->most, fit.controller[parameter])};
    }
    return fit;
}

ControllerFit describeLatch(const LatchFit& latch, const Problem& problem, double sign)
{
    ControllerFit fit{.controller = latch.best.controller, .isReversed = sign < 0, .latches = true};
    fit.intervals[Parameter::Deadband] = latch.triggerHz;
    fit.intervals[Parameter::Delay] = latch.delayS;
    const Profiler profiler(problem, latch.best);
    for (const Parameter parameter : {Parameter::Lag, Parameter::Limit})
        fit.intervals[parameter] = {profiler.endOf(parameter, -1), profiler.endOf(parameter, 1)};
    judgeIntervals(fit, problem);
    fit.isUnknown[Parameter::Gain] = true;
    completeModel(fit, problem.seen());
    fit.controller.delayS = std::max(0.0, fit.controller.delayS);
    return fit;
}

/// A latching switch if that is clearly best, and otherwise the controller that was found.
std::optional<ControllerFit> fitWithLatch(const Observations& seen, const Search& found,
                                          const FitOptions& options, const Job& job)
{
    Problem problem(seen, found.sign, job);
    const std::optional<LatchFit> latch = options.triesOtherForms ? fitLatch(problem) : std::nullopt;
    const double rise =
        latch ? latch->best.misfit - found.best().misfit : std::numeric_limits<double>::infinity();
    const double clearRise =
        latch ? significantAfterSearch * chanceMisfit(problem, rise < 0 ? latch->best : found.best()) : 0;
    if (latch && rise < -clearRise &&
        latch->best.misfit < 0.5 * std::min(found.best().misfit, 0.4 * problem.totalSquares()))
        return describeLatch(*latch, problem, found.sign);
    std::optional<ControllerFit> fit = fitAsGiven(seen, found, options, job);
    if (!fit || !fit->isSwitching() || !latch)
        return fit;
    if (rise > clearRise) {
        fit->latches = false;
        return fit;
    }
    // A trigger well inside the normal band would also keep it on, but no switch is set there.
    const auto after =
        std::ranges::lower_bound(seen.frequencyTimesS, latch->actsS) - seen.frequencyTimesS.begin();
    const bool outlastsEvent =
        std::ranges::any_of(std::span(seen.belowHz).subspan(static_cast<std::size_t>(after)),
                            [&](double hz) { return std::abs(hz) < 0.9 * options.assumedDeadbandHz; });
    return outlastsEvent && latch->best.controller.deadbandHz > options.assumedDeadbandHz
               ? describeLatch(*latch, problem, found.sign)
               : fit;
}

/// Inertia can pass for a shorter delay, so it is kept only where no controller comes near without it.
std::optional<ControllerFit> fitWithInertia(const Observations& seen, const Search& plain, double rivalMisfit,
                                            const FitOptions& options, const Job& job)
{
    if (seen.inertialMw.empty() ||
        Problem(seen, plain.sign, job).refine(plain.best().controller, {}, 8).misfit >=
            0.7 * plain.best().misfit)
        return std::nullopt;
    const Search found = search(seen, options, job);
    if (found.candidates.empty() || found.best().misfit >= std::min(0.3 * plain.best().misfit, rivalMisfit))
        return std::nullopt;
    std::optional<ControllerFit> fit = fitAsGiven(seen, found, options, job);
    return fit && fit->inertiaMws > 0 && !fit->isReversed ? fit : std::nullopt;
}

std::vector<Direction> sidesTested(const Observations& seen, const Controller& controller)
{
    std::vector<Direction> sides = allOf<Direction>();
    std::erase_if(sides, [&](Direction side) {
        return seen.deepestHz(side) - controller.deadbandHz <
               0.1 * (std::min(seen.deepestHz(), controller.fullResponseHz()) - controller.deadbandHz);
    });
    return sides;
}

} // namespace

bool ControllerFit::isSwitching() const
{
    constexpr double narrowestDroopHz = 0.02;
    return controller.latches() || controller.fullResponseHz() - controller.deadbandHz < narrowestDroopHz;
}

std::optional<ControllerFit> fitController(const Observations& seen, const FitOptions& options, const Job& job)
{
    if (seen.counted < leastSamples)
        return std::nullopt;
    Observations plain = seen;
    plain.inertialMw.clear();
    Search found = search(plain, options, job);
    if (found.candidates.empty())
        return std::nullopt;
    if (steadyFrequency(plain, found, job))
        found = searchLike(found.best(), plain, found.sign, options, job);
    Observations withInertia = plain;
    withInertia.inertialMw = seen.inertialMw;
    const Search best = options.triesOtherForms ? withOtherForms(plain, found, options, job) : found;
    std::optional<ControllerFit> fit = fitWithInertia(withInertia, found, best.best().misfit, options, job);
    if (!fit)
        fit = fitWithLatch(plain, best, options, job);
    if (fit) {
        fit->leavesOnlyNoise = std::pow(fit->residualMw, 2) < 1.2 * whiteNoiseVariance(seen.powerMw);
        fit->testedSides = sidesTested(plain, fit->controller);
        fit->mismatch = options.triesOtherForms ? findMismatch(seen, *fit) : Mismatch::None;
    }
    return fit;
}

} // namespace fcas::fit
