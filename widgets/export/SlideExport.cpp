#include "widgets/export/SlideExport.h"

#include "core/report/talk/Pptx.h"
#include "widgets/export/Lettering.h"
#include "widgets/export/SheetPainter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace fcas {
namespace {

constexpr double pointsPerUnit = 72.0 / unitsPerInch;

PrintStyle styleFor(const talk::PictureBox& box, bool greyscale)
{
    return {box.rect.size() / page::pointsPerMm, box.fontPt, 150, greyscale};
}

} // namespace

void paintSlide(QPainter& painter, const talk::SlidePage& slide, std::size_t number, bool greyscale,
                const Job& job)
{
    const auto coloured = [&](QRgb colour) { return greyscale ? QColor(Qt::black) : QColor(colour); };
    painter.fillRect(talk::accentOf(slide.kind), coloured(talk::accentColour));
    for (const talk::TextBox& box : slide.texts) {
        for (const page::Words& words : box.words)
            paintWords(painter, words,
                       box.role == talk::TextBox::Role::Title ? coloured(talk::titleColour) : QColor());
    }
    for (const talk::TableBox& box : slide.tables) {
        for (const page::Words& words : box.words)
            paintWords(painter, words);
        for (double y = box.rect.top(); const double& height : box.rowHeights) {
            y += height;
            painter.fillRect(QRectF(box.rect.left(), y - 0.4, box.rect.width(), 0.75),
                             QColor(&height == box.rowHeights.data() ? 0x444444 : 0xdddddd));
        }
    }
    for (const talk::PictureBox& box : slide.pictures) {
        const QTransform origin = painter.transform();
        painter.translate(box.rect.topLeft());
        painter.scale(pointsPerUnit, pointsPerUnit);
        SheetPainter({box.rows, box.marks}, styleFor(box, greyscale)).paint(painter, job);
        painter.setTransform(origin);
    }
    if (slide.kind != SlideKind::Title && number > 0)
        paintWords(painter, {QString::number(number),
                             {.size = 10, .line = 12, .isGrey = true},
                             talk::slideWidth - 40,
                             talk::slideHeight - 28,
                             true});
}

QByteArray slidesPdf(const Composition& whole, const std::vector<talk::SlidePage>& slides, bool greyscale,
                     Job& job)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(
        {QPageSize(QSizeF(talk::slideWidth, talk::slideHeight), QPageSize::Point, {}, QPageSize::ExactMatch),
         QPageLayout::Portrait,
         {}});
    writer.setResolution(unitsPerInch);
    describePdf(writer, whole.title, whole.metadata);
    QPainter painter(&writer);
    painter.scale(1 / pointsPerUnit, 1 / pointsPerUnit);
    for (std::size_t number = 0; const talk::SlidePage& slide : slides) {
        job.checkpoint();
        job.setProgress(static_cast<double>(number) / static_cast<double>(slides.size()));
        if (number > 0)
            writer.newPage();
        paintSlide(painter, slide, ++number, greyscale, job);
    }
    painter.end();
    return buffer.data();
}

QByteArray slidesPptx(const Composition& whole, const std::vector<talk::SlidePage>& slides, bool greyscale,
                      Job& job)
{
    std::vector<office::Picture> pictures;
    for (double done = 0; const talk::SlidePage& slide : slides) {
        job.setProgress(done++ / static_cast<double>(slides.size()));
        for (const talk::PictureBox& box : slide.pictures) {
            const Sheet sheet{box.rows, box.marks, whole.metadata};
            pictures.push_back({render(sheet, ImageFormat::Svg, styleFor(box, greyscale), job),
                                render(sheet, ImageFormat::Png, styleFor(box, greyscale), job)});
        }
    }
    return talk::toPptx(whole, slides, pictures, job);
}

} // namespace fcas
