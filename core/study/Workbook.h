#pragma once

#include "core/study/Report.h"

namespace fcas {

/// An xlsx file with one sheet for each table. Numbers keep full precision and text is never a formula.
QByteArray toWorkbook(const std::vector<TablePtr>& tables, const QString& source);

} // namespace fcas
