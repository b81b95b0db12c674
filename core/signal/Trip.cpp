#include "core/signal/Trip.h"

#include <algorithm>
#include <cmath>

namespace fcas {

std::optional<double> findTripS(const Trace& powerMw)
{
    const std::span<const double> timesS = powerMw.timesS();
    const std::span<const double> values = powerMw.values();
    if (values.empty())
        return std::nullopt;
    const double restingMw =
        std::abs(sampleMean(powerMw, {timesS.front(), timesS.front() + 3}).value_or(values.front()));
    const auto isOff = [&](double mw) { return std::abs(mw) < 0.1 * restingMw; };
    constexpr std::size_t mostSteps = 3;
    constexpr double leastOffS = 3;
    for (std::size_t index = 2 * mostSteps; index < values.size() && timesS[index] + leastOffS < timesS.back();
         ++index) {
        // A plant that runs down to zero was already falling about as fast.
        const double beforeMw = values[index - mostSteps];
        const double earlierChangeMw = std::abs(beforeMw - values[index - 2 * mostSteps]);
        if (!isOff(values[index]) ||
            !(std::abs(beforeMw - values[index]) > std::max(0.2 * restingMw, 3 * earlierChangeMw)))
            continue;
        const IndexRange after = powerMw.within({timesS[index], timesS[index] + leastOffS});
        if (std::ranges::all_of(values.subspan(after.first, after.size()), isOff))
            return timesS[index];
    }
    return std::nullopt;
}

} // namespace fcas
