#pragma once

#include "widgets/plot/Legend.h"

#include <QRect>

class QPainter;

namespace fcas {

/// What surrounds a plot: its title, its legend and its note. All of it wraps to the width, and
/// all of it is plain text.
class Frame {
public:
    Frame(const Figure& figure, Theme theme, QRect bounds);

    QRect plotRect() const { return m_plotRect; }
    /// Gives up height, so that its plot is level with that of a neighbour.
    void levelWith(const Frame& other);
    void paint(QPainter& painter) const;

private:
    Theme m_theme;
    QString m_title;
    QString m_note;
    Legend m_legend;
    /// Empty if the legend is inside the axes, or nowhere.
    std::optional<QPointF> m_legendAt;
    QRectF m_titleRect;
    QRectF m_noteRect;
    QRect m_plotRect;
};

/// The height of plain text wrapped to a width.
double wrappedHeight(const QString& text, const QFont& font, double width);
void drawWrapped(QPainter& painter, const QRectF& rect, const QString& text, const QFont& font,
                 const QColor& colour);

} // namespace fcas
