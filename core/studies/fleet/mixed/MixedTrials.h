#pragma once

#include "core/studies/fleet/mixed/MixedEngine.h"

namespace fcas::fleet {

struct MixedRun {
    const MixedEngine* engine;
    TrialErrors* errors;
};

/// Runs some trials of one fleet size under several intervals and methods, which must be in order of interval.
/// An ideal group is drawn once for all the runs in which it has the same interval. Any number of threads may
/// run different trials at once.
void runMixedTrials(std::span<const MixedRun> runs, TrialRange range, const FleetSettings& settings,
                    const Job& job);

} // namespace fcas::fleet
