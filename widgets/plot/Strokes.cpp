#include "widgets/plot/Strokes.h"

#include <QDataStream>
#include <QIODevice>
#include <QPainter>
#include <QPainterPath>

namespace fcas {

class Strokes::Engine : public QPaintEngine {
public:
    /// It is given the transform of the painter's origin.
    using Step = std::function<void(QPainter&, const QTransform&)>;

    explicit Engine(bool willBePixels) : QPaintEngine(AllFeatures), m_type(willBePixels ? forPixels : User) {}

    std::vector<Step> steps;

    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return m_type; }

    void updateState(const QPaintEngineState& changed) override
    {
        const DirtyFlags dirty = changed.state();
        if (dirty.testFlag(DirtyTransform))
            steps.emplace_back([own = changed.transform()](QPainter& painter, const QTransform& origin) {
                painter.setTransform(own * origin);
            });
        if (dirty.testFlag(DirtyPen))
            note([pen = changed.pen()](QPainter& painter) { painter.setPen(pen); });
        if (dirty.testFlag(DirtyBrush))
            note([brush = changed.brush()](QPainter& painter) { painter.setBrush(brush); });
        if (dirty.testFlag(DirtyOpacity))
            note([opacity = changed.opacity()](QPainter& painter) { painter.setOpacity(opacity); });
        if (dirty.testFlag(DirtyHints))
            note([isSmooth = changed.renderHints().testFlag(QPainter::Antialiasing)](QPainter& painter) {
                painter.setRenderHint(QPainter::Antialiasing, isSmooth);
            });
        if (dirty.testFlag(DirtyClipRegion))
            note([region = changed.clipRegion(), how = changed.clipOperation()](QPainter& painter) {
                if (region.rectCount() == 1)
                    painter.setClipRect(region.boundingRect(), how);
                else
                    painter.setClipRegion(region, how);
            });
        if (dirty.testFlag(DirtyClipPath))
            note([path = changed.clipPath(), how = changed.clipOperation()](QPainter& painter) {
                painter.setClipPath(path, how);
            });
    }

    using QPaintEngine::drawEllipse;
    using QPaintEngine::drawLines;
    using QPaintEngine::drawPolygon;
    using QPaintEngine::drawRects;

    void drawPath(const QPainterPath& path) override
    {
        note([path](QPainter& painter) { painter.drawPath(path); });
    }

    void drawEllipse(const QRectF& bounds) override
    {
        note([bounds](QPainter& painter) { painter.drawEllipse(bounds); });
    }

    void drawRects(const QRectF* first, int count) override
    {
        note([rects = QList<QRectF>(first, first + count)](QPainter& painter) { painter.drawRects(rects); });
    }

    void drawLines(const QLineF* first, int count) override
    {
        // In short runs, so that even a dense trace at 600 dpi can be cancelled.
        constexpr int run = 200;
        for (int done = 0; done < count; done += run)
            note([lines = QList<QLineF>(first + done, first + std::min(count, done + run))](QPainter& painter) {
                painter.drawLines(lines);
            });
    }

    void drawPolygon(const QPointF* first, int count, PolygonDrawMode mode) override
    {
        note([points = QPolygonF(QList<QPointF>(first, first + count)), mode](QPainter& painter) {
            if (mode == PolylineMode)
                painter.drawPolyline(points);
            else
                painter.drawPolygon(points, mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        });
    }

    void drawPixmap(const QRectF& target, const QPixmap& pixmap, const QRectF& source) override
    {
        note([=, image = pixmap.toImage()](QPainter& painter) { painter.drawImage(target, image, source); });
    }

    void drawTextItem(const QPointF& at, const QTextItem& item) override
    {
        // A font holds on to the glyphs of the thread that last used it, so only its description is passed on.
        QByteArray description;
        QDataStream out(&description, QIODevice::WriteOnly);
        out << item.font();
        if (std::exchange(m_font, description) != description) {
            note([description](QPainter& painter) {
                QFont font;
                QDataStream in(description);
                in >> font;
                painter.setFont(font);
            });
        }
        note([at, text = item.text()](QPainter& painter) { painter.drawText(at, text); });
    }

private:
    template <class Act>
    void note(Act act)
    {
        steps.emplace_back([act = std::move(act)](QPainter& painter, const QTransform&) { act(painter); });
    }

    Type m_type;
    QByteArray m_font;
};

Strokes::Strokes(QSize size, bool willBePixels) : m_size(size), m_engine(std::make_unique<Engine>(willBePixels))
{
}

Strokes::~Strokes() = default;

void Strokes::replay(QPainter& painter, const Job& job) const
{
    const QTransform origin = painter.transform();
    painter.save();
    painter.setPen(QPen());
    painter.setBrush(Qt::NoBrush);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const Engine::Step& step : m_engine->steps) {
        if (job.isCancelled())
            break;
        step(painter, origin);
    }
    painter.restore();
    job.checkpoint();
}

QPaintEngine* Strokes::paintEngine() const
{
    return m_engine.get();
}

int Strokes::metric(PaintDeviceMetric which) const
{
    switch (which) {
    case PdmWidth:
        return m_size.width();
    case PdmHeight:
        return m_size.height();
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return 96;
    case PdmDepth:
        return 32;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    default:
        return 1;
    }
}

} // namespace fcas
