#pragma once

#include "core/io/text/Layout.h"

namespace fcas::text {

/// Finds the rows above the data that name the columns and give their units, and fills in the layout's columns.
/// `kinds` is what each column holds, and the layout has its delimiter and first line of data.
void nameColumns(Layout& layout, const std::vector<Line>& head, const std::vector<CellKind>& kinds,
                 Reading& reading);

} // namespace fcas::text
