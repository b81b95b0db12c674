#pragma once

#include "core/study/Table.h"

namespace fcas {

/// With aligned columns, for a terminal.
QString toPlainText(const Table& table);

/// UTF-8 at full precision. A last column gives the `source`, so that it stays with any row that is copied.
QByteArray toCsv(const Table& table, const QString& source);

/// One field of text, which no spreadsheet will take for a formula.
QString csvText(const QString& text);
/// With the byte-order mark that Excel needs for anything beyond ASCII.
QByteArray markedForExcel(QByteArray utf8);

/// As shown, with tabs between cells, for pasting into a spreadsheet.
QString toTabSeparated(const Table& table, const QString& source);

/// As shown, for pasting into a word processor.
QString toHtml(const Table& table, const QString& source);

/// Text from a file may hold escape sequences, which a terminal would obey.
QString safeForTerminal(QString text);

} // namespace fcas
