#pragma once

#include "core/io/text/Layout.h"

namespace fcas::text {

/// The unit in which a number would be a time of this era, counted from 1970.
std::optional<TimeUnit> unixTimeUnit(double value);

/// Works out what a time column of plain numbers counts, turns them into seconds from the first, and gives the
/// table its clock. Throws an InputError if the unit is in doubt.
void scaleNumericTime(std::vector<double>& values, const ColumnLayout& column, RawTable& table,
                      Reading& reading);

} // namespace fcas::text
