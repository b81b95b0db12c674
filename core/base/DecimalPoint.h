#pragma once

namespace fcas {

/// Qt adopts the desktop's locale, and the C libraries that we use print numbers by it: under a decimal comma,
/// a workbook would be corrupt. Call this once the application object exists, before any thread starts.
void printNumbersWithPoint();

} // namespace fcas
