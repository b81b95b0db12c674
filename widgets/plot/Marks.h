#pragma once

#include "widgets/plot/Theme.h"

class QPainter;

/// The fills and symbols that a plot and its legend must agree on.
namespace fcas::marks {

QColor areaFill(const Area& area, const Theme& theme);
QColor barFill(Ink ink, const Theme& theme);
QColor spanFill(const Span& span, const Theme& theme);

/// Qt's own hatch brushes are bitmaps, which print badly.
void drawHatching(QPainter& painter, const QPolygonF& region, const QRectF& bounds, const QColor& colour,
                  double spacing);
void drawSymbol(QPainter& painter, QPointF centre, Style style, const Theme& theme, double radius = 3.2);

} // namespace fcas::marks
