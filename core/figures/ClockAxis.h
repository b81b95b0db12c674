#pragma once

#include "core/study/Figure.h"

/// Axes that read as dates and clock times, in the data's own zone. The machine's zone plays no part.
namespace fcas {

struct Tick {
    double at;
    QString text;
};

/// At most about `count`, on round times.
std::vector<Tick> clockTicks(const AxisClock& clock, Interval shown, int count);

/// That of a clock axis names its zone and the dates in view: "Time (UTC+10), 25 Aug 2018".
QString shownLabel(const Axis& axis, Interval shown);

/// "UTC+10"; empty if it is not known.
QString zoneOf(const AxisClock& clock);

/// A place on a numeric axis as text that placeOn() reads: "2018-08-25 13:11:40.02", or a plain number.
QString placeText(const Axis& axis, double value);
/// A time without a date is taken on the day that brings it nearest to `near`.
std::optional<double> placeOn(const Axis& axis, const QString& text, double near);

} // namespace fcas
