#pragma once

#include "core/study/Figure.h"

#include <QBrush>
#include <QFont>
#include <QPalette>
#include <QPen>

namespace fcas {

/// How figures look. Sizes are in pixels at 96 to the inch, whatever the screen.
struct Theme {
    enum class Scheme { Light, Dark, Greyscale };

    Scheme scheme = Scheme::Light;
    QColor background = Qt::white;
    QFont font;

    static Theme forScreen(const QPalette& palette, const QFont& widgetFont);
    /// Depends on nothing about the screen or the window.
    static Theme forPrint(double pointSize, bool greyscale);

    /// 1 at the usual size of type. Lines and symbols grow with it.
    double scale() const { return font.pixelSize() / 12.0; }
    QFont titleFont() const;
    QFont noteFont() const;

    QColor colour(Ink ink) const;
    QColor colour(Style style) const { return style.faint ? tint(style.ink, 0.55) : colour(style.ink); }
    /// The ink mixed into the background.
    QColor tint(Ink ink, double strength) const;
    QColor translucent(Ink ink, double opacity) const;
    QColor heat(std::size_t level, std::size_t levels) const;
    QPen pen(Style style, double width = 1.5) const;

    bool operator==(const Theme&) const = default;
};

/// Black or white, whichever can be read on the fill.
QColor textOn(const QColor& fill);

} // namespace fcas
