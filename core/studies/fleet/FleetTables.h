#pragma once

#include "core/studies/fleet/FleetView.h"

namespace fcas::fleet {

/// For each method and interval, the smallest adequate fleet and the discount.
Table answerTable(const FleetView& view);
/// One row for each cell, with the exact moments beside the simulated ones.
Table cellTable(const FleetView& view);
/// Fleet sizes against intervals, in the layout of the published tables.
Table gridTable(const FleetView& view, std::size_t method, Measure measure);

QJsonObject toJson(const FleetView& view);

/// "For energy"
QString neededForHeading(Measure measure);
/// What names one method at one interval.
QJsonObject columnJson(const Method& method, double intervalS);

} // namespace fcas::fleet
