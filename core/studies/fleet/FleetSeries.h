#pragma once

#include "core/studies/fleet/FleetView.h"
#include "core/studies/fleet/answers/FleetRequirements.h"
#include "core/study/RunSummary.h"

/// The fleet study as one run among many.
namespace fcas::fleet {

/// The key figures of the chosen cell, and what conclude() needs.
void addForSeries(const FleetView& view, const FleetRequirements& needs, Report& report);

/// For each interval, the smallest fleet that passes in every run, and the run that binds.
void conclude(std::span<const RunSummary> runs, Report& report);

} // namespace fcas::fleet
