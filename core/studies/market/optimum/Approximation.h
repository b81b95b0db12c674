#pragma once

#include "core/studies/market/Clearing.h"
#include "core/studies/market/optimum/Branches.h"

namespace fcas::market {

/// What a solution of the relaxed rows gains by their being relaxed.
struct Looseness {
    /// An estimate, from the shadow prices.
    double costPerH = 0;
    /// The contingency that gains most; none if the exact rows are met too.
    std::optional<std::size_t> hazard;
};

/// The linear program with every time point found so far. Its frequency rows are either linearised, to find a
/// good mix, or relaxed, to bound the cost of any other.
class Approximation {
public:
    Approximation(const Market& market, const ClearingOptions& options, const Job& job);

    const Market& market() const { return m_market; }
    /// Whether the rows are linear as they stand: where there is relief, inertia cannot vary.
    bool isExact() const;
    int solves() const { return m_solves; }
    Formulation& formulation() { return m_formulation; }

    /// Inertia then stays within `limits`.
    void linearise(const Dispatch& about, const InertiaRanges& limits);
    void relax(const InertiaRanges& ranges);

    std::optional<Clearing> solve();
    /// Solves and refines a few times over, unless the cost reaches the cut-off first.
    std::optional<Clearing> solveRefined(double cutOffPerH);
    /// Gives the least bad dispatch if there is no feasible one.
    Clearing solveAnyway();
    Clearing replayed(Solution solution) const;

    /// Whether the exact rows hold and, when refining, the replays are secure.
    bool isMet(const Clearing& clearing) const;
    /// Adds a time point at each replay's worst breach, and says whether there was any to add.
    bool refine(const Clearing& clearing);
    /// Takes over the time points that matter to another clearing of the same market.
    void adopt(const Clearing& other);
    Looseness loosenessOf(const Clearing& relaxed) const;

private:
    bool add(const TimePoint& point);
    void pose(const TimePoint& point);
    void poseAll(const InertiaRanges& limits);

    const Market& m_market;
    const Job& m_job;
    bool m_refines;
    InertiaRanges m_possible;
    Formulation m_formulation;
    std::vector<TimePoint> m_points;
    /// What the rows are linearised about, or relaxed over.
    std::variant<std::monostate, Dispatch, InertiaRanges> m_basis;
    int m_solves = 0;
};

} // namespace fcas::market
