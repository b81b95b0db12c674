#pragma once

#include "core/study/Study.h"

namespace fcas::fit {

Study study();

/// Fits a controller to a whole recording, and gives it as asFleetSite() does. Throws an InputError if there is
/// none.
SettingChanges fitAsFleetSite(const RecordingPtr& recording, std::optional<double> ratingMw, const Job& job);

} // namespace fcas::fit
