#include "core/signal/Events.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas {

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
    const auto times = frequencyHz.timesS();
    const auto values = frequencyHz.values();
    std::vector<Event> events;
    bool wasOutside = false;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const double hz = values[index];
        if (!band.isOutside(hz)) {
            // A missing reading says nothing about recovery.
            wasOutside = wasOutside && std::isnan(hz);
            continue;
        }
        const Direction direction = hz < band.nominalHz ? Direction::Raise : Direction::Lower;
        const bool continues = !events.empty() && events.back().direction == direction &&
                               (wasOutside || times[index] - events.back().endS < shortestRecoveryS);
        if (!continues)
            events.push_back({times[index], times[index], direction, hz, times[index]});
        Event& event = events.back();
        event.endS = times[index];
        if (signOf(direction) * (event.extremeHz - hz) > 0) {
            event.extremeHz = hz;
            event.extremeS = times[index];
        }
        wasOutside = true;
    }
    return events;
}

} // namespace fcas
