#include "core/io/text/OwnClocks.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/SecondFile.h"

namespace fcas::text {

OwnClocks::OwnClocks(const Layout& layout, std::optional<std::size_t> timeColumn)
    : m_layout(layout), m_chosen(timeColumn.value_or(0))
{
    const ColumnLayout& chosen = layout.columns[m_chosen];
    for (std::size_t position = 0; const ColumnLayout& column :
                                   timeColumn ? std::span(layout.columns) : std::span<const ColumnLayout>()) {
        const bool isLikeChosen = column.kind == chosen.kind &&
                                  (column.kind != CellKind::Number ||
                                   (headings::suggestsTime(column.name) && column.unit == chosen.unit)) &&
                                  !headings::suggestsBookkeeping(column.name) &&
                                  headings::zoneIn(column.name) == headings::zoneIn(chosen.name) &&
                                  headings::stampsMarkOf(column.name) == headings::stampsMarkOf(chosen.name);
        if (position == m_chosen || isLikeChosen)
            m_groups.push_back({position});
        else if (column.kind == CellKind::Number && !m_groups.empty())
            m_groups.back().columns << column.name;
        ++position;
    }
    if (m_groups.size() < 2 ||
        std::ranges::any_of(m_groups, [](const Group& group) { return group.columns.isEmpty(); }))
        m_groups.clear();
}

bool OwnClocks::isTime(std::size_t column) const
{
    return std::ranges::count(m_groups, column, &Group::time) > 0;
}

bool OwnClocks::add(const Cells& cells, qint64 line)
{
    for (Group& group : m_groups) {
        if (group.firstDifference == 0 && !cells[group.time].empty() && cells[group.time] != cells[m_chosen])
            group.firstDifference = line;
    }
    return m_groups.empty() || !cells[m_chosen].empty();
}

void OwnClocks::finish(RawTable& table, Reading& reading) const
{
    for (const Group& group : m_groups) {
        if (group.firstDifference == 0)
            continue;
        const QString time = format::quoted(m_layout.columns[group.time].name);
        const QString apart = Tr::tr("column %1 has times of its own, in column %2.");
        for (const QString& name : group.columns) {
            if (!reading.powerObstacle && headings::suggestsPower(name)) {
                reading.powerObstacle = {apart.arg(format::quoted(name), time), "power-time"};
                reading.guess("power-time", {}, reading.columnNames);
            } else if (!reading.frequencyObstacle && headings::suggestsFrequency(name)) {
                reading.frequencyObstacle = {apart.arg(format::quoted(name), time), "time"};
            }
        }
        std::erase_if(table.columns,
                      [&](const RawTable::Column& column) { return group.columns.contains(column.name); });
        for (const QString& name : group.columns)
            reading.flaws.forget(name);
        if (!readsPowerApart(reading.options) && reading.needs != Needs::Power)
            reading.warn(
                Tr::tr("Left out, as they follow column %1: %2.").arg(time, format::list(group.columns, 3)),
                "time");
    }
}

} // namespace fcas::text
