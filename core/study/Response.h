#pragma once

#include "core/base/Job.h"
#include "core/io/Recording.h"
#include "core/signal/Controller.h"

namespace fcas {

/// The mean power in the 3 s before the disturbance time. A record that starts later than that gives what it
/// has, with a warning; one with less than a second, or with a gap there, is an InputError.
double shortBaselineMw(const Recording& recording, const Trace& powerMw, double disturbanceS,
                       std::vector<Message>& warnings);

/// The response of one MWs of inertia over a span, from the slope of frequency across `smoothingS`.
Trace inertialResponse(const Recording& recording, TimeSpan span, double smoothingS);
Trace inertialResponse(const Recording& recording, TimeSpan span, double smoothingS, const Job& job);

// These throw a UsageError for settings that contradict each other.
void requireIntervalFits(double intervalS, double windowS);
Droop checkedDroop(double deadbandHz, double fullResponseHz);

/// The error for a plant whose power moved against the event, or did not move.
InputError wrongWayError(const Recording& recording, Direction direction, double meanResponseMw);

} // namespace fcas
