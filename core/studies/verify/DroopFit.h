#pragma once

#include "core/studies/verify/Assessment.h"

namespace fcas::verify {

/// The droop controller that best explains a response: power = gain * (deviation one delay ago - deadband),
/// from zero up to a limit.
struct DroopFit {
    double deadbandHz = 0;
    double gainMwPerHz = 0;
    double delayS = 0;
    /// Empty if the response never flattened out.
    std::optional<double> limitMw;
    /// The largest response that the fitted controller gave in this event.
    double peakMw = 0;
    /// The share of the response's variance that the fit explains.
    double explained = 0;
    /// On a steady ramp a wider deadband and a longer delay look the same, so the deadband was held at the
    /// band, or as near it as the response allows.
    bool deadbandAssumed = false;

    double responseMw(double deviationHz) const;
    /// The deviation beyond the deadband that would draw this capacity, as a share of nominal frequency.
    double droop(double capacityMw, double nominalHz) const { return capacityMw / gainMwPerHz / nominalHz; }
};

/// The stretch of the recording that is fitted: from just before the event to a minute after the disturbance.
TimeSpan fittedSpan(const Assessment& assessment);

/// Empty if no droop controller describes the basic response, as with a step, or a response the wrong way.
std::optional<DroopFit> fitDroop(const Assessment& assessment);

} // namespace fcas::verify
