#pragma once

#include "core/timeline/Copying.h"
#include "core/timeline/Timeline.h"

namespace fcas::timeline {

/// Puts the chunks of all files on one clock that runs evenly and starts at the first reading, and notes that
/// clock and its jumps in `facts`. A file that cannot be placed is given a failure. The segments come in order
/// of their starts, and may overlap.
std::vector<Segment> placeOnOneClock(std::vector<FileCopy>& files, Facts& facts);

} // namespace fcas::timeline
