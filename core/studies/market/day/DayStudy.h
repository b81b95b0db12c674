#pragma once

#include "core/study/Study.h"

namespace fcas::market {

/// The linear sequence, with the unit commitment to follow.
Draft draftDay(const Settings& settings, Job& job);
/// Both at once.
Analysis analyseDay(const Settings& settings, Job& job);

} // namespace fcas::market
