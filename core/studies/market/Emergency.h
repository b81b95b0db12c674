#pragma once

#include "core/base/Job.h"
#include "core/studies/market/Replay.h"

namespace fcas::market {

/// A non-credible contingency, met by what was bought for the credible ones, by every committed unit's
/// mandatory droop within the room it has left, and by shedding load.
struct Emergency {
    Trace deviationHz;
    Trace enabledMw;
    Trace mandatoryMw;
    Trace shedMw;
    Moment extreme;
    bool isSecure = true;
    /// Frequency went a tenth off nominal, where the model stops meaning anything, and the replay ends there.
    bool collapses = false;
};

Emergency replayEmergency(const Market& market, const Hazard& hazard, const Dispatch& dispatch, const Job& job);

} // namespace fcas::market
