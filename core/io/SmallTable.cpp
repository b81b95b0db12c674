#include "core/io/SmallTable.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Xlsx.h"
#include "core/io/packing/Contents.h"
#include "core/io/text/Cells.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace fcas::text {
namespace {

constexpr qint64 mostRowsOfASmallTable = 20'000;

/// The first line that has several cells holds the headings, and shows what parts them.
std::optional<Delimiter> delimiterOfHeadings(const Line& line)
{
    Cells cells;
    for (const Delimiter delimiter : {Delimiter::Tab, Delimiter::Semicolon, Delimiter::Bar, Delimiter::Comma}) {
        split(line, delimiter, cells);
        if (filledWidth(cells) > 1)
            return delimiter;
    }
    return std::nullopt;
}

void readRows(LineStream& stream, SmallTable& table, const Reading& reading)
{
    std::optional<Delimiter> delimiter;
    Cells cells;
    while (const std::optional<Line> line = stream.next()) {
        if (line->number > mostRowsOfASmallTable)
            throw reading.error(
                Tr::tr("this table may have at most %1 rows.").arg(format::count(mostRowsOfASmallTable)),
                line->number);
        if (isComment(line->text) || !(delimiter = delimiter ? delimiter : delimiterOfHeadings(*line)))
            continue;
        split(*line, *delimiter, cells);
        cells.resize(filledWidth(cells));
        if (cells.empty())
            continue;
        SmallTable::Row& row = table.rows.emplace_back(SmallTable::Row{line->number, {}});
        for (const std::string_view cell : cells)
            row.cells << cellText(cell).simplified();
    }
    table.hasDecimalCommas = delimiter == Delimiter::Semicolon;
}

void dropEmptyFirstColumns(SmallTable& table)
{
    while (std::ranges::all_of(table.rows, [](const SmallTable::Row& row) {
        return row.cells.size() > 1 && row.cells.front().isEmpty();
    })) {
        for (SmallTable::Row& row : table.rows)
            row.cells.removeFirst();
    }
}

} // namespace

QString SmallTable::withDecimalPoint(QString cell) const
{
    static const QRegularExpression thousands(R"(^[-+]?[1-9]\d{0,2}\.\d{3}(?!\d))");
    if (hasDecimalCommas && cell.contains(thousands))
        throw UsageError(Tr::tr("the point in %1 could mark either thousands or decimals. Write the number "
                                "without a thousands mark, and with a decimal comma.")
                             .arg(format::quoted(cell)));
    return hasDecimalCommas ? cell.replace(',', '.') : cell;
}

SmallTable readSmallTable(const QString& path, Job& job)
{
    SmallTable table{path, {}};
    Reading reading{path, {}, job};
    packing::forEachContent(reading, [&](const packing::Content& content) {
        if (content.isMember)
            throw reading.error(Tr::tr("take the table out of the archive first."));
        if (content.workbook != nullptr) {
            packing::readSheetText(settingsSheetAsText(*content.workbook, reading), reading,
                                   [&](LineStream& stream, qint64) { readRows(stream, table, reading); });
            return;
        }
        LineStream stream(content.device, content.bytes, reading);
        readRows(stream, table, reading);
    });
    if (table.rows.size() < 2)
        throw reading.error(Tr::tr("the table needs a row of at least two headings, and a row below that."));
    dropEmptyFirstColumns(table);
    for (const Message& warning : reading.warnings)
        table.warnings.push_back({Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), warning.text)});
    return table;
}

} // namespace fcas::text
