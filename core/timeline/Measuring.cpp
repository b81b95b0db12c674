#include "core/timeline/Measuring.h"

#include "core/io/TimeBase.h"
#include "core/signal/EventTime.h"
#include "core/timeline/Serial.h"

#include <cmath>

namespace fcas::timeline {
namespace {

constexpr double leadS = 60;
constexpr double rocofWindowS = 0.5;

/// Of readings that cover at least half of the span.
double meanOver(TimeSpan span, const Readings& readings)
{
    const IndexRange rows = readings.frequencyHz.within({span.fromS, span.toS - 2 * timeToleranceS});
    double sum = 0;
    double coveredS = 0;
    for (std::size_t row = rows.first; row < rows.last; ++row) {
        sum += readings.heldS[row] > 0 ? readings.heldS[row] * readings.frequencyHz.values()[row] : 0;
        coveredS += readings.heldS[row];
    }
    return coveredS >= span.lengthS() / 2 ? sum / coveredS : missing;
}

struct Slope {
    double hzPerS = missing;
    double overS = missing;
};

/// Of the windows that begin at these rows and hold no gap.
Slope steepest(IndexRange rows, Direction direction, const Readings& readings)
{
    const std::span timesS = readings.frequencyHz.timesS();
    const std::span hz = readings.frequencyHz.values();
    Slope found;
    std::size_t reach = rows.first;
    for (std::size_t row = rows.first; row < rows.last; ++row) {
        const double overS = std::max(rocofWindowS, readings.heldS[row]);
        const double endS = timesS[row] + overS;
        reach = std::max(reach, row);
        while (readings.heldS[reach] > 0 && timesS[reach] < endS - timeToleranceS)
            ++reach;
        if (timesS[reach] < endS - timeToleranceS || reach == row)
            continue;
        const double endHz = std::lerp(hz[reach], hz[reach - 1],
                                       std::max(0.0, timesS[reach] - endS) / readings.heldS[reach - 1]);
        if (const double hzPerS = signOf(direction) * (hz[row] - endHz) / overS;
            hzPerS > std::fmax(0, found.hzPerS))
            found = {hzPerS, std::round(overS * microseconds) / microseconds};
    }
    return found;
}

void takeSteeper(Slope slope, MeasuredEvent& event)
{
    if (slope.hzPerS > std::fmax(0, event.rocofHzPerS)) {
        event.rocofHzPerS = slope.hzPerS;
        event.rocofOverS = slope.overS;
    }
}

/// Returns whether the readings show it leaving the band.
bool measureStart(MeasuredEvent& event, double calmFromS, const Timeline& timeline)
{
    const Readings readings = timeline.read(timeline.within({event.startS - leadS, event.startS + leadS}));
    const Trace& trace = readings.frequencyHz;
    const std::size_t first = trace.within({event.startS, event.startS}).first;
    const double onsetS = estimateEventTimeS(trace, {std::min(calmFromS, event.startS), event.startS});
    event.onsetS =
        first > 0 && readings.heldS[first - 1] > 0 ? std::min(onsetS, trace.timesS()[first - 1]) : onsetS;
    event.beforeHz = meanOver({event.onsetS - 16, event.onsetS}, readings);
    event.settledHz = meanOver({event.onsetS + 20, event.onsetS + 52}, readings);
    event.initialRocofHzPerS =
        steepest(trace.within({event.onsetS, event.onsetS + 2 - rocofWindowS}), event.direction, readings)
            .hzPerS;
    takeSteeper(steepest(trace.within({event.onsetS - rocofWindowS, event.startS}), event.direction, readings),
                event);
    // One or two lost readings hide nothing.
    const double stepS = typicalStep(trace.timesS());
    std::size_t before = first;
    while (before > 0 && std::isnan(trace.values()[before - 1]))
        --before;
    return before > 0 && event.startS - trace.timesS()[before - 1] <=
                             std::max(3 * stepS, readings.heldS[before - 1]) + timeToleranceS;
}

/// The time of the first reading after a row, unless a gap of more than a few steps comes first.
double nextReadingS(std::size_t row, const Readings& readings)
{
    const std::span timesS = readings.frequencyHz.timesS();
    std::size_t next = row + 1;
    while (next < timesS.size() && std::isnan(readings.frequencyHz.values()[next]))
        ++next;
    const double stepS = std::max(readings.heldS[row], row > 0 ? readings.heldS[row - 1] : 0);
    return next < timesS.size() && timesS[next] - timesS[row] <= 3 * stepS + timeToleranceS ? timesS[next]
                                                                                            : missing;
}

void measureCourse(MeasuredEvent& event, const Readings& readings, Band band, const Criteria& criteria)
{
    const Band stabilisation{band.nominalHz, criteria.stabilisationHz};
    const std::span timesS = readings.frequencyHz.timesS();
    const std::span hz = readings.frequencyHz.values();
    for (std::size_t row = readings.own.first; row < readings.own.last; ++row) {
        const std::size_t period = criteria.splitS && timesS[row] >= *criteria.splitS - timeToleranceS ? 1 : 0;
        event.coveredS.at(period) += readings.heldS[row];
        event.outsideS.at(period) += band.isOutside(hz[row]) ? readings.heldS[row] : 0;
        if (stabilisation.isOutside(hz[row])) {
            event.beyondStabilisationS += readings.heldS[row];
            event.stabilisedAfterS = nextReadingS(row, readings) - event.startS;
        }
    }
    event.recoveredAfterS = nextReadingS(readings.own.last - 1, readings) - event.startS;
    takeSteeper(steepest(readings.own, event.direction, readings), event);
}

} // namespace

void transfer(Serial& io, Criteria& criteria)
{
    io(criteria.bandHz, criteria.stabilisationHz, criteria.longestMarginalS, criteria.splitS);
}

void transfer(Serial& io, MeasuredEvent& event)
{
    io.choice(event.direction, Direction::Lower);
    io(event.startS, event.endS, event.extremeHz, event.extremeS, event.onsetS, event.beforeHz, event.settledHz,
       event.rocofHzPerS, event.initialRocofHzPerS, event.rocofOverS, event.coveredS, event.outsideS,
       event.beyondStabilisationS, event.stabilisedAfterS, event.recoveredAfterS, event.isWhole,
       event.surroundings);
    Serial::require(event.startS >= 0 && event.startS <= event.extremeS && event.extremeS <= event.endS &&
                    event.endS < longestTimeS && event.surroundings.fromS <= event.surroundings.toS &&
                    std::isfinite(event.extremeHz + event.onsetS + event.surroundings.lengthS()));
}

MeasuredEvent measure(const Event& event, double calmFromS, const Timeline& timeline, const Criteria& criteria,
                      const Job& job)
{
    constexpr std::size_t mostAtOnce = 200'000;
    MeasuredEvent measured{event};
    measured.stabilisedAfterS = 0;
    const bool isStartSeen = measureStart(measured, calmFromS, timeline);
    const IndexRange rows = timeline.within({event.startS, event.endS});
    for (std::size_t first = rows.first; first < rows.last; first += mostAtOnce) {
        job.checkpoint();
        measureCourse(measured, timeline.read({first, std::min(rows.last, first + mostAtOnce)}),
                      criteria.bandOf(timeline.facts()), criteria);
    }
    const double coveredS = measured.coveredS[0] + measured.coveredS[1];
    const double stepS = coveredS / static_cast<double>(rows.size());
    measured.isWhole = isStartSeen && measured.recoveredAfterS - coveredS <= std::max(2.0, 3.5 * stepS);

    // The slowest service is assessed over ten minutes.
    constexpr double leastTailS = 660;
    constexpr double longestTailS = 3600;
    measured.surroundings = {
        std::min(event.startS, std::max(event.startS - leadS, calmFromS + 1 / microseconds)),
        event.startS + std::clamp(event.endS + leadS - event.startS, leastTailS, longestTailS)};
    return measured;
}

} // namespace fcas::timeline
