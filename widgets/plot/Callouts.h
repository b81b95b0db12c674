#pragma once

#include "widgets/plot/Theme.h"

class QPainter;

/// The user's notes with arrows. `axes` is the rectangle of the plot.
namespace fcas {

/// Around its words, and within the axes.
QRectF calloutBox(const Callout& callout, const Theme& theme, const QRectF& axes);
void paintCallout(QPainter& painter, const Callout& callout, QPointF tip, const Theme& theme,
                  const QRectF& axes);

} // namespace fcas
