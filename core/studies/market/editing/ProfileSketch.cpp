#include "core/studies/market/editing/ProfileSketch.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::market {
namespace {

constexpr double latestS = 3600;

/// The power of ten that cuts an extent into 20 to 200 steps.
double stepFor(double extent)
{
    return std::pow(10.0, std::floor(std::log10(extent / 20)));
}

double roundTo(double value, double step)
{
    return step < 1 ? std::round(value / step) / std::round(1 / step) : std::round(value / step) * step;
}

} // namespace

ProfileSketch::ProfileSketch(Pairs points) : m_points(std::move(points))
{
    if (m_points.empty())
        return;
    const double peak = std::ranges::max(m_points, {}, &Pair::second).second;
    m_extent = {std::max(1.0, 1.3 * m_points.back().first), peak > 0 ? peak : 1};
}

Pair ProfileSketch::step() const
{
    return {stepFor(m_extent.first), stepFor(m_extent.second * 1.5)};
}

Pair ProfileSketch::snapped(Pair point) const
{
    return {std::clamp(roundTo(point.first, step().first), 0.0, latestS) + 0.0,
            std::clamp(roundTo(point.second, step().second), 0.0, 1e9) + 0.0};
}

void ProfileSketch::takeIfUsable(Pairs points)
{
    if (std::ranges::any_of(points, [](const Pair& point) { return point.second > 0; }))
        m_points = std::move(points);
}

void ProfileSketch::move(std::size_t index, Pair to)
{
    Pairs moved = m_points;
    Pair& point = moved[index];
    // What has hardly moved keeps its exact value.
    const Pair round = snapped(to);
    point = {std::abs(to.first - point.first) < step().first / 2 ? point.first : round.first,
             std::abs(to.second - point.second) < step().second / 2 ? point.second : round.second};
    point.first = std::clamp(point.first, index > 0 ? moved[index - 1].first : 0,
                             index + 1 < moved.size() ? moved[index + 1].first : latestS);
    takeIfUsable(std::move(moved));
}

std::size_t ProfileSketch::add(Pair point)
{
    const Pair round = snapped(point);
    const auto place =
        m_points.insert(std::ranges::upper_bound(m_points, round.first, {}, &Pair::first), round);
    return static_cast<std::size_t>(place - m_points.begin());
}

void ProfileSketch::remove(std::size_t index)
{
    Pairs left = m_points;
    left.erase(left.begin() + static_cast<std::ptrdiff_t>(index));
    takeIfUsable(std::move(left));
}

Figure ProfileSketch::figure(const QString& title, std::optional<std::size_t> chosen) const
{
    Points handles{{}, {}, {}, {Ink::Blue, Dash::None, Symbol::Circle}};
    std::vector<double> times{0, m_points.empty() ? 0 : m_points.front().first};
    std::vector<double> outputs{0, 0};
    for (const auto& [timeS, output] : m_points) {
        handles.x.push_back(times.emplace_back(timeS));
        handles.y.push_back(outputs.emplace_back(output));
    }
    times.push_back(std::max(times.back(), m_extent.first));
    outputs.push_back(outputs.back());
    Figure figure{"profile",
                  title,
                  {Tr::tr("Time (s)"), Interval{-0.03 * m_extent.first, m_extent.first}},
                  {Tr::tr("Output"), Interval{-0.1 * m_extent.second, 1.2 * m_extent.second}},
                  {Line{{}, Trace(std::move(times), std::move(outputs)), {Ink::Blue}}, std::move(handles)}};
    if (chosen && *chosen < m_points.size()) {
        const auto [timeS, output] = m_points[*chosen];
        figure.layers.emplace_back(
            Points{{}, {timeS}, {output}, {Ink::Vermilion, Dash::None, Symbol::Diamond}});
        figure.title = Tr::tr("%1 at %2").arg(format::trimmed(output), format::seconds(timeS));
    }
    return figure;
}

} // namespace fcas::market
