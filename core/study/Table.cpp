#include "core/study/Table.h"

#include "core/base/Format.h"

#include <cmath>

namespace fcas {

int decimalsFor(double magnitude, int digits)
{
    const bool hasSize = std::isfinite(magnitude) && std::abs(magnitude) > 1e-9;
    return hasSize
               ? std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(magnitude)))), 0, 8)
               : 2;
}

std::optional<double> numberIn(const Cell& cell)
{
    const auto* number = std::get_if<double>(&cell);
    return number != nullptr && std::isfinite(*number) ? std::optional(*number) : std::nullopt;
}

QString Table::text(std::size_t row, std::size_t column) const
{
    const Cell& cell = rows[row].cells[column];
    if (const std::optional<double> number = numberIn(cell))
        return format::grouped(*number, columns[column].decimals);
    const auto* words = std::get_if<QString>(&cell);
    return words != nullptr ? *words : QString();
}

bool Table::isNumeric(std::size_t column) const
{
    return std::ranges::any_of(
        rows, [&](const Row& row) { return std::holds_alternative<double>(row.cells[column]); });
}

} // namespace fcas
