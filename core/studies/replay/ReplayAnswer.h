#pragma once

#include "core/studies/replay/Replaying.h"

namespace fcas::replay {

/// The findings, conditions, cards, key figures and warnings.
void addAnswer(const ReplayResult& result, const Replayed& shown, Report& report);

} // namespace fcas::replay
