#pragma once

#include <QString>

namespace fcas {

/// Without the characters that no XML document may hold: control characters other than tabs and line ends,
/// U+FFFE, U+FFFF and halves of surrogate pairs.
QString allowedInXml(const QString& text);

} // namespace fcas
