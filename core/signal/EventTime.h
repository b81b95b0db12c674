#pragma once

#include "core/signal/Trace.h"

namespace fcas {

/// Estimates the contingency event time: the corner of the best least-squares fit of a level followed by a
/// ramp, over the half minute up to the disturbance time and then again close in.
/// `sinceLastEvent` ends at the disturbance time.
double estimateEventTimeS(const Trace& frequencyHz, TimeSpan sinceLastEvent);

} // namespace fcas
