#pragma once

#include "core/studies/fleet/FleetView.h"

/// Figures across the grid of intervals, fleet sizes and methods.
namespace fcas::fleet {

Figure heatMapFigure(const FleetView& view, std::size_t method);
Figure boxFigure(const FleetView& view, std::size_t method);
/// The methods side by side at each interval, for the chosen fleet size.
Figure comparisonFigure(const FleetView& view);
/// The exact bias of every rule with every aggregation, asked for or not, at the chosen interval.
Figure interactionFigure(const FleetView& view);

} // namespace fcas::fleet
