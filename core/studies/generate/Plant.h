#pragma once

#include "core/io/Recording.h"
#include "core/signal/Controller.h"

namespace fcas::generate {

/// A droop controller ramps as frequency moves; a switching controller steps, and stays on.
enum class Shape { Ramp, Step };
Names<Shape> namesOf(Shape);

/// A modelled provider.
struct Plant {
    Shape shape = Shape::Ramp;
    double capacityMw = 5;
    double baselineMw = 2;
    double deadbandHz = 0.15;
    double fullResponseHz = 0.5;
    double triggerHz = 0.25;
    double delayS = 0.2;
    /// The time constant of a first-order lag.
    double lagS = 0;
    /// A sinusoid, as a share of the response.
    double oscillation = 0;
    double periodS = 0.6;
    /// The standard deviation of the meter's noise, as a share of capacity.
    double noise = 0;
    qint64 seed = 1;
    double stepS = 0.02;
};

/// An invented event: flat, a straight ramp away from nominal, a hold, and if wanted a recovery at a tenth of
/// the rate.
struct Disturbance {
    Direction direction = Direction::Raise;
    double rateHzPerS = 0.125;
    double deviationHz = 0.5;
    double holdS = 600;
    double durationS = 90;
};

Recording inventedProfile(const QString& name, const Plant& plant, const Disturbance& disturbance);

/// The plant's response to part of a recorded frequency, which must have no gap there.
Recording drivenProfile(const QString& name, const Plant& plant, const Recording& driver, TimeSpan span);

/// 28 varied profiles, with raise and lower, ramps and steps, at 20 ms and 50 ms.
std::vector<Recording> profileLibrary();

} // namespace fcas::generate
