#pragma once

#include <QStringList>

#include <vector>

/// Cells as the tab-separated text that a spreadsheet puts on the clipboard.
namespace fcas::text {

struct PastedRow {
    qsizetype line = 0;
    QStringList cells;
};

/// Blank lines are left out.
std::vector<PastedRow> pastedRows(const QString& pastedText);

/// Words as a cell that no spreadsheet takes for a formula, and such a cell as words again.
QString guardedCell(QString words);
QString unguardedCell(const QString& cell);

/// Without case, spaces or punctuation.
QString foldedHeading(const QString& heading);

} // namespace fcas::text
