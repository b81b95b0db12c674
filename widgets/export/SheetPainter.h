#pragma once

#include "widgets/export/FigureExport.h"
#include "widgets/plot/Frame.h"

namespace fcas {

inline constexpr int unitsPerInch = 96;
inline constexpr double mmPerInch = 25.4;

QSizeF sizeInUnits(const PrintStyle& style);

/// Lays a sheet out at a fixed physical size. It works on any thread, and borrows the window's for a moment for
/// each plot.
class SheetPainter {
public:
    /// Two texts that are drawn just before and just after all that is clipped to each plot's axes.
    using ClipMarks = std::optional<std::pair<QString, QString>>;

    SheetPainter(const Sheet& sheet, const PrintStyle& style);

    /// Draws at the painter's origin, in units of 1/96 inch. An image must be white already. Returns the
    /// rectangle of each plot's axes.
    /// `spots`, if it is given, gains what can be read out.
    std::vector<QRect> paint(QPainter& painter, const Job& job, const ClipMarks& marks = {},
                             std::vector<Spot>* spots = nullptr) const;
    /// Of its lowest plot with the labels of its axes, in the same units.
    double leastPlotHeight() const;

private:
    struct Plot {
        FigurePtr figure;
        Frame frame;
    };

    PrintStyle m_style;
    Theme m_theme;
    QRectF m_page;
    QString m_footer;
    QRectF m_footerRect;
    std::vector<Frame> m_bands;
    std::vector<Plot> m_plots;
};

} // namespace fcas
