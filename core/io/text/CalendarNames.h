#pragma once

#include <string_view>

/// The names of months and weekdays in English, German, French, Spanish, Italian, Portuguese, Dutch and the
/// Scandinavian languages. A word is in lower case and in UTF-8, and may be cut short.
namespace fcas::text {

/// From 1. It is zero if the word names no month, or could name two.
int monthNamed(std::string_view word);
bool isWeekday(std::string_view word);

} // namespace fcas::text
