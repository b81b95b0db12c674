#include "core/io/comtrade/Timing.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/TimeBase.h"

#include <cmath>

namespace fcas::comtrade {
namespace {

constexpr double gapFactor = 1.6;

/// From the first sample, with the 32 bits of binary data unwrapped.
std::vector<double> inSeconds(std::vector<double> stamps, const Config& config)
{
    constexpr double range = 4294967296.0;
    double wraps = 0;
    for (std::size_t row = 1; row < stamps.size() && config.form != DataForm::Ascii; ++row) {
        wraps += stamps[row] + wraps - stamps[row - 1] < -range / 2 ? range : 0;
        stamps[row] += wraps;
    }
    const double first = stamps.empty() || std::isnan(stamps.front()) ? 0 : stamps.front();
    for (double& stamp : stamps)
        stamp = (stamp - first) * config.secondsPerStamp;
    return stamps;
}

/// The longest step that is kept up over several samples, which makes it a rate and not a gap.
double slowestSteadyStep(std::span<const double> times)
{
    constexpr int steadySteps = 4;
    double slowestS = typicalStep(times);
    int run = 1;
    for (std::size_t row = 2; row < times.size(); ++row) {
        const double stepS = times[row] - times[row - 1];
        run = std::abs(stepS - (times[row - 1] - times[row - 2])) < 0.1 * stepS ? run + 1 : 1;
        slowestS = run >= steadySteps ? std::max(slowestS, stepS) : slowestS;
    }
    return slowestS;
}

void timeByStamps(RawTable& table, std::vector<double> stampsS, const Reading& reading)
{
    const auto blank = std::ranges::find_if(stampsS, [](double stamp) { return std::isnan(stamp); });
    if (blank != stampsS.end())
        throw reading.error(Tr::tr("the record states no sampling rate, and this sample has no time stamp."),
                            table.lines[static_cast<std::size_t>(blank - stampsS.begin())], "step");
    if (const double slowestS = slowestSteadyStep(stampsS); slowestS > gapFactor * typicalStep(stampsS))
        table.longestStepS = gapFactor * slowestS;
    table.timesS = std::move(stampsS);
}

/// How far the stamps of a segment must jump to show a pause; nothing if they do not keep to its rate at all.
std::optional<double> shortestPause(std::span<const double> stampsS, double rateHz, Reading& reading)
{
    if (stampsS.size() < 2 || std::ranges::any_of(stampsS, [](double stamp) { return std::isnan(stamp); }))
        return std::nullopt;
    // Stamps may be coarser than the samples, and then repeat.
    const double tickS = typicalStep(stampsS);
    const auto repeats = std::ranges::adjacent_find(stampsS) != stampsS.end();
    if (std::abs(tickS * rateHz - 1) < 0.2 || (repeats && tickS * rateHz > 1))
        return gapFactor * std::max(tickS, 1 / rateHz);
    if (tickS > 0 && stampsS.size() > 10)
        reading.warn(Tr::tr("The configuration states a sample every %1, and the time stamps one every %2. The "
                            "stated rate was used.")
                         .arg(format::duration(1 / rateHz), format::duration(tickS)),
                     "step");
    return std::nullopt;
}

void timeByRates(RawTable& table, const SampleTimes& samples, const Config& config, Reading& reading)
{
    const std::vector<double>& stampsS = samples.stamps;
    double slowestHz = config.segments.front().rateHz;
    for (std::size_t row = 0; const Segment& segment : config.segments) {
        slowestHz = std::min(slowestHz, segment.rateHz);
        const std::size_t first = row;
        const std::size_t end = std::max(first, std::min(segment.lastSample, stampsS.size()));
        const std::optional<double> pauseS =
            shortestPause(std::span(stampsS).subspan(first, end - first), segment.rateHz, reading);
        double anchorS = 0;
        for (std::size_t anchor = row; row < end; ++row) {
            const double jumpS = row > 0 ? stampsS[row] - stampsS[row - 1] : 0;
            const double skipS =
                row > 0 ? (samples.numbers[row] - samples.numbers[row - 1]) / segment.rateHz : 0;
            const bool pauses = row == first ? jumpS > 2 / slowestHz : pauseS && jumpS > *pauseS;
            const bool skips = !pauseS && skipS > gapFactor / segment.rateHz;
            if (row > 0 && (row == first || pauses || skips)) {
                anchorS = table.timesS.back() + (pauses ? jumpS : skips ? skipS : 1 / segment.rateHz);
                anchor = row;
            }
            table.timesS.push_back(anchorS + static_cast<double>(row - anchor) / segment.rateHz);
        }
    }
    table.longestStepS = gapFactor / slowestHz;
    // A relay that follows the grid's frequency keeps its nominal rate in the configuration.
    const double driftS = stampsS.empty() ? 0 : std::abs(stampsS.back() - table.timesS.back());
    if (driftS > 2 / slowestHz && driftS > 2e-4 * table.timesS.back() && driftS < 0.2 * table.timesS.back())
        reading.warn(Tr::tr("The time stamps drift by %1 from the stated rate, which was used. If the "
                            "recorder's rate follows the grid, derived frequency is out by %2.")
                         .arg(format::duration(driftS), format::percent(driftS / table.timesS.back())),
                     "step");
}

} // namespace

void timeSamples(RawTable& table, SampleTimes samples, const Config& config, Reading& reading)
{
    samples.stamps = inSeconds(std::move(samples.stamps), config);
    if (std::ranges::all_of(config.segments, [](const Segment& segment) { return segment.rateHz > 0; }))
        timeByRates(table, samples, config, reading);
    else if (!reading.options.stepS)
        timeByStamps(table, std::move(samples.stamps), reading);
}

} // namespace fcas::comtrade
