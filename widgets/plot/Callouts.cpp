#include "widgets/plot/Callouts.h"

#include <QPainter>

#include <cmath>

namespace fcas {
namespace {

constexpr int textFlags = Qt::TextWordWrap | Qt::AlignCenter | Qt::TextDontClip;

} // namespace

QRectF calloutBox(const Callout& callout, const Theme& theme, const QRectF& axes)
{
    const double widest = std::min(0.8 * axes.width(), 170 * theme.scale());
    QRectF box = QFontMetricsF(theme.noteFont())
                     .boundingRect({0, 0, widest, axes.height()}, textFlags, callout.text)
                     .adjusted(-3, -2, 3, 2);
    box.moveCenter(axes.topLeft() + QPointF(callout.across * axes.width(), callout.down * axes.height()));
    box.moveTo(std::max(axes.left() + 2, std::min(box.left(), axes.right() - box.width() - 2)),
               std::max(axes.top() + 2, std::min(box.top(), axes.bottom() - box.height() - 2)));
    return box;
}

void paintCallout(QPainter& painter, const Callout& callout, QPointF tip, const Theme& theme,
                  const QRectF& axes)
{
    if (!axes.adjusted(-1, -1, 1, 1).contains(tip))
        return;
    const QColor ink = theme.colour(Ink::Foreground);
    const QRectF box = calloutBox(callout, theme, axes);
    const QPointF tail(std::clamp(tip.x(), box.left(), box.right()),
                       std::clamp(tip.y(), box.top(), box.bottom()));
    if (const double length = QLineF(tail, tip).length(); length > 1) {
        const QPointF back = (tail - tip) / length * 8 * theme.scale();
        const QPointF side(0.33 * back.y(), -0.33 * back.x());
        painter.setPen(QPen(ink, theme.scale()));
        painter.drawLine(tail, tip + back / 2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF({tip, tip + back + side, tip + back - side}));
    }
    if (callout.text.trimmed().isEmpty())
        return;
    QColor wash = theme.background;
    wash.setAlpha(190);
    painter.fillRect(box, wash);
    painter.setPen(ink);
    painter.setFont(theme.noteFont());
    painter.drawText(box.adjusted(2, 1, -2, -1), textFlags, callout.text);
}

} // namespace fcas
