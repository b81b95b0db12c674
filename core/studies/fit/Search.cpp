#include "core/studies/fit/Search.h"

#include <cmath>

namespace fcas::fit {
namespace {

/// The stretch around the largest deviation, which shows the most for its length.
Observations excerpt(const Observations& seen)
{
    constexpr std::ptrdiff_t mostSamples = 6000;
    if (std::ssize(seen.timesS) <= mostSamples)
        return seen;
    const auto deepest = std::ranges::max_element(seen.belowHz, {}, [](double hz) { return std::abs(hz); }) -
                         seen.belowHz.begin();
    const auto centre =
        std::ranges::lower_bound(seen.timesS, seen.frequencyTimesS[static_cast<std::size_t>(deepest)]) -
        seen.timesS.begin();
    const auto first =
        std::clamp<std::ptrdiff_t>(centre - mostSamples / 2, 0, std::ssize(seen.timesS) - mostSamples);
    const auto part = [&](const std::vector<double>& all) {
        return all.empty() ? all : std::vector(all.begin() + first, all.begin() + first + mostSamples);
    };
    Observations telling{part(seen.timesS), part(seen.powerMw), part(seen.inertialMw), {}, {}, seen.stepS};
    telling.counted = static_cast<std::size_t>(
        std::ranges::count_if(telling.powerMw, [](double mw) { return !std::isnan(mw); }));
    for (std::size_t index = 0; index < seen.belowHz.size(); ++index) {
        if (seen.frequencyTimesS[index] >= telling.timesS.front() - 60 &&
            seen.frequencyTimesS[index] <= telling.timesS.back() + 60) {
            telling.frequencyTimesS.push_back(seen.frequencyTimesS[index]);
            telling.belowHz.push_back(seen.belowHz[index]);
        }
    }
    return telling.counted > mostSamples / 2 && telling.belowHz.size() > 1 ? telling : seen;
}

std::vector<Candidate> bestOnGrid(Problem& problem, const FitOptions& options)
{
    const double deepestHz = problem.seen().deepestHz();
    std::vector<double> deadbandsHz{0.01, 0.04, options.assumedDeadbandHz, 0.25, 0.6 * deepestHz};
    std::erase_if(deadbandsHz, [&](double hz) { return hz > 0.95 * deepestHz; });
    const std::vector<Form> forms = options.form ? std::vector{*options.form} : allOf<Form>();
    constexpr double unlimited = std::numeric_limits<double>::infinity();
    std::vector<Candidate> best(2 * forms.size());
    for (const double slownessS : {0.15, 0.6, 1.5, 3.0, 7.0}) {
        for (std::size_t form = 0; form < forms.size(); ++form) {
            for (const double deadbandHz : deadbandsHz) {
                for (const double reach : {unlimited, 0.75, 0.4, 0.1}) {
                    const double rangeHz =
                        reach * (forms[form] == Form::FromEdge ? deepestHz - deadbandHz : deepestHz);
                    const Candidate tried = problem.rescaled(
                        {forms[form], 1, deadbandHz, 0.6 * slownessS, 0.4 * slownessS, rangeHz});
                    Candidate& ofItsKind = best[2 * form + (reach < 1 ? 1 : 0)];
                    ofItsKind = tried.misfit < ofItsKind.misfit ? tried : ofItsKind;
                }
            }
        }
    }
    std::erase_if(best, [](const Candidate& each) { return !std::isfinite(each.misfit); });
    return best;
}

} // namespace

const Candidate& Search::best() const
{
    return *std::ranges::min_element(candidates, {}, &Candidate::misfit);
}

Search search(const Observations& seen, const FitOptions& options, const Job& job)
{
    const Observations telling = excerpt(seen);
    Problem coarse(telling, 1, job);
    Search found{1, bestOnGrid(coarse, options)};
    if (found.candidates.empty())
        return found;
    found.sign = std::copysign(1.0, found.best().controller.gainMwPerHz);
    job.forEach(found.candidates.size(), [&](std::size_t index) {
        Candidate& candidate = found.candidates[index];
        candidate.controller.gainMwPerHz = std::abs(candidate.controller.gainMwPerHz);
        candidate = Problem(telling, found.sign, job).refine(candidate.controller);
    });
    const Candidate leader = found.best();
    job.forEach(found.candidates.size(), [&](std::size_t index) {
        Candidate& candidate = found.candidates[index];
        // A form must not lose merely because it started from a worse place.
        if (candidate.controller.form != leader.controller.form &&
            candidate.controller.hasLimit() == leader.controller.hasLimit()) {
            Controller start = leader.controller;
            start.form = candidate.controller.form;
            candidate = std::ranges::min(candidate, Problem(telling, found.sign, job).refine(start), {},
                                         &Candidate::misfit);
        }
        if (telling.timesS.size() == seen.timesS.size())
            return;
        Problem whole(seen, found.sign, job);
        const bool isHopeless = candidate.misfit > 2 * leader.misfit;
        candidate = isHopeless ? Candidate{candidate.controller, whole.misfitOf(candidate.controller)}
                               : whole.refine(candidate.controller, {}, 15);
    });
    return found;
}

} // namespace fcas::fit
