#pragma once

#include "core/study/Figure.h"

/// The axis ranges that show a figure's data.
namespace fcas {

Interval initialXRange(const Figure& figure);
/// Lines count only where they are within `x`, so that a zoomed trace fills the plot.
Interval fittingYRange(const Figure& figure, Interval x);

} // namespace fcas
