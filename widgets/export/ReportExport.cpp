#include "widgets/export/ReportExport.h"

#include "core/base/Overloaded.h"
#include "core/base/Tr.h"
#include "core/report/Docx.h"
#include "core/report/web/WebPage.h"
#include "widgets/base/ManualText.h"
#include "widgets/export/Lettering.h"
#include "widgets/export/SheetPainter.h"
#include "widgets/export/SlideExport.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace fcas {
namespace {

constexpr double unitsPerPoint = 96 / 72.0;

std::vector<Prose> methodOf(const Study& study)
{
    std::vector<Prose> text;
    for (const auto& [heading, title] : {std::pair{"Method", Tr::tr("Method")},
                                         {"Assumptions", Tr::tr("Assumptions")},
                                         {"Source", Tr::tr("Source")}}) {
        text.push_back({Type::Heading, Tr::tr("%1: %2").arg(study.title, title)});
        for (const Paragraph& paragraph : manualSection(study.command, heading))
            text.push_back({paragraph.isBullet ? Type::Bullet : Type::Body, paragraph.text});
    }
    return text;
}

PrintStyle styleOf(const Illustration& illustration, bool greyscale)
{
    const bool isCrowded = illustration.rows.size() > 1 || illustration.rows.front().size() > 1;
    return {{page::textWidthMm, illustration.heightMm}, isCrowded ? 7.5 : 8.25, 200, greyscale};
}

/// The painter is in units of 1/96 inch.
void paintPage(QPainter& painter, const Typeset& report, std::size_t number, bool greyscale, const Job& job)
{
    const page::Measure measure = fontMeasure();
    const auto inPoints = [&](const auto& draw) {
        painter.save();
        painter.scale(unitsPerPoint, unitsPerPoint);
        painter.translate(page::margin, page::margin);
        draw();
        painter.restore();
    };
    const Overloaded paint{
        [&](const page::Words& words) { inPoints([&] { paintWords(painter, words); }); },
        [&](const page::Rule& rule) {
            inPoints([&] {
                painter.fillRect(QRectF(0, rule.y - 0.5, page::textWidth, 0.5),
                                 QColor(rule.isStrong ? 0x444444 : 0xdddddd));
            });
        },
        [&](const page::Picture& picture) {
            const auto& illustration = std::get<Illustration>(report.composition.blocks[picture.block]);
            const QTransform origin = painter.transform();
            painter.translate(std::round(page::margin * unitsPerPoint),
                              std::round((page::margin + picture.y) * unitsPerPoint));
            SheetPainter({illustration.rows, illustration.source}, styleOf(illustration, greyscale))
                .paint(painter, job);
            painter.setTransform(origin);
        }};
    for (const page::Item& item : report.layout.pages[number])
        std::visit(paint, item);

    const page::Face small = page::faceOf(Type::Note);
    const double foot = page::height - page::margin - 44;
    const QStringList title = wrapLines(report.composition.title, page::textWidth - 60,
                                        [&](const QString& text) { return measure(text, small); });
    paint(page::Words{title.front() + (title.size() > 1 ? "…" : ""), small, 0, foot});
    paint(page::Words{Tr::tr("Page %1").arg(number + 1), small, page::textWidth, foot, true});
}

QByteArray pdfOf(const Typeset& report, bool greyscale, Job& job)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(unitsPerInch);
    describePdf(writer, report.composition.title, report.composition.metadata);
    QPainter painter(&writer);
    const std::size_t pages = report.layout.pages.size();
    for (std::size_t number = 0; number < pages; ++number) {
        job.checkpoint();
        job.setProgress(static_cast<double>(number) / static_cast<double>(pages));
        if (number > 0)
            writer.newPage();
        paintPage(painter, report, number, greyscale, job);
    }
    painter.end();
    return buffer.data();
}

QByteArray docxOf(const Typeset& report, bool greyscale, Job& job)
{
    const std::vector<Block>& blocks = report.composition.blocks;
    std::vector<DocxPicture> pictures;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        job.setProgress(static_cast<double>(index) / static_cast<double>(blocks.size()));
        if (const auto* illustration = std::get_if<Illustration>(&blocks[index])) {
            const Sheet sheet{illustration->rows, illustration->source, report.composition.metadata};
            const PrintStyle style = styleOf(*illustration, greyscale);
            pictures.push_back(
                {render(sheet, ImageFormat::Svg, style, job), render(sheet, ImageFormat::Png, style, job)});
        }
    }
    return toDocx(report.composition, pictures, report.layout, fontMeasure(), job);
}

QByteArray htmlOf(const Typeset& report, QStringList* omissions, Job& job)
{
    const web::WebPage page =
        report.kind == Publication::Talk
            ? web::pageOf(talk::Talk{report.composition, report.contents}, *report.material, drawForWeb, job)
            : web::pageOf(report.composition, *report.material, drawForWeb, job);
    if (omissions != nullptr)
        *omissions = page.omissions;
    return page.bytes;
}

} // namespace

Names<ReportFormat> namesOf(ReportFormat)
{
    return {{ReportFormat::Docx, "docx", "Word"},
            {ReportFormat::Pptx, "pptx", "PowerPoint"},
            {ReportFormat::Pdf, "pdf", "PDF"},
            {ReportFormat::Html, "html", Tr::tr("web page")}};
}

std::vector<ReportFormat> formatsOf(Publication kind)
{
    return {kind == Publication::Talk ? ReportFormat::Pptx : ReportFormat::Docx, ReportFormat::Pdf,
            ReportFormat::Html};
}

std::optional<ReportFormat> reportFormatOf(const QString& path)
{
    for (const ReportFormat format : allOf<ReportFormat>()) {
        if (path.endsWith('.' + keyOf(format), Qt::CaseInsensitive))
            return format;
    }
    return std::nullopt;
}

QStringList Typeset::toCheck() const
{
    QStringList doubts = composition.outdated + composition.unknownReferences;
    for (int number = 1; const talk::SlidePage& slide : slides) {
        if (slide.isOverfull)
            doubts << Tr::tr("Slide %1 has more text than fits on it.").arg(number);
        ++number;
    }
    return doubts;
}

TypesetPtr typeset(const std::shared_ptr<const ReportMaterial>& material, const Outline& outline,
                   Publication kind, Job& job)
{
    Typeset made{kind, material};
    const page::Measure measure = fontMeasure();
    if (kind == Publication::Report) {
        made.composition = compose(*material, outline, methodOf);
        made.layout = page::paginate(made.composition, measure, job);
    } else {
        talk::Talk composed = talk::composeTalk(*material, outline);
        made.composition = std::move(composed.whole);
        made.contents = std::move(composed.slides);
        for (const talk::SlideContent& slide : made.contents) {
            job.checkpoint();
            made.slides.push_back(talk::layOut(slide, measure));
        }
    }
    return std::make_shared<const Typeset>(std::move(made));
}

QImage pageImage(const Typeset& report, std::size_t number, QSizeF room, const Job& job)
{
    const bool isTalk = report.kind == Publication::Talk;
    const QSizeF size = isTalk ? QSizeF(talk::slideWidth, talk::slideHeight)
                               : QSizeF(page::width, page::height) * unitsPerPoint;
    QImage image(size.scaled(room, Qt::KeepAspectRatio).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(image.height() / size.height(), image.height() / size.height());
    if (isTalk)
        paintSlide(painter, report.slides[number], number + 1, false, job);
    else
        paintPage(painter, report, number, false, job);
    painter.end();
    return image;
}

Encoder encodeReport(const TypesetPtr& report, ReportFormat format, bool greyscale,
                     const std::shared_ptr<QStringList>& omissions)
{
    return [=](Job& job) {
        if (format == ReportFormat::Html)
            return htmlOf(*report, omissions.get(), job);
        if (report->kind == Publication::Talk)
            return (format == ReportFormat::Pdf ? slidesPdf : slidesPptx)(report->composition, report->slides,
                                                                          greyscale, job);
        return (format == ReportFormat::Pdf ? pdfOf : docxOf)(*report, greyscale, job);
    };
}

} // namespace fcas
