#pragma once

#include "core/base/Job.h"
#include "core/stats/Distribution.h"
#include "core/studies/fit/Model.h"

namespace fcas::fit {

struct FitOptions {
    /// Used, or the nearest to it that fits, if the record cannot tell the deadband.
    double assumedDeadbandHz = 0.15;
    std::optional<Form> form = {};
    /// Those that get an interval, which costs more than the fit.
    std::vector<Parameter> profiled = allOf<Parameter>();
    /// Also looks for a gain on each side, a ramp limit, a latching switch and an early clock.
    bool triesOtherForms = true;
};

/// How a plant departs from the best controller that was found.
enum class Mismatch { None, StartsWrongWay, OtherShape };

struct ControllerFit {
    /// The simplest that the record allows: no lag and no limit unless they show.
    Controller controller;
    double constantMw = 0;
    /// Set if inertial response was looked for, and clearly shows.
    std::optional<double> inertiaMws;
    /// The share of the variance of power that the model explains.
    double explained = 0;
    double residualMw = 0;
    /// Power moves with frequency and not against it. The controller is that of the power negated.
    bool isReversed = false;
    /// The other form fits clearly worse.
    bool isFormKnown = true;
    /// At 95%.
    PerParameter<std::optional<Interval>> intervals;
    /// The interval is too wide for the estimate to mean anything.
    PerParameter<bool> isUnknown;
    /// At each of the observations' times, with the constant.
    std::vector<double> modelMw;
    /// Set if power is ahead of frequency. It is negative, and includes the plant's delay, which is then
    /// unknown.
    std::optional<double> clockOffsetS = {};
    std::optional<Interval> clockOffsetInterval = {};
    /// For a switch, unless the record cannot tell.
    std::optional<bool> latches = {};
    /// The sides on which frequency went far enough to show the gain.
    std::vector<Direction> testedSides = {};
    Mismatch mismatch = Mismatch::None;
    /// What it leaves is the meter's white noise, however much of the variance that is.
    bool leavesOnlyNoise = false;

    /// It goes from nothing to its limit all at once, so it has no gain to speak of.
    bool isSwitching() const;
};

/// Empty if there are too few samples, or if power does not follow frequency more than chance would have it.
std::optional<ControllerFit> fitController(const Observations& seen, const FitOptions& options, const Job& job);

inline constexpr std::size_t leastSamples = 12;

} // namespace fcas::fit
