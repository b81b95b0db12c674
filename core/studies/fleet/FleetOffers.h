#pragma once

#include "core/studies/fleet/FleetView.h"

namespace fcas::fleet {

/// What the result says of each setting: the value that was worked out, its choices, or that it does not apply.
std::vector<Offer> offers(const FleetView& view);

/// The keys of the settings that make no difference to a group's sites.
QStringList idleKeysOf(const Group& group);

} // namespace fcas::fleet
