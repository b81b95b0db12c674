#include "core/study/Table.h"

#include "core/base/Format.h"

#include <QCollator>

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
        return format::grouped(*number, rows[row].decimals.value_or(columns[column].decimals));
    const auto* words = std::get_if<QString>(&cell);
    return words != nullptr ? *words : QString();
}

bool Table::isNumeric(std::size_t column) const
{
    return std::ranges::any_of(
        rows, [&](const Row& row) { return std::holds_alternative<double>(row.cells[column]); });
}

Table Table::sortedBy(std::size_t column, Qt::SortOrder order) const
{
    QCollator collator{QLocale(QLocale::English)};
    collator.setNumericMode(true);
    const auto kindOf = [](const Cell& cell) {
        const auto* words = std::get_if<QString>(&cell);
        return numberIn(cell) ? 0 : words != nullptr && !words->isEmpty() ? 1 : 2;
    };
    Table sorted = *this;
    std::ranges::stable_sort(sorted.rows, [&](const Row& one, const Row& other) {
        const Cell& left = (order == Qt::AscendingOrder ? one : other).cells[column];
        const Cell& right = (order == Qt::AscendingOrder ? other : one).cells[column];
        if (kindOf(left) != kindOf(right))
            return kindOf(one.cells[column]) < kindOf(other.cells[column]);
        return kindOf(left) == 1 ? collator(std::get<QString>(left), std::get<QString>(right))
                                 : numberIn(left) < numberIn(right);
    });
    return sorted;
}

} // namespace fcas
