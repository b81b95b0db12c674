#include "core/signal/Controller.h"

#include <algorithm>
#include <cmath>

namespace fcas {
namespace {

/// 50 - 49.85 is not exactly 0.15 in binary; without this a trace resting on an edge would get a response.
constexpr double roundingHz = 1e-9;

} // namespace

double Droop::demand(double deviationHz) const
{
    const double beyondHz = std::abs(deviationHz) - deadbandHz;
    if (beyondHz <= roundingHz)
        return 0;
    return std::copysign(std::min(beyondHz / (fullResponseHz - deadbandHz), 1.0), -deviationHz);
}

double switchingDemand(double deviationHz, double triggerHz)
{
    return std::abs(deviationHz) >= triggerHz - roundingHz ? std::copysign(1.0, -deviationHz) : 0;
}

} // namespace fcas
