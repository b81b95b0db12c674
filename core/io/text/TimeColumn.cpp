#include "core/io/text/TimeColumn.h"

#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/TimeBase.h"
#include "core/io/text/Digits.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/NumericTime.h"
#include "core/io/text/TimeChoice.h"

#include <cmath>

namespace fcas::text {
namespace {

void noteDate(TimeColumn::Stretch& stretch, const TimeColumn::DateChange& change)
{
    if (stretch.dateChanges.empty() || stretch.dateChanges.back().date != change.date)
        stretch.dateChanges.push_back(change);
}

} // namespace

TimeColumn::TimeColumn(const Layout& layout, Reading& reading) : m_layout(layout), m_reading(reading)
{
    reading.guess("time", {}, reading.columnNames);
    const TimeColumns found = findTimeColumns(layout, reading);
    m_column = found.time;
    m_dateColumn = found.date;
    m_meridiemColumn = found.meridiem;
    reading.guess("time", m_column ? layout.columns[*m_column].name : Tr::tr("none"), reading.columnNames);
}

std::optional<std::string_view> TimeColumn::add(const Cells& cells)
{
    double value = 0;
    const std::optional<std::string_view> fault = read(cells, m_times.values.size(), m_times, value);
    if (!fault && m_column)
        m_times.values.push_back(value);
    if (!fault || !m_reading.options.stepS)
        return fault;
    // With a given step, dropping the row would move all that follow. Only a row of words, such as a total,
    // goes.
    if (fault->find_first_of("0123456789#") == std::string_view::npos && !meansMissing(*fault) &&
        m_layout.columns[m_column.value_or(0)].kind != CellKind::Text)
        return fault;
    if (!m_times.values.empty())
        m_times.values.push_back(m_times.values.back());
    return std::nullopt;
}

void TimeColumn::readBlock(SplitBlock& block, std::span<std::uint32_t> lines, Stretch& stretch) const
{
    if (!m_column)
        return;
    stretch.values.resize(lines.size());
    stretch.dateChanges.clear();
    // The first row must be read in full, for its date to be noted.
    stretch.pattern = {};
    const std::size_t position = *m_column;
    const bool areNumbers = m_layout.columns[position].kind == CellKind::Number;
    if (areNumbers)
        block.readShortNumbers(position, m_layout.columns[position].mark == DecimalMark::Point ? '.' : ',',
                               stretch.values);
    Cells cells;
    for (std::size_t row = 0; row < lines.size(); ++row) {
        double& value = stretch.values[row];
        if (lines[row] == 0 || (areNumbers && !std::isnan(value)))
            continue;
        const std::string_view cell = block.cell(row, position);
        if (double writtenS = 0; stretch.pattern.read(cell, writtenS) &&
                                 (!m_dateColumn || block.cell(row, *m_dateColumn) == stretch.dateCell))
            [[likely]] {
            value = writtenS - stretch.zoneOffsetS;
            continue;
        }
        block.copyCells(row, cells);
        lines[row] = read(cells, row, stretch, value) ? 0 : lines[row];
        if (lines[row] != 0 && !areNumbers && !m_meridiemColumn) {
            stretch.pattern.learn(cell);
            stretch.dateCell = m_dateColumn ? cells[*m_dateColumn] : std::string_view();
        }
    }
}

std::optional<std::string_view> TimeColumn::read(const Cells& cells, std::size_t row, Stretch& stretch,
                                                 double& value) const
{
    if (!m_column)
        return std::nullopt;
    const std::string_view cell = cells[*m_column];
    const ColumnLayout& column = m_layout.columns[*m_column];
    if (column.kind == CellKind::Number) {
        const std::optional<double> number = column.number(cell);
        value = number.value_or(missing);
        return number ? std::nullopt : std::optional(cell);
    }

    std::optional<Stamp> stamp = m_meridiemColumn
                                     ? stretch.parser.parse(std::string(cell).append(cells[*m_meridiemColumn]))
                                     : stretch.parser.parse(cell);
    if (!stamp)
        return cell;
    if (m_dateColumn) {
        const std::optional<Stamp> day = stretch.dateParser.parse(cells[*m_dateColumn]);
        if (!day || !day->date)
            return cells[*m_dateColumn];
        stamp->date = day->date;
    }
    if (!stretch.first)
        stretch.first = stamp;
    if (stamp->date.has_value() != stretch.first->date.has_value() ||
        stamp->zoneOffsetS.has_value() != stretch.first->zoneOffsetS.has_value())
        return cell;
    if (stamp->date)
        noteDate(stretch, {row, *stamp->date});
    stretch.zoneOffsetS = stamp->zoneOffsetS.value_or(0);
    value = stamp->timeS.value_or(0) - stretch.zoneOffsetS;
    return std::nullopt;
}

void TimeColumn::append(const Stretch& stretch, IndexRange rows)
{
    if (!m_column || rows.size() == 0)
        return;
    auto change = std::ranges::upper_bound(stretch.dateChanges, rows.first, {}, &DateChange::row);
    change -= change == stretch.dateChanges.begin() ? 0 : 1;
    for (; change != stretch.dateChanges.end() && change->row < rows.last; ++change)
        noteDate(m_times,
                 {m_times.values.size() + std::max(change->row, rows.first) - rows.first, change->date});
    const auto added = std::span(stretch.values).subspan(rows.first, rows.size());
    m_times.values.insert(m_times.values.end(), added.begin(), added.end());
}

void TimeColumn::finish(RawTable& table)
{
    if (m_times.values.empty())
        return;
    table.stampsMark = headings::stampsMarkOf(m_layout.columns[m_column.value_or(0)].name);
    if (m_reading.options.stepS) {
        // The stamps are overridden, but they still say which end of the file is the start.
        const bool isNewestFirst = runsBackwards(m_times.values);
        table.timesS = evenTimes(0, isNewestFirst ? -*m_reading.options.stepS : *m_reading.options.stepS,
                                 table.lines.size());
        return;
    }
    finishAsStated(table);
}

std::vector<double> TimeColumn::statedTimes(const RawTable& table) const
{
    if (m_times.values.size() != table.lines.size() || m_times.values.empty())
        return {};
    if (!m_times.first)
        return m_times.values;
    Reading aside = m_reading;

    TimeColumn copy(m_layout, aside);
    copy.m_times = m_times;
    RawTable scratch{.lines = table.lines};
    try {
        copy.finishAsStated(scratch);
    } catch (const InputError&) {
        // Stamps that cannot be understood are the usual reason for giving a step.
    }
    return scratch.timesS;
}

void TimeColumn::finishAsStated(RawTable& table)
{
    if (!m_times.first) {
        scaleNumericTime(m_times.values, m_layout.columns[m_column.value_or(0)], table, m_reading);
    } else if (m_times.first->date) {
        addDates(table);
    } else {
        const bool isElapsed = m_times.first->lacksHour || std::ranges::min(m_times.values) < 0;
        unwrapDays();
        table.clock = {isElapsed ? Clock::Kind::Elapsed : Clock::Kind::TimeOfDay, m_times.values.front()};
    }
    if (table.clock.kind == Clock::Kind::Local) {
        const std::optional<int> headedS = headings::zoneIn(m_layout.columns[m_column.value_or(0)].name);
        table.clock.zoneOffsetS = headedS ? headedS : m_layout.zoneOffsetS;
    }
    const double firstS = m_times.values.front();
    for (double& value : m_times.values)
        value -= firstS;
    table.timesS = std::move(m_times.values);
}

DateOrder TimeColumn::settleDateOrder(const RawTable& table) const
{
    const auto impossibleIn = [&](DateOrder order) {
        return std::ranges::find_if(m_times.dateChanges,
                                    [&](const DateChange& change) { return !change.date.day(order); });
    };
    const auto dayFirstFault = impossibleIn(DateOrder::DayFirst);
    const auto monthFirstFault = impossibleIn(DateOrder::MonthFirst);
    if (const std::optional<DateOrder> chosen = m_reading.options.dateOrder) {
        if (const auto fault = impossibleIn(*chosen); fault != m_times.dateChanges.end())
            throw m_reading.error(Tr::tr("this date does not exist in the chosen order of day and month."),
                                  table.lines[fault->row], "date-order");
        return *chosen;
    }
    if (dayFirstFault != m_times.dateChanges.end() && monthFirstFault != m_times.dateChanges.end()) {
        throw m_reading.error(Tr::tr("some dates have the day first and others the month first."),
                              table.lines[std::max(dayFirstFault, monthFirstFault)->row]);
    }
    if (dayFirstFault != m_times.dateChanges.end())
        return DateOrder::MonthFirst;
    if (monthFirstFault != m_times.dateChanges.end())
        return DateOrder::DayFirst;

    // Both orders are possible. The right one lets the samples run on unbroken over midnight.
    const double longestStepS = std::min(3 * typicalStep(m_times.values), secondsPerDay / 2);
    const auto runsOn = [&](DateOrder order, std::size_t change) {
        const std::size_t row = m_times.dateChanges[change].row;
        const int days = m_times.dateChanges[change].date.day(order).value_or(0) -
                         m_times.dateChanges[change - 1].date.day(order).value_or(0);
        return std::abs(days * secondsPerDay + m_times.values[row] - m_times.values[row - 1]) <= longestStepS;
    };
    for (std::size_t change = 1; change < m_times.dateChanges.size(); ++change) {
        if (runsOn(DateOrder::DayFirst, change) != runsOn(DateOrder::MonthFirst, change))
            return runsOn(DateOrder::DayFirst, change) ? DateOrder::DayFirst : DateOrder::MonthFirst;
    }
    const auto doubtful = std::ranges::find_if(m_times.dateChanges, [](const DateChange& change) {
        return change.date.day(DateOrder::DayFirst) != change.date.day(DateOrder::MonthFirst);
    });
    if (doubtful != m_times.dateChanges.end() && m_times.dateChanges.size() > 1) {
        throw m_reading.error(Tr::tr("the dates could have the day first or the month first, and the time "
                                     "between rows depends on which."),
                              table.lines[doubtful->row], "date-order");
    }
    if (doubtful != m_times.dateChanges.end())
        m_reading.warn(
            Tr::tr("The date was read with the day first. Times within the recording are the same either way."),
            "date-order");
    return DateOrder::DayFirst;
}

void TimeColumn::addDates(RawTable& table)
{
    m_reading.guess("date-order", {});
    const DateOrder order = settleDateOrder(table);
    // Dates that cannot be misread meet any chosen order.
    if (m_times.dateChanges.front().date.order && !m_reading.options.dateOrder)
        m_reading.withdraw("date-order");
    else
        m_reading.guess("date-order", labelOf(order));

    const int firstDay = m_times.dateChanges.front().date.day(order).value_or(0);
    for (std::size_t change = 0; change < m_times.dateChanges.size(); ++change) {
        const double offsetS =
            secondsPerDay * (m_times.dateChanges[change].date.day(order).value_or(0) - firstDay);
        const std::size_t end = change + 1 < m_times.dateChanges.size() ? m_times.dateChanges[change + 1].row
                                                                        : m_times.values.size();
        for (std::size_t row = m_times.dateChanges[change].row; row < end && offsetS != 0; ++row)
            m_times.values[row] += offsetS;
    }
    const bool isZoned = m_times.first && m_times.first->zoneOffsetS;
    table.clock = {isZoned ? Clock::Kind::Universal : Clock::Kind::Local,
                   secondsPerDay * firstDay + m_times.values.front()};
    table.clock.writtenOffsetS = isZoned ? m_times.first->zoneOffsetS : std::nullopt;
    table.clock.isDayFirstAssumed = !m_reading.options.dateOrder && m_times.dateChanges.size() == 1 &&
                                    order == DateOrder::DayFirst && !m_times.dateChanges.front().date.order &&
                                    m_times.dateChanges.front().date.day(DateOrder::MonthFirst);
}

void TimeColumn::unwrapDays()
{
    const double periodS = m_times.first && m_times.first->lacksHour ? 3600 : secondsPerDay;
    // Most steps are short, so taking each the short way round the clock shows which way the file runs.
    double balance = 0;
    for (std::size_t row = 1; row < m_times.values.size(); ++row) {
        const double stepS = std::remainder(m_times.values[row] - m_times.values[row - 1], periodS);
        balance += stepS == 0 ? 0 : std::copysign(1.0, stepS);
    }
    const double heading = balance < 0 ? -1 : 1;
    double offsetS = 0;
    for (std::size_t row = 1; row < m_times.values.size(); ++row) {
        const double stepS = heading * (m_times.values[row] + offsetS - m_times.values[row - 1]);
        if (stepS < -periodS / 2)
            offsetS += heading * periodS;
        // A second series, or a stray row, goes back over the midnight that was just passed.
        else if (stepS > 0.75 * periodS && offsetS != 0)
            offsetS -= heading * periodS;
        m_times.values[row] += offsetS;
    }
}

} // namespace fcas::text
