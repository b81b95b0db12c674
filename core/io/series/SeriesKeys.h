#pragma once

#include "core/io/Reading.h"
#include "core/io/series/Labels.h"

/// Tables that hold several series, in turn or one after another, under columns that say whose each row is.
namespace fcas::series {

/// Looks through the whole table for the columns that tell its series apart. If there are any, it notes each
/// row's series in the table where the reading can take them all, and otherwise throws an InputError that lists
/// them. `timesS` is empty if the rows have no times.
void findSeries(RawTable& table, std::span<const double> timesS, std::vector<Labels> candidates,
                Reading& reading);

/// Whether a column of numbers is worth trying as a key, by its heading.
bool mayBeKey(const RawTable::Column& column);

/// A table for each series, in the order of `table.seriesNames`.
std::vector<RawTable> splitSeries(const RawTable& table);

} // namespace fcas::series
