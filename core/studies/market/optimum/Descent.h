#pragma once

#include "core/studies/market/optimum/Approximation.h"

namespace fcas::market {

/// Linearises, solves and replays, over and over, until it reaches a mix that no small change improves. Its
/// first step changes inertia by no more than `firstStepMws`. If it does not settle, it gives the best that it
/// saw.
Clearing descend(Approximation& program, Dispatch start, double firstStepMws);

/// A feasible clearing beats an infeasible one, and a settled one any other; then the cheaper wins, or between
/// insecure ones the smaller breach.
bool isBetter(const Clearing& one, const Clearing& other);

} // namespace fcas::market
