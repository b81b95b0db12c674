#include "core/studies/market/Clearing.h"

#include "core/studies/market/optimum/Descent.h"

#include <cmath>

namespace fcas::market {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr std::size_t largestSmallCase = 60;

/// Everything that can run, with no response.
Dispatch fullest(const Case& stated, const Restrictions& restrictions)
{
    return {std::vector(stated.units.size(), 0.0),
            restrictions.fixedCommitment.empty() ? std::vector(stated.units.size(), 1.0)
                                                 : restrictions.fixedCommitment,
            std::vector(stated.responses.size(), 0.0),
            {}};
}

std::size_t sizeOf(const Case& stated)
{
    return stated.units.size() + stated.responses.size() + 1;
}

/// A count and not a time, so that a case always gives the same answer.
int solvesAllowed(const Case& stated)
{
    return static_cast<int>(std::max<std::size_t>(200, 40'000 / sizeOf(stated)));
}

double widestOf(const InertiaRanges& ranges)
{
    double widest = 1;
    for (const Interval range : ranges)
        widest = std::max(widest, range.most - range.least);
    return widest;
}

/// Rules out a cheaper mix at any other inertia, or finds it.
void searchAllInertia(Approximation& program, const Restrictions& restrictions, Clearing& best)
{
    const Market& market = program.market();
    const auto cutOff = [&] { return best.converged ? best.costPerH - best.tolerancePerH() : infinity; };
    const auto mayGoOn = [&, before = program.solves()] {
        return program.solves() - before < solvesAllowed(market.stated);
    };
    Branches branches(market, restrictions, -infinity);
    for (int visits = 0, nextDescent = 0; branches.canBeat(cutOff()) && mayGoOn(); ++visits) {
        Branch branch = branches.take();
        program.relax(branch.ranges);
        const std::optional<Clearing> relaxed = program.solveRefined(cutOff());
        if (!relaxed)
            continue;
        branch.boundPerH = std::max(branch.boundPerH, relaxed->costPerH);
        const Looseness looseness = branch.boundPerH < cutOff() ? program.loosenessOf(*relaxed) : Looseness();
        // The estimate is low while the ranges are wide.
        if (branch.boundPerH + 3 * looseness.costPerH < cutOff() &&
            (visits >= nextDescent || !looseness.hazard)) {
            Clearing found = descend(program, relaxed->dispatch, widestOf(branch.ranges) / 4);
            // A descent takes many solves, so each one that leads nowhere puts off the next.
            nextDescent = found.converged && found.costPerH < cutOff() ? 0 : 2 * visits + 2;
            if (isBetter(found, best))
                best = std::move(found);
        }
        if (const std::optional<std::size_t> hazard = looseness.hazard)
            branches.split(branch, *hazard, relaxed->dispatch.inertiaMws(market, market.credible[*hazard]));
        else
            branches.close(branch.boundPerH);
    }
    best.boundPerH = best.shortfalls ? branches.boundPerH() : std::min(best.costPerH, branches.boundPerH());
}

} // namespace

bool Clearing::isSecure() const
{
    return std::ranges::all_of(replays, &Replay::isSecure);
}

double Clearing::worstExcessHz() const
{
    double worst = 0;
    for (const Replay& replay : replays)
        worst = std::max(worst, replay.worst().excessHz());
    return worst;
}

double Clearing::tolerancePerH() const
{
    return std::max(0.005, 1e-4 * std::abs(costPerH));
}

bool Clearing::isCheapest() const
{
    return converged && boundPerH >= costPerH - tolerancePerH();
}

bool Clearing::isProvenInfeasible() const
{
    return shortfalls && boundPerH == infinity;
}

Clearing clear(const Market& market, const ClearingOptions& options, const Job& job)
{
    Approximation program(market, options, job);
    Clearing best = descend(program, fullest(market.stated, options.restrictions), infinity);
    if (program.isExact())
        best.boundPerH = best.shortfalls ? infinity : best.costPerH;
    else if (options.isThorough || !best.converged || sizeOf(market.stated) <= largestSmallCase)
        searchAllInertia(program, options.restrictions, best);
    best.solves = program.solves();
    return best;
}

Clearing clearRounded(const Market& market, const Clearing& continuous, ClearingOptions options, const Job& job)
{
    for (const double commitment : continuous.dispatch.commitment)
        options.restrictions.fixedCommitment.push_back(commitment > 1e-7 ? 1 : 0);
    return options.restrictions.fixedCommitment == continuous.dispatch.commitment ? continuous
                                                                                  : clear(market, options, job);
}

} // namespace fcas::market
