#pragma once

#include "core/io/comtrade/PhaseSets.h"

namespace fcas::comtrade {

struct LiveFrequency {
    /// To 0.1 mHz, and missing wherever the voltage cannot show it.
    Trace hertz;
    double medianHz = missing;
    std::vector<double> phaseJumpsS = {};
};

LiveFrequency liveFrequency(const PhaseSet& voltages, double nominalHz, const Job& job);

} // namespace fcas::comtrade
