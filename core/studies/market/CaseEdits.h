#pragma once

#include "core/study/Study.h"

namespace fcas::market {

/// Each row that was added, removed or renamed, and each cell that was changed, between the cases of two
/// settings.
std::vector<Difference> describeEdits(const Settings& before, const Settings& after);

} // namespace fcas::market
