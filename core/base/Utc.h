#pragma once

#include <QTimeZone>

namespace fcas {

/// For making a QDateTime. Qt 6.5 brought a new way to name it, and Qt 6.8 warns of the old.
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
inline constexpr auto utc = QTimeZone::UTC;
#else
inline constexpr auto utc = Qt::UTC;
#endif

} // namespace fcas
