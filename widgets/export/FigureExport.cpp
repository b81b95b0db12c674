#include "widgets/export/FigureExport.h"

#include "widgets/plot/Canvas.h"
#include "widgets/plot/Frame.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace fcas {
namespace {

constexpr int unitsPerInch = 96;
constexpr double mmPerInch = 25.4;

QSizeF sizeInUnits(const PrintStyle& style)
{
    return style.sizeMm * unitsPerInch / mmPerInch;
}

/// Lays a sheet out on off-screen plots of a fixed physical size.
class SheetPainter {
public:
    SheetPainter(const Sheet& sheet, const PrintStyle& style)
        : m_sheet(sheet), m_theme(Theme::forPrint(style.fontPt, style.greyscale)),
          m_page({}, sizeInUnits(style))
    {
        const double margin = 6 * m_theme.scale();
        const double sourceHeight =
            wrappedHeight(sheet.source, m_theme.noteFont(), m_page.width() - 2 * margin);
        m_sourceRect = {margin, m_page.height() - sourceHeight - 3, m_page.width() - 2 * margin, sourceHeight};
        const double rowHeight = m_sourceRect.top() / static_cast<double>(sheet.rows.size());
        for (double top = 0; const std::vector<Figure>& row : sheet.rows) {
            const double width = m_page.width() / static_cast<double>(row.size());
            for (double left = 0; const Figure& figure : row) {
                Plot plot{Frame(figure, m_theme, QRectF(left, top, width, rowHeight).toRect()),
                          std::make_unique<Canvas>()};
                plot.canvas->setFigure(panel(figure), m_theme);
                plot.canvas->setShowsSelection(false);
                plot.canvas->setBackground(QBrush(Qt::NoBrush));
                plot.canvas->prepare(plot.frame.plotRect().size(), 2);
                m_plots.push_back(std::move(plot));
                left += width;
            }
            top += rowHeight;
        }
    }

    std::size_t plots() const { return m_plots.size(); }

    void paintAll(QCPPainter& painter) const
    {
        paintFrames(painter);
        for (std::size_t plot = 0; plot < plots(); ++plot)
            paintPlot(painter, plot, std::nullopt);
    }

    void paintFrames(QCPPainter& painter) const
    {
        painter.fillRect(m_page, m_theme.background);
        for (const Plot& plot : m_plots)
            plot.frame.paint(painter);
        drawWrapped(painter, m_sourceRect, m_sheet.source, m_theme.noteFont(),
                    m_theme.tint(Ink::Foreground, 0.72));
    }

    /// Returns the rectangle of the plot's axes on the page.
    QRect paintPlot(QCPPainter& painter, std::size_t index, std::optional<Canvas::Stratum> stratum) const
    {
        const Plot& plot = m_plots[index];
        const QRect place = plot.frame.plotRect();
        plot.canvas->showOnly(stratum);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        painter.save();
        painter.translate(place.topLeft());
        plot.canvas->toPainter(&painter, place.width(), place.height());
        painter.restore();
        return plot.canvas->axisRect()->rect().translated(place.topLeft());
    }

private:
    struct Plot {
        Frame frame;
        std::unique_ptr<Canvas> canvas;
    };

    const Sheet& m_sheet;
    Theme m_theme;
    QRectF m_page;
    QRectF m_sourceRect;
    std::vector<Plot> m_plots;
};

QString titleOf(const Sheet& sheet)
{
    return sheet.rows.front().front().title;
}

QString xmlText(QString text)
{
    return text.removeIf([](QChar character) { return character.unicode() < 0x20 && character != '\n'; })
        .toHtmlEscaped();
}

QByteArray toPdf(const Sheet& sheet, const PrintStyle& style)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(
        {QPageSize(style.sizeMm, QPageSize::Millimeter, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    writer.setResolution(unitsPerInch);
    describePdf(writer, titleOf(sheet), sheet.metadata);
    QCPPainter painter(&writer);
    SheetPainter(sheet, style).paintAll(painter);
    painter.end();
    return buffer.data();
}

/// What one call draws, as the body of an SVG document.
QByteArray svgBody(const PrintStyle& style, const std::function<void(QCPPainter&)>& draw)
{
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(sizeInUnits(style).toSize());
    generator.setResolution(unitsPerInch);
    QCPPainter painter(&generator);
    draw(painter);
    painter.end();
    const QByteArray& document = buffer.data();
    const qsizetype start = document.indexOf("</defs>") + qsizetype{7};
    return document.sliced(start, document.lastIndexOf("</svg>") - start);
}

/// Qt 6.4 writes no clip paths, so each plot's data is drawn by itself and wrapped in one.
QByteArray toSvg(const Sheet& sheet, const PrintStyle& style)
{
    const SheetPainter sheetPainter(sheet, style);
    QByteArray svg =
        QString(
            R"(<?xml version="1.0" encoding="UTF-8"?>)"
            "\n"
            R"(<svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="%1mm" height="%2mm" viewBox="0 0 %3 %4">)"
            "\n<title>%5</title>\n<desc>%6</desc>")
            .arg(QString::number(style.sizeMm.width()), QString::number(style.sizeMm.height()),
                 QString::number(sizeInUnits(style).width()), QString::number(sizeInUnits(style).height()),
                 xmlText(titleOf(sheet)), xmlText(sheet.metadata))
            .toUtf8();
    svg += svgBody(style, [&](QCPPainter& painter) { sheetPainter.paintFrames(painter); });
    for (std::size_t plot = 0; plot < sheetPainter.plots(); ++plot) {
        QRect axes;
        const auto stratum = [&](Canvas::Stratum which) {
            return svgBody(style,
                           [&](QCPPainter& painter) { axes = sheetPainter.paintPlot(painter, plot, which); });
        };
        svg += stratum(Canvas::Stratum::Grid);
        svg +=
            QString(
                R"svg(<clipPath id="axes%1"><rect x="%2" y="%3" width="%4" height="%5"/></clipPath><g clip-path="url(#axes%1)">)svg")
                .arg(plot)
                .arg(axes.x())
                .arg(axes.y())
                .arg(axes.width())
                .arg(axes.height())
                .toUtf8();
        svg += stratum(Canvas::Stratum::Data) + "</g>";
        svg += stratum(Canvas::Stratum::Axes);
    }
    // Control characters in a name would make the document ill-formed.
    svg.removeIf([](char byte) { return byte >= 0 && byte < ' ' && byte != '\n'; });
    return svg.replace("font-family=\"Arial\"", "font-family=\"Arial, Liberation Sans, sans-serif\"") +
           "</svg>\n";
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

void paintSheet(QCPPainter& painter, const Sheet& sheet, const PrintStyle& style)
{
    SheetPainter(sheet, style).paintAll(painter);
}

QImage renderImage(const Sheet& sheet, const PrintStyle& style)
{
    const double scale = static_cast<double>(style.dpi) / unitsPerInch;
    QImage image((sizeInUnits(style) * scale).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::white);
    QCPPainter painter(&image);
    painter.scale(scale, scale);
    paintSheet(painter, sheet, style);
    painter.end();
    const auto dotsPerMetre = static_cast<int>(std::lround(style.dpi * 1000 / mmPerInch));
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    image.setText("Title", titleOf(sheet));
    image.setText("Description", sheet.metadata);
    return image;
}

Encoder render(const Sheet& sheet, ImageFormat format, const PrintStyle& style)
{
    if (format != ImageFormat::Png)
        return
            [bytes = format == ImageFormat::Pdf ? toPdf(sheet, style) : toSvg(sheet, style)] { return bytes; };
    return [image = renderImage(sheet, style)] {
        QBuffer buffer;
        image.save(&buffer, "PNG");
        return buffer.data();
    };
}

} // namespace fcas
