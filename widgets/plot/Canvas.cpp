#include "widgets/plot/Canvas.h"

#include "core/base/Format.h"
#include "core/base/Overloaded.h"
#include "core/study/Extents.h"
#include "widgets/plot/Callouts.h"
#include "widgets/plot/LayerPainter.h"
#include "widgets/plot/Legend.h"
#include "widgets/plot/Marks.h"
#include "widgets/plot/Strokes.h"

namespace fcas {
namespace {

QVector<double> toQt(std::span<const double> values)
{
    return {values.begin(), values.end()};
}

bool hasHeatMap(const Figure& figure)
{
    return std::ranges::any_of(figure.layers,
                               [](const Layer& layer) { return std::holds_alternative<HeatMap>(layer); });
}

/// How many times a line travels its own height.
double jaggedness(std::span<const double> values)
{
    Envelope::Extremes extremes;
    double travel = 0;
    for (std::size_t index = 1; index < values.size(); ++index) {
        extremes.include({values[index], values[index]});
        travel += std::fmax(0.0, std::abs(values[index] - values[index - 1]));
    }
    return extremes.most > extremes.least ? travel / (extremes.most - extremes.least) : 0;
}

/// Qt takes many seconds to rasterise a wide line that keeps crossing itself, and moments to draw its pieces.
class Graph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

    bool isDense = false;

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& points) const override
    {
        const QPaintEngine::Type engine = painter->paintEngine()->type();
        if (!isDense || painter->pen().widthF() == 0 ||
            (engine != QPaintEngine::Raster && engine != Strokes::forPixels)) {
            QCPGraph::drawLinePlot(painter, points);
            return;
        }
        QVector<QLineF> pieces;
        for (qsizetype index = 1; index < points.size(); ++index) {
            if (std::isfinite(points[index - 1].y() + points[index].y()))
                pieces << QLineF(points[index - 1], points[index]);
        }
        applyDefaultAntialiasingHint(painter);
        painter->setPen(QPen(painter->pen().color(), painter->pen().widthF()));
        painter->drawLines(pieces);
    }
};

/// Plain numbers with a true minus sign and thousands marks, in every locale.
template <class Ticker>
class Readable : public Ticker {
protected:
    QString getTickLabel(double tick, const QLocale&, QChar, int) override
    {
        const bool isZero = std::abs(tick) < 1e-12;
        return QLocale(QLocale::English)
            .toString(isZero ? 0.0 : tick, 'g', 10)
            .replace('-', QChar(0x2212))
            .replace(',', format::thousandsMark());
    }
};

} // namespace

/// Hands part of the drawing, clipped to the axes, to a function.
class Canvas::Painted : public QCPLayerable {
public:
    Painted(Canvas* canvas, const QString& layerName, void (Canvas::*paint)(QCPPainter&) const)
        : QCPLayerable(canvas, layerName), m_canvas(canvas), m_paint(paint)
    {
    }

protected:
    QRect clipRect() const override { return m_canvas->axisRect()->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override
    {
        if (m_canvas->m_figure)
            (m_canvas->*m_paint)(*painter);
    }

private:
    Canvas* m_canvas;
    void (Canvas::*m_paint)(QCPPainter&) const;
};

Canvas::Canvas(QWidget* parent) : QCustomPlot(parent)
{
    addLayer("behind", layer("main"), limBelow);
    addLayer("front", layer("main"), limAbove);
    new Painted(this, "behind", &Canvas::paintBehind);
    new Painted(this, "front", &Canvas::paintInFront);
    setAutoAddPlottableToLegend(false);
    // Cached labels are bitmaps, which blur on a screen with fractional scaling.
    setPlottingHint(QCP::phCacheLabels, false);
    setMinimumSize(40, 20);
    setAttribute(Qt::WA_OpaquePaintEvent);
    // QCustomPlot would draw everything at each step of laying out a page. This stands down its own drawing.
    mReplotting = true;
}

void Canvas::invalidate()
{
    m_isPictureStale = true;
    // Out of sight it is not painted, but its axes may still be asked where things are.
    if (visibleRegion().isEmpty())
        updateLayout();
    update();
}

void Canvas::paintEvent(QPaintEvent*)
{
    const double ratio = devicePixelRatioF();
    const QSize pixels(qCeil(width() * ratio), qCeil(height() * ratio));
    if (std::exchange(m_isPictureStale, false) || m_picture.size() != pixels) {
        if (m_picture.size() != pixels)
            m_picture = QPixmap(pixels);
        m_picture.setDevicePixelRatio(ratio);
        m_picture.fill(m_theme.background);
        QCPPainter painter(&m_picture);
        draw(&painter);
    }
    QPainter(this).drawPixmap(0, 0, m_picture);
}

void Canvas::resizeEvent(QResizeEvent*)
{
    setViewport(rect());
    invalidate();
}

void Canvas::setFigure(FigurePtr figure, const Theme& theme)
{
    m_figure = std::move(figure);
    m_theme = theme;
    m_callouts = m_figure->callouts;
    setBackground(theme.background);
    clearPlottables();
    m_lines.clear();
    styleAxis(xAxis, m_figure->x);
    styleAxis(yAxis, m_figure->y);
    yAxis->setRangeReversed(!m_figure->y.categories.isEmpty());
    axisRect()->setMinimumMargins(leastMargins());
    addPlottables();
    setRanges(initialXRange(*m_figure));
}

QMargins Canvas::leastMargins() const
{
    // A shared left margin lines up plots that share a time axis.
    const auto scaled = [&](double pixels) { return static_cast<int>(pixels * m_theme.scale()); };
    return {scaled(m_figure->x.linked ? 84 : 10), scaled(7),
            scaled(hasHeatMap(*m_figure) ? 6
                   : m_figure->x.clock   ? 32
                                         : 18),
            scaled(5)};
}

void Canvas::styleAxis(QCPAxis* axis, const Axis& described)
{
    const bool isMap = hasHeatMap(*m_figure);
    const bool isNumeric = described.categories.isEmpty();
    if (!isNumeric || described.clock)
        axis->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    else if (described.logarithmic)
        axis->setTicker(QSharedPointer<Readable<QCPAxisTickerLog>>::create());
    else
        axis->setTicker(QSharedPointer<Readable<QCPAxisTicker>>::create());
    axis->setScaleType(described.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);

    const QPen line = isMap ? QPen(Qt::NoPen) : QPen(m_theme.tint(Ink::Foreground, 0.6), 1);
    axis->setBasePen(line);
    axis->setTickPen(line);
    axis->setTickLength(0, isMap ? 0 : 4);
    axis->setSubTicks(false);
    axis->setLabel(described.label);
    axis->setLabelFont(m_theme.font);
    axis->setLabelColor(m_theme.colour(Ink::Foreground));
    axis->setLabelPadding(axis == xAxis ? 2 : 5);
    axis->setPadding(3);
    axis->setTickLabelFont(m_theme.noteFont());
    axis->setTickLabelColor(m_theme.colour(Ink::Foreground));
    axis->setTickLabelPadding(3);
    axis->setTickLabelRotation(0);
    axis->grid()->setVisible(isNumeric);
    axis->grid()->setPen(QPen(m_theme.tint(Ink::Foreground, 0.09), 1));
    axis->grid()->setZeroLinePen(QPen(m_theme.tint(Ink::Foreground, 0.3), 1));
}

void Canvas::addPlottables()
{
    const Overloaded add{[&](const Line& line) { addLine(line); }, [&](const Bars& bars) { addBars(bars); },
                         [&](const Boxes& boxes) { addBoxes(boxes); }, [](const auto&) {}};
    for (const Layer& each : m_figure->layers)
        std::visit(add, each);
}

void Canvas::addLine(const Line& line)
{
    auto* added = new Graph(xAxis, yAxis);
    // The line is reduced beforehand. QCustomPlot's own reduction can hide a gap.
    added->setAdaptiveSampling(false);
    if (line.style.faint)
        added->setLayer("behind");
    added->setLineStyle(line.stepped ? QCPGraph::lsStepLeft : QCPGraph::lsLine);
    m_lines.emplace_back(added, &line);
}

void Canvas::addBars(const Bars& bars)
{
    auto* added = bars.along == Along::X ? new QCPBars(xAxis, yAxis) : new QCPBars(yAxis, xAxis);
    added->setData(toQt(bars.x), toQt(bars.heights));
    added->setWidth(bars.width);
    added->setPen(QPen(m_theme.colour(bars.ink), 0.8));
    added->setBrush(marks::barFill(bars.ink, m_theme));
}

void Canvas::addBoxes(const Boxes& boxes)
{
    auto* added = new QCPStatisticalBox(xAxis, yAxis);
    for (const Box& box : boxes.boxes)
        added->addData(box.x, box.whiskers.least, box.quartiles.least, box.median, box.quartiles.most,
                       box.whiskers.most);
    const QPen outline = m_theme.pen({boxes.ink}, 1);
    added->setWidth(boxes.width);
    added->setWhiskerWidth(0.6 * boxes.width);
    added->setPen(outline);
    added->setWhiskerPen(outline);
    added->setWhiskerBarPen(outline);
    added->setMedianPen(m_theme.pen({boxes.ink}, 2));
    added->setBrush(marks::barFill(boxes.ink, m_theme));
}

Interval Canvas::xRange() const
{
    return {xAxis->range().lower, xAxis->range().upper};
}

Interval Canvas::yRange() const
{
    return {yAxis->range().lower, yAxis->range().upper};
}

void Canvas::setRanges(Interval x, std::optional<Interval> y)
{
    const Interval fitted = y ? *y : fittingYRange(*m_figure, x);
    xAxis->setRange(x.least, x.most);
    yAxis->setRange(fitted.least, fitted.most);
}

void Canvas::prepare(QSize size, int columnsPerPixel)
{
    fitNumberLabels(size);
    yAxis->ticker()->setTickCount(std::clamp(static_cast<int>(size.height() / (50 * m_theme.scale())),
                                             size.height() < 130 * m_theme.scale() ? 2 : 3, 8));
    fitClockLabels(size);
    fitUprightLabel(size.height() - 34 * m_theme.scale());
    fitCategoryLabels(size);

    for (const auto& [drawn, line] : m_lines) {
        const TimeSpan shown{xRange().least, xRange().most};
        const Trace reduced = line->data.inView(shown).reduced(
            shown, static_cast<std::size_t>(std::max(1, size.width() * columnsPerPixel)));
        QVector<double> values = toQt(reduced.values());
        // QCustomPlot would draw a line off the plot to a value that has no logarithm.
        for (qsizetype index = 0; index < values.size(); ++index) {
            if ((m_figure->y.logarithmic && values[index] <= 0) ||
                (m_figure->x.logarithmic && reduced.timesS()[static_cast<std::size_t>(index)] <= 0))
                values[index] = missing;
        }
        drawn->setData(toQt(reduced.timesS()), values, true);
        // Qt strokes a dense zigzag some seventy times faster with a pen one device pixel wide.
        const bool isOfCrowd = m_lines.size() > 24 && line->style.dash == Dash::Solid;
        const bool isDense = isOfCrowd || (reduced.size() > 500 && jaggedness(reduced.values()) > 12);
        QPen pen = m_theme.pen(line->style, isDense ? 0.8 : 1.5);
        if (isDense && columnsPerPixel == 1)
            pen = QPen(pen.color(), 0);
        drawn->setPen(pen);
        dynamic_cast<Graph&>(*drawn).isDense = isDense;
    }
}

QPointF Canvas::tipOf(const Callout& callout) const
{
    return {xAxis->coordToPixel(callout.x), yAxis->coordToPixel(callout.y)};
}

QRectF Canvas::boxOf(const Callout& callout) const
{
    return calloutBox(callout, m_theme, axisRect()->rect());
}

Interval Canvas::extentOf(std::size_t layer, Interval described) const
{
    return m_dragged && m_dragged->first == layer ? m_dragged->second : described;
}

void Canvas::paintBehind(QCPPainter& painter) const
{
    if (m_clipMarks)
        painter.drawText(QPointF(), m_clipMarks->first);
    const LayerPainter paint{painter, *xAxis, *yAxis, m_theme};
    for (std::size_t index = 0; index < m_figure->layers.size(); ++index) {
        std::visit(Overloaded{[&](const Span& span) {
                                  paint.span(span, extentOf(index, span.extent), m_showsSelection);
                              },
                              [&](const Area& area) { paint.area(area); },
                              [&](const HeatMap& map) { paint.heatMap(map, m_showsSelection); },
                              [](const auto&) {}},
                   m_figure->layers[index]);
    }
}

void Canvas::paintInFront(QCPPainter& painter) const
{
    const LayerPainter paint{painter, *xAxis, *yAxis, m_theme};
    for (std::size_t index = 0; index < m_figure->layers.size(); ++index) {
        std::visit(Overloaded{[&](const Marker& marker) {
                                  paint.marker(marker, extentOf(index, {marker.at, marker.at}).least,
                                               m_showsSelection);
                              },
                              [&](const Line& line) {
                                  paint.symbols(line.data.trace().timesS(), line.data.trace().values(),
                                                line.style);
                              },
                              [&](const Points& points) { paint.symbols(points.x, points.y, points.style); },
                              [&](const Boxes& boxes) { paint.means(boxes); }, [](const auto&) {}},
                   m_figure->layers[index]);
    }
    paintInnerLegend(painter, *m_figure, m_theme, axisRect()->rect());
    for (const Callout& callout : m_callouts)
        paintCallout(painter, callout, tipOf(callout), m_theme, axisRect()->rect());
    if (m_clipMarks) {
        painter.setPen(Qt::black);
        painter.drawText(QPointF(), m_clipMarks->second);
    }
}

} // namespace fcas
