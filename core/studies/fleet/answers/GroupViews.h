#pragma once

#include "core/studies/fleet/FleetView.h"

/// What each group of a mixed fleet adds to the energy error.
namespace fcas::fleet {

/// These three are of the chosen cell, and need a fleet of several groups.
Table groupTable(const FleetView& view);
Figure groupFigure(const FleetView& view);
QString groupFinding(const FleetView& view);

/// For any fleet that came from a table.
QJsonArray groupsJson(const FleetView& view, CellIndex cell);

} // namespace fcas::fleet
