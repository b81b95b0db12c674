#include "core/io/text/LaterHeadings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/text/Quantities.h"
#include "core/io/units/StatedUnits.h"

#include <QSet>

namespace fcas::text {
namespace {

using Positions = std::vector<std::optional<std::size_t>>;

/// What a heading has in common with its other spellings. Each is looser than the one before.
QString likenessOf(const QString& heading, int looseness)
{
    if (looseness == 0)
        return '=' + heading.toLower();
    if (looseness == 1)
        return headings::wordsWithoutUnit(heading);
    return headings::suggestsTime(heading)        ? "time"
           : headings::suggestsFrequency(heading) ? "frequency"
           : headings::suggestsPower(heading)     ? "power"
                                                  : QString();
}

/// Where each of the `first` headings stands among the `later`. A loose likeness counts only if it leaves no
/// choice.
Positions matchHeadings(const QStringList& first, const QStringList& later, int loosest)
{
    Positions found(static_cast<std::size_t>(first.size()));
    QSet<qsizetype> taken;
    for (int looseness = 0; looseness <= loosest && taken.size() < std::min(first.size(), later.size());
         ++looseness) {
        QHash<QString, QList<qsizetype>> free;
        for (qsizetype position = 0; position < later.size(); ++position) {
            if (!taken.contains(position))
                free[likenessOf(later[position], looseness)] << position;
        }
        QHash<QString, QList<std::size_t>> waiting;
        for (std::size_t column = 0; column < found.size(); ++column) {
            if (!found[column])
                waiting[likenessOf(first[static_cast<qsizetype>(column)], looseness)] << column;
        }
        for (const auto& [likeness, columns] : waiting.asKeyValueRange()) {
            const QList<qsizetype> positions = free.value(likeness);
            if (likeness.isEmpty() || (looseness > 0 && (columns.size() > 1 || positions.size() > 1)))
                continue;
            for (qsizetype index = 0; index < std::min(columns.size(), positions.size()); ++index) {
                found[columns[index]] = static_cast<std::size_t>(positions[index]);
                taken << positions[index];
            }
        }
    }
    return found;
}

qsizetype countMatched(const QStringList& first, const Positions& positions)
{
    qsizetype count = 0;
    for (qsizetype column = 0; const std::optional<std::size_t>& position : positions)
        count += !first[column++].isEmpty() && position ? 1 : 0;
    return count;
}

/// Throws an InputError if one unit cannot be turned into the other.
double factorBetween(const QString& unit, const ColumnLayout& column, bool isTime, qint64 line,
                     Reading& reading)
{
    const std::optional<double> factor = unit == column.unit ? 1 : conversion(unit, column.unit);
    if (!factor || (isTime && *factor != 1))
        throw reading.error(
            Tr::tr("this second heading row gives column %1 in %2, which does not go with the rows "
                   "above it. Split the file at this line, or read it from here.")
                .arg(format::quoted(column.name), unit),
            line, "header-line");
    if (*factor != 1)
        reading.warn(Tr::tr("From line %1, column %2 is in %3, and was converted to %4.")
                         .arg(QString::number(line), format::quoted(column.name), unit, column.unit));
    return *factor;
}

void describeChanges(const QStringList& first, const QStringList& later, const Positions& positions,
                     qint64 line, Reading& reading)
{
    QStringList added = later;
    QStringList renamed;
    for (qsizetype column = 0; const std::optional<std::size_t>& position : positions) {
        const QString& name = first[column++];
        const QString now = position ? std::exchange(added[static_cast<qsizetype>(*position)], {}) : name;
        if (headings::wordsWithoutUnit(now) != headings::wordsWithoutUnit(name))
            renamed << Tr::tr("%1 as %2").arg(format::quoted(now), format::quoted(name));
    }
    added.removeAll(QString());
    QString text =
        Tr::tr("Line %1 is a second heading row, and the rows below it were matched to the first by their "
               "headings.")
            .arg(line);
    if (!renamed.isEmpty())
        text += ' ' + Tr::tr("It was assumed that these are the same: %1.").arg(format::list(renamed, 4));
    if (!added.isEmpty())
        text += ' ' + Tr::tr("Its further columns were left out: %1.").arg(format::list(added, 4));
    reading.warn(text, added.isEmpty() ? QString() : "header-line");
}

} // namespace

bool sharesHeadings(const QStringList& one, const QStringList& other)
{
    const qsizetype shared = countMatched(one, matchHeadings(one, other, 1));
    return shared >= 2 && 2 * shared >= std::min(one.size(), other.size());
}

bool LaterHeadings::take(const Line& line, const Layout& layout, std::optional<std::size_t> timeColumn,
                         Reading& reading)
{
    const QStringList names = namesIn(line, layout.delimiter);
    if (!layout.hasHeader || names.size() < 2)
        return false;
    QStringList first;
    std::ranges::transform(layout.columns, std::back_inserter(first), &ColumnLayout::heading);
    if (m_columns.empty()) {
        m_width = layout.columns.size();
        for (std::size_t column = 0; column < m_width; ++column)
            m_columns.push_back({column});
    }

    QStringList units = units::unitsOfRow(names);
    Positions positions = matchHeadings(first, names, isComment(line.text) ? 1 : 2);
    if (countMatched(first, positions) >= 2 && (units.isEmpty() || sharesHeadings(first, names))) {
        const bool isSame = std::ranges::equal(positions, m_columns, {}, {}, &Place::position);
        // Between spaces, one name may stand for two cells or two words for one.
        const bool isUnclear =
            layout.delimiter == Delimiter::Spaces && names.size() != first.size() &&
            std::ranges::all_of(names, [&](const QString& name) { return first.join(' ').contains(name); });
        if (isUnclear && !m_areInForce)
            return false;
        if (timeColumn && !positions[*timeColumn] && !first[static_cast<qsizetype>(*timeColumn)].isEmpty())
            throw reading.error(
                Tr::tr("this second heading row has no column %1. Split the file at this line, or "
                       "read it from here.")
                    .arg(format::quoted(layout.columns[*timeColumn].name)),
                line.number, "header-line");
        // The heading of a row's number or time is often left blank.
        if (!positions.front() && first.front().isEmpty() && names.size() < first.size())
            return false;
        units.clear();
        std::ranges::transform(names, std::back_inserter(units), headings::unitOf);
        for (std::size_t column = 0; column < m_columns.size(); ++column)
            m_columns[column].position = positions[column];
        const bool isRepeat = isSame && names == first.first(std::min(first.size(), names.size()));
        m_width = std::max(static_cast<std::size_t>(names.size()), isRepeat ? m_width : 0);
        if (!isRepeat)
            describeChanges(first, names, positions, line.number, reading);
    } else if (units.size() < std::min<qsizetype>(first.size(), 3)) {
        return false;
    }

    m_areInForce = m_width != layout.columns.size();
    for (std::size_t column = 0; Place & place : m_columns) {
        const ColumnLayout& described = layout.columns[column];
        const QString unit = place.position ? units.value(static_cast<qsizetype>(*place.position)) : QString();
        if (described.kind == CellKind::Number && !unit.isEmpty() &&
            (unit != headings::unitOf(described.heading) || place.factor != 1))
            place.factor = factorBetween(unit, described, column == timeColumn, line.number, reading);
        m_areInForce = m_areInForce || place.position != column || place.factor != 1;
        ++column;
    }
    return true;
}

void LaterHeadings::reorder(Cells& cells) const
{
    Cells ordered;
    for (const Place& place : m_columns)
        ordered.push_back(place.position && *place.position < cells.size() ? cells[*place.position] : "");
    cells = std::move(ordered);
}

} // namespace fcas::text
