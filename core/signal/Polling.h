#pragma once

#include "core/signal/Events.h"
#include "core/signal/Integration.h"

namespace fcas {

/// Where an assessment window starts: at one instant for everybody, or when each meter first sees the event.
enum class Window { Universal, Relative };
Names<Window> namesOf(Window);

/// Which poll of a site is filed under a common time stamp.
enum class Aggregation { Truncated, Rounded, Interpolated };
Names<Aggregation> namesOf(Aggregation);

/// The evenly spaced polling phases of an interval, no further apart than the full-rate step.
std::vector<double> pollingPhasesS(double intervalS, double fullRateStepS);

/// The time of a meter's first poll with frequency outside the band, from poll 0 until `lastChanceS`.
std::optional<double> firstSightingS(const Trace& frequencyHz, Band band, Polls polls, double lastChanceS);

} // namespace fcas
