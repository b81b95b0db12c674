#pragma once

#include "core/signal/Envelope.h"

/// Passes over a whole recording, several readings at a time. Most checks can tell from the extremes alone that
/// there is nothing for them to find.
namespace fcas {

/// Missing readings are passed over.
Envelope::Extremes extremesOf(std::span<const double> values);

/// Of the differences from each value to the next.
Envelope::Extremes extremeSteps(std::span<const double> values);

/// Counts each time from the first, to the nanosecond.
void countFromFirst(std::span<double> timesS);

} // namespace fcas
