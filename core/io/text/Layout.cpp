#include "core/io/text/Layout.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/text/ColumnNames.h"
#include "core/io/text/DecimalMarks.h"
#include "core/io/text/LaterHeadings.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/Quantities.h"
#include "core/io/text/Stamps.h"

#include <map>

namespace fcas::text {
namespace {

struct Row {
    qint64 line = 0;
    Cells cells;
    std::vector<CellKind> kinds;

    std::ptrdiff_t values() const { return std::ranges::count_if(kinds, holdsValue); }
};

template <class Key>
Key commonest(const std::map<Key, int>& counts)
{
    return std::ranges::max_element(counts, {}, &std::pair<const Key, int>::second)->first;
}

/// The first lines as one delimiter would split them.
struct Grid {
    Delimiter delimiter;
    std::vector<Row> rows;
    /// The usual width of the rows that hold values; zero if none does.
    std::size_t width = 0;
    int rowsOfThatWidth = 0;
    /// The share of the cells in those rows that are values.
    double purity = 0;

    Grid(const std::vector<Line>& head, Delimiter by, const Reading& reading) : delimiter(by)
    {
        std::map<std::size_t, int> widths;
        for (const Line& line : head) {
            Row row{line.number, {}, {}};
            split(line, delimiter, row.cells);
            if (isComment(line.text) || filledWidth(row.cells) == 0 ||
                line.number <= reading.options.headerLine.value_or(0))
                continue;
            if (row.cells.size() > limits::columns)
                throw reading.error(Tr::tr("the row has more than the limit of %1 columns.")
                                        .arg(format::count(limits::columns)),
                                    line.number);
            std::ranges::transform(row.cells, std::back_inserter(row.kinds), kindOf);
            if (tagOf(row.cells.front()) != RecordTag::None)
                continue;
            if (row.values() > 0)
                ++widths[row.cells.size()];
            rows.push_back(std::move(row));
        }
        if (widths.empty())
            return;
        width = commonest(widths);
        dropLeadingCounts();
        rowsOfThatWidth = widths[width];
        for (const Row& row : rows)
            purity += row.cells.size() == width
                          ? static_cast<double>(row.values()) / static_cast<double>(width) / rowsOfThatWidth
                          : 0;
    }

    /// Simulators start with a line that counts the channels or the rows. A spreadsheet pads it with empty
    /// cells.
    void dropLeadingCounts()
    {
        const auto firstNumber = [](const Row& row) {
            return parseNumber(row.cells.front(), DecimalMark::Point);
        };
        for (std::size_t index = 0;
             index + 1 < rows.size() && width > 1 && filledWidth(rows[index].cells) == 1;) {
            const bool isCount =
                firstNumber(rows[index]) &&
                (rows[index].cells.size() == 1 || (filledWidth(rows[index + 1].cells) > 1 &&
                                                   firstNumber(rows[index]) >= firstNumber(rows[index + 1])));
            if (isCount)
                rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(index));
            else
                ++index;
        }
    }
};

Grid chooseGrid(const std::vector<Line>& head, const Reading& reading)
{
    if (reading.options.delimiter)
        return {head, *reading.options.delimiter, reading};
    std::vector<Grid> grids;
    int mostRows = 0;
    const auto lacks = [&](std::string_view marks) {
        return std::ranges::all_of(
            head, [&](const Line& line) { return line.text.find_first_of(marks) == std::string::npos; });
    };
    for (const Delimiter delimiter :
         {Delimiter::Tab, Delimiter::Semicolon, Delimiter::Bar, Delimiter::Comma, Delimiter::Spaces}) {
        // A mark that never occurs splits nothing, which the grid of tabs shows as well if there are none of
        // those.
        if ((delimiter == Delimiter::Semicolon && lacks("\t;")) ||
            (delimiter == Delimiter::Bar && lacks("\t|")))
            continue;
        grids.emplace_back(head, delimiter, reading);
        mostRows = std::max(mostRows, grids.back().rowsOfThatWidth);
    }
    const Grid& unsplit = grids.front();
    const Grid& bySpaces = grids.back();
    for (const Grid& grid : grids) {
        if (grid.width < 2 || 2 * grid.rowsOfThatWidth <= mostRows)
            continue;
        // Commas also turn up as decimal marks, in a single column or between spaces.
        const bool splitsAtComma = grid.delimiter == Delimiter::Comma;
        if (splitsAtComma && bySpaces.width >= 2 && bySpaces.purity > 0.95 && grid.purity < 0.8)
            return bySpaces;
        const bool isOneColumn = unsplit.width == 1 &&
                                 10 * unsplit.rowsOfThatWidth > 9 * grid.rowsOfThatWidth &&
                                 grid.rows.front().cells.size() == 1 && grid.rows.front().values() == 0;
        const auto headsTwo = [](const Row& row) { return row.cells.size() > 1 && row.values() == 0; };
        return splitsAtComma && isOneColumn && std::ranges::none_of(grid.rows, headsTwo) ? unsplit : grid;
    }
    return unsplit;
}

std::vector<CellKind> columnKinds(const Grid& grid)
{
    std::vector<CellKind> kinds;
    for (std::size_t column = 0; column < grid.width; ++column) {
        std::map<CellKind, int> counts{{CellKind::Empty, 0}};
        for (const Row& row : grid.rows) {
            // Values count several times over, so that a column stays numeric through a run of error words.
            if (row.cells.size() == grid.width && row.values() > 0 && row.kinds[column] != CellKind::Empty)
                counts[row.kinds[column]] += holdsValue(row.kinds[column]) ? 4 : 1;
        }
        kinds.push_back(commonest(counts));
    }
    return kinds;
}

enum class Fit { None, Partial, Full };

Fit fitOf(const Row& row, const std::vector<CellKind>& kinds)
{
    int matches = 0;
    int clashes = 0;
    for (std::size_t column = 0; column < std::min(kinds.size(), row.kinds.size()); ++column) {
        // Some programs leave out the time at midnight.
        const bool isMidnight = kinds[column] == CellKind::DateTime && row.kinds[column] == CellKind::Date;
        if (holdsValue(kinds[column]) && row.kinds[column] != CellKind::Empty)
            ++(row.kinds[column] == kinds[column] || isMidnight ? matches : clashes);
    }
    if (matches == 0)
        return Fit::None;
    return clashes == 0 && row.cells.size() == kinds.size() ? Fit::Full : Fit::Partial;
}

/// The first row that fits and is followed by others, and before it any flawed rows, which must be reported
/// rather than mistaken for a header.
std::size_t firstDataRow(const Grid& grid, const std::vector<CellKind>& kinds)
{
    const auto fit = [&](std::size_t index) {
        return index < grid.rows.size() ? fitOf(grid.rows[index], kinds) : Fit::Full;
    };
    std::size_t first = 0;
    while (fit(first) != Fit::Full || fit(first + 1) == Fit::None)
        ++first;
    const auto isFlawedData = [&](std::size_t index) {
        const Row& row = grid.rows[index];
        const auto isBlank = [](CellKind kind) { return kind == CellKind::Empty; };
        return fit(index) != Fit::None ||
               (index > 0 && std::ranges::all_of(row.kinds, isBlank) && row.cells.front().size() > 2);
    };
    std::size_t flawed = first;
    while (flawed > 0 && isFlawedData(flawed - 1))
        --flawed;
    // With nothing above it, a row that begins with a word is a header whose other names are numbers.
    const bool isHeader =
        flawed == 0 && first > 0 && grid.rows[0].kinds[0] == CellKind::Text && holdsValue(kinds[0]);
    return isHeader ? 1 : flawed;
}

/// Where a logger restarted with other columns, or two exports were joined: the line of a heading that has rows
/// of data above it, under a heading of their own.
std::optional<qint64> secondHeadingLine(const Grid& grid)
{
    const auto namesOf = [](const Row& row) {
        QStringList names;
        std::ranges::transform(row.cells, std::back_inserter(names), cellText);
        return names;
    };
    QStringList first;
    int dataRows = 0;
    for (const Row& row : grid.rows) {
        if (row.values() > 0) {
            dataRows += row.values() > 1 && std::ssize(row.cells) >= first.size() ? 1 : 0;
            continue;
        }
        const QStringList names = filledWidth(row.cells) > 1 ? namesOf(row) : QStringList();
        if (std::ranges::none_of(names, headings::suggestsTime) && !sharesHeadings(first, names))
            continue;
        // A block of settings may have a heading and a row or two, but not those of the table.
        const bool isTable = sharesHeadings(first, names) ? dataRows > 0 : dataRows > 5;
        if (!first.isEmpty() && isTable && names != first)
            return row.line;
        if (first.isEmpty() || dataRows > 0) {
            first = names;
            dataRows = 0;
        }
    }
    return std::nullopt;
}

std::optional<int> zoneInNotes(const std::vector<Line>& head, qint64 headerLine)
{
    QString notes;
    for (const Line& line : head) {
        if (const QString text = line.number < headerLine ? cellText(line.text) : QString();
            text.contains("zone", Qt::CaseInsensitive) || text.contains("times", Qt::CaseInsensitive))
            notes += text + '\n';
    }
    return headings::zoneIn(notes);
}

bool saysSynthetic(const std::vector<Line>& head, qint64 firstDataLine)
{
    return std::ranges::any_of(head, [&](const Line& line) {
        return line.number <= firstDataLine && cellText(line.text).contains("synthetic", Qt::CaseInsensitive) &&
               !cellText(line.text).contains("synthetic inertia", Qt::CaseInsensitive);
    });
}

} // namespace

CellKind kindOf(std::string_view cell)
{
    if (meansMissing(cell))
        return CellKind::Empty;
    if (const std::optional<Stamp> stamp = StampParser().parse(cell))
        return !stamp->date ? CellKind::TimeOfDay : stamp->timeS ? CellKind::DateTime : CellKind::Date;
    const std::optional<Quantity> quantity = splitQuantity(cell);
    const auto reads = [&](DecimalMark mark) {
        return quantity ? parseQuantity(cell, mark, quantity->unit) : parseNumber(cell, mark);
    };
    const bool isNumber = reads(DecimalMark::Point) || reads(DecimalMark::Comma);
    return isNumber ? CellKind::Number : CellKind::Text;
}

std::optional<double> ColumnLayout::number(std::string_view cell) const
{
    const std::optional<double> value = parseNumber(cell, mark);
    return value ? value : parseQuantity(cell, mark, unit);
}

RecordTag tagOf(std::string_view firstCell)
{
    const auto isAmong = [&](std::initializer_list<std::string_view> tags) {
        return std::ranges::count(tags, firstCell) > 0;
    };
    if (isAmong({"HDR", "HEADER", "HEAD"}))
        return RecordTag::Header;
    return isAmong({"FTR", "FOOTER", "TRL", "TRAILER", "EOF"}) ? RecordTag::Footer : RecordTag::None;
}

Layout detectLayout(const std::vector<Line>& head, Reading& reading)
{
    if (std::ranges::all_of(head, [](const Line& line) { return trimmed(line.text).empty(); }))
        throw reading.error(Tr::tr("the file is empty."));
    const Grid grid = chooseGrid(head, reading);
    if (const std::optional<qint64> line = secondHeadingLine(grid))
        return detectLayout({head.begin(), std::ranges::find(head, *line, &Line::number)}, reading);
    reading.guess("delimiter", labelOf(grid.delimiter));
    reading.guess("header-line", {});
    const std::vector<CellKind> kinds = columnKinds(grid);
    const std::size_t first = firstDataRow(grid, kinds);
    const auto fits = [&](const Row& row) { return fitOf(row, kinds) != Fit::None; };
    if (std::none_of(grid.rows.begin() + static_cast<std::ptrdiff_t>(first), grid.rows.end(), fits))
        throw reading.error(Tr::tr("there are no rows of numbers in the first %1 lines.")
                                .arg(format::count(head.back().number)));

    Layout layout{.delimiter = grid.delimiter,
                  .firstDataLine = grid.rows[first].line,
                  .synthetic = saysSynthetic(head, grid.rows[first].line),
                  .hasRecordTags = kinds.front() == CellKind::Text};
    for (std::size_t index = first; index < grid.rows.size(); ++index) {
        if (!fits(grid.rows[index]))
            continue;
        layout.sample.push_back(grid.rows[index].cells);

        layout.sampleLines.push_back(grid.rows[index].line);
    }
    nameColumns(layout, head, kinds, reading);
    layout.zoneOffsetS = zoneInNotes(head, layout.firstDataLine - 1);
    constexpr std::size_t previewRows = 50;
    for (std::size_t index = 0; index < std::min(previewRows, layout.sample.size()); ++index)
        std::ranges::transform(layout.sample[index], std::back_inserter(reading.firstRows.emplace_back()),
                               cellText);
    chooseDecimalMarks(layout, reading);
    return layout;
}

} // namespace fcas::text
