#pragma once

#include "core/base/Job.h"
#include "core/io/Recording.h"
#include "core/studies/fleet/FleetSettings.h"

namespace fcas::fleet {

/// The frequency after a contingency on the grid that the settings describe, from the swing equation. The trip
/// comes 30 s after its start. Throws an InputError if frequency never leaves the normal band, or collapses.
Recording simulateEvent(const FleetSettings& settings, const Job& job);

/// Whether it came from simulateEvent(), and so is made again from the settings of each run.
bool isSimulated(const Recording& recording);

} // namespace fcas::fleet
