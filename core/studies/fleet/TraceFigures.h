#pragma once

#include "core/studies/fleet/FleetView.h"

/// Figures against time.
namespace fcas::fleet {

/// Frequency, with the window that can be dragged.
Figure windowFigure(const FleetView& view);
/// The target against what a large fleet's meters report at each interval.
Figure responseFigure(const FleetView& view);
/// Where one site's polls fall, where they are filed, and what the rule makes of them.
Figure singleSiteFigure(const FleetView& view);

/// How the polls of three sites that poll at different moments become one reading at each stamp.
Figure threeSitesFigure(const FleetView& view);

/// The phase of the single site: the one of the chosen meter that is nearest to what was asked for.
double shownPhaseS(const FleetView& view);

} // namespace fcas::fleet
