#pragma once

#include "core/io/text/Layout.h"

namespace fcas::text {

/// Sets each column's decimal mark from its own cells or, where they could be read either way, from the other
/// columns. Throws an InputError if nothing in the file says whether 1,234 is about one or about a thousand.
void chooseDecimalMarks(Layout& layout, Reading& reading);

} // namespace fcas::text
