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

void EventFinder::add(std::span<const double> timesS, std::span<const double> frequencyHz)
{
    for (std::size_t index = 0; index < frequencyHz.size(); ++index) {
        if (!m_wasOutside && index % stretch == 0 && staysInside(frequencyHz.subspan(index), m_band)) {
            index += stretch - 1;
            continue;
        }
        const double hz = frequencyHz[index];
        if (m_band.isOutside(hz))
            addOutside(timesS[index], hz);
        else // A missing reading says nothing about recovery.
            m_wasOutside = m_wasOutside && std::isnan(hz);
    }
}

void EventFinder::addOutside(double timeS, double hz)
{
    constexpr double shortestRecoveryS = 5;
    constexpr double longestLeadS = 0.2;
    const Direction direction = hz < m_band.nominalHz ? Direction::Raise : Direction::Lower;
    const bool continues = !m_events.empty() && m_events.back().direction == direction &&
                           (m_wasOutside || timeS - m_events.back().endS < shortestRecoveryS);
    if (!continues) {
        m_events.push_back({timeS, timeS, direction, hz, timeS, true});
        m_excursions.clear();
    }
    Event& event = m_events.back();
    event.endS = timeS;
    if (signOf(direction) * (event.extremeHz - hz) > 0) {
        event.extremeHz = hz;
        event.extremeS = timeS;
    }
    if (event.isGraze) {
        (continues && m_wasOutside ? m_excursions.back() : m_excursions.emplace_back(TimeSpan{timeS})).toS =
            timeS;
        event.isGraze = !Band{m_band.nominalHz, m_band.halfWidthHz + m_band.grazeHz}.isOutside(hz);
    }
    if (!event.isGraze && !m_excursions.empty()) {
        const auto first = std::ranges::lower_bound(
            m_excursions, m_excursions.back().fromS - longestLeadS - timeToleranceS, {}, &TimeSpan::toS);
        event.passedGrazeS = first != m_excursions.begin() ? std::optional(event.startS) : std::nullopt;
        event.startS = first->fromS;
        m_excursions.clear();
    }
    m_wasOutside = true;
}

std::vector<Event> findEvents(const Trace& frequencyHz, Band band)
{
    EventFinder finder(band);
    finder.add(frequencyHz.timesS(), frequencyHz.values());
    return std::move(finder.events());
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
