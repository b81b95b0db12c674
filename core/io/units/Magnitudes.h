#pragma once

#include "core/base/Error.h"
#include "core/signal/Trace.h"

/// Checks of power against the size of the plant. A wrong unit is out by a factor of a thousand.
namespace fcas::units {

/// No real plant is out by as much as this.
inline constexpr double absurdFactor = 100;

/// How far power moves, leaving out the highest and lowest hundredth of its readings.
double usualRangeMw(const Trace& powerMw);

/// Why a plant of this capacity cannot have given this power, if it cannot. The message points to the setting
/// for the unit of power.
std::optional<Message> beyondCapacity(double powerMw, std::optional<double> capacityMw);

} // namespace fcas::units
