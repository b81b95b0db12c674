#include "core/io/text/Layout.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/text/DecimalMarks.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/Stamps.h"

#include <QRegularExpression>

#include <map>

namespace fcas::text {
namespace {

CellKind kindOf(std::string_view cell)
{
    if (meansMissing(cell))
        return CellKind::Empty;
    if (const std::optional<Stamp> stamp = StampParser().parse(cell))
        return !stamp->date ? CellKind::TimeOfDay : stamp->timeS ? CellKind::DateTime : CellKind::Date;
    const bool isNumber = parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
    return isNumber ? CellKind::Number : CellKind::Text;
}

bool isValue(CellKind kind)
{
    return kind != CellKind::Empty && kind != CellKind::Text;
}

struct Row {
    qint64 line = 0;
    Cells cells;
    std::vector<CellKind> kinds;

    std::ptrdiff_t values() const { return std::ranges::count_if(kinds, isValue); }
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
            if (row.values() > 0)
                ++widths[row.cells.size()];
            rows.push_back(std::move(row));
        }
        if (widths.empty())
            return;
        width = commonest(widths);
        rowsOfThatWidth = widths[width];
        for (const Row& row : rows)
            purity += row.cells.size() == width
                          ? static_cast<double>(row.values()) / static_cast<double>(width) / rowsOfThatWidth
                          : 0;
    }
};

Grid chooseGrid(const std::vector<Line>& head, const Reading& reading)
{
    if (reading.options.delimiter)
        return {head, *reading.options.delimiter, reading};
    std::vector<Grid> grids;
    int mostRows = 0;
    for (const Delimiter delimiter :
         {Delimiter::Tab, Delimiter::Semicolon, Delimiter::Bar, Delimiter::Comma, Delimiter::Spaces}) {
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
                counts[row.kinds[column]] += isValue(row.kinds[column]) ? 4 : 1;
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
        if (isValue(kinds[column]) && row.kinds[column] != CellKind::Empty)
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
        flawed == 0 && first > 0 && grid.rows[0].kinds[0] == CellKind::Text && isValue(kinds[0]);
    return isHeader ? 1 : flawed;
}

QStringList namesIn(Line line, Delimiter delimiter)
{
    if (isComment(line.text))
        line.text = trimmed(line.text.substr(std::min(line.text.find_first_not_of("#/%! "), line.text.size())));
    Cells cells;
    split(line, delimiter, cells);
    QStringList names;
    for (std::size_t column = 0; column < filledWidth(cells); ++column)
        names << cellText(cells[column].substr(0, 400));
    return names;
}

QString bareUnit(QString cell)
{
    static const QRegularExpression brackets(R"([()\[\]])");
    const QString known = headings::knownUnit(cell.remove(brackets));
    return known.isEmpty() ? cell.trimmed() : known;
}

bool isUnitsRow(const QStringList& cells)
{
    return std::ranges::any_of(cells, [](const QString& cell) {
        return cell.startsWith('(') || cell.startsWith('[') || !headings::knownUnit(cell).isEmpty();
    });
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

struct Header {
    qint64 line = 0;
    QStringList names;
    QStringList units;
};

/// The nearest row above the data that is wide enough, or the one above that if it holds units.
Header findHeader(const std::vector<Line>& head, qint64 firstDataLine, const Grid& grid,
                  const std::vector<CellKind>& kinds, const Reading& reading)
{
    const auto filled = std::ranges::count_if(kinds, [](CellKind kind) { return kind != CellKind::Empty; });
    std::vector<Header> above;
    for (const Line& line : head) {
        QStringList names = line.number < firstDataLine ? namesIn(line, grid.delimiter) : QStringList();
        if (grid.delimiter == Delimiter::Spaces && !names.isEmpty())
            names = alignedWithSpaces(names, line, kinds);
        const bool isChosen = reading.options.headerLine == line.number;
        const bool isWideEnough =
            names.size() >= (isComment(line.text) ? filled : std::min<qsizetype>(filled, 2));
        const bool isRemark =
            isComment(line.text) &&
            (names.size() > std::ssize(kinds) ||
             (!above.empty() && !isUnitsRow(names) && std::ranges::none_of(names, headings::suggestsTime)));
        if (isChosen || (isWideEnough && !isRemark && line.number > reading.options.headerLine.value_or(0)))
            above.push_back({line.number, names, {}});
    }
    if (above.empty() || reading.options.headerLine == 0)
        return {};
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
    const auto valueColumns = kinds.rend() - std::find_if(kinds.rbegin(), kinds.rend(), isValue);
    if (std::ssize(names) < valueColumns) {
        throw reading.error(Tr::tr("the header names %1 columns but the rows below have %2, so names cannot be "
                                   "matched to numbers. "
                                   "A separator may be serving as a decimal mark too.")
                                .arg(names.size())
                                .arg(valueColumns),
                            header.line, "header-line");
    }
}

bool saysSynthetic(const std::vector<Line>& head, qint64 firstDataLine)
{
    return std::ranges::any_of(head, [&](const Line& line) {
        return line.number <= firstDataLine && cellText(line.text).contains("synthetic", Qt::CaseInsensitive) &&
               !cellText(line.text).contains("synthetic inertia", Qt::CaseInsensitive);
    });
}

} // namespace

Layout detectLayout(const std::vector<Line>& head, Reading& reading)
{
    if (std::ranges::all_of(head, [](const Line& line) { return trimmed(line.text).empty(); }))
        throw reading.error(Tr::tr("the file is empty."));
    const Grid grid = chooseGrid(head, reading);
    reading.guess("delimiter", labelOf(grid.delimiter));
    reading.guess("header-line", {});
    const std::vector<CellKind> kinds = columnKinds(grid);
    const std::size_t first = firstDataRow(grid, kinds);
    const auto fits = [&](const Row& row) { return fitOf(row, kinds) != Fit::None; };
    if (std::none_of(grid.rows.begin() + static_cast<std::ptrdiff_t>(first), grid.rows.end(), fits))
        throw reading.error(Tr::tr("there are no rows of numbers in the first %1 lines.")
                                .arg(format::count(head.back().number)));

    Header header = findHeader(head, grid.rows[first].line, grid, kinds, reading);
    reading.guess("header-line", header.line > 0 ? QString::number(header.line) : Tr::tr("none"));
    requireNamesForValues(header, head, kinds, grid.delimiter, reading);

    Layout layout{.delimiter = grid.delimiter,
                  .firstDataLine = grid.rows[first].line,
                  .hasHeader = header.line > 0,
                  .synthetic = saysSynthetic(head, grid.rows[first].line)};
    header.names.resize(std::max<qsizetype>(header.names.size(), std::ssize(kinds)));
    reading.columnNames = headings::madeDistinct(header.names);
    for (qsizetype column = 0; column < header.names.size(); ++column) {
        const QString unit = bareUnit(header.units.value(column));
        layout.columns.push_back(
            {reading.columnNames[column],
             headings::knownUnit(unit).isEmpty() ? headings::unitOf(header.names[column]) : unit,
             column < std::ssize(kinds) ? kinds[static_cast<std::size_t>(column)] : CellKind::Empty});
    }
    for (std::size_t index = first; index < grid.rows.size(); ++index) {
        if (!fits(grid.rows[index]))
            continue;
        layout.sample.push_back(grid.rows[index].cells);
        layout.sample.back().resize(layout.columns.size());
        layout.sampleLines.push_back(grid.rows[index].line);
    }
    constexpr std::size_t previewRows = 50;
    for (std::size_t index = 0; index < std::min(previewRows, layout.sample.size()); ++index)
        std::ranges::transform(layout.sample[index], std::back_inserter(reading.firstRows.emplace_back()),
                               cellText);
    chooseDecimalMarks(layout, reading);
    return layout;
}

} // namespace fcas::text
