#pragma once

#include "core/studies/fpp/Reports.h"

namespace fcas::fpp {

/// Adds a user's own table of time, frequency, target and output, as four-second samples on the market's clock.
/// The table holds one unit, or has a column that says whose each row is. Throws an InputError.
void addOwnTable(Reports& reports, const QString& path, std::optional<PowerUnit> unit, Job& job);

} // namespace fcas::fpp
