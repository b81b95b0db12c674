#pragma once

#include "core/base/Job.h"
#include "core/timeline/Timeline.h"

namespace fcas::timeline {

struct Untangled {
    /// In order, and with no overlap.
    std::vector<Segment> kept;
    /// The readings that another file already has.
    std::vector<Segment> leftOut;
};

/// Gives each instant to one file: that with the finest step, and of those the one that starts first. Another
/// file fills in wherever that has a gap. The segments must be whole chunks, in order of their starts.
Untangled untangle(const std::vector<Segment>& segments, const Job& job);

} // namespace fcas::timeline
