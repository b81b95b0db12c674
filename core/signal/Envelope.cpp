#include "core/signal/Envelope.h"

#include "core/signal/Extremes.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace fcas {
namespace {

/// Each entry of a level sums up this many of the level below.
constexpr std::size_t fanOut = 32;

} // namespace

void Envelope::Extremes::include(Extremes other)
{
    // Written so that a missing value, which fails every comparison, changes nothing.
    least = other.least < least ? other.least : least;
    most = other.most > most ? other.most : most;
}

Envelope::Envelope(Trace trace) : m_trace(std::move(trace))
{
    const auto values = m_trace.values();
    std::vector<std::vector<Extremes>> levels;
    for (std::size_t size = values.size() / fanOut; size > 0; size /= fanOut) {
        std::vector<Extremes> level(size);
        for (std::size_t entry = 0; entry < size; ++entry) {
            if (levels.empty()) {
                level[entry] = extremesOf(values.subspan(entry * fanOut, fanOut));
                continue;
            }
            for (const Extremes below : std::span(levels.back()).subspan(entry * fanOut, fanOut))
                level[entry].include(below);
        }
        levels.push_back(std::move(level));
    }
    m_levels = std::make_shared<const std::vector<std::vector<Extremes>>>(std::move(levels));
}

/// One redraw asks for the same view several times, so the last is kept.
struct Envelope::Finer {
    Detail detail;
    std::mutex mutex;
    std::optional<TimeSpan> span;
    std::optional<Envelope> found;
};

Envelope::Envelope(Trace outline, Detail detail) : Envelope(std::move(outline))
{
    m_finer = std::make_shared<Finer>();
    m_finer->detail = std::move(detail);
}

Envelope Envelope::inView(TimeSpan span) const
{
    if (!m_finer)
        return *this;
    const std::scoped_lock lock(m_finer->mutex);
    if (m_finer->span != span) {
        m_finer->found = m_finer->detail(span);
        m_finer->span = span;
    }
    return m_finer->found.value_or(*this);
}

Envelope::Extremes Envelope::extremes(IndexRange range) const
{
    const auto values = m_trace.values();
    Extremes result;
    for (std::size_t depth = 0; range.first < range.last; ++depth) {
        const auto entry = [&](std::size_t index) {
            return depth == 0 ? Extremes{values[index], values[index]} : (*m_levels)[depth - 1][index];
        };
        while (range.first < range.last && range.first % fanOut != 0)
            result.include(entry(range.first++));
        while (range.first < range.last && range.last % fanOut != 0)
            result.include(entry(--range.last));
        range = {range.first / fanOut, range.last / fanOut};
    }
    return result;
}

Trace Envelope::reduced(TimeSpan span, std::size_t columns) const
{
    const auto times = m_trace.timesS();
    const auto values = m_trace.values();
    const IndexRange visible = m_trace.around(span);
    const double columnS = visible.size() > 2 * columns ? span.lengthS() / static_cast<double>(columns) : 0;
    std::vector<double> keptTimes;
    std::vector<double> keptValues;
    const auto keep = [&](double time, double value) {
        keptTimes.push_back(time);
        keptValues.push_back(value);
    };
    for (std::size_t first = visible.first; first < visible.last;) {
        if (first > visible.first && times[first] - times[first - 1] > m_trace.longestStepS())
            keep(times[first], missing);
        const std::size_t last = columnS > 0
                                     ? std::clamp(m_trace.within({times[first], times[first] + columnS}).last,
                                                  first + 1, visible.last)
                                     : first + 1;
        const Extremes column = extremes({first, last});
        if (last == first + 1 || column.isEmpty()) {
            keep(times[first], values[first]);
        } else {
            const bool falls = values[first] > values[last - 1];
            keep(times[first], falls ? column.most : column.least);
            keep(times[last - 1], falls ? column.least : column.most);
        }
        // A missing value before a long step marks a gap, which must outlast the reduction.
        if (last < visible.last && std::isnan(values[last - 1]) && !std::isnan(keptValues.back()) &&
            times[last] - times[last - 1] > columnS)
            keep(times[last - 1] + (times[last] - times[last - 1]) / 2, missing);
        first = last;
    }
    return {std::move(keptTimes), std::move(keptValues)};
}

} // namespace fcas
