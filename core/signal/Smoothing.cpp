#include "core/signal/Smoothing.h"

#include <cmath>

namespace fcas {
namespace {

struct Sums {
    double count = 0;
    double t = 0;
    double v = 0;
    double tt = 0;
    double tv = 0;

    void add(double time, double value, double sign)
    {
        count += sign;
        t += sign * time;
        v += sign * value;
        tt += sign * time * time;
        tv += sign * time * value;
    }
};

/// Slides a window along each run. Its sums are started afresh about a new origin every so often, so that
/// rounding cannot build up over a long recording.
template <class Estimate>
Trace slide(const Trace& trace, double widthS, std::size_t leastReach, const Job& job, const Estimate& estimate)
{
    const auto times = trace.timesS();
    const auto values = trace.values();
    const double reachS = widthS / 2 + timeToleranceS;
    std::vector<double> result(trace.size(), missing);
    for (const IndexRange run : unbrokenRuns(trace)) {
        IndexRange window{run.first, run.first};
        std::size_t origin = run.first;
        Sums sums;
        const auto count = [&](std::size_t index, double sign) {
            sums.add(times[index] - times[origin], values[index] - values[origin], sign);
        };
        for (std::size_t index = run.first; index < run.last; ++index) {
            if (index - origin > 2 * window.size()) {
                job.checkpoint();
                origin = index;
                sums = {};
                window.last = window.first;
            }
            while (window.last < run.last &&
                   (window.last <= index + leastReach || times[window.last] - times[index] <= reachS))
                count(window.last++, 1);
            while (window.first + leastReach < index && times[index] - times[window.first] > reachS)
                count(window.first++, -1);
            result[index] = estimate(sums, values[origin]);
        }
    }
    return trace.withValues(std::move(result));
}

} // namespace

Trace smoothedSlope(const Trace& trace, double widthS)
{
    return smoothedSlope(trace, widthS, Job(1));
}

Trace smoothedSlope(const Trace& trace, double widthS, const Job& job)
{
    return slide(trace, widthS, 1, job, [](const Sums& sums, double) {
        return sums.count > 1
                   ? (sums.count * sums.tv - sums.t * sums.v) / (sums.count * sums.tt - sums.t * sums.t)
                   : missing;
    });
}

Trace movingMean(const Trace& trace, double widthS)
{
    return slide(trace, widthS, 0, Job(1),
                 [](const Sums& sums, double origin) { return origin + sums.v / sums.count; });
}

std::vector<IndexRange> unbrokenRuns(const Trace& trace)
{
    const auto times = trace.timesS();
    const auto values = trace.values();
    std::vector<IndexRange> runs;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (std::isnan(values[index]))
            continue;
        if (runs.empty() || runs.back().last != index || times[index] - times[index - 1] > trace.longestStepS())
            runs.push_back({index, index});
        ++runs.back().last;
    }
    return runs;
}

} // namespace fcas
