#include "core/io/text/Numbers.h"

#include "core/io/Limits.h"

#include <fast_float/fast_float.h>

#include <array>
#include <cmath>

namespace fcas::text {
namespace {

std::optional<double> parsePlain(std::string_view text, char mark, double limit = limits::largestReading)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const char* end = std::to_address(text.end());
    const auto result =
        fast_float::from_chars_advanced(std::to_address(text.begin()), end, value,
                                        fast_float::parse_options(fast_float::chars_format::general, mark));
    const bool isWhole = result.ec == std::errc() && result.ptr == end;
    return isWhole && std::abs(value) < limit ? std::optional(value) : std::nullopt;
}

/// The length in bytes of the thousands mark at the start of `text`, or zero.
std::size_t thousandsMark(std::string_view text, char decimalMark)
{
    for (const std::string_view mark :
         {decimalMark == '.' ? "," : ".", " ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"}) {
        if (text.starts_with(mark))
            return mark.size();
    }
    return 0;
}

std::optional<double> parseGrouped(std::string_view text, char mark)
{
    std::string plain;
    for (const std::string_view sign : {"-", "\u2212", "+"}) {
        if (plain.empty() && text.starts_with(sign)) {
            plain.push_back(sign == "+" ? '+' : '-');
            text.remove_prefix(sign.size());
        }
    }
    const auto takeDigits = [&] {
        const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
        text.remove_prefix(digits.size());
        plain += digits;
        return digits;
    };
    const std::string_view lead = takeDigits();
    while (const std::size_t length = thousandsMark(text, mark)) {
        text.remove_prefix(length);
        if (lead.empty() || lead.size() > 3 || lead.front() == '0' || takeDigits().size() != 3)
            return std::nullopt;
    }
    plain.append(text);
    // Fortran writes 1.5D+02.
    if (const std::size_t exponent = plain.find('D');
        exponent != std::string::npos && plain.find_first_of("+-", exponent) == exponent + 1)
        plain[exponent] = 'e';
    return parsePlain(plain, mark);
}

} // namespace

std::optional<double> parseNumber(std::string_view cell, DecimalMark mark)
{
    const char character = mark == DecimalMark::Point ? '.' : ',';
    const std::optional<double> plain = parsePlain(cell, character);
    return plain || cell.size() > 64 ? plain : parseGrouped(cell, character);
}

std::optional<double> parseUnscaled(std::string_view cell)
{
    return parsePlain(cell, '.', std::numeric_limits<double>::infinity());
}

bool meansMissing(std::string_view cell)
{
    constexpr std::array words{"", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "nat", "-", "--", "?"};
    return std::ranges::any_of(words, [&](std::string_view word) {
        return word.size() == cell.size() &&
               (word.empty() || qstrnicmp(word.data(), std::ssize(word), cell.data(), std::ssize(cell)) == 0);
    });
}

} // namespace fcas::text
