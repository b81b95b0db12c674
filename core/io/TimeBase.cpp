#include "core/io/TimeBase.h"

#include "core/base/Format.h"
#include "core/base/Sorting.h"
#include "core/base/Tr.h"
#include "core/io/series/Spacing.h"
#include "core/io/series/StrayStamps.h"
#include "core/signal/Extremes.h"

#include <cmath>
#include <numeric>

namespace fcas {
namespace {

/// One missing sample doubles a step, while rounded stamps and jitter stretch it by less than half.
constexpr double gapFactor = 1.6;

template <class T>
void pick(std::vector<T>& values, const std::vector<std::size_t>& rows, const Job& job)
{
    job.checkpoint();
    std::vector<T> picked;
    picked.reserve(rows.size());
    for (const std::size_t row : rows)
        picked.push_back(values[row]);
    values = std::move(picked);
}

void keepRows(RawTable& table, const std::vector<std::size_t>& rows, const Job& job)
{
    pick(table.timesS, rows, job);
    pick(table.lines, rows, job);
    for (RawTable::Column& column : table.columns)
        pick(column.values, rows, job);
}

void turnRound(RawTable& table)
{
    std::ranges::reverse(table.timesS);
    std::ranges::reverse(table.lines);
    for (RawTable::Column& column : table.columns)
        std::ranges::reverse(column.values);
}

/// Sorting is safe for rows that were merely misplaced. It is not when a clock was put back, which would
/// interleave two different stretches of the recording.
void sortStrayRows(RawTable& table, Reading& reading)
{
    const auto firstStray = std::ranges::is_sorted_until(table.timesS);
    if (firstStray == table.timesS.end())
        return;
    const auto strayRow = static_cast<std::size_t>(firstStray - table.timesS.begin());
    const InputError clockWasReset =
        reading.error(Tr::tr("time goes back by %1 and then covers the same period with other readings, as "
                             "when a clock is reset or daylight saving ends.")
                          .arg(format::duration(table.timesS[strayRow - 1] - table.timesS[strayRow])),
                      table.lines[strayRow], "step");
    const double stepBeforeS = typicalStep(table.timesS);
    for (std::size_t row = 1; row < table.timesS.size(); ++row) {
        reading.job.checkpoint();
        if (table.timesS[row] < table.timesS[row - 1])
            reading.flaws.add(FlawKind::OutOfOrder, {table.lines[row]});
    }
    std::vector<std::size_t> order(table.timesS.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    sortByTime(order, table.timesS, reading.job);
    keepRows(table, order, reading.job);

    const double stepS = std::min(stepBeforeS, typicalStep(table.timesS));
    const bool wasShuffled = 4 * reading.flaws.count(FlawKind::OutOfOrder) > std::ssize(order);
    int clashes = 0;
    for (std::size_t row = 1; row < order.size(); ++row) {
        const bool isTooClose =
            table.timesS[row] - table.timesS[row - 1] < 0.55 * (wasShuffled ? stepS : stepBeforeS);
        const bool wereNeighbours = order[row] == order[row - 1] + 1;
        clashes += isTooClose && !wereNeighbours && !sameReadings(table, row, row - 1) ? 1 : 0;
    }
    if (clashes > 2)
        throw clockWasReset; // NOLINT(misc-throw-by-value-catch-by-reference): it must be worded before sorting
}

/// Rows that share each stamp in an unbroken run of stamps, given by their first rows and one past the end.
/// Returns the step, if the run is long and regular enough to show it.
std::optional<double> stepOfRun(const std::vector<double>& times, std::span<const std::size_t> starts)
{
    if (starts.size() < 4)
        return std::nullopt;
    // The first and last stamps may cover only part of their period.
    const auto inner = starts.subspan(1, starts.size() - 2);
    const double stepS =
        (times[inner.back()] - times[inner.front()]) / static_cast<double>(inner.back() - inner.front());
    const double resolutionS =
        (times[inner.back()] - times[inner.front()]) / static_cast<double>(inner.size() - 1);
    for (std::size_t group = 0; group + 1 < starts.size(); ++group) {
        const double surplus = static_cast<double>(starts[group + 1] - starts[group]) - resolutionS / stepS;
        const bool isInner = group > 0 && group + 2 < starts.size();
        if (surplus > 1.001 || (isInner && surplus < -1.001))
            return std::nullopt;
    }
    return stepS;
}

void spreadCoarseStamps(RawTable& table, std::size_t firstRepeat, Reading& reading)
{
    std::vector<double>& times = table.timesS;
    const double resolutionS = typicalStep(times);
    std::vector<std::size_t> starts{0};
    double stepS = 0;
    for (std::size_t row = 1; row <= times.size(); ++row) {
        const double jumpS =
            row < times.size() ? times[row] - times[row - 1] : std::numeric_limits<double>::infinity();
        if (jumpS <= 0)
            continue;
        starts.push_back(row);
        if (jumpS <= gapFactor * resolutionS)
            continue;
        const std::optional<double> runStepS = stepOfRun(times, starts);
        if (!runStepS) {
            throw reading.error(Tr::tr("time stamps repeat, as when a spreadsheet drops the seconds or their "
                                       "fractions, and there are too few of "
                                       "them or they are too uneven to show the true time between rows."),
                                table.lines[firstRepeat], "step");
        }
        stepS = *runStepS;
        const double anchorS = times[starts[1]];
        for (std::size_t spread = starts.front(); spread < row; ++spread)
            times[spread] = anchorS + (static_cast<double>(spread) - static_cast<double>(starts[1])) * stepS;
        starts = {row};
    }
    reading.warn(Tr::tr("Time stamps repeat from line %1, because they are rounded to %2. The rows were spread "
                        "evenly, %3 apart.")
                     .arg(QString::number(table.lines[firstRepeat]), format::duration(resolutionS),
                          format::duration(stepS)),
                 "step");
}

void settleRepeats(RawTable& table, Reading& reading)
{
    if (std::ranges::adjacent_find(table.timesS) == table.timesS.end())
        return;
    std::vector<std::size_t> kept{0};
    std::vector<std::size_t> repeats;
    std::size_t differing = 0;
    for (std::size_t row = 1; row < table.timesS.size(); ++row) {
        const bool isRepeat = table.timesS[row] == table.timesS[row - 1];
        (isRepeat ? repeats : kept).push_back(row);
        differing += isRepeat && !sameReadings(table, row, row - 1) ? 1 : 0;
    }
    if (differing > 2 && 10 * repeats.size() > table.timesS.size()) {
        if (series::interleavesUnlabelledSeries(table))
            throw reading.error(Tr::tr("rows with the same time take turns between different readings, as if "
                                       "the file held several series, and no column says which is which."),
                                table.lines[repeats.front()], "step");
        spreadCoarseStamps(table, repeats.front(), reading);
        return;
    }
    for (const std::size_t row : repeats)
        reading.flaws.add(FlawKind::Duplicate, {table.lines[row]}, {},
                          differing > 0 ? Tr::tr("the readings differ") : QString());
    keepRows(table, kept, reading.job);
}

TimeBase measure(const RawTable& table, Reading& reading)
{
    const std::vector<double>& times = table.timesS;
    const std::optional<double> allowedS = reading.options.longestStepS;
    const double longestStepS = std::max(table.longestStepS.value_or(gapFactor * typicalStep(times)),
                                         allowedS ? *allowedS + timeToleranceS : 0);
    if (const Envelope::Extremes stepsS = extremeSteps(times); stepsS.least > 0 && stepsS.most <= longestStepS)
        return {times.back() / static_cast<double>(times.size() - 1), longestStepS};
    if (!allowedS && !table.longestStepS)
        series::checkSpacing(table, longestStepS, reading);
    double gapsS = 0;
    std::size_t gaps = 0;
    for (std::size_t row = 1; row < times.size(); ++row) {
        const TimeSpan step{times[row - 1], times[row]};
        if (step.lengthS() <= 0)
            throw reading.error(Tr::tr("time stamps here are too close or too uneven to be put in order."),
                                table.lines[row], "step");
        if (step.lengthS() > longestStepS) {
            reading.flaws.add(FlawKind::Gap, {table.lines[row], step}, {},
                              Tr::tr("the first lasts %1").arg(format::duration(step.lengthS())));
            gapsS += step.lengthS();
            ++gaps;
        }
    }
    const std::size_t steps = times.size() - 1 - gaps;
    return {steps > 0 ? (times.back() - gapsS) / static_cast<double>(steps) : longestStepS / gapFactor,
            longestStepS};
}

void noteClockChange(const RawTable& table, Reading& reading)
{
    const std::optional<series::ClockChange> change = series::findClockChange(table.timesS, table.clock);
    if (!change)
        return;
    const QString when = table.clock.text(table.timesS[change->row - 1]);
    if (!change->isForward)
        throw reading.error(Tr::tr("time goes back by an hour after %1, as daylight saving ends. Add the zone "
                                   "to each stamp, or give the time between rows.")
                                .arg(when),
                            table.lines[change->row], "step");
    reading.warn(Tr::tr("Time jumps by an hour after %1, on line %2, as daylight saving starts. It was taken "
                        "as a gap, though no time may be missing.")
                     .arg(when, QString::number(table.lines[change->row])),
                 "step");
}

void requireTwoRows(const RawTable& table, const Reading& reading)
{
    if (table.lines.size() < 2)
        throw reading.error(Tr::tr("a recording needs rows at two different times at least."));
}

void putInOrder(RawTable& table, Reading& reading)
{
    constexpr double shortestClockChangeS = 3000;
    const Envelope::Extremes stepsS = extremeSteps(table.timesS);
    if (stepsS.least > 0 && stepsS.most < shortestClockChangeS)
        return;
    if (const std::optional<std::vector<std::size_t>> kept = series::rowsWithSoundStamps(table, reading))
        keepRows(table, *kept, reading.job);
    if (runsBackwards(table.timesS))
        turnRound(table);
    noteClockChange(table, reading);
    reading.job.checkpoint();
    sortStrayRows(table, reading);
    reading.job.checkpoint();
    settleRepeats(table, reading);
    requireTwoRows(table, reading);
}

} // namespace

double typicalStep(std::span<const double> times)
{
    if (const Envelope::Extremes stepsS = extremeSteps(times); stepsS.least == stepsS.most)
        return std::abs(stepsS.least);
    // An odd stride keeps the sample from falling into step with a pattern of rounding.
    const std::size_t stride = (times.size() / 100'000) | 1U;
    std::vector<double> steps;
    for (std::size_t row = 1; row < times.size(); row += times[row] == times[row - 1] ? 1 : stride) {
        if (times[row] != times[row - 1])
            steps.push_back(std::abs(times[row] - times[row - 1]));
    }
    if (steps.empty())
        return 0;
    const auto middle = steps.begin() + (std::ssize(steps) - 1) / 2;
    std::ranges::nth_element(steps, middle);
    return *middle;
}

bool runsBackwards(std::span<const double> times)
{
    std::ptrdiff_t balance = 0;
    for (std::size_t row = 1; row < times.size(); ++row)
        balance +=
            static_cast<int>(times[row] > times[row - 1]) - static_cast<int>(times[row] < times[row - 1]);
    return balance < 0;
}

bool sameReadings(const RawTable& table, std::size_t row, std::size_t other)
{
    return std::ranges::all_of(table.columns, [&](const RawTable::Column& column) {
        return column.values[row] == column.values[other] ||
               (std::isnan(column.values[row]) && std::isnan(column.values[other]));
    });
}

void evenOutRounding(std::vector<double>& timesS)
{
    if (timesS.size() < 3)
        return;
    const double meanStepS = timesS.back() / static_cast<double>(timesS.size() - 1);
    for (const double roundTo : {1.0, 0.1, 0.01, 0.001}) {
        const double stepS = roundTo * std::round(meanStepS / roundTo);
        const std::vector<double> even = evenTimes(0, stepS, timesS.size());
        const auto isClose = [&](double given, double ideal) {
            return std::abs(given - ideal) < 0.9 * std::abs(stepS);
        };
        if (std::ranges::equal(timesS, even, isClose)) {
            timesS = even;
            return;
        }
    }
}

TimeBase settleTimeBase(RawTable& table, Reading& reading)
{
    reading.guess("step", {});
    reading.guess("longest-step", {});
    if (table.lines.size() == 1 && table.loneRowStepS)
        return {reading.options.stepS.value_or(*table.loneRowStepS), gapFactor * *table.loneRowStepS};
    requireTwoRows(table, reading);
    if (const std::optional<double> stepS = reading.options.stepS) {
        if (runsBackwards(table.timesS))
            turnRound(table);
        table.clock.startS += table.timesS.empty() ? 0 : table.timesS.front();
        table.timesS = evenTimes(0, *stepS, table.lines.size());
        table.longestStepS.reset();
    } else if (table.timesS.empty()) {
        throw reading.error(
            Tr::tr("no column holds times in a form that can be read, so the time between rows must be given."),
            table.lines.front(), "step");
    }
    putInOrder(table, reading);

    // To the nanosecond, so that the same instants give the same numbers however they were written.
    const double firstS = table.timesS.front();
    constexpr double longestRecordingS = 4e9;
    if (table.timesS.back() - firstS > longestRecordingS)
        throw reading.error(Tr::tr("the times span more than a century, so their unit must be wrong."),
                            table.lines.back(), "time-unit");
    table.clock.startS += firstS;
    countFromFirst(table.timesS);
    const TimeBase base = measure(table, reading);
    reading.guess("step", format::duration(base.stepS));
    reading.guess("longest-step", format::duration(base.longestStepS));
    return base;
}

} // namespace fcas
