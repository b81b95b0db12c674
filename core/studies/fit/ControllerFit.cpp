#include "core/studies/fit/ControllerFit.h"

#include "core/studies/fit/Intervals.h"
#include "core/studies/fit/Search.h"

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
std::optional<Candidate> plainestOf(const Search& found, Form form, double chance)
{
    std::optional<Candidate> best;
    const auto cost = [&](const Candidate& each) {
        return each.misfit + (each.controller.hasLimit() ? significantAfterSearch * chance : 0);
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
            return each == Parameter::Limit && !(candidate.controller.hasLimit() && fit.controller.hasLimit());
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
    // A jump cannot be placed more finely than frequency is written.
    if (std::optional<Interval>& deadband = fit.intervals[Parameter::Deadband];
        deadband && fit.controller.form == Form::ThroughNominal) {
        const double halfHz = resolutionHz(problem.seen()) / 2;
        deadband = {std::max(0.0, deadband->least - halfHz), deadband->most + halfHz};
    }
    // The record cannot say where within its step each reading belongs.
    const double halfStepS = problem.seen().stepS / 2;
    if (std::optional<Interval>& delay = fit.intervals[Parameter::Delay])
        delay = {std::max(0.0, delay->least - halfStepS), delay->most + halfStepS};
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
Candidate allowingForLimit(Problem& problem, const Candidate& best, const FitOptions& options, double chance)
{
    const Observations& seen = problem.seen();
    const double deepestHz = seen.deepestHz();
    const auto holding =
        std::ranges::count_if(seen.belowHz, [&](double hz) { return std::abs(hz) > 0.98 * deepestHz; });
    if (best.controller.hasLimit() || 20 * holding < std::ssize(seen.belowHz) ||
        best.controller.deadbandHz < options.assumedDeadbandHz + 0.02)
        return best;
    Candidate limited = best;
    limited.controller.limitMw = best.controller.demandMw(deepestHz);
    limited = slidDeadband(problem, limited, options.assumedDeadbandHz, best.misfit + significant * chance);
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
    const double ripple = (samples / 2 + 4 * std::sqrt(2 * samples)) * std::pow(controller.gainMwPerHz, 2) *
                          seen.frequencyNoise();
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
        if (const std::optional<Candidate> candidate = plainestOf(found, form, chance))
            allowed.push_back(*candidate);
    }
    const double leastMisfit = std::ranges::min(allowed, {}, &Candidate::misfit).misfit;
    std::erase_if(allowed,
                  [&](const Candidate& each) { return each.misfit - leastMisfit > 2 * significant * chance; });

    const bool isFormKnown = allowed.size() == 1;
    if (const Candidate limited = allowingForLimit(problem, allowed.front(), options, chance);
        limited.controller.hasLimit() != allowed.front().controller.hasLimit())
        allowed.insert(allowed.begin(), limited);

    if (const std::optional<Candidate> other = acrossRidge(problem, allowed.front(), options, chance))
        allowed.insert(allowed.begin(), *other);

    ControllerFit fit{
        .controller = allowed.front().controller, .isReversed = found.sign < 0, .isFormKnown = isFormKnown};
    addIntervals(fit, problem, allowed, options, job);
    judgeIntervals(fit, problem);
    fit.controller = simplified(problem, allowed.front(), fit, options, chance);
    fit.isUnknown[Parameter::Gain] = fit.isUnknown[Parameter::Gain] || fit.isSwitching();
    completeModel(fit, seen);
    fit.controller.delayS = std::max(0.0, fit.controller.delayS);
    for (const Parameter parameter : allOf<Parameter>()) {
        if (std::optional<Interval>& interval = fit.intervals[parameter])
            interval = {std::min(interval->least, fit.controller[parameter]),
                        std::max(interval->most, fit.controller[parameter])};
    }
    return fit;
}

} // namespace

bool ControllerFit::isSwitching() const
{
    constexpr double narrowestDroopHz = 0.02;
    return controller.fullResponseHz() - controller.deadbandHz < narrowestDroopHz;
}

std::optional<ControllerFit> fitController(const Observations& seen, const FitOptions& options, const Job& job)
{
    if (seen.counted < leastSamples)
        return std::nullopt;
    Observations plain = seen;
    plain.inertialMw.clear();
    const Search found = search(plain, options, job);
    if (found.candidates.empty())
        return std::nullopt;
    // Inertia can pass for a shorter delay, so it is kept only where no controller comes near without it.
    if (!seen.inertialMw.empty() &&
        Problem(seen, found.sign, job).refine(found.best().controller, {}, 8).misfit <
            0.7 * found.best().misfit) {
        const Search withInertia = search(seen, options, job);
        if (!withInertia.candidates.empty() && withInertia.best().misfit < 0.3 * found.best().misfit) {
            if (std::optional<ControllerFit> fit = fitAsGiven(seen, withInertia, options, job);
                fit && fit->inertiaMws > 0 && !fit->isReversed)
                return fit;
        }
    }
    return fitAsGiven(plain, found, options, job);
}

} // namespace fcas::fit
