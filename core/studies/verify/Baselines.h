#pragma once

#include "core/studies/verify/Assessment.h"

/// Steps 3 and 4.
namespace fcas::verify {

/// Settles the baseline's period and level from the adjusted power, warning if the rule's period cannot be had.
void takeBaseline(Assessment& made, const VerifySettings& settings);

/// Any trace less its own baseline, taken as that of the plant was.
Trace lessBaseline(const Assessment& assessment, const Trace& trace, Rule rule);

/// The least-squares line through a period.
struct Trend {
    double middleS = 0;
    double slopePerS = 0;
    /// The share of the variance that it explains.
    double explained = 0;

    /// Whether it stands out from the wander of an idle plant.
    bool isClear() const { return explained > 0.6; }
    double changeBy(double timeS) const { return slopePerS * (timeS - middleS); }
};

Trend trendOf(const Trace& trace, TimeSpan period);

} // namespace fcas::verify
