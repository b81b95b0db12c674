#include "core/signal/EventTime.h"

#include <algorithm>
#include <cmath>

namespace fcas {
namespace {

double bestCornerS(const Trace& frequencyHz, TimeSpan span)
{
    struct Sample {
        double time;
        double value;
    };
    std::vector<Sample> samples;
    double mean = 0;
    const IndexRange range = frequencyHz.within(span);
    for (std::size_t index = range.first; index < range.last; ++index) {
        if (std::isnan(frequencyHz.values()[index]))
            continue;
        samples.push_back({frequencyHz.timesS()[index] - span.toS, frequencyHz.values()[index]});
        mean += (samples.back().value - mean) / static_cast<double>(samples.size());
    }

    // With x = time past the corner, or zero before it, the best corner is the one whose x explains most of the
    // variance. Sums over the samples after the corner give that for every corner in one pass.
    double after = 0;
    double sumT = 0;
    double sumTT = 0;
    double sumV = 0;
    double sumTV = 0;
    double bestS = 0;
    double mostExplained = 0;
    for (std::size_t index = samples.size(); index-- > 1;) {
        const auto [time, value] = samples[index];
        after += 1;
        sumT += time;
        sumTT += time * time;
        sumV += value - mean;
        sumTV += time * (value - mean);
        const double corner = samples[index - 1].time;
        const double sumX = sumT - after * corner;
        const double spread = sumTT - 2 * corner * sumT + after * corner * corner -
                              sumX * sumX / static_cast<double>(samples.size());
        if (const double explained = std::pow(sumTV - corner * sumV, 2) / spread; explained > mostExplained) {
            mostExplained = explained;
            bestS = corner;
        }
    }
    return span.toS + bestS;
}

} // namespace

double estimateEventTimeS(const Trace& frequencyHz, TimeSpan sinceLastEvent)
{
    const auto [earliestS, disturbanceS] = sinceLastEvent;
    const double roughS = bestCornerS(frequencyHz, {std::max(earliestS, disturbanceS - 30), disturbanceS});
    // Close in, earlier wandering within the band no longer pulls on the level.
    return bestCornerS(frequencyHz,
                       {std::max(earliestS, roughS - std::max(3.0, disturbanceS - roughS)), disturbanceS});
}

} // namespace fcas
