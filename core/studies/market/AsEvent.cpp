#include "core/studies/market/AsEvent.h"

#include "core/base/Tr.h"

namespace fcas::market {

std::optional<Link> fleetLink(const MarketResult& outcome, std::size_t hazard)
{
    constexpr double tripS = 30;
    constexpr double stepS = 0.02;
    constexpr double longestS = 90;
    const Hazard& shown = outcome.market.credible[hazard];
    const Replay& replay = outcome.cleared.replays[hazard];
    const Band band{outcome.market.stated.system.nominalHz};
    const double afterS = std::min(shown.horizonS, longestS);
    const std::vector<double> timesS =
        evenTimes(0, stepS, static_cast<std::size_t>((tripS + afterS) / stepS) + 1);
    const Trace frequencyHz = Trace(timesS, timesS).mapped([&](double timeS, double) {
        return shown.frequencyHz(timeS > tripS ? replay.deviationHz(timeS - tripS) : 0);
    });
    const Recording event =
        syntheticRecording(Tr::tr("Market replay of %1").arg(shown.stated.name), frequencyHz, {}, band);
    const auto first = std::ranges::find(event.events, false, &Event::isGraze);
    // Fleet error needs a second beyond its window, for the slowest meters.
    const double lengthS =
        first == event.events.end() ? 0 : std::min(6.0, std::floor(event.durationS - first->startS - 2));
    if (lengthS < 1 || first->startS < tripS)
        return std::nullopt;
    return Link{Tr::tr("Meter a fleet on this contingency"),
                "fleet",
                {{"length", durationText(lengthS)}, {"reference", "delivered"}},
                std::make_shared<const Recording>(event)};
}

} // namespace fcas::market
