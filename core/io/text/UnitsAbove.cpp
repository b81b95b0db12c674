#include "core/io/text/UnitsAbove.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/text/Quantities.h"

namespace fcas::text {
namespace {

bool namesQuantity(const QString& name)
{
    return headings::suggestsTime(name) || headings::suggestsFrequency(name) || headings::suggestsPower(name) ||
           headings::suggestsOtherQuantity(name) || name.startsWith("Column ");
}

QString unitFromNote(const QStringList& columns, const units::NotedUnit& noted)
{
    return Tr::tr("The unit of %1 was taken to be %2, from the note on line %3.")
        .arg(format::list(columns, 4), noted.unit, QString::number(noted.line));
}

} // namespace

UnitsAbove::UnitsAbove(const Header& header, const Layout& layout, const std::vector<Line>& head)
    : m_header(header)
{
    constexpr std::size_t mostLines = 200;
    for (const Line& line : std::span(head).first(std::min(head.size(), mostLines))) {
        if (line.number >= layout.firstDataLine || line.number == header.line)
            continue;
        const QStringList units = units::unitsOfRow(namesIn(line, layout.delimiter));
        // "Unit,kW" is a note, and says nothing of the second column.
        const bool isAligned = units.size() > 2 || (units.size() == 2 && header.names.size() == 2);
        if (isAligned)
            m_rows.prepend(units);
        else
            m_notes.push_back({line.number, cellText(line.text.substr(0, 400))});
    }
    // A line with a number in it, such as "Capacity,5,MW", is a note and names no groups.
    const bool hasGroups =
        !header.groups.isEmpty() && std::ranges::none_of(header.groups, [](const QString& cell) {
            return kindOf(cell.toStdString()) == CellKind::Number;
        });
    for (qsizetype column = 0; column < header.names.size() && hasGroups; ++column) {
        // A merged cell leaves blanks to its right.
        const QString group = header.groups.value(column);
        const bool isMerged = column > 0 && group.isEmpty() && !namesQuantity(header.names[column]);
        m_groupUnits << (isMerged ? QString(m_groupUnits.back()) : units::unitOfName(group));
    }
}

QString UnitsAbove::of(qsizetype column) const
{
    const QString own = headings::unitOf(m_header.names[column]);
    const QString below = m_header.units.value(column);
    if (const QString unit = headings::loneUnit(below); !unit.isEmpty() && (own.isEmpty() || unit != "min"))
        return unit;
    if (!own.isEmpty() && own != "min")
        return own;
    if (const QString unit = headings::priceUnitIn(below); !unit.isEmpty())
        return unit;
    if (const QString unit = headings::unitOf(below); !unit.isEmpty())
        return unit;
    for (const QStringList& row : m_rows) {
        if (!row.value(column).isEmpty())
            return row[column];
    }
    const QString unit = m_groupUnits.value(column);
    return unit.isEmpty() ? own : unit;
}

void UnitsAbove::applyNotes(std::vector<ColumnLayout>& columns, Reading& reading) const
{
    struct Measured {
        bool (*isNamed)(const QString&);
        QString example;
        QString key;
        bool isChosen;
    };
    for (ColumnLayout& column : columns) {
        const auto note = std::ranges::find_if(m_notes, [&](const units::Note& each) {
            return column.unit.isEmpty() && !headings::priceUnitIn(each.text).isEmpty() &&
                   headings::suggestsPrice(column.name);
        });
        if (note != m_notes.end())
            reading.warn(
                unitFromNote({column.name}, {column.unit = headings::priceUnitIn(note->text), note->line}));
        const QString own =
            m_header.units.isEmpty() ? QString() : headings::knownUnit(headings::unitOf(column.heading));
        if (own != column.unit && own != "min" && conversion(own, column.unit) && !own.isEmpty())
            reading.warn(
                Tr::tr("Column %1 is in %2 by its heading, and in %3 by the row of units, which was followed.")
                    .arg(format::quoted(column.name), own, column.unit),
                own.endsWith('W') ? "power-unit" : "");
    }
    const ImportOptions& options = reading.options;
    for (const auto& [isNamed, example, key, isChosen] :
         {Measured{headings::suggestsTime, "s", "time-unit", options.timeUnit.has_value()},
          {headings::suggestsFrequency, "Hz", "frequency-unit", options.frequencyForm.has_value()},
          {[](const QString& name) { return headings::suggestsPower(name) || !namesQuantity(name); }, "W",
           "power-unit", options.powerUnit.has_value()}}) {
        const std::optional<units::NotedUnit> noted = units::unitInNotes(m_notes, example);
        QStringList names;
        for (ColumnLayout& column : noted && !isChosen ? std::span(columns) : std::span<ColumnLayout>()) {
            // Another column may be anything, unless it is the only one that is left.
            const bool isPlain =
                key != "power-unit" || headings::suggestsPower(column.name) || columns.size() <= 3;
            if (column.kind == CellKind::Number && column.unit.isEmpty() && isPlain && isNamed(column.name)) {
                column.unit = noted->unit;
                names << column.name;
            }
        }
        if (!names.isEmpty() && key != "frequency-unit")
            reading.warn(unitFromNote(names, *noted), key);
    }
}

} // namespace fcas::text
