#include "core/io/text/Quantities.h"

#include "core/io/Headings.h"
#include "core/io/text/Cells.h"
#include "core/io/text/Numbers.h"
#include "core/io/units/Conversion.h"

namespace fcas::text {
namespace {

constexpr std::string_view digits = "0123456789";

} // namespace

std::optional<Quantity> splitQuantity(std::string_view cell)
{
    constexpr std::size_t longest = 40;
    const std::size_t last = cell.find_last_of(digits);
    if (last == std::string_view::npos || cell.size() > longest)
        return std::nullopt;
    if (cell.starts_with('$') || cell.starts_with("-$"))
        return Quantity{cell, "$"};
    const QString suffix = cellText(cell.substr(last + 1));
    const QString unit = headings::knownUnit(suffix);
    // 2A and 4h are more often names than readings.
    const bool isName = suffix.size() == 1 && !QString("sWV%").contains(suffix);
    return unit.isEmpty() || isName ? std::nullopt : std::optional(Quantity{cell.substr(0, last + 1), unit});
}

std::optional<double> conversion(const QString& from, const QString& to)
{
    return units::conversion(from, to);
}

std::optional<double> parseQuantity(std::string_view cell, DecimalMark mark, const QString& unit)
{
    const std::optional<Quantity> quantity = splitQuantity(cell);
    if (!quantity)
        return std::nullopt;
    std::string number(quantity->number);
    std::erase(number, '$');
    const std::optional<double> value = parseNumber(trimmed(number), mark);
    const std::optional<double> factor = unit.isEmpty() ? std::nullopt : conversion(quantity->unit, unit);
    return value && factor ? std::optional(*value * *factor) : std::nullopt;
}

bool looksNumeric(std::string_view cell)
{
    const std::size_t start = cell.find_first_not_of(" '\"=([<>~+-.,$\u20AC\u00A3\u00A0\u2212");
    return start != std::string_view::npos && digits.find(cell[start]) != std::string_view::npos;
}

} // namespace fcas::text
