#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

/// Finding the characters that give a text its shape, many bytes at a time.
namespace fcas::text {

/// LF, CR and CR LF each end one line.
std::size_t countLineEnds(std::string_view text);

/// Fills the front of `marks` with the position of each separator, quote, CR and LF, and then the text's size.
/// Returns how many those are. `marks` only grows, so that it can be used again without being cleared.
std::size_t findMarks(std::string_view text, char separator, std::vector<std::uint32_t>& marks);

} // namespace fcas::text
