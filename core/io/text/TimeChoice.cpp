#include "core/io/text/TimeChoice.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Recording.h"
#include "core/io/text/NumericTime.h"

namespace fcas::text {
namespace {

using Position = std::optional<std::size_t>;

/// How often a column changes from one row of the sample to the next.
std::size_t changesIn(const Layout& layout, std::size_t column)
{
    std::size_t changes = 0;
    for (std::size_t row = 1; row < layout.sample.size(); ++row)
        changes += layout.sample[row][column] != layout.sample[row - 1][column] ? 1 : 0;
    return changes;
}

struct Course {
    std::size_t ups = 0;
    std::size_t downs = 0;
    /// The steps up by exactly one.
    std::size_t counts = 0;
    double last = missing;
};

Course courseOf(const Layout& layout, std::size_t column)
{
    Course course;
    for (const Cells& row : layout.sample) {
        if (const std::optional<double> value = layout.columns[column].number(row[column])) {
            course.ups += *value > course.last ? 1 : 0;
            course.downs += *value < course.last ? 1 : 0;
            course.counts += *value == std::exchange(course.last, *value) + 1 ? 1 : 0;
        }
    }
    return course;
}

/// Whether a column of numbers runs one way, as time does.
bool runsOneWay(const Layout& layout, std::size_t column)
{
    const Course course = courseOf(layout, column);
    return headings::suggestsTime(layout.columns[column].name)
               ? course.ups + course.downs > 0 || layout.sample.size() == 1
               : 10 * std::max(course.ups, course.downs) >= 9 * (layout.sample.size() - 1);
}

Position firstOfKind(const Layout& layout, CellKind kind)
{
    const auto found = std::ranges::find(layout.columns, kind, &ColumnLayout::kind);
    return found != layout.columns.end() ? Position(found - layout.columns.begin()) : std::nullopt;
}

/// Of several columns of stamps, the one that says when each row was measured.
Position bestStampColumn(const Layout& layout)
{
    std::size_t mostChanges = 0;
    for (std::size_t column = 0; const ColumnLayout& each : layout.columns) {
        if (each.kind == CellKind::DateTime && !headings::suggestsBookkeeping(each.name))
            mostChanges = std::max(mostChanges, changesIn(layout, column));
        ++column;
    }
    const auto rank = [&](std::size_t column) {
        const QString& name = layout.columns[column].name;
        // AEMO's first three are its own. The others are words that anybody might use.
        const qsizetype place = headings::aemoTimeColumns().first(3).indexOf(name.toUpper());
        // The range of a query, or the start of a run, stays the same from row to row.
        return place >= 0                                    ? place
               : 2 * changesIn(layout, column) < mostChanges ? 5
               : headings::suggestsBookkeeping(name)         ? 4
                                                             : 3;
    };
    Position best;
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        const CellKind kind = layout.columns[column].kind;
        const bool isStamp = kind == CellKind::DateTime || (kind == CellKind::Number && rank(column) < 3);
        if (isStamp && (!best || rank(column) < rank(*best)))
            best = column;
    }
    return best;
}

/// A response time or a time constant is named like time too, but does not run one way as steadily.
Position bestNamedNumbers(const Layout& layout)
{
    Position best;
    bool isBestSteady = false;
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        const ColumnLayout& each = layout.columns[column];
        if (each.kind != CellKind::Number || !headings::suggestsTime(each.name) || !runsOneWay(layout, column))
            continue;
        const Course course = courseOf(layout, column);
        const bool isSteady = 10 * std::min(course.ups, course.downs) <= std::max(course.ups, course.downs);
        if (!best || (isSteady && !isBestSteady)) {
            best = column;
            isBestSteady = isSteady;
        }
    }
    return best;
}

Position namedOrStamped(const Layout& layout)
{
    const Position stamp = bestStampColumn(layout);
    const Position timeOfDay = firstOfKind(layout, CellKind::TimeOfDay);
    const Position other = timeOfDay ? timeOfDay : bestNamedNumbers(layout);
    const bool isStampIdle = stamp && other && changesIn(layout, *stamp) == 0 &&
                             2 * changesIn(layout, *other) >= layout.sample.size() && layout.sample.size() > 2;
    return stamp && !isStampIdle ? stamp : other ? other : firstOfKind(layout, CellKind::Date);
}

/// A column of Unix time, or else a first column that rises and is not the number of the row.
Position unnamedTime(const Layout& layout)
{
    const auto isFree = [&](std::size_t column) {
        const ColumnLayout& each = layout.columns[column];
        return each.kind == CellKind::Number && !headings::suggestsFrequency(each.name) &&
               !headings::suggestsPower(each.name) && runsOneWay(layout, column);
    };
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        const ColumnLayout& each = layout.columns[column];
        if (each.unit.isEmpty() && isFree(column) && !headings::suggestsOtherQuantity(each.name) &&
            !headings::suggestsKey(each.name) && unixTimeUnit(courseOf(layout, column).last))
            return column;
    }
    const ColumnLayout& first = layout.columns.front();
    const bool isUnnamedIndex = layout.hasHeader && first.name == "Column 1" &&
                                2 * courseOf(layout, 0).counts >= layout.sample.size() - 1;
    return isFree(0) && !isUnnamedIndex && !headings::suggestsCounter(first.name) ? Position(0) : std::nullopt;
}

} // namespace

TimeColumns findTimeColumns(const Layout& layout, Reading& reading)
{
    const std::vector<ColumnLayout>& columns = layout.columns;
    const QString& wanted = reading.options.time;
    TimeColumns found{wanted.isEmpty() ? namedOrStamped(layout) : findColumn(reading.columnNames, wanted)};
    if (!found.time && !wanted.isEmpty()) {
        throw reading.error(Tr::tr("there is no column called %1. There are %2.")
                                .arg(format::quoted(wanted), format::list(reading.columnNames)),
                            0, "time");
    }
    if (!found.time) {
        found.time = !reading.options.stepS && columns.size() > 1 ? unnamedTime(layout) : std::nullopt;
        if (found.time)
            reading.warn(Tr::tr("No column is named as time, so %1 was taken for it.")
                             .arg(format::quoted(columns[*found.time].name)),
                         "time");
        return found;
    }
    const Position timeOfDay = firstOfKind(layout, CellKind::TimeOfDay);
    if (columns[*found.time].kind == CellKind::Date && timeOfDay)
        found.time = timeOfDay;
    if (columns[*found.time].kind == CellKind::TimeOfDay)
        found.date = firstOfKind(layout, CellKind::Date);

    const std::size_t next = *found.time + 1;
    const auto isMeridiem = [&](const Cells& row) {
        return QStringList{"AM", "PM"}.contains(cellText(row[next]), Qt::CaseInsensitive);
    };
    if (next < columns.size() && std::ranges::all_of(layout.sample, isMeridiem))
        found.meridiem = next;
    return found;
}

} // namespace fcas::text
