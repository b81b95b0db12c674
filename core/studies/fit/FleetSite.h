#pragma once

#include "core/studies/fit/FitViews.h"

namespace fcas::fit {

/// The settings under which a site of Fleet error has the fitted controller. Empty if no form fits, if the
/// plant acts the wrong way, or if its clock hides its delay. A delay that was not identified is left out.
/// If the plant never reached a limit, `ratingMw` is taken as that limit, and its gain in MW/Hz is kept.
SettingChanges asFleetSite(const Fitted& fitted, std::optional<double> ratingMw = {});

} // namespace fcas::fit
