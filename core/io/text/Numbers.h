#pragma once

#include "core/io/ImportOptions.h"

#include <string_view>

namespace fcas::text {

/// A finite number with the given decimal mark. Thousands marks are allowed only in their proper places, so
/// that "49,98" is never read as 4998.
std::optional<double> parseNumber(std::string_view cell, DecimalMark mark);

/// A plain number of any finite size, such as a raw value that has yet to be scaled.
std::optional<double> parseUnscaled(std::string_view cell);

/// An empty cell, or one of the usual words for "no reading".
bool meansMissing(std::string_view cell);

} // namespace fcas::text
