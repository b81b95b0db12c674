#include "widgets/plot/Legend.h"

#include "core/base/Format.h"
#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "widgets/plot/Marks.h"

#include <QPainter>

#include <cmath>

namespace fcas {

Legend::Legend(const Figure& figure, Theme theme) : m_theme(std::move(theme))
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

double Legend::swatchWidth(const Key& key) const
{
    return (key.stroke && key.stroke->dash != Dash::None ? 24 : 11) * m_theme.scale();
}

QSizeF Legend::fit(Key& key, double width) const
{
    const QFontMetricsF metrics(m_theme.noteFont());
    key.label = metrics.elidedText(key.label.simplified(), Qt::ElideMiddle, width - swatchWidth(key) - 4);
    return {swatchWidth(key) + 4 + metrics.horizontalAdvance(key.label), metrics.height()};
}

QSizeF Legend::flow(double width)
{
    QPointF next;
    for (Key& key : m_keys) {
        const QSizeF size = fit(key, width);
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, next.y() + size.height() + 1};
        key.place = {next, size};
        next.rx() += size.width() + 10 * m_theme.scale();
    }
    return {width, m_keys.empty() ? 0 : m_keys.back().place.bottom()};
}

QSizeF Legend::stack(QSizeF room)
{
    const double line = QFontMetricsF(m_theme.noteFont()).height() + 1;
    const double columns =
        std::ceil(static_cast<double>(m_keys.size()) / std::max(1.0, std::floor(room.height() / line)));
    QRectF whole;
    QPointF next;
    for (Key& key : m_keys) {
        if (next.y() > 0 && next.y() + line > room.height())
            next = {whole.right() + 6 * m_theme.scale(), 0};
        key.place = {next, fit(key, room.width() / columns - 6 * m_theme.scale())};
        whole |= key.place;
        next.ry() += line;
    }
    return whole.size();
}

void Legend::paintKey(QPainter& painter, const Key& key) const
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

void Legend::paint(QPainter& painter, QPointF topLeft) const
{
    painter.save();
    painter.translate(topLeft);
    for (const Key& key : m_keys)
        paintKey(painter, key);
    painter.restore();
}

void paintInnerLegend(QPainter& painter, const Figure& figure, const Theme& theme, const QRectF& axes)
{
    const bool isTop = figure.legend == LegendPlace::TopLeft || figure.legend == LegendPlace::TopRight;
    const bool isLeft = figure.legend == LegendPlace::TopLeft || figure.legend == LegendPlace::BottomLeft;
    if (!isTop && !isLeft && figure.legend != LegendPlace::BottomRight)
        return;
    const double gap = 4 * theme.scale();
    const QRectF room = axes.adjusted(2 * gap, 2 * gap, -2 * gap, -2 * gap);
    Legend legend(figure, theme);
    const QSizeF size = legend.stack(room.size());
    if (size.isEmpty())
        return;
    const QRectF box({isLeft ? room.left() : room.right() - size.width(),
                      isTop ? room.top() : room.bottom() - size.height()},
                     size);
    painter.setPen(QPen(theme.tint(Ink::Foreground, 0.3), 0.8));
    painter.setBrush(theme.background);
    painter.drawRect(box.adjusted(-gap, -gap, gap, gap));
    legend.paint(painter, box.topLeft());
}

} // namespace fcas
