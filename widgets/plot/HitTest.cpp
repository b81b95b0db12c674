#include "widgets/plot/HitTest.h"

#include "core/base/Format.h"
#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "core/figures/ClockAxis.h"
#include "widgets/plot/Canvas.h"

namespace fcas {
namespace {

constexpr double reachPixels = 7;

/// One point or bar of a layer.
template <class Layer>
Hit hitOn(const Layer& layer, std::size_t index, const QString& description)
{
    return {description, index < layer.onClick.size() ? layer.onClick[index] : SettingChanges(),
            index < layer.opens.size() ? layer.opens[index] : Opening()};
}

/// Collects the readings of every layer at the pointer.
struct Probe {
    const Canvas& canvas;
    QPointF position;
    double x = canvas.xAxis->pixelToCoord(position.x());
    double y = canvas.yAxis->pixelToCoord(position.y());
    QStringList readings = {};
    std::optional<Hit> direct = {};
    /// For a click on anything that has no use for one itself.
    Hit behind{{}, canvas.figure()->onClick, canvas.figure()->opens};

    QString reading(const QString& label, double value) const
    {
        return Tr::tr("%1: %2").arg(label.isEmpty() ? canvas.figure()->y.label : label,
                                    format::significant(value, 6));
    }

    QString placeOn(const Axis& axis, double value) const
    {
        if (axis.clock) {
            const QString time = (placeText(axis, value) + ' ' + zoneOf(*axis.clock)).trimmed();
            return axis.clock->countsFromStart ? Tr::tr("%1 (%2)").arg(time, format::seconds(value)) : time;
        }
        return axis.categories.isEmpty() ? reading(axis.label, value)
                                         : axis.categories.value(std::lround(value));
    }

    void operator()(const Line& line)
    {
        const Trace trace = line.data.inView({canvas.xRange().least, canvas.xRange().most}).trace();
        const IndexRange around = trace.around({x, x});
        const double value =
            line.stepped && !std::isnan(trace.at(x)) ? trace.values()[around.first] : trace.at(x);
        if (!std::isnan(value))
            readings << reading(line.label, value);
    }

    void operator()(const Points& points)
    {
        for (std::size_t index = 0; index < points.x.size(); ++index) {
            const QPointF place(canvas.xAxis->coordToPixel(points.x[index]),
                                canvas.yAxis->coordToPixel(points.y[index]));
            if (direct || !((place - position).manhattanLength() < reachPixels))
                continue;
            const Figure& figure = *canvas.figure();
            if (figure.x.categories.isEmpty() || hitOn(points, index, {}).isClickable())
                direct = hitOn(points, index,
                               placeOn(figure.x, points.x[index]) + '\n' +
                                   (figure.y.categories.isEmpty() ? reading(points.label, points.y[index])
                                                                  : placeOn(figure.y, points.y[index])));
        }
    }

    void operator()(const Bars& bars)
    {
        for (std::size_t index = 0; index < bars.x.size(); ++index) {
            if (std::abs(bars.x[index] - (bars.along == Along::X ? x : y)) > bars.width / 2)
                continue;
            readings << reading(bars.along == Along::X ? bars.label : canvas.figure()->x.label,
                                bars.heights[index]);
            if (const Hit bar = hitOn(bars, index, {}); bar.isClickable())
                behind = bar;
        }
    }

    void operator()(const Area& area)
    {
        const auto index = static_cast<std::size_t>(std::ranges::lower_bound(area.x, x) - area.x.begin());
        if (index > 0 && index < area.x.size() && !area.label.isEmpty()) {
            const double along = (x - area.x[index - 1]) / (area.x[index] - area.x[index - 1]);
            readings << reading(area.label, std::lerp(area.upper[index - 1] - area.lower[index - 1],
                                                      area.upper[index] - area.lower[index], along));
        }
    }

    void operator()(const Boxes& boxes)
    {
        for (const Box& box : boxes.boxes) {
            if (std::abs(box.x - x) <= 0.62 * boxes.width)
                direct = {box.description, box.onClick};
        }
    }

    void operator()(const HeatMap& map)
    {
        const auto row = static_cast<std::size_t>(std::max(0L, std::lround(y)));
        const auto column = static_cast<std::size_t>(std::max(0L, std::lround(x)));
        if (row < map.rows.size() && column < map.rows[row].size())
            direct = {map.rows[row][column].description, map.rows[row][column].onClick,
                      map.rows[row][column].opens};
    }

    void operator()(const Span&) const {}
    void operator()(const Marker&) const {}
};

} // namespace

Hit hitAt(const Canvas& canvas, QPointF position)
{
    if (!canvas.axisRect()->rect().contains(position.toPoint()))
        return {};
    const Figure& figure = *canvas.figure();
    Probe probe{canvas, position};
    for (const Layer& layer : figure.layers)
        std::visit(probe, layer);
    if (probe.direct && probe.direct->isClickable())
        return *probe.direct;
    if (probe.direct || probe.readings.isEmpty())
        return {probe.direct.value_or(Hit()).description, probe.behind.onClick, probe.behind.opens};
    const QString place =
        figure.y.categories.isEmpty() ? probe.placeOn(figure.x, probe.x) : probe.placeOn(figure.y, probe.y);
    return {place + '\n' + probe.readings.mid(0, 14).join('\n'), probe.behind.onClick, probe.behind.opens};
}

std::optional<Grab> grabAt(const Canvas& canvas, QPointF position)
{
    if (!canvas.axisRect()->rect().adjusted(-4, 0, 4, 0).contains(position.toPoint()))
        return std::nullopt;
    const double timeS = canvas.xAxis->pixelToCoord(position.x());
    const auto pixelsTo = [&](double edgeS) {
        return std::abs(canvas.xAxis->coordToPixel(edgeS) - position.x());
    };
    std::optional<Grab> nearest;
    double nearestPixels = reachPixels + 1;
    const auto consider = [&](double pixels, const Grab& grab) {
        if (pixels < nearestPixels) {
            nearest = grab;
            nearestPixels = pixels;
        }
    };
    const std::vector<Layer>& layers = canvas.figure()->layers;
    for (std::size_t index = 0; index < layers.size(); ++index) {
        if (const auto* marker = std::get_if<Marker>(&layers[index]); marker != nullptr && marker->drag)
            consider(pixelsTo(marker->at), {index, *marker->drag, {}, {marker->at, marker->at}, timeS});
        const auto* span = std::get_if<Span>(&layers[index]);
        if (span == nullptr || !span->start)
            continue;
        consider(pixelsTo(span->extent.least), {index, *span->start, {}, span->extent, timeS});
        consider(pixelsTo(span->extent.most), {index, *span->start, span->lengthKey, span->extent, timeS});
        if (timeS > span->extent.least && timeS < span->extent.most)
            consider(reachPixels + 0.5, {index, *span->start, {}, span->extent, timeS, false});
    }
    return nearest;
}

std::optional<CalloutGrab> calloutAt(const Canvas& canvas, QPointF position)
{
    for (std::size_t index = 0; const Callout& callout : canvas.figure()->callouts) {
        const QPointF tip = canvas.tipOf(callout);
        if (QLineF(tip, position).length() <= reachPixels)
            return CalloutGrab{index, true, tip - position};
        if (canvas.axisRect()->rect().contains(tip.toPoint()) && canvas.boxOf(callout).contains(position))
            return CalloutGrab{index, false, canvas.boxOf(callout).center() - position};
        ++index;
    }
    return std::nullopt;
}

void CalloutGrab::moveTo(Canvas& canvas, QPointF position) const
{
    if (index >= canvas.callouts().size())
        return;
    Callout& callout = canvas.callouts()[index];
    const QRectF axes = canvas.axisRect()->rect();
    const QPointF place(std::clamp(position.x() + offset.x(), axes.left(), axes.right()),
                        std::clamp(position.y() + offset.y(), axes.top(), axes.bottom()));
    if (holdsTip) {
        callout.x = canvas.xAxis->pixelToCoord(place.x());
        callout.y = canvas.yAxis->pixelToCoord(place.y());
    } else {
        callout.across = (place.x() - axes.left()) / axes.width();
        callout.down = (place.y() - axes.top()) / axes.height();
    }
}

Callout calloutTo(const Canvas& canvas, QPointF position, const QString& text)
{
    const QRectF axes = canvas.axisRect()->rect();
    const auto inwards = [](double share, double by) { return share + (share < 0.5 ? by : -by); };
    return {text, canvas.xAxis->pixelToCoord(position.x()), canvas.yAxis->pixelToCoord(position.y()),
            inwards((position.x() - axes.left()) / axes.width(), 0.2),
            inwards((position.y() - axes.top()) / axes.height(), 0.2)};
}

std::pair<Interval, SettingChange> Grab::movedTo(double timeS) const
{
    const auto snapped = [&](double fromS) {
        return drag.snapS * std::round((fromS + timeS - heldAtS) / drag.snapS);
    };
    if (!lengthKey.isEmpty()) {
        const double lengthS = std::max(drag.snapS, snapped(extent.width()));
        return {{extent.least, extent.least + lengthS}, {lengthKey, durationText(lengthS)}};
    }
    const double valueS =
        std::max(drag.limitsS.least, std::min(snapped(extent.least - drag.originS), drag.limitsS.most));
    return {{drag.originS + valueS, drag.originS + valueS + extent.width()}, {drag.key, durationText(valueS)}};
}

} // namespace fcas
