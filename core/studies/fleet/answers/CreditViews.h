#pragma once

#include "core/studies/fleet/FleetView.h"

/// What metering does to a verdict. All of this needs a service to be credited.
namespace fcas::fleet {

enum class WrongVerdict { ShortPassed, SoundFailed };

/// As a share of the cell's trials.
double chanceOf(WrongVerdict wrong, const CreditErrors& errors, const FleetSettings& settings);

Section creditSection(const FleetView& view);
QString creditFinding(const FleetView& view);
/// Names the service and its standing, wherever credit is shown.
QString creditProviso(const Crediting& crediting);

} // namespace fcas::fleet
