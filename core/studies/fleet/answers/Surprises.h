#pragma once

#include "core/studies/fleet/FleetView.h"

namespace fcas::fleet {

/// Why slower sampling has a smaller bias in energy than faster sampling does under this method, which looks
/// like a mistake. Empty if it has not, or if neither known cause explains it.
QString explainSlowerIsBetter(const FleetView& view, std::size_t method);

/// The exact bias in energy of these meters under a method. For a fleet of several groups, only their interval
/// counts.
double energyBiasOf(const FleetView& view, const Meter& meter, Method method);

} // namespace fcas::fleet
