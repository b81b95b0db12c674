#pragma once

#include "core/io/text/LineStream.h"

namespace fcas::text {

using Cells = std::vector<std::string_view>;

std::string_view trimmed(std::string_view text);

/// Splits a line into trimmed cells, without their quotes. `cells` is reused, to spare an allocation a row.
void split(const Line& line, Delimiter delimiter, Cells& cells);

/// A cell as text, with doubled quotes made single.
QString cellText(std::string_view cell);

/// Blank, or marked by #, //, %, ! or a code fence.
bool isComment(std::string_view line);

/// The number of cells up to the last that holds something.
std::size_t filledWidth(const Cells& cells);

} // namespace fcas::text
