#pragma once

#include "core/studies/fleet/FleetView.h"

/// What a figure must still say once it is pasted elsewhere.
namespace fcas::fleet {

/// The fleet and its field conditions, and any shortfall in delivery that the errors include.
QString describeAssumptions(const FleetView& view);
/// Which groups the sampling interval applies to. Empty if it applies to all.
QString describeIntervals(const Mix& mix);

} // namespace fcas::fleet
