#pragma once

#include "core/studies/fleet/FleetView.h"

/// The result in words.
namespace fcas::fleet {

QStringList findings(const FleetView& view);
std::vector<Message> warnings(const FleetView& view);
/// Those of them that cast doubt on the headline.
std::vector<Message> underminingWarnings(const FleetView& view);

} // namespace fcas::fleet
