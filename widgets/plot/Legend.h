#pragma once

#include "widgets/plot/Theme.h"

class QPainter;

namespace fcas {

/// The keys of a figure's named layers. Lay it out in one of the two ways before painting it.
class Legend {
public:
    Legend(const Figure& figure, Theme theme);

    /// In lines, as words are set. Gives the size that it takes.
    QSizeF flow(double width);
    /// One below another, in further columns if they pass the room's height.
    QSizeF stack(QSizeF room);
    void paint(QPainter& painter, QPointF topLeft) const;

private:
    struct Key {
        QString label;
        std::optional<Style> stroke = {};
        QColor fill = {};
        QColor outline = {};
        bool hatched = false;
        QRectF place = {};
    };

    double swatchWidth(const Key& key) const;
    QSizeF fit(Key& key, double width) const;
    void paintKey(QPainter& painter, const Key& key) const;

    Theme m_theme;
    std::vector<Key> m_keys;
};

/// Does nothing unless the figure's legend belongs in a corner of its axes.
void paintInnerLegend(QPainter& painter, const Figure& figure, const Theme& theme, const QRectF& axes);

} // namespace fcas
