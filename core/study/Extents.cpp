#include "core/study/Extents.h"

#include "core/base/Overloaded.h"

#include <cmath>

namespace fcas {
namespace {

class Extent {
public:
    explicit Extent(const Axis& axis) : m_axis(axis) {}

    void add(double value)
    {
        if (std::isfinite(value) && (value > 0 || !m_axis.logarithmic))
            m_extremes.include({value, value});
    }

    void add(std::span<const double> values, double offset = 0)
    {
        for (const double value : values)
            add(value + offset);
    }

    void add(Interval interval) { add(std::array{interval.least, interval.most}); }

    Interval range(double marginBelow, double marginAbove) const
    {
        if (!m_axis.categories.isEmpty())
            return {-0.5, static_cast<double>(m_axis.categories.size()) - 0.5};
        if (m_axis.range && m_axis.range->width() > 0)
            return *m_axis.range;
        if (m_extremes.isEmpty())
            return {m_axis.logarithmic ? 0.1 : 0, 1};
        const auto [least, most] = m_extremes;
        if (m_axis.logarithmic) {
            const double margin = most > least ? std::min(1.25, std::pow(most / least, 0.06)) : 1.25;
            return {least / margin, most * margin};
        }
        if (most - least <= 1e-9 * std::abs(most))
            return {least - std::max(1.0, std::abs(least)) / 20, most + std::max(1.0, std::abs(most)) / 20};
        return {least - marginBelow * (most - least), most + marginAbove * (most - least)};
    }

    bool startsAtZero() const { return m_extremes.least == 0; }

private:
    const Axis& m_axis;
    Envelope::Extremes m_extremes;
};

} // namespace

Interval initialXRange(const Figure& figure)
{
    Extent extent(figure.x);
    const Overloaded add{
        [&](const Line& line) {
            if (const Trace& trace = line.data.trace(); !trace.empty())
                extent.add(Interval{trace.span().fromS, trace.span().toS});
            if (figure.x.logarithmic)
                extent.add(line.data.trace().timesS());
        },
        [&](const Points& points) { extent.add(points.x); },
        [&](const Area& area) { extent.add(area.x); },
        [&](const Bars& bars) {
            if (bars.along == Along::Y) {
                extent.add(bars.heights);
                extent.add(0);
                return;
            }
            extent.add(bars.x, -bars.width / 2);
            extent.add(bars.x, bars.width / 2);
        },
        [&](const Boxes& boxes) {
            for (const Box& box : boxes.boxes)
                extent.add(Interval{box.x - boxes.width, box.x + boxes.width});
        },
        [&](const Marker& marker) { extent.add(marker.along == Along::X ? marker.at : missing); },
        [](const auto&) {}};
    for (const Layer& layer : figure.layers)
        std::visit(add, layer);
    return extent.range(0.025, 0.025);
}

Interval fittingYRange(const Figure& figure, Interval x)
{
    Extent extent(figure.y);
    bool standsOnZero = false;
    int barRows = 0;
    const Overloaded add{
        [&](const Line& line) {
            const Envelope data = line.data.inView({x.least, x.most});
            const IndexRange shown = data.trace().around({x.least, x.most});
            const Envelope::Extremes visible = data.extremes(shown);
            extent.add(Interval{visible.least, visible.most});
            // The least that a logarithmic axis can show is then somewhere among the rest.
            if (figure.y.logarithmic && visible.least <= 0)
                extent.add(data.trace().values().subspan(shown.first, shown.size()));
        },
        [&](const Points& points) { extent.add(points.y); },
        [&](const Area& area) {
            extent.add(area.lower);
            extent.add(area.upper);
        },
        [&](const Bars& bars) {
            extent.add(bars.heights);
            extent.add(0);
            standsOnZero = true;
        },
        [&](const Boxes& boxes) {
            for (const Box& box : boxes.boxes)
                extent.add(box.whiskers);
        },
        [&](const Span& span) {
            if (span.along == Along::Y)
                extent.add(span.extent);
            barRows = std::max(barRows, span.barRow.value_or(-1) + 1);
        },
        [&](const Marker& marker) { extent.add(marker.along == Along::Y ? marker.at : missing); },
        [](const HeatMap&) {}};
    for (const Layer& layer : figure.layers)
        std::visit(add, layer);
    return extent.range(standsOnZero && extent.startsAtZero() ? 0 : 0.06, 0.06 + 0.05 * barRows);
}

} // namespace fcas
