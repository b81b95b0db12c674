#pragma once

#include "core/io/ImportOptions.h"
#include "core/studies/market/CaseSchema.h"

/// Cells to and from a spreadsheet, as the tab-separated text that it puts on the clipboard.
namespace fcas::market {

struct CellPlace {
    std::size_t row = 0;
    std::size_t column = 0;
};

/// A copy of the case with the cells pasted into one of its tables, which grows as needed.
///
/// Under a row of headings, each row goes to the row of its name, or is added. Bands and profiles may then be
/// spread over numbered columns: "MW 1", "Price 1", "Time 1", "Output 1". Otherwise the cells are laid down
/// from `place`. `usualMark` decides only where every number could be read either way. Throws an InputError
/// that gives the row and column.
Case pasted(Case marketCase, const CaseTable& table, CellPlace place, const QString& text,
            DecimalMark usualMark);

/// The cells from one corner to the other, both included.
QString copied(const Case& marketCase, const CaseTable& table, CellPlace first, CellPlace last,
               bool withHeadings);

} // namespace fcas::market
