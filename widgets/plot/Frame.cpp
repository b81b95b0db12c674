#include "widgets/plot/Frame.h"

#include <QPainter>

#include <cmath>

namespace fcas {
namespace {

/// A footnote's mark never ends a line by itself.
QString keepingMarks(QString text)
{
    return text.replace(" † ", " †\u00A0").replace(" * ", " *\u00A0");
}

} // namespace

double wrappedHeight(const QString& text, const QFont& font, double width)
{
    return text.isEmpty()
               ? 0
               : std::ceil(QFontMetricsF(font)
                               .boundingRect(QRectF(0, 0, width, 1e4), Qt::TextWordWrap, keepingMarks(text))
                               .height());
}

void drawWrapped(QPainter& painter, const QRectF& rect, const QString& text, const QFont& font,
                 const QColor& colour)
{
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(rect, Qt::TextWordWrap | Qt::TextDontClip, keepingMarks(text));
}

Frame::Frame(const Figure& figure, Theme theme, QRect bounds)
    : m_theme(std::move(theme)), m_title(figure.title), m_note(figure.note), m_legend(figure, m_theme)
{
    const QRectF inner = QRectF(bounds).adjusted(6 * m_theme.scale(), 4 * m_theme.scale(), -6 * m_theme.scale(),
                                                 -3 * m_theme.scale());
    m_titleRect = {inner.topLeft(),
                   QSizeF(inner.width(), wrappedHeight(m_title, m_theme.titleFont(), inner.width()))};
    const double noteHeight = wrappedHeight(m_note, m_theme.noteFont(), inner.width());
    m_noteRect = {inner.left(), inner.bottom() - noteHeight, inner.width(), noteHeight};
    QRectF plot(QPointF(bounds.left() + 1, m_titleRect.bottom() + 2),
                QPointF(bounds.right(), m_noteRect.top()));
    if (figure.legend == LegendPlace::Above) {
        m_legendAt = {inner.left(), plot.top()};
        plot.setTop(plot.top() + m_legend.flow(inner.width()).height());
    } else if (figure.legend == LegendPlace::Below) {
        plot.setBottom(plot.bottom() - m_legend.flow(inner.width()).height() - 2);
        m_legendAt = {inner.left(), plot.bottom()};
    } else if (figure.legend == LegendPlace::Right) {
        const double top = plot.top() + 7 * m_theme.scale();
        plot.setRight(inner.right() - m_legend.stack({0.4 * inner.width(), plot.bottom() - top}).width());
        m_legendAt = {plot.right(), top};
    }
    plot.setHeight(std::max(20.0, plot.height()));
    m_plotRect = plot.toRect();
}

void Frame::levelWith(const Frame& other)
{
    QRect level = m_plotRect;
    level.setTop(std::max(level.top(), other.m_plotRect.top()));
    level.setBottom(std::min(level.bottom(), other.m_plotRect.bottom()));
    if (level.height() > 0.7 * m_plotRect.height())
        m_plotRect = level;
}

void Frame::paint(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    drawWrapped(painter, m_titleRect, m_title, m_theme.titleFont(), m_theme.colour(Ink::Foreground));
    if (m_legendAt)
        m_legend.paint(painter, *m_legendAt);
    drawWrapped(painter, m_noteRect, m_note, m_theme.noteFont(), m_theme.tint(Ink::Foreground, 0.72));
    painter.restore();
}

} // namespace fcas
