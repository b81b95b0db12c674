#pragma once

#include "core/base/Names.h"
#include "core/signal/Trace.h"

namespace fcas {

/// The service that an event calls for: low frequency asks plant to raise its output.
enum class Direction { Raise, Lower };
Names<Direction> namesOf(Direction);

/// The sign of a helpful change in output.
constexpr double signOf(Direction direction)
{
    return direction == Direction::Raise ? 1 : -1;
}

/// The normal operating frequency band.
struct Band {
    double nominalHz = 50;
    double halfWidthHz = 0.15;
    /// An excursion that gets no further than this past the edge is a graze.
    double grazeHz = 0.01;

    /// Strictly outside: 49.85 Hz is inside, however it was rounded. A missing reading is not outside.
    bool isOutside(double frequencyHz) const;
};

struct Event {
    /// The disturbance time: the first sample strictly outside the band, earlier grazes apart.
    double startS = 0;
    /// The last sample outside the band.
    double endS = 0;
    Direction direction = Direction::Raise;
    double extremeHz = 0;
    double extremeS = 0;
    /// It never gets further than a graze.
    bool isGraze = false;
    /// The start of a graze that came first and was passed over.
    std::optional<double> passedGrazeS = {};
};

/// Excursions from the band, in order. Those on the same side and under 5 s apart are one event, because a
/// noisy trace crosses the edge of the band many times. A graze starts its event only if a real excursion
/// follows within 200 ms, or none does at all.
std::vector<Event> findEvents(const Trace& frequencyHz, Band band);

/// The same for readings that come a stretch at a time.
class EventFinder {
public:
    explicit EventFinder(Band band) : m_band(band) {}

    void add(std::span<const double> timesS, std::span<const double> frequencyHz);
    /// Ends any excursion that is under way, as a long gap does.
    void interrupt() { m_wasOutside = false; }

    std::vector<Event>& events() { return m_events; }

private:
    void addOutside(double timeS, double hz);

    Band m_band;
    std::vector<Event> m_events;
    /// Those of the last event, for as long as all are grazes.
    std::vector<TimeSpan> m_excursions;
    bool m_wasOutside = false;
};

/// The first reading from the event's start that is back within `withinHz` of nominal, once it has been beyond.
std::optional<double> findRecoveryS(const Trace& frequencyHz, Band band, const Event& event, double withinHz);

} // namespace fcas
