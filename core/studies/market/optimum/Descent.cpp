#include "core/studies/market/optimum/Descent.h"

#include <cmath>

namespace fcas::market {
namespace {

constexpr int mostSolves = 400;
/// Enough for the worst breach of a lost case to be found.
constexpr int mostInfeasibleSolves = 15;
/// A step of this share of the inertia leaves an error in cost of about its square.
constexpr double smallStep = 1e-4;

/// How far each contingency's inertia may move in one solve. Cost is curved along it, so with no limit the
/// program would hop between two corners for ever.
class StepLimits {
public:
    StepLimits(const Market& market, double firstMws)
        : m_market(market), m_steps(market.credible.size(), {firstMws})
    {
    }

    InertiaRanges around(const Dispatch& dispatch) const
    {
        InertiaRanges ranges;
        for (const Hazard& hazard : m_market.credible) {
            const double inertiaMws = dispatch.inertiaMws(m_market, hazard);
            const double limitMws = m_steps[ranges.size()].limitMws;
            ranges.push_back({inertiaMws - limitMws, inertiaMws + limitMws});
        }
        return ranges;
    }

    /// False if they were in no one's way.
    bool widen(const InertiaRanges& possible)
    {
        bool wasNarrow = false;
        for (std::size_t hazard = 0; Step & step : m_steps) {
            wasNarrow = step.limitMws < possible[hazard++].most || wasNarrow;
            step.limitMws *= 16;
        }
        return wasNarrow;
    }

    /// Takes note of a step, and says for how many in a row all has been nearly still.
    int record(const Dispatch& from, const Dispatch& to)
    {
        bool isCalm = true;
        for (std::size_t index = 0; const Hazard& hazard : m_market.credible) {
            Step& step = m_steps[index++];
            const double scaleMws = std::max(1.0, to.inertiaMws(m_market, hazard));
            const double movedMws = to.inertiaMws(m_market, hazard) - from.inertiaMws(m_market, hazard);
            if (hazard.reliefMwPerHz == 0 || std::abs(movedMws) < 1e-11 * scaleMws) {
                step.pushes = 0;
                continue;
            }
            const bool turnsBack = movedMws * step.lastMws < 0;
            step.pushes = turnsBack || std::abs(movedMws) < 0.99 * step.limitMws ? 0 : step.pushes + 1;
            if (turnsBack)
                step.limitMws =
                    std::max(1e-9 * scaleMws,
                             std::min(step.limitMws, std::max(std::abs(movedMws), std::abs(step.lastMws))) / 2);
            // Twice more the same way means that the limit, and not the optimum, is what holds it back.
            if (step.pushes >= 2)
                step.limitMws *= 1.5;
            step.lastMws = movedMws;
            isCalm = isCalm && step.pushes < 2 && std::abs(movedMws) <= smallStep * scaleMws;
        }
        return m_calmSteps = isCalm ? m_calmSteps + 1 : 0;
    }

private:
    struct Step {
        double limitMws = 0;
        double lastMws = 0;
        /// Steps in a row that went on the same way, as far as they could.
        int pushes = 0;
    };

    const Market& m_market;
    std::vector<Step> m_steps;
    int m_calmSteps = 0;
};

bool isSame(const Dispatch& one, const Dispatch& other)
{
    const auto isNear = [](double a, double b) { return std::abs(a - b) <= 1e-10 * (1 + std::abs(a)); };
    return std::ranges::equal(one.commitment, other.commitment, isNear) &&
           std::ranges::equal(one.responseMw, other.responseMw, isNear);
}

} // namespace

bool isBetter(const Clearing& one, const Clearing& other)
{
    const auto rank = [](const Clearing& clearing) {
        return std::tuple{clearing.shortfalls.has_value(), !clearing.converged,
                          clearing.converged ? 0 : std::max(clearing.worstExcessHz(), securityToleranceHz),
                          clearing.costPerH};
    };
    return rank(one) < rank(other);
}

Clearing descend(Approximation& program, Dispatch start, double firstStepMws)
{
    const Market& market = program.market();
    const InertiaRanges possible = possibleInertia(market, {});
    StepLimits limits(market, firstStepMws);
    Dispatch about = std::move(start);
    std::optional<Clearing> best;
    std::optional<Clearing> leastBad;
    int infeasibleSolves = 0;
    for (int solves = 0, metSolves = 0; solves < mostSolves && infeasibleSolves < mostInfeasibleSolves;
         ++solves) {
        program.linearise(about, limits.around(about));
        std::optional<Clearing> feasible = program.solve();
        if (!feasible && !program.isExact() && limits.widen(possible))
            continue;
        Clearing clearing = feasible ? std::move(*feasible) : program.solveAnyway();
        const int calmSteps = limits.record(about, clearing.dispatch);
        metSolves = program.isMet(clearing) ? metSolves + 1 : 0;
        if (std::min(metSolves, calmSteps) >= 3 ||
            (metSolves > 0 && (program.isExact() || isSame(about, clearing.dispatch)))) {
            // What inertia is worth depends on the response that was finally bought.
            for (TimePoint& point : clearing.timePoints)
                point = linearised(market, point, clearing.dispatch);
            clearing.converged = true;
            return clearing;
        }
        about = clearing.dispatch;
        infeasibleSolves += clearing.shortfalls ? 1 : 0;
        const bool canGoOn = program.refine(clearing) || !program.isExact();
        if (std::optional<Clearing>& kept = clearing.shortfalls ? leastBad : best;
            !kept || isBetter(clearing, *kept))
            kept = std::move(clearing);
        if (!canGoOn)
            break;
    }
    return best && (!leastBad || program.isMet(*best)) ? *best : leastBad.value_or(Clearing());
}

} // namespace fcas::market
