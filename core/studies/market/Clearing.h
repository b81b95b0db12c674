#pragma once

#include "core/base/Job.h"
#include "core/studies/market/Formulation.h"
#include "core/studies/market/Replay.h"

namespace fcas::market {

struct ClearingOptions {
    /// Adds time points until the replay is secure.
    bool refine = true;
    Restrictions restrictions = {};
};

struct Clearing : Solution {
    /// One for each credible contingency.
    std::vector<Replay> replays;
    int solves = 0;
    /// False if refinement or load relief did not settle, and this is the best that was found.
    bool converged = false;

    bool isSecure() const;
    /// How far the worst replay goes past its limit; zero if none does.
    double worstExcessHz() const;
};

/// Solves, replays, and solves again until the replay agrees with the program. An infeasible case comes back
/// with its `shortfalls` set.
Clearing clear(const Market& market, const ClearingOptions& options, const Job& job);

/// Clears again with every commitment fixed, partial ones rounded up.
Clearing clearRounded(const Market& market, const Clearing& continuous, ClearingOptions options,
                      const Job& job);

/// Which limit of an infeasible clearing fails, when, and by how much.
QString explainInfeasible(const Market& market, const Clearing& clearing);

} // namespace fcas::market
