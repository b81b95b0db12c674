#pragma once

#include "core/base/Job.h"
#include "core/studies/market/Formulation.h"
#include "core/studies/market/Replay.h"

namespace fcas::market {

struct ClearingOptions {
    /// Adds time points until the replay is secure.
    bool refine = true;
    Restrictions restrictions = {};
    /// Ruling out a cheaper mix at every other inertia takes ten times as long as finding this one. A large
    /// case with load relief is spared that, and gets no bound, unless this is set.
    bool isThorough = false;
};

struct Clearing : Solution {
    /// One for each credible contingency.
    std::vector<Replay> replays;
    int solves = 0;
    /// False if refinement or load relief did not settle, and this is the best that was found.
    bool converged = false;
    /// No mix that meets the limits costs less.
    double boundPerH = -std::numeric_limits<double>::infinity();

    bool isSecure() const;
    /// How far the worst replay goes past its limit; zero if none does.
    double worstExcessHz() const;
    /// How close the bound must come for the mix to be called the cheapest: 0.01% of its cost.
    double tolerancePerH() const;
    bool isCheapest() const;
    /// Otherwise `shortfalls` only means that the search found nothing feasible.
    bool isProvenInfeasible() const;
    bool isSettled() const { return converged || isProvenInfeasible(); }
};

/// Solves, replays, and solves again until the replay agrees with the program, then looks for a cheaper mix at
/// every other inertia. An infeasible case comes back with its `shortfalls` set.
Clearing clear(const Market& market, const ClearingOptions& options, const Job& job);

/// Clears again with every commitment fixed, partial ones rounded up.
Clearing clearRounded(const Market& market, const Clearing& continuous, ClearingOptions options,
                      const Job& job);

/// Which limit of an infeasible clearing fails, when, and by how much.
QString explainInfeasible(const Market& market, const Clearing& clearing);

/// The same, after clearing each contingency alone, so that none is blamed for a conflict with another.
QString diagnoseInfeasible(const Market& market, const Clearing& clearing, const ClearingOptions& options,
                           const Job& job);

} // namespace fcas::market
