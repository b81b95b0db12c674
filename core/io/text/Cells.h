#pragma once

#include "core/io/CellText.h"
#include "core/io/text/LineStream.h"

namespace fcas::text {

using Cells = std::vector<std::string_view>;

inline std::string_view trimmed(std::string_view text)
{
    // 0x1A is the end-of-file mark that DOS programs leave behind.
    const auto isBlank = [](char each) {
        return each <= ' ' && (each == ' ' || each == '\t' || each == '\x1A');
    };
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// A comma for Delimiter::Spaces, which has no one character.
char separatorOf(Delimiter delimiter);

/// Splits a line into trimmed cells, without their quotes. `cells` is reused, to spare an allocation a row.
void split(const Line& line, Delimiter delimiter, Cells& cells);

/// The cells of a line that may be a heading, even if it is marked as a comment.
QStringList namesIn(Line line, Delimiter delimiter);

/// Blank, or marked by #, //, %, ! or a code fence.
bool isComment(std::string_view line);

/// The number of cells up to the last that holds something.
std::size_t filledWidth(const Cells& cells);

} // namespace fcas::text
