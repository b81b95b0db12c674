#pragma once

#include "core/studies/market/day/Sequence.h"

namespace fcas::market {

/// Fills in the sections and the summary. `shown` is the interval that would open as a case.
void addDayViews(const DayResult& result, std::size_t shown, Report& report);

QJsonObject dayJson(const DayResult& result);

} // namespace fcas::market
