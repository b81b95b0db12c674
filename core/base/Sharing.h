#pragma once

#include <QString>

namespace fcas {

/// Whether another program has the file open and keeps others from changing it, as Excel does. Only Windows
/// lets a program do that.
bool isHeldByAnotherProgram(const QString& path);

} // namespace fcas
