#include "core/io/text/Delimited.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/Recording.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/TimeColumn.h"

#include <cmath>
#include <deque>
#include <set>

namespace fcas::text {
namespace {

constexpr std::size_t linesSampled = 1000;

/// Keeps the rows of one series in a file that interleaves several.
struct RowFilter {
    std::size_t column;
    std::string value;
};

/// A text column whose labels take turns under a repeated time stamp, and those labels.
std::optional<QStringList> interleavedSeries(const Layout& layout, const TimeColumn& time)
{
    const auto sameTime = [&](std::size_t row) {
        bool isTimed = false;
        for (std::size_t column = 0; column < layout.columns.size(); ++column) {
            if (time.uses(column) && layout.sample[row][column] != layout.sample[row - 1][column])
                return false;
            isTimed = isTimed || time.uses(column);
        }
        return isTimed;
    };
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        if (layout.columns[column].kind != CellKind::Text)
            continue;
        std::size_t turns = 0;
        std::set<std::string_view> labels{layout.sample.front()[column]};
        for (std::size_t row = 1; row < layout.sample.size(); ++row) {
            turns += sameTime(row) && layout.sample[row][column] != layout.sample[row - 1][column] ? 1 : 0;
            labels.insert(layout.sample[row][column]);
        }
        if (3 * turns < layout.sample.size())
            continue;
        QStringList filters;
        for (const std::string_view label : labels)
            filters << layout.columns[column].name + '=' + cellText(label);
        return filters;
    }
    return std::nullopt;
}

std::optional<RowFilter> chooseFilter(const Layout& layout, const TimeColumn& time, Reading& reading)
{
    const QString& where = reading.options.where;
    const std::optional<QStringList> series = interleavedSeries(layout, time);
    if (series || !where.isEmpty())
        reading.guess("where", {}, series.value_or(QStringList()));
    if (where.isEmpty()) {
        if (series) {
            throw reading.error(Tr::tr("the file interleaves several series, so one must be picked: %1.")
                                    .arg(format::list(*series, 6)),
                                layout.firstDataLine, "where");
        }
        return std::nullopt;
    }
    const std::optional<std::size_t> column =
        findColumn(reading.columnNames, where.section('=', 0, 0).trimmed());
    if (!column || !where.contains('=')) {
        throw reading.error(Tr::tr("%1 must be a column, an equals sign and a value. The columns are %2.")
                                .arg(format::quoted(where), format::list(reading.columnNames)),
                            0, "where");
    }
    return RowFilter{*column, where.section('=', 1).trimmed().toStdString()};
}

class TableBuilder {
public:
    TableBuilder(const Layout& layout, std::size_t expectedRows, Reading& reading)
        : m_layout(layout), m_reading(reading), m_time(layout, reading),
          m_filter(chooseFilter(layout, m_time, reading))
    {
        m_table.format = "delimited";
        m_table.synthetic = layout.synthetic;
        for (std::size_t column = 0; column < layout.columns.size(); ++column) {
            const ColumnLayout& described = layout.columns[column];
            if (!m_time.uses(column) &&
                (described.kind == CellKind::Number || described.kind == CellKind::Empty)) {
                m_sources.push_back(column);
                m_table.columns.push_back({described.name, described.unit});
            }
            if (described.kind != CellKind::Text && described.kind != CellKind::Empty)
                m_fullWidth = column + 1;
        }
        m_mostRows = limits::readings / (m_sources.size() + 1);
        expectedRows = std::min({expectedRows, m_mostRows, reading.rowLimit});
        m_time.reserve(expectedRows);
        m_table.lines.reserve(expectedRows);
        for (RawTable::Column& column : m_table.columns)
            column.values.reserve(expectedRows);
    }

    std::size_t rows() const { return m_table.lines.size(); }

    void add(const Line& line, bool endsAbruptly)
    {
        split(line, m_layout.delimiter, m_cells);
        const std::size_t width = filledWidth(m_cells);
        if (width == 0)
            return;
        // Between spaces, nothing shows which cell is the missing one.
        const bool isShort =
            m_cells.size() < m_fullWidth && (endsAbruptly || m_layout.delimiter == Delimiter::Spaces);
        if (width > m_layout.columns.size() || isShort) {
            drop(line, Tr::tr("%1 cells where %2 were expected").arg(width).arg(m_layout.columns.size()));
            return;
        }
        m_cells.resize(m_layout.columns.size());
        if (m_filter && m_cells[m_filter->column] != m_filter->value)
            return;
        if (const std::optional<std::string_view> badTime = m_time.add(m_cells)) {
            drop(line, Tr::tr("%1 is not a time like the others").arg(format::quoted(cellText(*badTime))));
            return;
        }
        if (rows() == m_mostRows)
            throw m_reading.error(Tr::tr("the file holds more than the limit of %1 readings.")
                                      .arg(format::count(limits::readings)),
                                  line.number);
        m_table.lines.push_back(static_cast<std::uint32_t>(line.number));
        for (std::size_t index = 0; index < m_sources.size(); ++index)
            m_table.columns[index].values.push_back(number(m_sources[index], line.number));
    }

    RawTable finish()
    {
        if (m_dropped > rows()) {
            const Flaw& dropped = *std::ranges::find(m_reading.flaws.all(), FlawKind::DroppedRow, &Flaw::kind);
            throw m_reading.error(Tr::tr("most rows cannot be read. In this one, %1.").arg(dropped.detail),
                                  dropped.places.front().line);
        }
        if (m_filter && rows() == 0)
            throw m_reading.error(Tr::tr("no row has %1.").arg(format::quoted(m_reading.options.where)), 0,
                                  "where");
        m_time.finish(m_table);
        return std::move(m_table);
    }

private:
    void drop(const Line& line, const QString& cause)
    {
        ++m_dropped;
        m_reading.flaws.add(FlawKind::DroppedRow, {line.number}, {}, cause);
    }

    double number(std::size_t column, qint64 line)
    {
        const ColumnLayout& described = m_layout.columns[column];
        const std::string_view cell = m_cells[column];
        if (const std::optional<double> value = parseNumber(cell, described.mark))
            return *value;
        if (meansMissing(cell))
            m_reading.flaws.add(FlawKind::Missing, {line}, described.name);
        else
            m_reading.flaws.add(FlawKind::Unreadable, {line}, described.name, format::quoted(cellText(cell)));
        return missing;
    }

    const Layout& m_layout;
    Reading& m_reading;
    TimeColumn m_time;
    std::optional<RowFilter> m_filter;
    RawTable m_table;
    /// The column of the text that each column of the table comes from.
    std::vector<std::size_t> m_sources;
    std::size_t m_fullWidth = 0;
    std::size_t m_mostRows = 0;
    std::size_t m_dropped = 0;
    Cells m_cells;
};

} // namespace

RawTable readDelimited(LineStream& stream, qint64 expectedBytes, Reading& reading)
{
    const std::vector<Line> head = stream.peek(linesSampled);
    const Layout layout = detectLayout(head, reading);
    // Memory that is reserved and never touched costs nothing, so the estimate errs high.
    const std::size_t expectedRows =
        5 * static_cast<std::size_t>(expectedBytes) / (4 * head[head.size() / 2].text.size() + 16) +
        head.size();

    TableBuilder builder(layout, expectedRows, reading);
    while (builder.rows() < reading.rowLimit) {
        const std::optional<Line> line = stream.next();
        if (!line)
            break;
        if (line->number >= layout.firstDataLine && !isComment(line->text))
            builder.add(*line, stream.endedAbruptly());
    }
    return builder.finish();
}

void readDelimitedInParts(LineStream& stream, Reading& reading, const std::function<void(RawTable)>& onPart)
{
    constexpr std::size_t partRows = 50'000;
    // Each part's builder looks at the layout's sample again, so the lines under it must outlast the stream's
    // buffer.
    std::vector<Line> head = stream.peek(linesSampled);
    std::deque<std::string> headText;
    for (Line& line : head)
        line.text = headText.emplace_back(line.text);
    const Layout layout = detectLayout(head, reading);

    std::string lastText;
    std::optional<Line> last;
    for (bool isFull = true; isFull;) {
        TableBuilder builder(layout, partRows, reading);
        if (last)
            builder.add(*last, false);
        const std::size_t carried = builder.rows();
        std::optional<Line> line;
        while (builder.rows() < partRows && (line = stream.next())) {
            if (line->number >= layout.firstDataLine && !isComment(line->text))
                builder.add(*line, stream.endedAbruptly());
        }
        isFull = line.has_value();
        if (isFull)
            last = {lastText = line->text, line->number, line->hasQuote};
        if (builder.rows() > carried || carried == 0)
            onPart(builder.finish());
    }
}

} // namespace fcas::text
