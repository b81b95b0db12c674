#include "widgets/export/FigureExport.h"

#include "core/base/XmlText.h"
#include "widgets/export/SheetPainter.h"
#include "widgets/plot/PrintFont.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QUuid>

namespace fcas {
namespace {

/// Refuses to be written to once a job is cancelled, which stops an encoder part way.
class StoppableBuffer : public QBuffer {
public:
    explicit StoppableBuffer(const Job& job) : m_job(job) {}

protected:
    qint64 writeData(const char* bytes, qint64 count) override
    {
        return m_job.isCancelled() ? -1 : QBuffer::writeData(bytes, count);
    }

private:
    const Job& m_job;
};

QString titleOf(const Sheet& sheet)
{
    return sheet.rows.front().front().title;
}

QString xmlText(const QString& text)
{
    return allowedInXml(text).toHtmlEscaped();
}

QByteArray toPdf(const Sheet& sheet, const PrintStyle& style, const Job& job)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(
        {QPageSize(style.sizeMm, QPageSize::Millimeter, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    writer.setResolution(unitsPerInch);
    describePdf(writer, titleOf(sheet), sheet.metadata);
    QPainter painter(&writer);
    SheetPainter(sheet, style).paint(painter, job);
    painter.end();
    return buffer.data();
}

/// Qt 6.4 writes no clip paths, so a zoomed curve would spill over the axes. Each plot marks where its data
/// starts and ends, and the marks are swapped for a clipped group.
QByteArray toSvg(const Sheet& sheet, const PrintStyle& style, const Job& job,
                 std::vector<Spot>* spots = nullptr)
{
    const QString startMark = QUuid::createUuid().toString(QUuid::Id128);
    const QString endMark = QUuid::createUuid().toString(QUuid::Id128);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(unitsPerInch);
    QPainter painter(&generator);
    const std::vector<QRect> axes =
        SheetPainter(sheet, style).paint(painter, job, {{startMark, endMark}}, spots);
    painter.end();

    QString body = QString::fromUtf8(buffer.data()).section("</defs>", 1);
    const auto swapMark = [&](const QString& mark, const QString& markup) {
        const qsizetype start = body.lastIndexOf("<text", body.indexOf(mark));
        body.replace(start, body.indexOf("</text>", start) + qsizetype{7} - start, markup);
    };
    for (int plot = 0; const QRect& rect : axes) {
        job.checkpoint();
        swapMark(startMark,
                 QString(R"(</g><clipPath id="axes%1"><rect x="%2" y="%3" width="%4" height="%5"/></clipPath>)"
                         R"svg(<g clip-path="url(#axes%1)"><g>)svg")
                     .arg(plot++)
                     .arg(rect.x())
                     .arg(rect.y())
                     .arg(rect.width())
                     .arg(rect.height()));
        swapMark(endMark, "</g></g><g>");
    }
    // A drawing can only name its font. Arial has the same widths, and is the one that Office has.
    body.replace(QString(R"(font-family="%1")").arg(printFontFamily()),
                 QString(R"(font-family="Arial, %1, sans-serif")").arg(printFontFamily()));
    const QString head =
        QString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                R"(<svg xmlns="http://www.w3.org/2000/svg" width="%1mm" height="%2mm" viewBox="0 0 %3 %4">)"
                "\n<title>%5</title>\n<desc>%6</desc>")
            .arg(QString::number(style.sizeMm.width()), QString::number(style.sizeMm.height()),
                 QString::number(sizeInUnits(style).width()), QString::number(sizeInUnits(style).height()),
                 xmlText(titleOf(sheet)), xmlText(sheet.metadata));
    return (head + allowedInXml(body)).toUtf8();
}

} // namespace

Names<ImageFormat> namesOf(ImageFormat)
{
    return {
        {ImageFormat::Pdf, "pdf", "PDF"}, {ImageFormat::Svg, "svg", "SVG"}, {ImageFormat::Png, "png", "PNG"}};
}

void describePdf(QPdfWriter& writer, const QString& title, const QString& metadata)
{
    writer.setTitle(title);
    writer.setCreator("FCAS Workbench " FCAS_VERSION);
    writer.setDocumentXmpMetadata(
        QString(
            R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">)"
            R"(<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:description><rdf:Alt>)"
            R"(<rdf:li xml:lang="x-default">%1</rdf:li></rdf:Alt></dc:description></rdf:Description></rdf:RDF></x:xmpmeta>)")
            .arg(xmlText(metadata))
            .toUtf8());
}

QImage renderImage(const Sheet& sheet, const PrintStyle& style, const Job& job)
{
    const double scale = static_cast<double>(style.dpi) / unitsPerInch;
    QImage image((sizeInUnits(style) * scale).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    for (int row = 0; row < image.height(); ++row) {
        job.checkpoint();
        std::fill_n(image.scanLine(row), image.bytesPerLine(), 0xFF);
    }
    QPainter painter(&image);
    painter.scale(scale, scale);
    SheetPainter(sheet, style).paint(painter, job);
    painter.end();
    const auto dotsPerMetre = static_cast<int>(std::lround(style.dpi * 1000 / mmPerInch));
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText("Title", titleOf(sheet));
    image.setText("Description", sheet.metadata);
    return image;
}

QByteArray toPng(const QImage& image, const Job& job)
{
    StoppableBuffer buffer(job);
    const bool isWhole = image.save(&buffer, "PNG");
    job.checkpoint();
    if (!isWhole)
        throw std::bad_alloc();
    return buffer.data();
}

QByteArray render(const Sheet& sheet, ImageFormat format, const PrintStyle& style, const Job& job)
{
    if (format == ImageFormat::Png)
        return toPng(renderImage(sheet, style, job), job);
    return format == ImageFormat::Pdf ? toPdf(sheet, style, job) : toSvg(sheet, style, job);
}

Drawing drawForWeb(const Figure& figure, const QString& marks, const Job& job)
{
    const double heightMm = std::clamp(30 + 4.6 * static_cast<double>(figure.y.categories.size()),
                                       figure.x.linked ? 60.0 : 72.0, 200.0);
    const PrintStyle style{{130, heightMm}, 9};
    Drawing drawing;
    drawing.svg = toSvg({{{figure}}, marks}, style, job, &drawing.spots);
    const QTransform toShares =
        QTransform::fromScale(1 / sizeInUnits(style).width(), 1 / sizeInUnits(style).height());
    for (Spot& spot : drawing.spots)
        spot.place = toShares.mapRect(spot.place);
    return drawing;
}

} // namespace fcas
