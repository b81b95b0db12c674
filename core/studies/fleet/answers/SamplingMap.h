#pragma once

#include "core/studies/fleet/answers/FleetRequirements.h"

/// Over a sweep of simulated events, the slowest sampling that passes in each.
namespace fcas::fleet {

/// Whether the runs differ in one or two circumstances of their events, and in nothing else.
bool isSweepOfEvents(std::span<const RunSummary> runs);

/// These two need such a sweep.
Figure samplingMap(std::span<const RunSummary> runs);
/// How far down in inertia the sampling that passes at the highest inertia goes on passing. Empty unless
/// inertia is swept.
QString inertiaFinding(std::span<const RunSummary> runs);

} // namespace fcas::fleet
