#pragma once

#include <QString>

namespace fcas {

/// The typeface of exported figures and reports. It is built into the program, so that they come out the same
/// on every computer. The first call loads it, and needs a QGuiApplication.
QString printFontFamily();

} // namespace fcas
