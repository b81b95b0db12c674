#pragma once

#include "core/base/Job.h"
#include "core/base/Names.h"
#include "core/stats/Distribution.h"

#include <optional>

namespace fcas::mileage {

enum class Help { Helped, Harmed, Neither };
Names<Help> namesOf(Help);

struct Verdict {
    Help help = Help::Neither;
    /// The net-mileage that was judged.
    double figureMw = 0;
    bool isWeighted = true;
    /// The middle 95% of what the same movements earn when shifted in time. Empty if the record is too short.
    std::optional<Interval> chanceMw = {};
    /// Shifts could not decide, as the record is one large event.
    bool isOneEvent = false;
    /// If a fitted controller decided instead, the share of the variance of power that it explains.
    std::optional<double> explained = {};
};

/// Sets a station's net-mileage against those from circular shifts of its power against frequency, which keep
/// the character of both and break only their timing. For each step, `signs` has the direction of frequency and
/// `changesMw` the change in power; both are zero across a gap.
Verdict judge(std::span<const float> signs, std::span<const float> changesMw);
Verdict judge(std::span<const float> signs, std::span<const float> changesMw, const Job& job);

} // namespace fcas::mileage
