#include "core/io/text/NumericTime.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/TimeBase.h"
#include "core/io/text/Digits.h"

#include <QRegularExpression>

#include <cmath>

namespace fcas::text {
namespace {

double secondsIn(TimeUnit unit)
{
    constexpr std::array seconds{1.0, 1e-3, 1e-6, 1e-9, 60.0, 3600.0, secondsPerDay, 1e-7};
    return seconds.at(static_cast<std::size_t>(unit));
}

/// Spreadsheets count days from 1900, and MATLAB from the year 0.
constexpr double serialOf1970 = 25569;
constexpr double datenumOf1970 = 719'529;

bool isThisEra(double daysSince1970)
{
    return daysSince1970 > 0 && daysSince1970 < 47'481;
}

/// Seconds since 1970 of ticks that count from the year 1, as in .NET, or from 1601, as in Windows.
std::optional<double> instantOfTicks(double ticks)
{
    for (const double epochS : {62'135'596'800.0, 11'644'473'600.0}) {
        if (const double instantS = ticks * secondsIn(TimeUnit::Ticks) - epochS;
            isThisEra(instantS / secondsPerDay))
            return instantS;
    }
    return std::nullopt;
}

bool isAbout(double value, std::initializer_list<double> candidates)
{
    return std::ranges::any_of(candidates,
                               [&](double candidate) { return std::abs(value / candidate - 1) < 0.005; });
}

TimeUnit settleUnit(const std::vector<double>& values, const ColumnLayout& column, const RawTable& table,
                    Reading& reading)
{
    if (reading.options.timeUnit)
        return *reading.options.timeUnit;
    static const QRegularExpression multiple(R"((?<![\d.,])(0[.,]\d+|\d*[02-9]|\d+1) ?(ms|s|sec)(?![a-z]))");
    if (const auto match = multiple.match(column.name); match.hasMatch() && typicalStep(values) == 1)
        throw reading.error(Tr::tr("time is counted in %1, so the time between rows must be given.")
                                .arg(format::quoted(match.captured())),
                            table.lines.front(), "step");
    for (const Named<TimeUnit>& unit : namesOf(TimeUnit{})) {
        if (unit.key == column.unit)
            return unit.value;
    }

    if (QStringList{"d", "day", "days"}.contains(column.unit, Qt::CaseInsensitive))
        return TimeUnit::SpreadsheetDays;
    if (QStringList{"cycles", "cycle", "cyc", "samples", "frames"}.contains(column.unit, Qt::CaseInsensitive))
        throw reading.error(Tr::tr("time is counted in %1, so the time between rows must be given.")
                                .arg(format::quoted(column.unit)),
                            table.lines.front(), "step");

    // Counted from 1970, each unit has a size of its own.
    const double first = values.front();
    // As nanoseconds these would all fall before 1991.
    if (instantOfTicks(first)) {
        reading.warn(Tr::tr("Time has no unit, and was read as .NET ticks of 100 ns."), "time-unit");
        return TimeUnit::Ticks;
    }
    // The first row may have lost its clock.
    if (const std::optional<TimeUnit> unit = unixTimeUnit(values[values.size() / 2]))
        return *unit;
    const double step = typicalStep(values);
    const bool inSerialRange =
        isThisEra(first + reading.serialOffsetDays - serialOf1970) || isThisEra(first - datenumOf1970);
    const bool stepsInDays = isAbout(step * secondsPerDay, {10, 15, 20, 30, 60, 300, 600, 900, 1800, 3600}) ||
                             (step > 0 && step < 9.5e-5);
    if ((inSerialRange || (first > 0 && first < 1)) &&
        (stepsInDays || (inSerialRange && headings::suggestsDate(column.name))))
        return TimeUnit::SpreadsheetDays;
    if (isAbout(step, {17, 20, 25, 33, 40, 50, 100, 200, 250, 500, 1000})) {
        throw reading.error(
            Tr::tr("time goes up in steps of %1 with no unit, which could be milliseconds or seconds.")
                .arg(format::significant(step)),
            table.lines.front(), "time-unit");
    }
    if (step > 100 && !isAbout(step, {120, 180, 240, 300, 360, 600, 900, 1200, 1800, 3600, 86400})) {
        throw reading.error(Tr::tr("time goes up in steps of %1 with no unit, which could be microseconds, "
                                   "milliseconds or seconds.")
                                .arg(format::significant(step)),
                            table.lines.front(), "time-unit");
    }
    if (step >= 5)
        reading.warn(Tr::tr("Time goes up in steps of %1 with no unit, and was read as seconds.")
                         .arg(format::significant(step)),
                     "time-unit");
    return TimeUnit::Seconds;
}

/// Times of day with their colons left out, as in 115959 and then 120000. Returns whether they were.
bool decodeClockTimes(std::vector<double>& values)
{
    std::vector<double> seconds;
    for (const double value : values) {
        if (value < 0 || value >= 240'000 || std::fmod(value, 100) >= 60 || std::fmod(value, 10'000) >= 6000)
            return false;
        seconds.push_back(3600 * std::floor(value / 10'000) + 60 * std::floor(std::fmod(value, 10'000) / 100) +
                          std::fmod(value, 100));
    }
    // Only a minute that is passed at the usual pace tells them from a count of seconds.
    const double stepS = typicalStep(seconds);
    bool passesMinute = false;
    for (std::size_t row = 1; row < values.size(); ++row)
        passesMinute = passesMinute || (values[row] - values[row - 1] > stepS + 39 &&
                                        std::abs(seconds[row] - seconds[row - 1] - stepS) < 1e-6);
    if (passesMinute && stepS < 30)
        values = seconds;
    return passesMinute && stepS < 30;
}

} // namespace

std::optional<TimeUnit> unixTimeUnit(double value)
{
    for (const TimeUnit unit :
         {TimeUnit::Seconds, TimeUnit::Milliseconds, TimeUnit::Microseconds, TimeUnit::Nanoseconds}) {
        if (value * secondsIn(unit) > 5e8 && value * secondsIn(unit) < 4e9)
            return unit;
    }
    return std::nullopt;
}

void scaleNumericTime(std::vector<double>& values, const ColumnLayout& column, RawTable& table,
                      Reading& reading)
{
    reading.guess("time-unit", {});
    if (!reading.options.timeUnit && headings::knownUnit(column.unit).isEmpty() && decodeClockTimes(values)) {
        reading.warn(Tr::tr("Time was read as hours, minutes and seconds without their colons."), "time-unit");
        table.clock = {Clock::Kind::TimeOfDay, values.front()};
        return;
    }
    const TimeUnit unit = settleUnit(values, column, table, reading);
    reading.guess("time-unit", labelOf(unit));

    const double first = values.front();
    table.clock = {Clock::Kind::Elapsed, first * secondsIn(unit)};
    const double days = isThisEra(first - datenumOf1970) ? first - datenumOf1970
                                                         : first + reading.serialOffsetDays - serialOf1970;
    if (unit == TimeUnit::SpreadsheetDays && days > 0 && days < 1e6)
        table.clock = {Clock::Kind::Local, std::round(days * secondsPerDay * 1000) / 1000};
    else if (const std::optional<double> instantS = instantOfTicks(first); instantS && unit == TimeUnit::Ticks)
        table.clock = {Clock::Kind::Local, std::round(*instantS * 1000) / 1000};
    else if (unixTimeUnit(values[values.size() / 2] * secondsIn(unit)) == TimeUnit::Seconds)
        table.clock.kind = Clock::Kind::Universal;

    // Large numbers keep few digits for the fraction, so their last places are noise.
    const double ticksPerSecond = unit == TimeUnit::SpreadsheetDays                  ? 1e3
                                  : unit == TimeUnit::Ticks && table.clock.hasDate() ? 1e4
                                  : table.clock.hasDate()                            ? 1e6
                                                                                     : 1e9;
    for (double& value : values)
        value = std::round((value - first) * secondsIn(unit) * ticksPerSecond) / ticksPerSecond;
    if (unit == TimeUnit::SpreadsheetDays)
        evenOutRounding(values);
}

} // namespace fcas::text
