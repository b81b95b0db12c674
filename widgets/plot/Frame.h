#pragma once

#include "widgets/plot/Theme.h"

#include <QRect>

class QPainter;

namespace fcas {

/// What surrounds a plot: its title and legend above, and its note below. All of it wraps to the width, and
/// all of it is plain text.
class Frame {
public:
    Frame(const Figure& figure, Theme theme, QRect bounds);

    QRect plotRect() const { return m_plotRect; }
    void paint(QPainter& painter) const;

private:
    struct Key {
        QString label;
        std::optional<Style> stroke = {};
        QColor fill = {};
        QColor outline = {};
        bool hatched = false;
        QRectF place = {};
    };

    void collectKeys(const Figure& figure);
    double placeKeys(double left, double top, double width);
    double swatchWidth(const Key& key) const;
    void paintKey(QPainter& painter, const Key& key) const;

    Theme m_theme;
    QString m_title;
    QString m_note;
    std::vector<Key> m_keys;
    QRectF m_titleRect;
    QRectF m_noteRect;
    QRect m_plotRect;
};

/// The height of plain text wrapped to a width.
double wrappedHeight(const QString& text, const QFont& font, double width);
void drawWrapped(QPainter& painter, const QRectF& rect, const QString& text, const QFont& font,
                 const QColor& colour);

} // namespace fcas
