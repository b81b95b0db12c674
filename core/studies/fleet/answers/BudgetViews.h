#pragma once

#include "core/studies/fleet/FleetView.h"

/// The error budget of the chosen cell.
namespace fcas::fleet {

Table budgetTable(const FleetView& view);
Figure budgetFigure(const FleetView& asked);
QString budgetFinding(const FleetView& view);
QJsonObject budgetJson(const FleetView& view, CellIndex cell);

/// "the modelled 240 ms delay, a bias of -5.84%"
QString describeCause(const FleetView& view, std::size_t interval, const BudgetLine& line, Measure measure);

} // namespace fcas::fleet
