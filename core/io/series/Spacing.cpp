#include "core/io/series/Spacing.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"
#include "core/io/Headings.h"
#include "core/io/TimeBase.h"

#include <QDateTime>

#include <cmath>

namespace fcas::series {
namespace {

constexpr double hourS = 3600;

bool isChangeoverDay(QDate date, bool isForward)
{
    const int week = (date.day() - 1) / 7 + 1;
    const bool isLast = date.day() + 7 > date.daysInMonth();
    if (date.dayOfWeek() != Qt::Sunday)
        return false;
    // Until 2008 Australia changed on the last Sundays of October and March.
    switch (date.month()) {
    case 3:
        return isForward ? week == 2 || isLast : isLast && date.year() < 2008;
    case 4:
        return !isForward && week == 1;
    case 9:
        return isForward && isLast;
    case 10:
        return isForward ? week == 1 || (isLast && date.year() < 2008) : isLast;
    default:
        return date.month() == 11 && !isForward && week == 1;
    }
}

} // namespace

bool isClockChange(TimeSpan step, double usualStepS)
{
    const double surplusS = step.lengthS() - usualStepS;
    if (std::abs(std::abs(surplusS) - hourS) > std::min(usualStepS, 600.0) || usualStepS > hourS)
        return false;
    // Clocks change as they reach 01:00, 02:00, 03:00 or 04:00.
    const double changeS = hourS * std::ceil(step.fromS / hourS);
    const QDateTime change = QDateTime::fromSecsSinceEpoch(std::llround(changeS), utc);
    return changeS - step.fromS <= 2 * usualStepS && change.time().hour() >= 1 && change.time().hour() <= 4 &&
           isChangeoverDay(change.date(), surplusS > 0);
}

std::optional<ClockChange> findClockChange(std::span<const double> timesS, const Clock& clock)
{
    if (clock.kind != Clock::Kind::Local || clock.zoneOffsetS)
        return std::nullopt;
    const double stepS = typicalStep(timesS);
    for (std::size_t row = 1; row < timesS.size(); ++row) {
        if (isClockChange({clock.startS + timesS[row - 1], clock.startS + timesS[row]}, stepS))
            return ClockChange{row, timesS[row] - timesS[row - 1] > stepS};
    }
    return std::nullopt;
}

void checkSpacing(const RawTable& table, double longestStepS, Reading& reading)
{
    const std::vector<double>& times = table.timesS;
    std::vector<std::size_t> gapEnds;
    std::size_t adjacent = 0;
    double gapsS = 0;
    double longestGapS = 0;
    for (std::size_t row = 1; row < times.size(); ++row) {
        if (const double stepS = times[row] - times[row - 1]; stepS > longestStepS) {
            adjacent += !gapEnds.empty() && gapEnds.back() + 1 == row ? 1 : 0;
            gapEnds.push_back(row);
            gapsS += stepS;
            longestGapS = std::max(longestGapS, stepS);
        }
    }
    if (gapEnds.size() < 3 || gapsS < 0.2 * times.back())
        return;
    const double bunchS = (times.back() - gapsS) / static_cast<double>(gapEnds.size() + 1);
    if (gapsS > 0.75 * times.back() && bunchS < 0.5 && 2 * adjacent < gapEnds.size()) {
        const double meanStepS = times[gapEnds.back()] / static_cast<double>(gapEnds.back());
        throw reading.error(
            Tr::tr("the stamps come in bunches, as when rows are stamped on arrival, so they do "
                   "not say when each reading was taken. Give the true step; on average it is %1.")
                .arg(format::duration(meanStepS)),
            table.lines[gapEnds.front()], "step");
    }
    reading.warn(
        Tr::tr("The steps in time are uneven, and those from %1 to %2 were taken as gaps, which is %3 of "
               "the recording. If a simulator or a historian chose them, say how long a step may be.")
            .arg(format::duration(longestStepS), format::duration(longestGapS),
                 format::percent(gapsS / times.back(), 0)),
        "longest-step");
}

bool interleavesUnlabelledSeries(const RawTable& table)
{
    const std::vector<double>& times = table.timesS;
    const auto second = std::ranges::upper_bound(times, times.front());
    if (second == times.end())
        return false;
    const auto turn = static_cast<std::size_t>(std::upper_bound(second, times.end(), *second) - second);
    return std::ranges::any_of(table.columns, [&](const RawTable::Column& column) {
        double toNext = 0;
        double toNextTurn = 0;
        for (std::size_t row = turn; row < times.size(); ++row) {
            toNext += std::fmax(0.0, std::abs(column.values[row] - column.values[row - 1]));
            toNextTurn += std::fmax(0.0, std::abs(column.values[row] - column.values[row - turn]));
        }
        // A counter of the rows within each stamp repeats exactly.
        const bool isCounter = headings::suggestsPartOfTime(column.name) || (toNextTurn == 0 && turn > 4);
        return toNextTurn < 0.35 * toNext && !isCounter;
    });
}

} // namespace fcas::series
