#pragma once

namespace fcas {

/// A proportional controller: nothing within the deadband, then a straight line up to full power.
struct Droop {
    double deadbandHz = 0.15;
    double fullResponseHz = 0.5;

    /// The share of full power asked for, from -1 to 1. Low frequency asks for a positive share.
    double demand(double deviationHz) const;
    /// The droop as engineers quote it: the proportional range as a share of nominal frequency.
    double droop(double nominalHz) const { return (fullResponseHz - deadbandHz) / nominalHz; }
};

/// What a switching controller asks for once it has triggered: 1, -1, or 0 while it has not.
double switchingDemand(double deviationHz, double triggerHz);

} // namespace fcas
