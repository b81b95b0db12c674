#include "widgets/plot/Marks.h"

#include <QPainter>

namespace fcas::marks {

QColor areaFill(const Area& area, const Theme& theme)
{
    return theme.translucent(area.ink, area.hatched ? 0.2 : 0.38);
}

QColor barFill(Ink ink, const Theme& theme)
{
    return theme.tint(ink, 0.6);
}

QColor spanFill(const Span& span, const Theme& theme)
{
    return theme.translucent(span.ink, span.barRow ? 0.9 : 0.13);
}

void drawHatching(QPainter& painter, const QPolygonF& region, const QRectF& bounds, const QColor& colour,
                  double spacing)
{
    // Each stroke is cut to the region by geometry, since Qt's SVG writer ignores clip paths.
    painter.setPen(QPen(colour, 0.8));
    const QRectF box = region.boundingRect().intersected(bounds);
    std::vector<double> crossings;
    for (int stroke = 0; stroke * spacing < box.width() + box.height(); ++stroke) {
        const double sum = box.left() + box.top() + stroke * spacing;
        crossings.clear();
        for (qsizetype corner = 0; corner < region.size(); ++corner) {
            const QPointF from = region[corner];
            const QPointF to = region[(corner + 1) % region.size()];
            const double before = from.x() + from.y() - sum;
            const double after = to.x() + to.y() - sum;
            if ((before < 0) != (after < 0))
                crossings.push_back(from.x() + (to.x() - from.x()) * before / (before - after));
        }
        std::ranges::sort(crossings);
        for (std::size_t index = 1; index < crossings.size(); index += 2) {
            if (crossings[index] - crossings[index - 1] > 0.2)
                painter.drawLine(QPointF(crossings[index - 1], sum - crossings[index - 1]),
                                 QPointF(crossings[index], sum - crossings[index]));
        }
    }
}

void drawSymbol(QPainter& painter, QPointF centre, Style style, const Theme& theme, double radius)
{
    const double size = radius * theme.scale();
    const auto polygon = [&](std::initializer_list<QPointF> corners) {
        QPolygonF shape;
        for (const QPointF corner : corners)
            shape << centre + size * corner;
        painter.drawPolygon(shape);
    };
    painter.setPen(radius > 2 ? QPen(theme.background, 0.6) : QPen(Qt::NoPen));
    painter.setBrush(theme.colour(style));
    switch (style.symbol) {
    case Symbol::None:
        break;
    case Symbol::Circle:
        painter.drawEllipse(centre, size, size);
        break;
    case Symbol::Square:
        polygon({{-0.95, -0.95}, {0.95, -0.95}, {0.95, 0.95}, {-0.95, 0.95}});
        break;
    case Symbol::Triangle:
        polygon({{0, -1.3}, {1.25, 0.9}, {-1.25, 0.9}});
        break;
    case Symbol::DownTriangle:
        polygon({{0, 1.3}, {1.25, -0.9}, {-1.25, -0.9}});
        break;
    case Symbol::Diamond:
        polygon({{0, -1.35}, {1.35, 0}, {0, 1.35}, {-1.35, 0}});
        break;
    case Symbol::Cross:
        painter.setPen(theme.pen({.ink = style.ink, .faint = style.faint}));
        painter.drawLine(centre - QPointF(size, size), centre + QPointF(size, size));
        painter.drawLine(centre - QPointF(size, -size), centre + QPointF(size, -size));
        break;
    }
}

} // namespace fcas::marks
