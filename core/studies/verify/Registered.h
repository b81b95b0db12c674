#pragma once

#include "core/studies/verify/Assessment.h"

/// The controller that a provider registered: what an event asks of it, what the standard ramp would, and the
/// scaling of step 5 from the one to the other.
namespace fcas::verify {

/// Its output, of unit size and with no delay, at the times of the measured power.
Trace registeredOutput(const Assessment& assessment, const VerifySettings& settings);

/// What it delivers, of unit size, when frequency leaves the band along a ramp.
double deliveredOnRamp(const Service& service, Ramp ramp, Band band, const VerifySettings& settings);

/// The basic response, scaled sample by sample if the settings scale for a variable controller.
Trace scaledResponse(const Assessment& assessment, Ramp ramp, const VerifySettings& settings);
double switchingScale(const Assessment& assessment, Ramp ramp, TimeSpan window, double triggerHz);

} // namespace fcas::verify
