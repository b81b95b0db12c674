#pragma once

#include "core/studies/fit/LeastSquares.h"

namespace fcas::fit {

/// A switch that stays on after frequency has come back inside its trigger.
struct LatchFit {
    Candidate best;
    /// In one event a nearer trigger and a longer delay look the same, so each has a range.
    Interval triggerHz;
    Interval delayS;
    /// When it first switches.
    double actsS = 0;
};

/// Empty unless power spends nearly all its time at one of two levels.
std::optional<LatchFit> fitLatch(Problem& problem);

} // namespace fcas::fit
