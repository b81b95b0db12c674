#include "core/studies/market/Profile.h"

#include "core/base/Tr.h"
#include "core/signal/EventTime.h"
#include "core/signal/Smoothing.h"
#include "core/studies/market/Decay.h"
#include "core/study/Response.h"

#include <cmath>

namespace fcas::market {
namespace {

/// Keeps adding the point that lies furthest from the line through those kept so far.
Pairs thinned(const Pairs& points, double tolerance)
{
    constexpr std::size_t mostPoints = 40;
    std::vector<std::size_t> kept{0, points.size() - 1};
    while (kept.size() < mostPoints) {
        std::size_t furthest = 0;
        double furthestBy = tolerance;
        for (std::size_t piece = 1; piece < kept.size(); ++piece) {
            const Pair from = points[kept[piece - 1]];
            const Pair to = points[kept[piece]];
            for (std::size_t index = kept[piece - 1] + 1; index < kept[piece]; ++index) {
                const double onLine = std::lerp(from.second, to.second,
                                                (points[index].first - from.first) / (to.first - from.first));
                if (std::abs(points[index].second - onLine) > furthestBy) {
                    furthestBy = std::abs(points[index].second - onLine);
                    furthest = index;
                }
            }
        }
        if (furthest == 0)
            break;
        kept.insert(std::ranges::lower_bound(kept, furthest), furthest);
    }
    Pairs result;
    for (const std::size_t index : kept)
        result.push_back(points[index]);
    return result;
}

} // namespace

Profile::Profile(const Pairs& offered)
{
    const double peak = offered.empty() ? 0 : std::ranges::max(offered, {}, &Pair::second).second;
    if (offered.empty() || offered.front().first > 0)
        m_points = {{0, 0}, {offered.empty() ? 0 : offered.front().first, 0}};
    for (const Pair& point : offered)
        m_points.push_back({point.first, peak > 0 ? point.second / peak : 0});
    m_areas.push_back(0);
    for (std::size_t index = 1; index < m_points.size(); ++index)
        m_areas.push_back(m_areas.back() + (m_points[index].first - m_points[index - 1].first) *
                                               (m_points[index].second + m_points[index - 1].second) / 2);
}

std::size_t Profile::pointBefore(double timeS) const
{
    return static_cast<std::size_t>(std::ranges::upper_bound(m_points, std::max(timeS, 0.0), {}, &Pair::first) -
                                    m_points.begin()) -
           1;
}

double Profile::at(double timeS) const
{
    const std::size_t index = pointBefore(timeS);
    if (index + 1 == m_points.size())
        return m_points.back().second;
    const Pair from = m_points[index];
    const Pair to = m_points[index + 1];
    return std::lerp(from.second, to.second, (timeS - from.first) / (to.first - from.first));
}

double Profile::area(double timeS) const
{
    const std::size_t index = pointBefore(timeS);
    return m_areas[index] + (timeS - m_points[index].first) * (m_points[index].second + at(timeS)) / 2;
}

double Profile::weightedMean(TimeSpan span, double riseDecayPerS, double fallDecayPerS) const
{
    double mean = at(span.fromS);
    for (std::size_t index = pointBefore(span.fromS) + 1;
         index < m_points.size() && m_points[index - 1].first < span.toS; ++index) {
        const Pair from = m_points[index - 1];
        const Pair to = m_points[index];
        if (to.second == from.second)
            continue;
        const double decay = to.second > from.second ? riseDecayPerS : fallDecayPerS;
        const double leftS = std::max(0.0, span.toS - to.first);
        const double withinS = std::min(to.first, span.toS) - std::max(from.first, span.fromS);
        // Each part of the change counts for the weight of all the time after it.
        double weightS = decayIntegral(1, decay, leftS);
        if (to.first > from.first)
            weightS = (weightS * withinS + std::exp(-decay * leftS) * decayIntegral(2, decay, withinS)) /
                      (to.first - from.first);
        mean += (to.second - from.second) * weightS / decayIntegral(1, decay, span.lengthS());
    }
    return mean;
}

double Profile::halfwayS() const
{
    const auto reached = std::ranges::find_if(m_points, [](const Pair& point) { return point.second >= 0.5; });
    if (reached == m_points.begin() || reached == m_points.end())
        return 0;
    const Pair before = *std::prev(reached);
    return std::lerp(before.first, reached->first, (0.5 - before.second) / (reached->second - before.second));
}

Pairs profileFrom(const Recording& recording)
{
    constexpr double longestS = 600;
    const Event& event = recording.event(recording.eventNumberAt({}));
    const double startS = estimateEventTimeS(recording.frequency(), {0, event.startS});
    const TimeSpan span{startS, std::min({startS + longestS, event.endS, recording.power().span().toS})};
    recording.requireReadings(recording.power(), span, Tr::tr("the profile"));
    std::vector<Message> unused;
    const double baselineMw = shortBaselineMw(recording, recording.power(), startS, unused);

    const Trace power = movingMean(recording.power().slice(span), 0.1);
    Pairs points{{0, 0}};
    double sum = 0;
    const IndexRange range = power.within({startS + 0.001, span.toS});
    for (std::size_t index = range.first; index < range.last; ++index) {
        const double mw = signOf(event.direction) * (power.values()[index] - baselineMw);
        sum += mw;
        points.push_back({std::round(1e4 * (power.timesS()[index] - startS)) / 1e4,
                          std::round(1e6 * std::max(mw, 0.0)) / 1e6});
    }
    if (sum <= 1e-6)
        throw wrongWayError(recording, event.direction, sum / static_cast<double>(points.size()));
    return thinned(points, 0.02 * std::ranges::max(points, {}, &Pair::second).second);
}

} // namespace fcas::market
