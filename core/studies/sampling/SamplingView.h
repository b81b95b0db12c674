#pragma once

#include "core/studies/sampling/Sweep.h"

namespace fcas::sampling {

/// A sweep together with the user's choice of what to look at.
struct SamplingView {
    const Sweep& sweep;
    const SamplingSettings& settings;
    std::size_t profileIndex;
    Rule rule;
    double intervalS;

    SamplingView(const Sweep& swept, const SamplingSettings& chosen);

    const SweptProfile& swept() const { return sweep.profiles[profileIndex]; }
    const Profile& profile() const { return swept().profile; }
    Meter meter(Window window) const { return {intervalS, rule, window}; }
    /// The shown profile's phase that is nearest to the one asked for, at any interval.
    std::size_t phaseIndex(double atIntervalS) const;
    double phaseS() const { return profile().phasesS(intervalS)[phaseIndex(intervalS)]; }
};

/// "relative window"
QString windowText(Window window);
SettingChanges chooseMeter(Meter meter);

} // namespace fcas::sampling
