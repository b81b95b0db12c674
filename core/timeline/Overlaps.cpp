#include "core/timeline/Overlaps.h"

#include <cmath>
#include <map>

namespace fcas::timeline {
namespace {

/// The stretches of time that have been given out, each by its start.
class Claims {
public:
    enum class Kind { Readings, Blanks };

    /// Takes what is still free of those rows of a segment that are of one kind.
    void take(const Segment& segment, Kind kind, Untangled& outcome)
    {
        std::vector<qint64> timesUs = segment.store->timesUs(segment.chunk, segment.rows);
        for (qint64& timeUs : timesUs)
            timeUs += segment.shiftUs;
        std::vector<double> frequencyHz;
        segment.store->addFrequency(segment.chunk, segment.rows, frequencyHz);
        const auto isOfKind = [&](std::size_t row) {
            return std::isnan(frequencyHz[row]) == (kind == Kind::Blanks);
        };
        const qint64 stepUs = segment.chunk.stepUs;

        for (std::size_t first = 0, last = 1; first < timesUs.size(); first = last++) {
            if (!isOfKind(first))
                continue;
            const auto next = m_endsUs.upper_bound(timesUs[first]);
            const bool isTaken = next != m_endsUs.begin() && std::prev(next)->second >= timesUs[first];
            const qint64 limitUs = isTaken                  ? std::prev(next)->second
                                   : next != m_endsUs.end() ? next->first - 1
                                                            : std::numeric_limits<qint64>::max();
            while (last < timesUs.size() && isOfKind(last) && timesUs[last] <= limitUs &&
                   5 * (timesUs[last] - timesUs[last - 1]) <= 8 * stepUs)
                ++last;
            Segment part = segment;
            part.rows = {first, last};
            part.firstUs = timesUs[first];
            part.lastUs = timesUs[last - 1];
            // A reading within half a step of the last is of the same instant, by another clock.
            if (!isTaken)
                m_endsUs[part.firstUs] = std::min(limitUs, part.lastUs + stepUs / 2);
            if (!isTaken || kind == Kind::Readings)
                (isTaken ? outcome.leftOut : outcome.kept).push_back(part);
        }
    }

private:
    std::map<qint64, qint64> m_endsUs;
};

/// Steps that differ only by jitter rank together. A lone row has no step, and comes last.
double fineness(const Segment& segment)
{
    const auto stepUs = static_cast<double>(segment.chunk.stepUs);
    return stepUs > 0 ? std::round(2 * std::log2(stepUs)) : std::numeric_limits<double>::infinity();
}

} // namespace

Untangled untangle(const std::vector<Segment>& segments, const Job& job)
{
    Untangled outcome;
    for (auto next = segments.begin(); next != segments.end();) {
        std::vector<Segment> tangle{*next++};
        for (qint64 endUs = tangle.front().lastUs; next != segments.end() && next->firstUs <= endUs; ++next)
            endUs = std::max(endUs, tangle.emplace_back(*next).lastUs);
        if (tangle.size() == 1) {
            outcome.kept.push_back(tangle.front());
            continue;
        }
        std::ranges::stable_sort(tangle, {}, fineness);
        Claims claims;
        for (const Claims::Kind kind : {Claims::Kind::Readings, Claims::Kind::Blanks}) {
            for (const Segment& segment : tangle) {
                job.checkpoint();
                claims.take(segment, kind, outcome);
            }
        }
    }
    std::ranges::sort(outcome.kept, {}, &Segment::firstUs);
    std::ranges::sort(outcome.leftOut, {},
                      [](const Segment& each) { return std::pair(each.file, each.firstUs); });
    return outcome;
}

} // namespace fcas::timeline
