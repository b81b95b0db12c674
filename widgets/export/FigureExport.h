#pragma once

#include "core/base/Job.h"
#include "core/figures/Spot.h"
#include "core/study/Report.h"

#include <QImage>
#include <QSizeF>

class QPdfWriter;

namespace fcas {

enum class ImageFormat { Pdf, Svg, Png };
Names<ImageFormat> namesOf(ImageFormat);

/// The physical form of an export. Nothing about the screen, its theme or the selection plays a part.
struct PrintStyle {
    QSizeF sizeMm{160, 95};
    double fontPt = 9;
    int dpi = 300;
    bool greyscale = false;
};

/// One figure or a page of them, with what must travel with it.
struct Sheet {
    std::vector<std::vector<Figure>> rows;
    /// Printed at the foot, so that synthetic data stays labelled wherever the figure is pasted.
    QString source = {};
    /// Stored in the file without being shown: the settings and seed.
    QString metadata = {};
};

/// These may be called on any thread, while the window's own is free to draw each plot. They throw Cancelled.
QByteArray render(const Sheet& sheet, ImageFormat format, const PrintStyle& style, const Job& job);
QImage renderImage(const Sheet& sheet, const PrintStyle& style, const Job& job);
/// At a size that can be read on a phone and on a desktop.
Drawing drawForWeb(const Figure& figure, const QString& marks, const Job& job);
QByteArray toPng(const QImage& image, const Job& job);

void describePdf(QPdfWriter& writer, const QString& title, const QString& metadata);

} // namespace fcas
