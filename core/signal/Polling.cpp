#include "core/signal/Polling.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas {

Names<Window> namesOf(Window)
{
    return {{Window::Universal, "universal", Tr::tr("Universal")},
            {Window::Relative, "relative", Tr::tr("Relative")}};
}

Names<Aggregation> namesOf(Aggregation)
{
    return {{Aggregation::Truncated, "truncated", Tr::tr("Truncated")},
            {Aggregation::Rounded, "rounded", Tr::tr("Rounded")},
            {Aggregation::Interpolated, "interpolated", Tr::tr("Interpolated")}};
}

std::vector<double> pollingPhasesS(double intervalS, double fullRateStepS)
{
    // The allowance stops rounded time stamps from adding a phase.
    const double count = std::max(1.0, std::ceil(intervalS / fullRateStepS - 0.001));
    return evenTimes(0, intervalS / count, static_cast<std::size_t>(count));
}

std::optional<double> firstSightingS(const Trace& frequencyHz, Band band, Polls polls, double lastChanceS)
{
    for (int poll = 0, last = polls.lastUntil(lastChanceS); poll <= last; ++poll) {
        if (band.isOutside(frequencyHz.at(polls.timeS(poll))))
            return polls.timeS(poll);
    }
    return std::nullopt;
}

} // namespace fcas
