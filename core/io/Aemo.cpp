#include "core/io/Aemo.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/text/Stamps.h"

#include <cmath>

namespace fcas::aemo {
namespace {

/// After the row's letter come the report, the table and its version.
constexpr std::size_t leadingCells = 4;

struct OpenTable {
    std::array<std::string, leadingCells - 1> key;
    std::size_t width = 0;
    RowHandler handler;

    bool owns(const text::Cells& cells) const
    {
        return cells[3] == key[2] && cells[2] == key[1] && cells[1] == key[0];
    }
};

bool startsRow(std::string_view line, char letter)
{
    if (line.starts_with('"'))
        line.remove_prefix(1);
    return line.size() > 2 && line[0] == letter && (line[1] == ',' || (line[1] == '"' && line[2] == ','));
}

} // namespace

std::optional<std::size_t> Header::find(const QString& column) const
{
    const qsizetype index = columns.indexOf(column);
    return index < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(index));
}

std::optional<std::size_t> Header::firstOf(const QStringList& wanted) const
{
    const auto present = std::ranges::find_first_of(wanted, columns);
    return present != wanted.end() ? find(*present) : std::nullopt;
}

bool isReport(text::LineStream& stream)
{
    const std::vector<text::Line> head = stream.peek(5);
    const auto isHeader = [](const text::Line& line) {
        return startsRow(line.text, 'I') && std::ranges::count(line.text, ',') >= 4;
    };
    return head.size() > 1 && std::ranges::any_of(head, isHeader) &&
           (startsRow(head[0].text, 'C') || startsRow(head[1].text, 'D'));
}

void scanReport(text::LineStream& stream, Reading& reading,
                const std::function<RowHandler(const Header&)>& onHeader)
{
    std::vector<OpenTable> tables;
    text::Cells cells;
    bool isClosed = false;
    while (const std::optional<text::Line> line = stream.next()) {
        text::split(*line, Delimiter::Comma, cells);
        if (cells[0] == "C" && cells.size() > 2 && cells[1] == "END OF REPORT") {
            isClosed = true;
            if (const qint64 stated = text::cellText(cells[2]).toLongLong(); stated != line->number) {
                reading.warn(
                    Tr::tr(
                        "The closing row counts %1 lines and the report has %2, so it may have been trimmed.")
                        .arg(format::count(stated), format::count(line->number)));
            }
        } else if (cells[0] == "I" && cells.size() > leadingCells) {
            Header header{(text::cellText(cells[1]) + '.' + text::cellText(cells[2])).toUpper(), {}};
            for (const std::string_view cell : std::span(cells).first(text::filledWidth(cells)))
                header.columns << (header.columns.size() < qsizetype{leadingCells}
                                       ? QString()
                                       : text::cellText(cell).toUpper());
            std::erase_if(tables, [&](const OpenTable& table) { return table.owns(cells); });
            constexpr std::size_t mostTables = 1000;
            if (tables.size() == mostTables)
                throw reading.error(Tr::tr("the report has more than the limit of %1 tables.").arg(mostTables),
                                    line->number);
            tables.insert(tables.begin(),
                          {{std::string(cells[1]), std::string(cells[2]), std::string(cells[3])},
                           static_cast<std::size_t>(header.columns.size()),
                           onHeader(header)});
        } else if (cells[0] != "C" && text::filledWidth(cells) > 0) {
            const auto table =
                cells[0] == "D" && cells.size() > leadingCells
                    ? std::ranges::find_if(tables, [&](const OpenTable& each) { return each.owns(cells); })
                    : tables.end();
            // A download that stopped may have cut the last number short.
            if (table == tables.end() || cells.size() < table->width ||
                text::filledWidth(cells) > table->width || stream.endedAbruptly())
                reading.flaws.add(FlawKind::DroppedRow, {line->number}, {},
                                  Tr::tr("it does not match a header row, or is cut short"));
            else if (table->handler)
                table->handler(cells, line->number);
        }
    }
    if (!isClosed)
        reading.warn(Tr::tr("The report has no closing row, so it may have been cut short."));
}

bool scanAnyTable(text::LineStream& stream, Reading& reading,
                  const std::function<RowHandler(const Header&)>& onHeader)
{
    if (isReport(stream)) {
        scanReport(stream, reading, onHeader);
        return true;
    }
    text::Cells cells;
    for (const text::Line& first : stream.peek(1))
        text::split(first, Delimiter::Comma, cells);
    Header header;
    for (const std::string_view cell : cells)
        header.columns << text::cellText(cell).toUpper();
    if (!header.find("SETTLEMENTDATE") || !header.firstOf({"DUID", "REGIONID", "REGION"}) ||
        !header.firstOf({"RRP", "SCADAVALUE", "INITIALMW"}))
        return false;
    const RowHandler handler = onHeader(header);
    stream.next();
    while (const std::optional<text::Line> line = handler ? stream.next() : std::nullopt) {
        text::split(*line, Delimiter::Comma, cells);
        if (std::ssize(cells) == header.columns.size())
            handler(cells, line->number);
        else if (text::filledWidth(cells) > 0)
            reading.flaws.add(FlawKind::DroppedRow, {line->number}, {},
                              Tr::tr("it does not match a header row, or is cut short"));
    }
    return true;
}

std::optional<qint64> StampReader::read(std::string_view cell)
{
    if (cell == m_lastCell)
        return m_last;
    m_lastCell = cell;
    const std::optional<text::Stamp> stamp = text::StampParser().parse(cell);
    // AEMO writes the year first. An Australian spreadsheet resaves that with the day first.
    const std::optional<int> day = stamp && stamp->date ? stamp->date->day(DateOrder::DayFirst) : std::nullopt;
    constexpr int marketOffsetS = 10 * 3600;
    m_last = day ? std::optional(qint64{*day} * 86400 + std::llround(stamp->timeS.value_or(0)) + marketOffsetS -
                                 stamp->zoneOffsetS.value_or(marketOffsetS))
                 : std::nullopt;
    return m_last;
}

} // namespace fcas::aemo
