#include "widgets/export/Lettering.h"

#include "widgets/plot/Theme.h"

#include <QPainter>

namespace fcas {
namespace {

/// Widths are measured in large type, where rounding to pixels does not matter.
constexpr double measuredSize = 200;

QFont fontOf(double pixels, bool isBold, bool isItalic)
{
    QFont font = Theme::forPrint(9, false).font;
    font.setPixelSize(static_cast<int>(std::lround(pixels)));
    font.setBold(isBold);
    font.setItalic(isItalic);
    // Word does not kern, and the two should break their lines alike.
    font.setKerning(false);
    return font;
}

} // namespace

page::Measure fontMeasure()
{
    std::vector<QFontMetricsF> metrics;
    for (const bool isItalic : {false, true}) {
        for (const bool isBold : {false, true})
            metrics.emplace_back(fontOf(measuredSize, isBold, isItalic));
    }
    return [metrics](const QString& text, const page::Face& face) {
        return metrics[(face.isItalic ? 2 : 0) + (face.isBold ? 1 : 0)].horizontalAdvance(text) * face.size /
               measuredSize;
    };
}

void paintWords(QPainter& painter, const page::Words& words, const QColor& colour)
{
    const page::Face& face = words.face;
    const double width =
        words.endsThere
            ? QFontMetricsF(fontOf(measuredSize, face.isBold, face.isItalic)).horizontalAdvance(words.text)
            : 0;
    painter.setFont(fontOf(face.size, face.isBold, face.isItalic));
    painter.setPen(colour.isValid() ? colour : QColor(face.isGrey ? 0x5c5c5c : 0x000000));
    painter.drawText(
        QPointF(words.x - width * face.size / measuredSize, words.y + face.line / 2 + 0.35 * face.size),
        words.text);
}

} // namespace fcas
