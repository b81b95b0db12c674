#pragma once

#include "core/study/Table.h"

/// Tables for documents that are written as text. Numbers are as shown, and the user's text stays text.
namespace fcas {

QString toMarkdown(const Table& table, const QString& source);

/// Fits an A4 page with margins of 25 mm. A small table needs only the booktabs package. A wide or long one
/// wraps its text and breaks over pages, with longtable and tabularx.
QString toLatex(const Table& table, const QString& source);

} // namespace fcas
