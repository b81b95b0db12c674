#pragma once

#include "core/studies/fit/FitViews.h"

namespace fcas::fit {

/// The settings under which a site of Fleet error has the fitted controller. Empty if no form fits, if the
/// plant acts the wrong way, or if its clock hides its delay.
SettingChanges asFleetSite(const Fitted& fitted);

} // namespace fcas::fit
