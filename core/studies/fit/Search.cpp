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
    telling.longestLeadS = seen.longestLeadS;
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

std::vector<Candidate> bestOnGrid(Problem& problem, const FitOptions& options, const Controller& like)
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
                    const Controller unit{forms[form],
                                          1,
                                          deadbandHz,
                                          0.6 * slownessS +
                                              std::min(0.0, 1.5 * like.delayS + problem.seen().stepS),
                                          0.4 * slownessS,
                                          rangeHz,
                                          like.otherGainMwPerHz / like.gainMwPerHz,
                                          like.mainSide};
                    Candidate tried = problem.rescaled(unit);
                    if (std::isfinite(like.rampMwPerS) && tried.controller.gainMwPerHz > 0) {
                        tried.controller.rampMwPerS = like.rampMwPerS;
                        tried.misfit = problem.misfitOf(tried.controller);
                    }
                    Candidate& ofItsKind = best[2 * form + (reach < 1 ? 1 : 0)];
                    ofItsKind = tried.misfit < ofItsKind.misfit ? tried : ofItsKind;
                }
            }
        }
    }
    // Through a long lag, a brief event with a wide deadband looks much like one with none and less gain.
    if (const Controller leader = std::ranges::min(best, {}, &Candidate::misfit).controller;
        leader.lagS > 0.5 && leader.deadbandHz < options.assumedDeadbandHz &&
        options.assumedDeadbandHz < 0.8 * deepestHz && options.form != Form::ThroughNominal)
        best.push_back(
            problem.rescaled({Form::FromEdge, 1, options.assumedDeadbandHz, leader.delayS / 3, 3 * leader.lagS,
                              unlimited, like.otherGainMwPerHz / like.gainMwPerHz, like.mainSide}));
    std::erase_if(best, [](const Candidate& each) { return !std::isfinite(each.misfit); });
    return best;
}

Search refined(Search found, const Observations& seen, const Observations& telling, const Job& job)
{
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

} // namespace

const Candidate& Search::best() const
{
    return *std::ranges::min_element(candidates, {}, &Candidate::misfit);
}

Search search(const Observations& seen, const FitOptions& options, const Job& job)
{
    const Observations telling = excerpt(seen);
    Problem coarse(telling, 1, job);
    Search found{1, bestOnGrid(coarse, options, {})};
    if (found.candidates.empty())
        return found;
    found.sign = std::copysign(1.0, found.best().controller.gainMwPerHz);
    return refined(found, seen, telling, job);
}

Search searchLike(const Candidate& like, const Observations& seen, double sign, const FitOptions& options,
                  const Job& job)
{
    const Observations telling = excerpt(seen);
    Problem coarse(telling, sign, job);
    Search found{sign, bestOnGrid(coarse, options, like.controller)};
    Controller unlimited = like.controller;
    unlimited.limitMw = std::numeric_limits<double>::infinity();
    found.candidates.push_back(like);
    if (like.controller.hasLimit())
        found.candidates.push_back({unlimited});
    return refined(found, seen, telling, job);
}

} // namespace fcas::fit
