#pragma once

#include "core/studies/fit/FitViews.h"
#include "core/studies/verify/Assessment.h"

namespace fcas::verify {

/// The droop controller that best explains a response: the controller fit, on the stretch around one event.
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
    /// The record cannot tell the deadband, so it was held at the registered one, or as near it as the response
    /// allows.
    bool deadbandAssumed = false;
    double lagS = 0;
    fit::Form form = fit::Form::FromEdge;
    /// What was fitted, and all that was found.
    TimeSpan span = {};
    std::shared_ptr<const fit::Fitted> details = {};

    double responseMw(double deviationHz) const;
    /// The deviation beyond the deadband that would draw this capacity, as a share of nominal frequency.
    double droop(double capacityMw, double nominalHz) const { return capacityMw / gainMwPerHz / nominalHz; }
};

/// The stretch that is fitted first: from the baseline to a minute after the disturbance.
TimeSpan fittedSpan(const Assessment& assessment);
fit::Observations observeResponse(const Assessment& assessment, TimeSpan span);

/// Empty if no droop controller describes the basic response, as with a step, or a response the wrong way.
std::optional<DroopFit> fitDroop(const Assessment& assessment, double registeredDeadbandHz, const Job& job);
/// The same, for a deadband registered at the normal band.
std::optional<DroopFit> fitDroop(const Assessment& assessment);

} // namespace fcas::verify
