#pragma once

#include "core/studies/fleet/FleetView.h"

namespace fcas::fleet {

/// The energy that sites fail to deliver, as a negative share of the fleet's ideal response. No meter changes
/// it.
struct Shortfall {
    /// What the delay moves out of the window. It is `missing` if the recording starts too late to tell.
    double delay = 0;
    double unavailable = 0;

    double total() const { return delay + unavailable; }
};

/// Of each group of a fleet with these numbers or shares of sites.
std::vector<Shortfall> shortfallsOf(const Mix& mix, Rule rule, std::span<const double> sites);
/// Of a large fleet, under the rule of the method on show.
Shortfall shortfallOf(const FleetView& view);

} // namespace fcas::fleet
