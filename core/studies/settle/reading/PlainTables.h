#pragma once

#include "core/io/Reading.h"
#include "core/studies/settle/reading/SampleStore.h"

namespace fcas::settle {

/// Prices or output in any dated table: a column for each region or unit, or one column with another that says
/// whose each row is. Returns whether it is synthetic, and leaves its doubts in `reading`.
bool readPlainTables(Reading& reading, Wanted wanted, const Spelling& spelling, SampleStore& store);
bool readPlainTables(Reading& reading, Wanted wanted, SampleStore& store,
                     std::optional<Readings> readings = {});

} // namespace fcas::settle
