#include "core/io/text/ColumnNames.h"

#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Recording.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/Quantities.h"
#include "core/io/text/UnitsAbove.h"

#include <QRegularExpression>

namespace fcas::text {
namespace {

bool isUnitsRow(const QStringList& cells)
{
    return std::ranges::any_of(cells, [](const QString& cell) {
        return cell.startsWith('(') || cell.startsWith('[') || !headings::loneUnit(cell).isEmpty() ||
               (!cell.isEmpty() && headings::priceUnitIn(cell) == cell);
    });
}

/// A row that says what type of value each column holds, and nothing of what it is.
bool isTypesRow(const QStringList& cells)
{
    static const QRegularExpression type(
        R"(^(analog|analogue|digital|status|counter|bool(ean)?|string|text|long|double|float\d*|real|u?int(eger|\d*)|date ?time)?$)",
        QRegularExpression::CaseInsensitiveOption);
    return cells.filter(type).size() == cells.size();
}

/// R writes the number or the name of each row in a first column that has no heading.
bool hasRowNames(const QStringList& names, const Layout& layout, const std::vector<Line>& head,
                 const std::vector<CellKind>& kinds)
{
    if (names.size() + 1 != std::ssize(kinds) || layout.sample.size() < 2)
        return false;
    const auto first = std::ranges::find(head, layout.firstDataLine, &Line::number);
    const bool isQuoted = first->text.starts_with('"') && kinds.front() == CellKind::Number;
    const auto time =
        static_cast<std::size_t>(std::ranges::find_if(names, headings::suggestsTime) - names.begin()) + 1;
    bool counts = true;
    bool timeMoves = time < kinds.size() && holdsValue(kinds[time]);
    for (std::size_t row = 0; row < layout.sample.size(); ++row) {
        const Cells& cells = layout.sample[row];
        const bool isWhole = cells.size() == kinds.size();
        counts = counts && cells.front() == std::to_string(row + 1);
        // A decimal comma that was taken for a separator also leaves the heading one short.
        timeMoves = timeMoves && (row == 0 || !isWhole || layout.sample[row - 1].size() != kinds.size() ||
                                  kinds[time] != CellKind::Number ||
                                  parseNumber(cells[time], DecimalMark::Point) >
                                      parseNumber(layout.sample[row - 1][time], DecimalMark::Point));
    }
    return isQuoted || (counts && timeMoves);
}

/// Between spaces, a stamp falls into two cells under one name, and a name may itself hold a space.
QStringList alignedWithSpaces(QStringList names, const Line& line, const std::vector<CellKind>& kinds)
{
    static const QRegularExpression wideGap(R"(\s{2,}|\t)");
    const auto date = std::ranges::find(kinds, CellKind::Date) - kinds.begin();
    const bool hasStamp =
        date + 1 < std::ssize(kinds) && kinds[static_cast<std::size_t>(date) + 1] == CellKind::TimeOfDay;
    if (names.size() > std::ssize(kinds))
        names = cellText(trimmed(line.text)).split(wideGap);
    if (hasStamp && names.size() + 1 == std::ssize(kinds))
        names.insert(date, "Date");
    return names.size() == std::ssize(kinds) ? names : QStringList();
}

/// The nearest row above the data that is wide enough, or the one above that if it holds units.
Header findHeader(const std::vector<Line>& head, const Layout& layout, const std::vector<CellKind>& kinds,
                  const Reading& reading)
{
    const Delimiter delimiter = layout.delimiter;
    const auto filled = std::ranges::count_if(kinds, [](CellKind kind) { return kind != CellKind::Empty; });
    std::vector<Header> above;
    for (const Line& line : head) {
        QStringList names = line.number < layout.firstDataLine ? namesIn(line, delimiter) : QStringList();
        if (line.number + 1 == layout.firstDataLine && hasRowNames(names, layout, head, kinds))
            names.prepend(QString());
        if (delimiter == Delimiter::Spaces && !names.isEmpty())
            names = alignedWithSpaces(names, line, kinds);
        const bool isChosen = reading.options.headerLine == line.number;
        const bool isWideEnough =
            names.size() >= (isComment(line.text) ? filled : std::min<qsizetype>(filled, 2));
        // A header record that is narrower than the rows describes the file, and not its columns.
        const bool isRecord =
            names.size() != std::ssize(kinds) && tagOf(names.value(0).toStdString()) == RecordTag::Header;
        const bool isRemark =
            isComment(line.text) &&
            (names.size() > std::ssize(kinds) ||
             (!above.empty() && !isUnitsRow(names) && std::ranges::none_of(names, headings::suggestsTime)));
        const bool saysTypes = !above.empty() && isTypesRow(names);
        if (isChosen || (isWideEnough && !isRemark && !isRecord && !saysTypes &&
                         line.number > reading.options.headerLine.value_or(0)))
            above.push_back({line.number, names, {}});
    }
    if (above.empty() || reading.options.headerLine == 0)
        return {};
    // Campbell's loggers add a third row, which says how each column was sampled.
    const auto isProcess = [](const QString& cell) {
        return QStringList{"", "Smp", "Avg", "Min", "Max", "Tot", "Std"}.contains(cell);
    };
    if (above.size() > 2 && std::ranges::all_of(above.back().names, isProcess))
        above.pop_back();
    const Header& last = above.back();
    const bool namesTime = std::ranges::any_of(last.names, [](const QString& name) {
        return name.size() > 3 && headings::suggestsTime(name) && headings::knownUnit(name).isEmpty();
    });
    const auto namesARole = [](const QString& name) {
        return headings::suggestsTime(name) || headings::suggestsFrequency(name) ||
               headings::suggestsPower(name);
    };
    const auto onlyTheOneAboveNamesRoles = [&] {
        return std::ranges::none_of(last.names, namesARole) &&
               above[above.size() - 2].names.size() >= last.names.size() &&
               std::ranges::count_if(above[above.size() - 2].names, namesARole) > 1;
    };
    const bool lastIsUnits =
        above.size() > 1 && !namesTime && (isUnitsRow(last.names) || onlyTheOneAboveNamesRoles());
    Header header = reading.options.headerLine ? above.front() : lastIsUnits ? above[above.size() - 2] : last;
    if (lastIsUnits)
        header.units = last.names;
    if (const auto upper = std::ranges::find(above, header.line - 1, &Header::line); upper != above.end())
        header.groups = upper->names;
    return header;
}

void requireNamesForValues(const Header& header, const std::vector<Line>& head,
                           const std::vector<CellKind>& kinds, Delimiter delimiter, const Reading& reading)
{
    const auto line = std::ranges::find(head, header.line, &Line::number);
    if (line == head.end() || delimiter == Delimiter::Spaces)
        return;
    Cells names;
    split(*line, delimiter, names);
    const auto valueColumns = kinds.rend() - std::find_if(kinds.rbegin(), kinds.rend(), holdsValue);
    if (std::max(std::ssize(names), static_cast<std::ptrdiff_t>(header.names.size())) < valueColumns) {
        throw reading.error(Tr::tr("the header names %1 columns but the rows below have %2, so names cannot be "
                                   "matched to numbers. "
                                   "A separator may be serving as a decimal mark too.")
                                .arg(names.size())
                                .arg(valueColumns),
                            header.line, "header-line");
    }
}

/// PowerFactory names each column's element in one row and its quantity in the next. Other programs' upper rows
/// are used only if the lower names alone would not tell the columns apart.
QStringList qualifiedNames(const Header& header)
{
    static const QRegularExpression variable(R"(^[a-z]:\w)");
    QStringList named = header.names;
    named.removeAll(QString());
    const bool isPowerFactory = named.filter(variable).size() == named.size();
    const bool repeats = named.removeDuplicates() > 0;
    QStringList groups = header.groups;
    groups.removeAll(QString());
    const bool isAllOneGroup = groups.size() > 2 && groups.count(groups.front()) == groups.size();
    if (!(isPowerFactory || (repeats && !isAllOneGroup)) || header.groups.size() < 2)
        return header.names;
    QStringList names;
    QString group;
    for (const QString& name : header.names) {
        // A merged cell leaves blanks to its right.
        group = header.groups.value(names.size()).isEmpty() ? group : header.groups[names.size()];
        names << (group.isEmpty() || name.isEmpty() || headings::suggestsTime(name)
                      ? name
                      : group + headings::groupMark.toString() + name);
    }
    return names;
}

/// AEMO publishes its four-second causer-pays data with no heading row.
bool isCauserPays(const Layout& layout, const std::vector<CellKind>& kinds)
{
    using enum CellKind;
    const auto fits = [](const Cells& row) {
        const auto isWhole = [](std::string_view cell) {
            return cell.find_first_not_of("0123456789") == std::string_view::npos;
        };
        return isWhole(row[1]) && isWhole(row[2]) && isWhole(row[4]) && row[2].size() <= 2;
    };
    return kinds == std::vector{DateTime, Number, Number, Number, Number} && layout.sample.size() > 1 &&
           layout.sample[0][0] == layout.sample[1][0] && std::ranges::all_of(layout.sample, fits);
}

/// The unit that the cells carry, unless the heading has one that they can be converted to.
QString unitOfCells(const Layout& layout, std::size_t column, const QString& headingUnit)
{
    for (const Cells& row : layout.sample) {
        if (const std::optional<Quantity> quantity = splitQuantity(row[column]))
            return conversion(quantity->unit, headingUnit) ? headingUnit : quantity->unit;
    }
    return headingUnit;
}

} // namespace

void nameColumns(Layout& layout, const std::vector<Line>& head, const std::vector<CellKind>& kinds,
                 Reading& reading)
{
    Header header = findHeader(head, layout, kinds, reading);
    reading.guess("header-line", header.line > 0 ? QString::number(header.line) : Tr::tr("none"));
    requireNamesForValues(header, head, kinds, layout.delimiter, reading);
    layout.hasHeader = header.line > 0;
    layout.isHeaderComment =
        layout.hasHeader && isComment(std::ranges::find(head, header.line, &Line::number)->text);
    header.names.resize(std::max<qsizetype>(header.names.size(), std::ssize(kinds)));
    for (Cells& row : layout.sample)
        row.resize(static_cast<std::size_t>(header.names.size()));
    if (!layout.hasHeader && !reading.options.headerLine && isCauserPays(layout, kinds)) {
        header.names = QStringList{"TIMESTAMP", "ELEMENTNUMBER", "VARIABLENUMBER", "VALUE", "VALUEQUALITY"};
        reading.warn(
            Tr::tr("There are no headings, and the columns were named as in AEMO's causer-pays files."),
            "header-line");
    }

    reading.columnNames = headings::madeDistinct(qualifiedNames(header));
    const UnitsAbove units(header, layout, head);
    for (qsizetype index = 0; index < header.names.size(); ++index) {
        const auto position = static_cast<std::size_t>(index);
        ColumnLayout column{reading.columnNames[index], units.of(index),
                            position < kinds.size() ? kinds[position] : CellKind::Empty};
        // A column that the user names is read even if it starts with a long run of words, such as "Bad".
        for (const QString& chosen : {reading.options.frequency, reading.options.power}) {
            if (column.kind == CellKind::Text && !chosen.isEmpty() &&
                findColumn(reading.columnNames, chosen) == position)
                column.kind = CellKind::Number;
        }
        if (column.kind == CellKind::Number)
            column.unit = unitOfCells(layout, position, column.unit);
        column.heading = header.names[index];
        layout.columns.push_back(column);
    }
    units.applyNotes(layout.columns, reading);
}

} // namespace fcas::text
