#include "core/base/Tr.h"
#include "core/io/Aemo.h"
#include "core/io/text/Numbers.h"

#include <QDate>

#include <cmath>

namespace fcas::aemo {
namespace {

constexpr qint64 dayS = 86400;

} // namespace

StampReader::StampReader(const Reading& reading) : m_reading(&reading) {}

std::optional<qint64> StampReader::read(std::string_view cell)
{
    if (cell != m_lastCell) {
        m_lastCell = cell;
        m_last = parse(cell);
    }
    return m_last;
}

std::optional<qint64> StampReader::parse(std::string_view cell)
{
    const std::optional<text::Stamp> stamp = m_parser.parse(cell);
    if (!stamp) {
        // A spreadsheet's own count of days, from 1998, when the market began.
        const auto serial = text::parseNumber(
            cell, cell.find(',') != std::string_view::npos ? DecimalMark::Comma : DecimalMark::Point);
        const double days =
            serial.value_or(0) + (m_reading != nullptr ? m_reading->serialOffsetDays : 0) - 25569;
        return days > 10'000 && days < 50'000 ? std::optional(std::llround(days * dayS)) : std::nullopt;
    }
    if (!stamp->date)
        return std::nullopt;
    const text::WrittenDate& date = *stamp->date;
    const qint64 timeS =
        std::llround(stamp->timeS.value_or(0)) + marketOffsetS - stamp->zoneOffsetS.value_or(marketOffsetS);
    const std::optional<DateOrder> chosen = m_reading != nullptr ? m_reading->options.dateOrder : std::nullopt;
    std::optional<int> day = date.day(chosen.value_or(DateOrder::DayFirst));
    if (date.order || stamp->zoneOffsetS)
        m_hasFixedDates = true;
    if (!date.order && !chosen) {
        day = day ? day : date.day(DateOrder::MonthFirst);
        auto& [earliestS, latestS] =
            m_written.try_emplace({date.year, date.first, date.second}, timeS, timeS).first->second;
        earliestS = std::min(earliestS, timeS);
        latestS = std::max(latestS, timeS);
    }
    return day ? std::optional(*day * dayS + timeS) : std::nullopt;
}

std::optional<int> StampReader::midnightsCrossed(DateOrder order) const
{
    std::map<int, std::pair<qint64, qint64>> days;
    for (const auto& [date, times] : m_written) {
        const std::optional<int> day = text::WrittenDate{date[0], date[1], date[2], std::nullopt}.day(order);
        if (!day)
            return std::nullopt;
        days[*day] = times;
    }
    constexpr qint64 longestStepS = 1800;
    int crossed = 0;
    for (const auto& [day, times] : days) {
        const auto next = days.find(day + 1);
        crossed += next != days.end() && next->second.first + dayS - times.second <= longestStepS ? 1 : 0;
    }
    return crossed;
}

bool StampReader::hasMonthFirst(Reading& reading) const
{
    if (reading.options.dateOrder || !m_written.empty())
        reading.guess("date-order", {});
    const bool isSymmetric =
        std::ranges::all_of(m_written, [](const auto& entry) { return entry.first[1] == entry.first[2]; });
    if (isSymmetric)
        return false;
    const std::optional<int> dayFirst = midnightsCrossed(DateOrder::DayFirst);
    const std::optional<int> monthFirst = midnightsCrossed(DateOrder::MonthFirst);
    if (!dayFirst && !monthFirst)
        throw reading.error(Tr::tr("some dates have the day first and others the month first."));
    const bool isMonthFirst = monthFirst > dayFirst;
    if ((dayFirst == monthFirst && m_written.size() > 1) || (isMonthFirst && m_hasFixedDates))
        throw reading.error(Tr::tr("the dates could have the day first or the month first, and the time "
                                   "between rows depends on which."),
                            0, "date-order");
    if (dayFirst == monthFirst)
        reading.warn(
            Tr::tr("The date was read with the day first. Times within the recording are the same either way."),
            "date-order");
    reading.guess("date-order", labelOf(isMonthFirst ? DateOrder::MonthFirst : DateOrder::DayFirst));
    return isMonthFirst;
}

qint64 StampReader::withMonthFirst(qint64 stampS)
{
    const qint64 day = stampS / dayS;
    const QDate date = QDate(1970, 1, 1).addDays(day);
    // A date whose day is past 12 could only be read in the right order.
    return stampS + dayS * (dayNumber(date.year(), date.day(), date.month()).value_or(day) - day);
}

} // namespace fcas::aemo
