#pragma once

#include "core/base/Job.h"
#include "core/timeline/Timeline.h"

#include <array>

namespace fcas::timeline {

/// All that a survey's numbers depend on, besides the readings.
struct Criteria {
    double bandHz = 0.15;
    double stabilisationHz = 0.5;
    /// A marginal excursion that lasts longer than this counts as an event.
    double longestMarginalS = 300;
    /// Where the second of two periods begins.
    std::optional<double> splitS = {};

    bool operator==(const Criteria&) const = default;
    Band bandOf(const Facts& facts) const { return {facts.band.nominalHz, bandHz, facts.band.grazeHz}; }
};
void transfer(Serial& io, Criteria& criteria);

/// What cannot be measured is `missing`.
struct MeasuredEvent : Event {
    /// The contingency event time: the corner at which frequency began to move.
    double onsetS = 0;
    /// The means over the 16 s before that, and from 20 s to 52 s after it.
    double beforeHz = missing;
    double settledHz = missing;
    /// The sizes of the steepest slope away from nominal, in the whole event and in its first two seconds.
    double rocofHzPerS = missing;
    double initialRocofHzPerS = missing;
    /// What those slopes are taken over: 500 ms, or one step if that is longer.
    double rocofOverS = missing;
    /// Before and after the split: the time from its start until it recovered, and how much of that was
    /// outside.
    std::array<double, 2> coveredS = {};
    std::array<double, 2> outsideS = {};
    double beyondStabilisationS = 0;
    /// From its start to the first reading that is back for good. The first is zero if it never left that band.
    double stabilisedAfterS = missing;
    double recoveredAfterS = missing;
    /// The readings show how it began and ended, and all between.
    bool isWhole = false;
    /// What goes with it to another study. No earlier excursion lies within it.
    TimeSpan surroundings = {};

    double timeOutsideS() const { return outsideS[0] + outsideS[1]; }
};
void transfer(Serial& io, MeasuredEvent& event);

/// `calmFromS` is the last reading of the event before.
MeasuredEvent measure(const Event& event, double calmFromS, const Timeline& timeline, const Criteria& criteria,
                      const Job& job);

} // namespace fcas::timeline
