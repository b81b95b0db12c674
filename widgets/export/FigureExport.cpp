#include "widgets/export/FigureExport.h"

#include "widgets/plot/Canvas.h"
#include "widgets/plot/Frame.h"

#include "widgets/plot/SharedKey.h"
#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <QUuid>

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
        : m_theme(Theme::forPrint(style.fontPt, style.greyscale)), m_page({}, sizeInUnits(style))
    {
        QStringList footers;
        std::vector<std::vector<const Figure*>> figures;
        for (const std::vector<Figure>& row : sheet.rows) {
            figures.emplace_back();
            for (const Figure& figure : row)
                footers << figures.back().emplace_back(&figure)->footer.value_or(sheet.source);
        }
        footers.removeDuplicates();
        m_footer = footers.join(' ').trimmed();
        const double margin = 6 * m_theme.scale();
        const double footerHeight = wrappedHeight(m_footer, m_theme.noteFont(), m_page.width() - 2 * margin);
        m_footerRect = {margin, m_page.height() - footerHeight - 3, m_page.width() - 2 * margin, footerHeight};

        const std::vector<KeyedRow> keyed = shareKeys(figures);
        const int width = m_page.toRect().width();
        double room = m_footerRect.top();
        for (const KeyedRow& row : keyed)
            room -= bandHeight(row.head, m_theme, width) + bandHeight(row.foot, m_theme, width);
        const double rowHeight = room / static_cast<double>(keyed.size());
        double top = 0;
        const auto addBand = [&](const std::optional<Figure>& band) {
            const int height = bandHeight(band, m_theme, width);
            if (band)
                m_bands.emplace_back(*band, m_theme, QRectF(0, top, width, height).toRect());
            top += height;
        };
        for (std::size_t row = 0; row < keyed.size(); ++row) {
            addBand(keyed[row].head);
            const std::vector<Figure>& own = sheet.rows[row];
            const double each =
                m_page.width() / static_cast<double>((own.front().multiple ? sheet.rows.front() : own).size());
            std::vector<Frame> frames;
            for (const Figure& wording : keyed[row].wordings.empty() ? own : keyed[row].wordings)
                frames.emplace_back(
                    wording, m_theme,
                    QRectF(each * static_cast<double>(frames.size()), top, each, rowHeight).toRect());
            for (std::size_t column = 0; column < own.size(); ++column) {
                for (const Frame& other : frames)
                    frames[column].levelWith(other);
                addPlot(own[column], frames[column]);
            }
            top += rowHeight;
            addBand(keyed[row].foot);
        }
    }

    /// Returns the rectangle of each plot's axes on the page.
    std::vector<QRect> paint(QCPPainter& painter) const
    {
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
        painter.fillRect(m_page, m_theme.background);
        for (const Frame& band : m_bands)
            band.paint(painter);
        std::vector<QRect> axes;
        for (const Plot& plot : m_plots) {
            const QRect place = plot.frame.plotRect();
            plot.frame.paint(painter);
            painter.save();
            painter.translate(place.topLeft());
            plot.canvas->toPainter(&painter, place.width(), place.height());
            painter.restore();
            axes.push_back(plot.canvas->axisRect()->rect().translated(place.topLeft()));
        }
        drawWrapped(painter, m_footerRect, m_footer, m_theme.noteFont(), m_theme.tint(Ink::Foreground, 0.72));
        return axes;
    }

    void setClipMarks(const QString& start, const QString& end)
    {
        for (const Plot& plot : m_plots)
            plot.canvas->setClipMarks(start, end);
    }

private:
    struct Plot {
        Frame frame;
        std::unique_ptr<Canvas> canvas;
    };

    void addPlot(const Figure& figure, const Frame& frame)
    {
        Plot plot{frame, std::make_unique<Canvas>()};
        plot.canvas->setFigure(panel(figure), m_theme);
        plot.canvas->setShowsSelection(false);
        plot.canvas->setBackground(QBrush(Qt::NoBrush));
        plot.canvas->prepare(plot.frame.plotRect().size(), 2);
        m_plots.push_back(std::move(plot));
    }

    Theme m_theme;
    QRectF m_page;
    QString m_footer;
    QRectF m_footerRect;
    std::vector<Frame> m_bands;
    std::vector<Plot> m_plots;
};

QString titleOf(const Sheet& sheet)
{
    return sheet.rows.front().front().title;
}

/// A control character in a name would make an XML document ill-formed.
QString withoutControls(QString text)
{
    return text.removeIf([](QChar character) { return character < ' ' && character != '\n'; });
}

QString xmlText(const QString& text)
{
    return withoutControls(text).toHtmlEscaped();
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
    SheetPainter(sheet, style).paint(painter);
    painter.end();
    return buffer.data();
}

/// Qt 6.4 writes no clip paths, so a zoomed curve would spill over the axes. Each plot marks where its data
/// starts and ends, and the marks are swapped for a clipped group.
QByteArray toSvg(const Sheet& sheet, const PrintStyle& style)
{
    const QString startMark = QUuid::createUuid().toString(QUuid::Id128);
    const QString endMark = QUuid::createUuid().toString(QUuid::Id128);
    SheetPainter sheetPainter(sheet, style);
    sheetPainter.setClipMarks(startMark, endMark);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(unitsPerInch);
    QCPPainter painter(&generator);
    const std::vector<QRect> axes = sheetPainter.paint(painter);
    painter.end();

    QString body = QString::fromUtf8(buffer.data()).section("</defs>", 1);
    const auto swapMark = [&](const QString& mark, const QString& markup) {
        const qsizetype start = body.lastIndexOf("<text", body.indexOf(mark));
        body.replace(start, body.indexOf("</text>", start) + qsizetype{7} - start, markup);
    };
    for (int plot = 0; const QRect& rect : axes) {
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
    body.replace(R"(font-family="Arial")", R"(font-family="Arial, Liberation Sans, sans-serif")");
    const QString head =
        QString("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                R"(<svg xmlns="http://www.w3.org/2000/svg" width="%1mm" height="%2mm" viewBox="0 0 %3 %4">)"
                "\n<title>%5</title>\n<desc>%6</desc>")
            .arg(QString::number(style.sizeMm.width()), QString::number(style.sizeMm.height()),
                 QString::number(sizeInUnits(style).width()), QString::number(sizeInUnits(style).height()),
                 xmlText(titleOf(sheet)), xmlText(sheet.metadata));
    return (head + withoutControls(body)).toUtf8();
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
    SheetPainter(sheet, style).paint(painter);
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
