#pragma once

#include "widgets/plot/Theme.h"

class QCPAxis;
class QPainter;

namespace fcas {

/// Draws, as vectors, the layers for which QCustomPlot has no plottable or only a bitmap one.
struct LayerPainter {
    QPainter& painter;
    const QCPAxis& xAxis;
    const QCPAxis& yAxis;
    const Theme& theme;

    /// `withGrips` marks what can be dragged.
    void span(const Span& shown, Interval extent, bool withGrips) const;
    void marker(const Marker& shown, double at, bool withGrips) const;
    void area(const Area& shown) const;
    void heatMap(const HeatMap& map, bool withSelection) const;
    void symbols(std::span<const double> x, std::span<const double> y, Style style) const;
    void means(const Boxes& boxes) const;

private:
    QRectF bounds() const;
    QPointF pixel(double x, double y) const;
    void grip(double x, Ink ink) const;
};

} // namespace fcas
