#pragma once

#include "core/studies/market/Formulation.h"

namespace fcas::market {

/// A range of inertia for each credible contingency, in MWs.
using InertiaRanges = std::vector<Interval>;

/// All the inertia that the units could leave each contingency with.
InertiaRanges possibleInertia(const Market& market, const Restrictions& restrictions);

struct Branch {
    InertiaRanges ranges;
    /// No secure mix within the ranges costs less.
    double boundPerH = 0;
};

/// The parts into which a search has cut the possible inertia. With load relief, cost can have several minima
/// along it, so only bounds on every part can show that one of them is the least.
class Branches {
public:
    Branches(const Market& market, const Restrictions& restrictions, double boundPerH);

    /// Whether an open branch might hold a cost below this.
    bool canBeat(double costPerH) const { return !m_open.empty() && m_open.front().boundPerH < costPerH; }
    /// Over all branches, open or closed; infinite if all have proved infeasible.
    double boundPerH() const;

    /// Removes the most promising, which must then be put back, split or closed unless it is infeasible.
    Branch take();
    void put(Branch branch);
    /// Cuts one contingency's range in two, near a value.
    void split(const Branch& branch, std::size_t hazard, double nearMws);
    void close(double boundPerH) { m_closedPerH = std::min(m_closedPerH, boundPerH); }

private:
    /// For each pair of contingencies, how much more inertia the first can have than the second.
    std::vector<std::vector<Interval>> m_differences;
    /// A heap, with the lowest bound first.
    std::vector<Branch> m_open;
    double m_closedPerH = std::numeric_limits<double>::infinity();
};

} // namespace fcas::market
