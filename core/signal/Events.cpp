#include "core/signal/Events.h"

#include "core/base/Tr.h"
#include "core/signal/Extremes.h"

#include <cmath>

namespace fcas {
namespace {

/// Nearly all of a recording is quiet, and is passed over this many readings at a time.
constexpr std::size_t stretch = 1024;

bool staysInside(std::span<const double> valuesHz, Band band)
{
    const Envelope::Extremes extremes = extremesOf(valuesHz.first(std::min(stretch, valuesHz.size())));
    return !band.isOutside(extremes.least) && !band.isOutside(extremes.most);
}

} // namespace

Names<Direction> namesOf(Direction)
{
    return {{Direction::Raise, "raise", Tr::tr("Raise")}, {Direction::Lower, "lower", Tr::tr("Lower")}};
}

bool Band::isOutside(double frequencyHz) const
{
    constexpr double roundingHz = 1e-9;
    return std::abs(frequencyHz - nominalHz) > halfWidthHz + roundingHz;
}

std::vector<Event> findEvents(const Trace& frequencyHz, Band band)
{
    constexpr double shortestRecoveryS = 5;
    constexpr double longestLeadS = 0.2;
    const Band pastGraze{band.nominalHz, band.halfWidthHz + band.grazeHz};
    const auto times = frequencyHz.timesS();
    const auto values = frequencyHz.values();
    std::vector<Event> events;
    // Those of the last event, for as long as all are grazes.
    std::vector<TimeSpan> excursions;
    bool wasOutside = false;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (!wasOutside && index % stretch == 0 && staysInside(values.subspan(index), band)) {
            index += stretch - 1;
            continue;
        }
        const double hz = values[index];
        const double timeS = times[index];
        if (!band.isOutside(hz)) {
            // A missing reading says nothing about recovery.
            wasOutside = wasOutside && std::isnan(hz);
            continue;
        }
        const Direction direction = hz < band.nominalHz ? Direction::Raise : Direction::Lower;
        const bool continues = !events.empty() && events.back().direction == direction &&
                               (wasOutside || timeS - events.back().endS < shortestRecoveryS);
        if (!continues) {
            events.push_back({timeS, timeS, direction, hz, timeS, true});
            excursions.clear();
        }
        Event& event = events.back();
        event.endS = timeS;
        if (signOf(direction) * (event.extremeHz - hz) > 0) {
            event.extremeHz = hz;
            event.extremeS = timeS;
        }
        if (event.isGraze) {
            (continues && wasOutside ? excursions.back() : excursions.emplace_back(TimeSpan{timeS})).toS =
                timeS;
            event.isGraze = !pastGraze.isOutside(hz);
        }
        if (!event.isGraze && !excursions.empty()) {
            const auto first = std::ranges::lower_bound(
                excursions, excursions.back().fromS - longestLeadS - timeToleranceS, {}, &TimeSpan::toS);
            event.passedGrazeS = first != excursions.begin() ? std::optional(event.startS) : std::nullopt;
            event.startS = first->fromS;
            excursions.clear();
        }
        wasOutside = true;
    }
    return events;
}

std::optional<double> findRecoveryS(const Trace& frequencyHz, Band band, const Event& event, double withinHz)
{
    if (std::abs(event.extremeHz - band.nominalHz) <= withinHz)
        return std::nullopt;
    bool hasLeft = event.extremeS < event.startS;
    for (std::size_t index = frequencyHz.within({event.startS, event.startS}).first; index < frequencyHz.size();
         ++index) {
        const double awayHz = signOf(event.direction) * (band.nominalHz - frequencyHz.values()[index]);
        if (hasLeft && awayHz <= withinHz)
            return frequencyHz.timesS()[index];
        hasLeft = hasLeft || awayHz > withinHz;
    }
    return std::nullopt;
}

} // namespace fcas
