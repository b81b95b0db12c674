#pragma once

#include "core/io/Reading.h"

namespace fcas::series {

/// A logger that loses its clock stamps a row 1970, or far from all the others. Sorted into place, that row
/// would become the start of the recording. This notes such rows as left out and gives the rest, or nothing if
/// there are none.
std::optional<std::vector<std::size_t>> rowsWithSoundStamps(const RawTable& table, Reading& reading);

} // namespace fcas::series
