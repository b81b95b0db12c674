#pragma once

#include "core/study/Report.h"

#include <QImage>
#include <QSizeF>

class QCPPainter;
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

/// Gives the bytes of a file. Unlike the drawing that came before, it may be called on any thread.
using Encoder = std::function<QByteArray()>;

/// Draws on plots of its own, so it must be called on the GUI thread.
Encoder render(const Sheet& sheet, ImageFormat format, const PrintStyle& style);
QImage renderImage(const Sheet& sheet, const PrintStyle& style);

/// Draws as vectors at the painter's origin, in units of 1/96 inch.
void paintSheet(QCPPainter& painter, const Sheet& sheet, const PrintStyle& style);

void describePdf(QPdfWriter& writer, const QString& title, const QString& metadata);

} // namespace fcas
