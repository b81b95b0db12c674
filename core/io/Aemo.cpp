#include "core/io/Aemo.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/aemo/Columns.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/SplitBlock.h"

namespace fcas::aemo {
namespace {

/// After the row's letter come the report, the table and its version.
constexpr std::size_t leadingCells = 4;
constexpr std::array delimiters{Delimiter::Comma, Delimiter::Semicolon, Delimiter::Tab, Delimiter::Bar};
/// Room for a title and some notes above the first header.
constexpr std::size_t linesSearched = 12;

struct OpenTable {
    std::array<std::string, leadingCells - 1> key;
    std::size_t width = 0;
    RowHandler handler;

    bool owns(const text::Cells& cells) const
    {
        return cells[3] == key[2] && cells[2] == key[1] && cells[1] == key[0];
    }
};

std::optional<Delimiter> reportDelimiter(text::LineStream& stream)
{
    const std::vector<text::Line> head = stream.peek(linesSearched);
    text::Cells cells;
    for (const Delimiter delimiter : delimiters) {
        bool hasHeader = false;
        bool hasOtherRows = false;
        for (const text::Line& line : head) {
            text::split(line, delimiter, cells);
            hasOtherRows = hasOtherRows || (cells.size() > 1 && cells[0] == (hasHeader ? "D" : "C"));
            hasHeader =
                hasHeader || (cells.size() > leadingCells && cells[0] == "I" && !cells[leadingCells].empty() &&
                              !text::parseNumber(cells[leadingCells], DecimalMark::Point));
        }
        if (hasHeader && hasOtherRows)
            return delimiter;
    }
    return std::nullopt;
}

/// AEMO writes a point and no thousands marks, so only cells with commas can leave any doubt.
std::optional<DecimalMark> chooseDecimalMark(text::LineStream& stream, Delimiter delimiter, Reading& reading)
{
    reading.guess("delimiter", labelOf(delimiter));
    reading.guess("decimal", {});
    if (reading.options.decimalMark)
        return reading.options.decimalMark;
    int lead = 0;
    std::optional<InputError> doubt;
    text::Cells cells;
    for (const text::Line& line : stream.peek(delimiter == Delimiter::Comma ? 50 : 1000)) {
        text::split(line, delimiter, cells);
        for (const std::string_view cell : cells) {
            const std::optional<double> withPoint = text::parseNumber(cell, DecimalMark::Point);
            const std::optional<double> withComma = text::parseNumber(cell, DecimalMark::Comma);
            lead += int{withPoint.has_value()} - int{withComma.has_value()};
            if (!doubt && withPoint && withComma && cell.find(',') != std::string_view::npos)
                doubt = reading.error(Tr::tr("%1 could have a decimal mark or a thousands mark, and nothing "
                                             "else in the file says which.")
                                          .arg(format::quoted(text::cellText(cell))),
                                      line.number, "decimal");
        }
    }
    if (lead == 0 && doubt)
        throw InputError(*doubt);
    return lead == 0 ? std::nullopt : std::optional(lead > 0 ? DecimalMark::Point : DecimalMark::Comma);
}

QStringList namesIn(const text::Cells& cells, std::size_t skipped)
{
    QStringList names;
    for (std::size_t column = 0; column < text::filledWidth(cells); ++column)
        names << (column < skipped ? QString() : text::cellText(cells[column]).toUpper());
    return names;
}

void checkClosingRow(const text::Cells& cells, qint64 line, Reading& reading)
{
    if (const qint64 stated = text::cellText(cells[2]).toLongLong(); stated != line)
        reading.warn(
            Tr::tr("The closing row counts %1 lines and the report has %2, so it may have been trimmed.")
                .arg(format::count(stated), format::count(line)));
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

std::optional<double> Header::number(std::string_view cell) const
{
    if (decimalMark)
        return text::parseNumber(cell, *decimalMark);
    const bool hasOnlyComma =
        cell.find(',') != std::string_view::npos && cell.find('.') == std::string_view::npos;
    return text::parseNumber(cell, hasOnlyComma ? DecimalMark::Comma : DecimalMark::Point);
}

bool isReport(text::LineStream& stream)
{
    return reportDelimiter(stream).has_value();
}

std::optional<BareTable> findBareTable(text::LineStream& stream)
{
    text::Cells cells;
    for (const text::Line& line : stream.peek(linesSearched)) {
        for (const Delimiter delimiter :
             text::isComment(line.text) ? std::span<const Delimiter>() : delimiters) {
            text::split(line, delimiter, cells);
            const Header header{{}, namesIn(cells, 0)};
            const bool isRegistration =
                header.find("DUID") && header.firstOf({"DISPATCHTYPE", "DISPATCH TYPE"});
            if ((isRegistration || header.firstOf({"SETTLEMENTDATE", "MEASUREMENT_DATETIME",
                                                   "INTERVAL_DATETIME", "RUN_DATETIME"})) &&
                !ownerColumns(header).empty())
                return BareTable{header, delimiter, line.number};
        }
    }
    return std::nullopt;
}

void scanReport(text::LineStream& stream, Reading& reading,
                const std::function<RowHandler(const Header&)>& onHeader)
{
    const Delimiter delimiter =
        reading.options.delimiter.value_or(reportDelimiter(stream).value_or(Delimiter::Comma));
    const std::optional<DecimalMark> mark = chooseDecimalMark(stream, delimiter, reading);
    std::vector<OpenTable> tables;
    bool isClosed = false;
    qint64 matched = 0;
    std::optional<qint64> firstOrphan;
    text::forEachRow(
        stream, delimiter, reading.job, [&](const text::Line& line, text::Cells& cells, bool endsAbruptly) {
            if (cells.empty())
                return;
            if (cells[0] == "C" && cells.size() > 2 && cells[1] == "END OF REPORT") {
                isClosed = true;
                checkClosingRow(cells, line.number, reading);
            } else if (cells[0] == "I" && cells.size() > leadingCells) {
                // pandas gives this name to a blank heading, such as that of a report with only one table.
                cells[2] = cells[2].starts_with("Unnamed: ") ? std::string_view() : cells[2];
                const Header header{(text::cellText(cells[1]) + '.' + text::cellText(cells[2])).toUpper(),
                                    namesIn(cells, leadingCells), mark};
                std::erase_if(tables, [&](const OpenTable& table) { return table.owns(cells); });
                constexpr std::size_t mostTables = 1000;
                if (tables.size() == mostTables)
                    throw reading.error(
                        Tr::tr("the report has more than the limit of %1 tables.").arg(mostTables),
                        line.number);
                tables.insert(tables.begin(),
                              {{std::string(cells[1]), std::string(cells[2]), std::string(cells[3])},
                               static_cast<std::size_t>(header.columns.size()),
                               onHeader(header)});
            } else if (cells[0] != "C" && text::filledWidth(cells) > 0 &&
                       (cells[0] == "D" || (!tables.empty() && !text::isComment(line.text)))) {
                const auto table =
                    cells[0] == "D" && cells.size() > leadingCells
                        ? std::ranges::find_if(tables, [&](const OpenTable& each) { return each.owns(cells); })
                        : tables.end();
                // A download that stopped may have cut the last number short.
                if (table == tables.end() || cells.size() < table->width ||
                    text::filledWidth(cells) > table->width || endsAbruptly) {
                    firstOrphan = firstOrphan.value_or(line.number);
                    reading.flaws.add(FlawKind::DroppedRow, {line.number}, {},
                                      Tr::tr("it does not match a header row, or is cut short"));
                    return;
                }
                ++matched;
                if (table->handler)
                    table->handler(cells, line.number);
            }
        });
    if (matched == 0 && firstOrphan)
        throw reading.error(
            Tr::tr("no D row matches a header (I row) in its report, table, version and number of cells."),
            *firstOrphan);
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
    std::optional<BareTable> table = findBareTable(stream);
    if (!table)
        return false;
    const Delimiter delimiter = reading.options.delimiter.value_or(table->delimiter);
    table->header.decimalMark = chooseDecimalMark(stream, delimiter, reading);
    const RowHandler handler = onHeader(table->header);
    const auto width = static_cast<std::size_t>(table->header.columns.size());
    if (!handler)
        return true;
    text::forEachRow(
        stream, delimiter, reading.job, [&](const text::Line& line, const text::Cells& cells, bool) {
            if (line.number <= table->headerLine || text::isComment(line.text) || text::filledWidth(cells) == 0)
                return;
            if (cells.size() >= width && text::filledWidth(cells) <= width)
                handler(cells, line.number);
            else
                reading.flaws.add(FlawKind::DroppedRow, {line.number}, {},
                                  Tr::tr("it does not match a header row, or is cut short"));
        });
    return true;
}

} // namespace fcas::aemo
