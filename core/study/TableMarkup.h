#pragma once

#include "core/study/Table.h"

/// Tables for documents that are written as text. Numbers are as shown, and the user's text stays text.
namespace fcas {

QString toMarkdown(const Table& table, const QString& source);

/// A table environment that needs only the booktabs package.
QString toLatex(const Table& table, const QString& source);

} // namespace fcas
