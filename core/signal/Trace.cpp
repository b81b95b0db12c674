#include "core/signal/Trace.h"

#include "core/stats/Sums.h"

#include <algorithm>
#include <cmath>

namespace fcas {
namespace {

/// Most records are evenly spaced, so the place is guessed before it is searched for.
std::size_t firstFrom(const std::vector<double>& times, double timeS)
{
    if (times.size() > 1 && timeS > times.front() && timeS <= times.back()) {
        const double share = (timeS - times.front()) / (times.back() - times.front());
        const auto guess = std::min(
            times.size() - 1, 1 + static_cast<std::size_t>(share * static_cast<double>(times.size() - 1)));
        if (times[guess - 1] < timeS && timeS <= times[guess])
            return guess;
    }
    return static_cast<std::size_t>(std::ranges::lower_bound(times, timeS) - times.begin());
}

} // namespace

Samples share(std::vector<double> values)
{
    return std::make_shared<const std::vector<double>>(std::move(values));
}

Trace::Trace() : m_timesS(share({})), m_values(m_timesS) {}

Trace::Trace(Samples timesS, Samples values, double longestStepS)
    : m_timesS(std::move(timesS)), m_values(std::move(values)), m_longestStepS(longestStepS)
{
}

Trace::Trace(std::vector<double> timesS, std::vector<double> values)
    : m_timesS(share(std::move(timesS))), m_values(share(std::move(values)))
{
}

Trace Trace::withValues(std::vector<double> values) const
{
    return {m_timesS, share(std::move(values)), m_longestStepS};
}

Trace Trace::shifted(double offsetS) const
{
    std::vector<double> times = *m_timesS;
    for (double& time : times)
        time += offsetS;
    return {share(std::move(times)), m_values, m_longestStepS};
}

Trace Trace::slice(TimeSpan span) const
{
    const IndexRange range = around(span);
    if (range.size() == size())
        return *this;
    const auto part = [&](std::span<const double> all) {
        const auto kept = all.subspan(range.first, range.size());
        return share({kept.begin(), kept.end()});
    };
    return {part(timesS()), part(values()), m_longestStepS};
}

double Trace::at(double timeS) const
{
    const std::vector<double>& times = *m_timesS;
    const std::size_t after = firstFrom(times, timeS - timeToleranceS);
    if (after == size())
        return missing;
    if (times[after] <= timeS + timeToleranceS)
        return (*m_values)[after];
    if (after == 0 || times[after] - times[after - 1] > m_longestStepS)
        return missing;
    const double progress = (timeS - times[after - 1]) / (times[after] - times[after - 1]);
    return (*m_values)[after - 1] + progress * ((*m_values)[after] - (*m_values)[after - 1]);
}

IndexRange Trace::within(TimeSpan span) const
{
    const std::vector<double>& times = *m_timesS;
    const auto first = std::ranges::lower_bound(times, span.fromS - timeToleranceS);
    const auto last = std::upper_bound(first, times.end(), span.toS + timeToleranceS);
    return {static_cast<std::size_t>(first - times.begin()), static_cast<std::size_t>(last - times.begin())};
}

IndexRange Trace::around(TimeSpan span) const
{
    const std::vector<double>& times = *m_timesS;
    IndexRange range = within(span);
    if (range.first > 0 && (range.first == size() || times[range.first] > span.fromS + timeToleranceS))
        --range.first;
    if (range.last < size() && (range.last == 0 || times[range.last - 1] < span.toS - timeToleranceS))
        ++range.last;
    return range;
}

std::vector<TimeSpan> Trace::gaps(TimeSpan span) const
{
    const std::vector<double>& times = *m_timesS;
    const std::vector<double>& readings = *m_values;
    std::vector<TimeSpan> found;
    const IndexRange range = around(span);
    for (std::size_t index = range.first; index < range.last; ++index) {
        const bool jumps = index > range.first && times[index] - times[index - 1] > m_longestStepS;
        if (!jumps && !std::isnan(readings[index]))
            continue;
        std::size_t before = index > 0 ? index - 1 : 0;
        while (before > 0 && std::isnan(readings[before]))
            --before;
        while (index + 1 < size() && std::isnan(readings[index]))
            ++index;
        found.push_back({times[before], times[index]});
    }
    return found;
}

std::vector<double> evenTimes(double firstS, double stepS, std::size_t count)
{
    std::vector<double> times(count);
    for (std::size_t index = 0; index < count; ++index)
        times[index] = firstS + static_cast<double>(index) * stepS;
    return times;
}

std::optional<double> sampleMean(const Trace& trace, TimeSpan span)
{
    const IndexRange range = trace.within({span.fromS, span.toS - 2 * timeToleranceS});
    const auto values = trace.values().subspan(range.first, range.size());
    const double mean = stats::mean(values);
    return std::isnan(mean) ? std::nullopt : std::optional(mean);
}

} // namespace fcas
