#pragma once

#include "core/studies/fleet/FleetSettings.h"

/// Responses that are more than a function of the present frequency.
namespace fcas::fleet {

/// Zero before the first point, and the last point's share after the last. Two points at one time make a step.
double shareAt(const std::vector<ProfilePoint>& profile, double timeS);

/// A first-order lag, and then a limit on the rate of change.
struct Slowness {
    double lagS = 0;
    double rampMwPerS = std::numeric_limits<double>::infinity();
};

/// What a site gives over a span. It starts out settled, and does so again after a demand that is missing.
Trace slowed(const std::function<double(double timeS)>& demandMw, TimeSpan span, Slowness slowness);

} // namespace fcas::fleet
