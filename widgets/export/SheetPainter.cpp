#include "widgets/export/SheetPainter.h"

#include "widgets/plot/Canvas.h"
#include "widgets/plot/SharedKey.h"
#include "widgets/plot/Spots.h"
#include "widgets/plot/Strokes.h"

#include <future>

namespace fcas {
namespace {

struct NotedPlot {
    std::unique_ptr<Strokes> strokes;
    QRect axes;
    std::vector<Spot> spots;
};

/// Waits for `work` to be done on the window's thread. That thread may itself be waiting for a cancelled job to
/// stop, so the wait ends on cancelling, and `work` must own all that it uses.
NotedPlot onWindowThread(const std::function<NotedPlot()>& work, const Job& job)
{
    if (QThread::currentThread() == qApp->thread())
        return work();
    const auto task = std::make_shared<std::packaged_task<NotedPlot()>>(work);
    std::future<NotedPlot> result = task->get_future();
    // A timer, unlike a queued call, lets the events that are already waiting go first.
    QMetaObject::invokeMethod(qApp, [wanted = std::weak_ptr(task)] {
        QTimer::singleShot(0, qApp, [wanted] {
            if (const auto still = wanted.lock())
                (*still)();
        });
    });
    while (result.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready)
        job.checkpoint();
    return result.get();
}

NotedPlot notePlot(const FigurePtr& figure, const PrintStyle& style, QSize size, bool willBePixels,
                   const SheetPainter::ClipMarks& marks, bool withSpots)
{
    Canvas canvas;
    canvas.setFigure(figure, Theme::forPrint(style.fontPt, style.greyscale));
    canvas.setShowsSelection(false);
    canvas.setBackground(QBrush(Qt::NoBrush));
    if (marks)
        canvas.setClipMarks(marks->first, marks->second);
    canvas.prepare(size, 2);
    auto strokes = std::make_unique<Strokes>(size, willBePixels);
    QCPPainter painter(strokes.get());
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    canvas.toPainter(&painter, size.width(), size.height());
    painter.end();
    return {std::move(strokes), canvas.axisRect()->rect(), withSpots ? spotsOf(canvas) : std::vector<Spot>()};
}

} // namespace

QSizeF sizeInUnits(const PrintStyle& style)
{
    return style.sizeMm * unitsPerInch / mmPerInch;
}

SheetPainter::SheetPainter(const Sheet& sheet, const PrintStyle& style)
    : m_style(style), m_theme(Theme::forPrint(style.fontPt, style.greyscale)), m_page({}, sizeInUnits(style))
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
            m_plots.push_back({panel(own[column]), frames[column]});
        }
        top += rowHeight;
        addBand(keyed[row].foot);
    }
}

double SheetPainter::leastPlotHeight() const
{
    double least = m_page.height();
    for (const Plot& plot : m_plots)
        least = std::min<double>(least, plot.frame.plotRect().height());
    return least;
}

std::vector<QRect> SheetPainter::paint(QPainter& painter, const Job& job, const ClipMarks& marks,
                                       std::vector<Spot>* spots) const
{
    const bool isPixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    if (!isPixels)
        painter.fillRect(m_page, m_theme.background);
    for (const Frame& band : m_bands)
        band.paint(painter);
    std::vector<QRect> axes;
    for (const Plot& plot : m_plots) {
        const QRect place = plot.frame.plotRect();
        const NotedPlot noted = onWindowThread(
            [figure = plot.figure, style = m_style, place, isPixels, marks, withSpots = spots != nullptr] {
                return notePlot(figure, style, place.size(), isPixels, marks, withSpots);
            },
            job);
        plot.frame.paint(painter);
        const QTransform origin = painter.transform();
        painter.translate(place.topLeft());
        noted.strokes->replay(painter, job);
        painter.setTransform(origin);
        axes.push_back(noted.axes.translated(place.topLeft()));
        for (Spot spot : noted.spots) {
            spot.place.translate(place.topLeft());
            spots->push_back(spot);
        }
    }
    drawWrapped(painter, m_footerRect, m_footer, m_theme.noteFont(), m_theme.tint(Ink::Foreground, 0.72));
    return axes;
}

} // namespace fcas
