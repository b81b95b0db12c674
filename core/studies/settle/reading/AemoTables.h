#pragma once

#include "core/io/Reading.h"
#include "core/studies/settle/reading/SampleStore.h"

/// Prices and output in AEMO's own tables, in any container.
namespace fcas::settle {

/// Returns false if the file is no report and has no such table, and so may be a plain one.
bool readAemoTables(Reading& reading, Wanted wanted, SampleStore& store, qint64& interventionRows);

/// What they hold, by their headers; nothing for a file that may be a plain table.
std::optional<std::vector<Wanted>> aemoContents(Reading& reading);

} // namespace fcas::settle
