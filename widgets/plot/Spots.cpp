#include "widgets/plot/Spots.h"

#include "widgets/plot/Canvas.h"
#include "widgets/plot/HitTest.h"

namespace fcas {
namespace {

constexpr std::size_t mostOfLayer = 400;

/// The places in a figure that are worth reading out, each about its middle.
struct Places {
    const Canvas& canvas;
    std::vector<QRectF> exact = {};
    /// The x at which lines and areas are read.
    std::vector<double> samples = {};

    QRectF between(Interval x, Interval y) const
    {
        return QRectF(QPointF(canvas.xAxis->coordToPixel(x.least), canvas.yAxis->coordToPixel(y.least)),
                      QPointF(canvas.xAxis->coordToPixel(x.most), canvas.yAxis->coordToPixel(y.most)))
            .normalized();
    }

    void addBand(Along along, double at, double width)
    {
        const Interval across{at - width / 2, at + width / 2};
        exact.push_back(along == Along::X ? between(across, canvas.yRange())
                                          : between(canvas.xRange(), across));
    }

    void operator()(const HeatMap& map)
    {
        for (double row = 0; const std::vector<HeatCell>& cells : map.rows) {
            for (double column = 0; column < static_cast<double>(cells.size()); ++column)
                exact.push_back(between({column - 0.5, column + 0.5}, {row - 0.5, row + 0.5}));
            ++row;
        }
    }

    void operator()(const Bars& bars)
    {
        for (std::size_t index = 0; index < bars.x.size(); index += 1 + bars.x.size() / mostOfLayer)
            addBand(bars.along, bars.x[index], bars.width);
    }

    void operator()(const Boxes& boxes)
    {
        for (const Box& box : boxes.boxes)
            addBand(Along::X, box.x, boxes.width);
    }

    void operator()(const Points& points)
    {
        // They come first, since they are small and lie on top.
        for (std::size_t index = 0; index < points.x.size(); index += 1 + points.x.size() / mostOfLayer) {
            const double x = points.x[index];
            const double y = points.y[index];
            if (std::isfinite(x + y))
                exact.insert(exact.begin(), between({x, x}, {y, y}).adjusted(-4, -4, 4, 4));
        }
    }

    void operator()(const Line& line)
    {
        constexpr std::size_t columns = 60;
        const TimeSpan shown{canvas.xRange().least, canvas.xRange().most};
        const Trace reduced = line.data.inView(shown).reduced(shown, columns);
        if (samples.size() < columns)
            samples.insert(samples.end(), reduced.timesS().begin(), reduced.timesS().end());
    }

    void operator()(const Area& area)
    {
        for (std::size_t index = 1;
             index < area.x.size() && !area.label.isEmpty() && samples.size() < mostOfLayer;
             index += 1 + area.x.size() / 100)
            samples.push_back((area.x[index - 1] + area.x[index]) / 2);
    }

    void operator()(const Span&) const {}
    void operator()(const Marker&) const {}
};

} // namespace

std::vector<Spot> spotsOf(const Canvas& canvas)
{
    Places places{canvas};
    for (const Layer& layer : canvas.figure()->layers)
        std::visit(places, layer);
    // Where there are bars, they read out the lines too.
    const auto isBars = [](const Layer& layer) { return std::holds_alternative<Bars>(layer); };
    std::ranges::sort(places.samples);
    for (const double x :
         std::ranges::any_of(canvas.figure()->layers, isBars) ? std::vector<double>() : places.samples)
        places.addBand(Along::X, x, 0);
    std::vector<Spot> spots;
    for (const QRectF& place : places.exact) {
        const Hit hit = hitAt(canvas, place.center());
        if (!hit.description.isEmpty() && (spots.empty() || spots.back().place != place))
            spots.push_back({place, hit.description, hit.onClick, hit.opens});
    }
    return spots;
}

} // namespace fcas
