#include "core/io/text/TableBuilder.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/series/SeriesKeys.h"
#include "core/io/text/Annotations.h"
#include "core/io/text/Digits.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/Quantities.h"
#include "core/io/units/StatedUnits.h"

#include <cmath>

namespace fcas::text {
namespace {

series::RowFilter filterFor(Reading& reading)
{
    reading.guess("where", Tr::tr("all rows"));
    const std::optional<series::RowFilter> filter =
        series::RowFilter::over(reading.columnNames, reading.options.where);
    if (!filter)
        throw series::RowFilter::unknownColumn(reading.columnNames, reading);
    return *filter;
}

} // namespace

TableBuilder::TableBuilder(const Layout& layout, std::size_t expectedRows, Reading& reading)
    : m_layout(layout), m_reading(reading), m_time(layout, reading), m_clocks(layout, m_time.column()),
      m_filter(filterFor(reading))
{
    m_table.format = "delimited";
    m_table.synthetic = layout.synthetic;
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
        const ColumnLayout& described = layout.columns[column];
        if (described.kind != CellKind::Text && described.kind != CellKind::Empty)
            m_fullWidth = column + 1;
        if (m_time.uses(column) || m_clocks.isTime(column) || m_filter.fixes(column))
            continue;
        if (described.kind == CellKind::Number || described.kind == CellKind::Empty) {
            m_sources.push_back(column);
            m_table.columns.push_back({described.name, described.unit});
        } else if (described.kind == CellKind::Text) {
            m_texts.push_back({column});
        }
    }
    m_mostRows = limits::readings / (m_sources.size() + 1);
    expectedRows = std::min({expectedRows, m_mostRows, reading.rowLimit});
    m_time.reserve(expectedRows);
    m_table.lines.reserve(expectedRows);
    for (RawTable::Column& column : m_table.columns)
        column.values.reserve(expectedRows);
}

void TableBuilder::add(const Line& line, bool endsAbruptly)
{
    split(line, m_layout.delimiter, m_cells);
    const std::size_t width = filledWidth(m_cells);
    if (width == 0 || isOutsideTable(line))
        return;
    if (holdsOnlyWords() && m_laterHeadings.take(line, m_layout, m_time.column(), m_reading))
        return;
    const bool isRearranged = m_laterHeadings.areInForce();
    const std::size_t expected = isRearranged ? m_laterHeadings.width() : m_layout.columns.size();
    // Between spaces, nothing shows which cell is the missing one.
    const bool isShort = m_cells.size() < (isRearranged ? expected : m_fullWidth) &&
                         (endsAbruptly || m_layout.delimiter == Delimiter::Spaces);
    if (width > expected || isShort) {
        drop(line, Tr::tr("%1 cells where %2 were expected").arg(width).arg(expected));
        return;
    }
    if (endsAbruptly && !isRearranged && endsInPartOfNumber()) {
        drop(line, Tr::tr("the file ends in the middle of its last number"));
        return;
    }
    if (isRearranged)
        m_laterHeadings.reorder(m_cells);
    m_cells.resize(m_layout.columns.size());
    if (!m_filter.keeps(m_cells) || !m_clocks.add(m_cells, line.number))
        return;
    if (const std::optional<std::string_view> badTime = m_time.add(m_cells)) {
        drop(line, Tr::tr("%1 is not a time like the others").arg(format::quoted(cellText(*badTime))));
        return;
    }
    if (rows() == m_mostRows)
        throw tooManyReadings(line.number);
    m_table.lines.push_back(static_cast<std::uint32_t>(line.number));
    for (std::size_t index = 0; index < m_sources.size(); ++index)
        m_table.columns[index].values.push_back(number(m_sources[index], line.number));
    for (TextColumn& column : m_texts)
        noteText(column, m_cells[column.position], line.number);
}

void TableBuilder::addIfData(const Line& line, bool endsAbruptly)
{
    if (line.number < m_layout.firstDataLine)
        return;
    if (!isComment(line.text))
        add(line, endsAbruptly);
    else if (m_layout.isHeaderComment)
        m_laterHeadings.take(line, m_layout, m_time.column(), m_reading);
}

/// A log that is copied as it is written may end in 49 for 49.97. Such a number leaps from those before it,
/// by no more than the digits that it lacks.
bool TableBuilder::endsInPartOfNumber() const
{
    constexpr std::size_t compared = 10;
    if (rows() < compared || m_sources.empty() || m_sources.back() + 1 != m_cells.size())
        return false;
    const std::string_view cell = m_cells.back();
    const std::optional<double> value = parseNumber(cell, m_layout.columns[m_sources.back()].mark);
    const std::size_t mark = cell.find_first_of(".,");
    const double unit = std::pow(10.0, mark < cell.size() ? -static_cast<double>(cell.size() - mark - 1) : 0);
    const auto before = std::span(m_table.columns.back().values).last(compared);
    double largestStep = 0;
    for (std::size_t row = 1; row < compared; ++row)
        largestStep = std::fmax(largestStep, std::abs(before[row] - before[row - 1]));
    const double leap = std::abs(value.value_or(before.back()) - before.back());
    const bool othersHaveMoreDigits = std::abs(std::remainder(before.back(), unit)) > 1e-6 * unit;
    return othersHaveMoreDigits && leap > 3 * largestStep && leap < unit + 3 * largestStep;
}

bool TableBuilder::holdsOnlyWords() const
{
    // Nearly every row is settled by the first character of its time.
    const std::size_t telling = m_time.column().value_or(m_sources.empty() ? 0 : m_sources.front());
    if (telling < m_cells.size() && !m_cells[telling].empty() && isDigit(m_cells[telling].front()))
        return false;
    return std::ranges::none_of(m_cells, [](std::string_view cell) { return holdsValue(kindOf(cell)); });
}

InputError TableBuilder::tooManyReadings(qint64 line) const
{
    return m_reading.error(
        Tr::tr("the file holds more than the limit of %1 readings.").arg(format::count(limits::readings)),
        line);
}

/// A footer's count is the only sign that such a file is whole.
bool TableBuilder::isOutsideTable(const Line& line)
{
    const RecordTag tag = m_layout.hasRecordTags ? tagOf(m_cells.front()) : RecordTag::None;
    if (tag == RecordTag::None) {
        ++m_records;
        return false;
    }
    const qint64 stated = filledWidth(m_cells) == 2 ? cellText(m_cells[1]).toLongLong() : 0;
    // Some count the header and the footer too.
    if (tag == RecordTag::Footer && stated > 0 && (stated < m_records || stated > m_records + 2))
        m_reading.warn(Tr::tr("The footer on line %1 counts %2 rows, and there are %3.")
                           .arg(QString::number(line.number), format::count(stated), format::count(m_records)));
    m_records = 0;
    return true;
}

RawTable TableBuilder::finish()
{
    if (m_dropped > rows() && (rows() > 0 || m_filter.alternatives().isEmpty())) {
        const Flaw& dropped = *std::ranges::find(m_reading.flaws.all(), FlawKind::DroppedRow, &Flaw::kind);
        throw m_reading.error(Tr::tr("most rows cannot be read. In this one, %1.").arg(dropped.detail),
                              dropped.places.front().line);
    }
    if (!m_reading.options.where.isEmpty()) {
        m_reading.guess("where", {}, m_filter.alternatives());
        if (rows() == 0)
            throw m_filter.keptNothing(m_reading);
        if (m_reading.needs == Needs::FrequencyAndPower)
            m_reading.guess("power-where", {}, m_filter.alternatives());
    }
    std::vector<series::Labels> keys = possibleKeys();
    for (const QString& name : m_filter.chosenValues())
        units::applySeriesName(m_table, name);
    for (const series::Labels& key : keys) {
        if (key.isText && key.names.size() == 1)
            units::applySeriesName(m_table, key.names.front());
    }
    m_clocks.finish(m_table, m_reading);
    const bool isOverridden = m_reading.options.stepS && !keys.empty();
    const std::vector<double> stated = isOverridden ? m_time.statedTimes(m_table) : std::vector<double>();
    m_time.finish(m_table);
    series::findSeries(m_table, isOverridden ? stated : m_table.timesS, std::move(keys), m_reading);
    return std::move(m_table);
}

std::vector<series::Labels> TableBuilder::possibleKeys()
{
    std::vector<Annotation> annotations;
    std::vector<series::Labels> keys;
    for (TextColumn& column : m_texts) {
        const QString& name = m_layout.columns[column.position].name;
        std::optional<series::Labels> labels = column.labels.finish(name);
        // Names such as 1A or 20-117 start with a digit too, but they repeat.
        const bool areNames = labels && (headings::suggestsKey(name) || labels->names.size() == 1) &&
                              !headings::suggestsFrequency(name) && !headings::suggestsPower(name);
        if (20 * column.numericCells > rows() && !areNames)
            m_reading.warn(Tr::tr("Column %1 was left out as text, though it has cells such as %2 on line %3.")
                               .arg(format::quoted(name), format::quoted(column.firstNumeric),
                                    QString::number(column.firstNumericLine)));
        if (!labels)
            continue;
        const bool areUnits = holdsUnits(*labels);
        const auto before = std::ranges::lower_bound(m_sources, column.position) - m_sources.begin();
        if (areUnits || headings::suggestsRemark(name) ||
            (holdsDirections(*labels) && !m_filter.names(column.position)))
            annotations.push_back({*labels, static_cast<std::size_t>(std::max<std::ptrdiff_t>(before, 1) - 1)});
        if (!m_filter.names(column.position) && (!areUnits || labels->names.size() > 1))
            keys.push_back(std::move(*labels));
    }
    applyAnnotations(m_table, annotations, m_reading);
    for (std::size_t index = 0; index < m_sources.size(); ++index) {
        const RawTable::Column& column = m_table.columns[index];
        m_reading.job.checkpoint();
        if (m_filter.names(m_sources[index]) || !series::mayBeKey(column))
            continue;
        if (std::optional<series::Labels> labels = series::labelsOfNumbers(column.name, column.values))
            keys.push_back(std::move(*labels));
    }
    return keys;
}

void TableBuilder::drop(const Line& line, const QString& cause)
{
    ++m_dropped;
    m_reading.flaws.add(FlawKind::DroppedRow, {line.number}, {}, cause);
}

double TableBuilder::number(std::size_t column, qint64 line)
{
    const ColumnLayout& described = m_layout.columns[column];
    const std::string_view cell = m_cells[column];
    if (const std::optional<double> value = parseNumber(cell, described.mark))
        return *value * m_laterHeadings.factorOf(column);
    if (const std::optional<double> value = described.number(cell))
        return *value;
    if (meansMissing(cell))
        m_reading.flaws.add(FlawKind::Missing, {line}, described.name);
    else
        m_reading.flaws.add(FlawKind::Unreadable, {line}, described.name, format::quoted(cellText(cell)));
    return missing;
}

void TableBuilder::noteText(TextColumn& column, std::string_view cell, qint64 line)
{
    column.labels.add(cell);
    if (looksNumeric(cell) && column.numericCells++ == 0) {
        column.firstNumeric = cellText(cell);
        column.firstNumericLine = line;
    }
}

} // namespace fcas::text
