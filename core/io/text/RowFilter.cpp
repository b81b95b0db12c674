#include "core/io/text/RowFilter.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Recording.h"
#include "core/io/text/Numbers.h"

namespace fcas::series {
namespace {

constexpr std::string_view anyValue = "*";

/// Commas part the conditions, and may also stand in a column's name or in a value.
QStringList conditionsIn(const QString& where, const QStringList& columns)
{
    QStringList conditions;
    QString pending;
    for (const QString& piece : where.split(',')) {
        pending += piece;
        if (!pending.contains('=')) {
            pending += ',';
            continue;
        }
        const QStringList parts = pending.section('=', 0, 0).split(',');
        qsizetype start = 0;
        while (!conditions.isEmpty() && start + 1 < parts.size() &&
               !findColumn(columns, parts.mid(start).join(',').trimmed()))
            conditions.back() += ',' + parts[start++];
        conditions << std::exchange(pending, {}).section(',', start);
    }
    if (!pending.isEmpty())
        conditions = conditions.isEmpty() ? QStringList{where}
                                          : conditions.first(conditions.size() - 1)
                                                << conditions.back() + ',' + pending.chopped(1);
    return conditions;
}

} // namespace

std::optional<RowFilter> RowFilter::over(const QStringList& columns, const QString& where)
{
    RowFilter filter;
    for (const QString& condition : where.isEmpty() ? QStringList() : conditionsIn(where, columns)) {
        const std::optional<std::size_t> column = findColumn(columns, condition.section('=', 0, 0).trimmed());
        if (!column || !condition.contains('='))
            return std::nullopt;
        const std::string value = condition.section('=', 1).trimmed().toStdString();
        filter.m_conditions.push_back({*column, columns[static_cast<qsizetype>(*column)], value,
                                       text::parseNumber(value, DecimalMark::Point)});
    }
    return filter;
}

InputError RowFilter::unknownColumn(const QStringList& columns, const Reading& reading)
{
    QStringList named = columns;
    named.removeAll(QString());
    return reading.error(Tr::tr("%1 must be a column, an equals sign and a value. The columns are %2.")
                             .arg(format::quoted(reading.options.where), format::list(named)),
                         0, "where");
}

bool RowFilter::Condition::isMetBy(std::string_view cell) const
{
    if (cell == value || value == anyValue)
        return true;
    // A spreadsheet may have made 901.0 of 901. Whole numbers are compared as text, since 007 is not 7.
    if (const std::size_t mark = cell.find_first_of(".,"); number && mark != std::string_view::npos)
        return text::parseNumber(cell, cell[mark] == '.' ? DecimalMark::Point : DecimalMark::Comma) == number;
    return cell.find('"') != std::string_view::npos && text::cellText(cell).toStdString() == value;
}

bool RowFilter::keeps(const text::Cells& cells)
{
    constexpr std::size_t mostAlternatives = 500;
    if (!m_conditions.empty() && m_seen.size() < mostAlternatives) {
        m_row.clear();
        for (const Condition& condition : m_conditions)
            m_row.append(cells[condition.column]).push_back('\0');
        m_seen.insert(m_row);
    }
    return std::ranges::all_of(
        m_conditions, [&](const Condition& condition) { return condition.isMetBy(cells[condition.column]); });
}

bool RowFilter::names(std::size_t column) const
{
    return std::ranges::count(m_conditions, column, &Condition::column) > 0;
}

bool RowFilter::fixes(std::size_t column) const
{
    return std::ranges::any_of(m_conditions, [&](const Condition& condition) {
        return condition.column == column && condition.value != anyValue;
    });
}

QStringList RowFilter::chosenValues() const
{
    QStringList values;
    for (const Condition& condition : m_conditions)
        values << QString::fromStdString(condition.value);
    return values;
}

QStringList RowFilter::alternatives() const
{
    QStringList found;
    for (const std::string& row : m_seen) {
        const QStringList values = text::cellText(row).split(QChar(0));
        QStringList conditions;
        for (const Condition& condition : m_conditions)
            conditions << condition.name + '=' + values[conditions.size()];
        found << conditions.join(',');
    }
    return found;
}

InputError RowFilter::keptNothing(const Reading& reading) const
{
    return reading.error(Tr::tr("no row has %1. There are %2.")
                             .arg(format::quoted(reading.options.where), format::list(alternatives(), 6)),
                         0, "where");
}

} // namespace fcas::series
