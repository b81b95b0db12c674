#pragma once

#include "core/io/workbook/Book.h"

#include <map>

namespace fcas::workbook {

/// A worksheet as tab-separated text, a line for each row.
struct Sheet {
    /// The formulas of one column.
    struct Formulas {
        qint64 count = 0;
        qint64 lackingValues = 0;
        /// Those that lack one and hold nothing in its place.
        qint64 blank = 0;
        qint64 firstRow = 0;
        QString firstCell;
    };

    QByteArray text;
    qint64 filledRows = 0;
    std::map<std::size_t, Formulas> formulas;

    /// Programs that write workbooks do not calculate them, and an empty column must not pass for no column.
    QByteArray calculated(Reading& reading) const;
};

Sheet readSheet(Archive& archive, const Book& book, qsizetype index, Reading& reading);

} // namespace fcas::workbook
