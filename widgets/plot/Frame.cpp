#include "widgets/plot/Frame.h"

#include "core/base/Format.h"
#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "widgets/plot/Marks.h"

#include <QPainter>

#include <cmath>

namespace fcas {

double wrappedHeight(const QString& text, const QFont& font, double width)
{
    return text.isEmpty() ? 0
                          : std::ceil(QFontMetricsF(font)
                                          .boundingRect(QRectF(0, 0, width, 1e4), Qt::TextWordWrap, text)
                                          .height());
}

void drawWrapped(QPainter& painter, const QRectF& rect, const QString& text, const QFont& font,
                 const QColor& colour)
{
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(rect, Qt::TextWordWrap | Qt::TextDontClip, text);
}

Frame::Frame(const Figure& figure, Theme theme, QRect bounds)
    : m_theme(std::move(theme)), m_title(figure.title), m_note(figure.note)
{
    const QRectF inner = QRectF(bounds).adjusted(6 * m_theme.scale(), 4 * m_theme.scale(), -6 * m_theme.scale(),
                                                 -3 * m_theme.scale());
    m_titleRect = {inner.topLeft(),
                   QSizeF(inner.width(), wrappedHeight(m_title, m_theme.titleFont(), inner.width()))};
    const double noteHeight = wrappedHeight(m_note, m_theme.noteFont(), inner.width());
    m_noteRect = {inner.left(), inner.bottom() - noteHeight, inner.width(), noteHeight};
    collectKeys(figure);
    const double top = placeKeys(inner.left(), m_titleRect.bottom() + 2, inner.width());
    m_plotRect =
        QRectF(bounds.left() + 1, top, bounds.width() - 2, std::max(20.0, m_noteRect.top() - top)).toRect();
}

void Frame::collectKeys(const Figure& figure)
{
    const auto solid = [&](const QString& label, Ink ink) {
        m_keys.push_back({label, {}, marks::barFill(ink, m_theme), m_theme.colour(ink)});
    };
    const Overloaded add{
        [&](const Line& line) { m_keys.push_back({line.label, line.style}); },
        [&](const Points& points) { m_keys.push_back({points.label, points.style}); },
        [&](const Marker& marker) { m_keys.push_back({marker.label, marker.style}); },
        [&](const Area& area) {
            m_keys.push_back(
                {area.label, {}, marks::areaFill(area, m_theme), m_theme.colour(area.ink), area.hatched});
        },
        [&](const Bars& bars) { solid(bars.label, bars.ink); },
        [&](const Boxes& boxes) { solid(boxes.label, boxes.ink); },
        [&](const Span& span) {
            m_keys.push_back({span.label, {}, marks::spanFill(span, m_theme), m_theme.tint(span.ink, 0.5)});
        },
        [&](const HeatMap& map) {
            for (std::size_t level = 0; const QString& label : map.classes)
                m_keys.push_back({label,
                                  {},
                                  m_theme.heat(level++, static_cast<std::size_t>(map.classes.size())),
                                  m_theme.tint(Ink::Grey, 0.5)});
        }};
    for (const Layer& layer : figure.layers)
        std::visit(add, layer);
    std::erase_if(m_keys, [](const Key& key) { return key.label.isEmpty(); });
    constexpr std::ptrdiff_t mostKeys = 25;
    if (const std::ptrdiff_t surplus = std::ssize(m_keys) - mostKeys; surplus > 1) {
        m_keys.resize(mostKeys);
        m_keys.push_back({Tr::tr("and %1 more").arg(format::count(surplus)), Style{.dash = Dash::None}});
    }
}

double Frame::swatchWidth(const Key& key) const
{
    return (key.stroke && key.stroke->dash != Dash::None ? 24 : 11) * m_theme.scale();
}

double Frame::placeKeys(double left, double top, double width)
{
    const QFontMetricsF metrics(m_theme.noteFont());
    QPointF next(left, top);
    for (Key& key : m_keys) {
        key.label = metrics.elidedText(key.label.simplified(), Qt::ElideMiddle, width - swatchWidth(key) - 4);
        const double keyWidth = swatchWidth(key) + 4 + metrics.horizontalAdvance(key.label);
        if (next.x() > left && next.x() + keyWidth > left + width)
            next = {left, next.y() + metrics.height() + 1};
        key.place = {next, QSizeF(keyWidth, metrics.height())};
        next.rx() += keyWidth + 10 * m_theme.scale();
    }
    return m_keys.empty() ? top : next.y() + metrics.height();
}

void Frame::paintKey(QPainter& painter, const Key& key) const
{
    const double side = 10 * m_theme.scale();
    const QRectF swatch(key.place.left(), key.place.center().y() - side / 2, swatchWidth(key), side);
    if (key.stroke) {
        painter.setPen(m_theme.pen(*key.stroke));
        painter.drawLine(QPointF(swatch.left(), swatch.center().y()),
                         QPointF(swatch.right(), swatch.center().y()));
        marks::drawSymbol(painter, swatch.center(), *key.stroke, m_theme);
    } else {
        painter.setPen(QPen(key.outline, 0.8));
        painter.setBrush(key.fill);
        painter.drawRect(swatch);
        if (key.hatched)
            marks::drawHatching(painter, QPolygonF(swatch), swatch, key.outline, 5 * m_theme.scale());
    }
    painter.setFont(m_theme.noteFont());
    painter.setPen(m_theme.colour(Ink::Foreground));
    painter.drawText(key.place.adjusted(swatch.width() + 4, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip,
                     key.label);
}

void Frame::paint(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    drawWrapped(painter, m_titleRect, m_title, m_theme.titleFont(), m_theme.colour(Ink::Foreground));
    for (const Key& key : m_keys)
        paintKey(painter, key);
    drawWrapped(painter, m_noteRect, m_note, m_theme.noteFont(), m_theme.tint(Ink::Foreground, 0.72));
    painter.restore();
}

} // namespace fcas
