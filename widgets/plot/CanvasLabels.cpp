#include "widgets/plot/Canvas.h"

#include "core/figures/ClockAxis.h"

/// How a Canvas fits the labels of its axes into the room that it has.
namespace fcas {
namespace {

/// Names that are too long all lose what follows their first comma, if they can still be told apart.
QStringList shortenedToFit(const QStringList& names, const QFontMetrics& metrics, int width)
{
    if (std::ranges::none_of(names,
                             [&](const QString& name) { return metrics.horizontalAdvance(name) > width; }))
        return names;
    QStringList clauses;
    for (const QString& name : names)
        clauses << name.section(", ", 0, 0);
    return clauses.removeDuplicates() == 0 ? clauses : names;
}

} // namespace

void Canvas::fitNumberLabels(QSize size)
{
    // Names at the side can take a third of the width.
    const double plotWidth =
        (m_figure->y.categories.isEmpty() ? 1 : 0.67) * size.width() - 100 * m_theme.scale();
    const QFontMetricsF metrics(m_theme.noteFont());
    for (int count = std::clamp(static_cast<int>(size.width() / (80 * m_theme.scale())), 3, 10); count > 0;
         --count) {
        QVector<double> ticks;
        QVector<QString> labels;
        xAxis->ticker()->setTickCount(count);
        xAxis->ticker()->generate(xAxis->range(), {}, 'g', 6, ticks, nullptr, &labels);
        if (ticks.size() < 3 || m_figure->x.logarithmic || m_figure->x.clock ||
            !m_figure->x.categories.isEmpty())
            return;
        const double widest =
            std::max(metrics.horizontalAdvance(labels.front()), metrics.horizontalAdvance(labels.back()));
        if ((ticks[1] - ticks[0]) / xAxis->range().size() * plotWidth > widest + metrics.height() / 2)
            return;
    }
}

/// An upright label that is longer than a short plot is tall goes onto two lines, and then into smaller type.
void Canvas::fitUprightLabel(double room)
{
    QString label = m_figure->y.label;
    QFont font = m_theme.font;
    const auto isTooLong = [&] { return QFontMetrics(font).size(0, label).width() > room; };
    qsizetype space = -1;
    for (qsizetype index = 0; index < label.size(); ++index)
        space = label[index] == ' ' && std::abs(2 * index - label.size()) < std::abs(2 * space - label.size())
                    ? index
                    : space;
    if (space > 0 && isTooLong())
        label[space] = '\n';
    while (isTooLong() && font.pixelSize() > 0.75 * m_theme.font.pixelSize())
        font.setPixelSize(font.pixelSize() - 1);
    yAxis->setLabel(label);
    yAxis->setLabelFont(font);
}

void Canvas::fitCategoryLabels(QSize size)
{
    const QFontMetrics metrics(m_theme.noteFont());
    const auto label = [&](QCPAxis* axis, const QStringList& names, int longest, double room, double needed) {
        const auto ticker = axis->ticker().dynamicCast<QCPAxisTickerText>();
        const auto stride = std::max<qsizetype>(1, static_cast<qsizetype>(std::ceil(needed / room)));
        const QStringList shown = shortenedToFit(names, metrics, longest);
        ticker->clear();
        for (qsizetype index = 0; index < names.size(); index += stride)
            ticker->addTick(static_cast<double>(index),
                            metrics.elidedText(shown[index].simplified(), Qt::ElideMiddle, longest));
    };
    const auto plotSize = [&] {
        setViewport({{}, size});
        updateLayout();
        return axisRect()->size().expandedTo({20, 20});
    };
    const QStringList& across = m_figure->x.categories;
    const QStringList& down = m_figure->y.categories;
    if (across.isEmpty() && down.isEmpty())
        return;
    QMargins margins = leastMargins();
    axisRect()->setMinimumMargins(margins);
    // The names at the side come first, as they decide how much width is left for those below.
    if (!down.isEmpty())
        label(yAxis, down, size.width() / 3, 1, 1);
    if (!across.isEmpty()) {
        xAxis->setTickLabelRotation(0);
        const double room = plotSize().width() / xAxis->range().size();
        const auto crowds = [&](const QString& one, const QString& next) {
            return (metrics.horizontalAdvance(one) + metrics.horizontalAdvance(next)) / 2.0 +
                       0.5 * metrics.height() >
                   room;
        };
        const bool areCrowded = std::ranges::adjacent_find(across, crowds) != across.end() ||
                                metrics.horizontalAdvance(across.back()) > room + 2 * margins.right() - 4;
        // A low plot cannot spare the height for turned labels, so it names every second of its quantities.
        const bool areThinned = areCrowded && down.isEmpty() && size.height() < 200 * m_theme.scale() &&
                                across.size() > 3 && std::ranges::all_of(across, [&](const QString& name) {
                                    return !name.isEmpty() && name.front().isDigit() &&
                                           metrics.horizontalAdvance(name) < 1.6 * room;
                                });
        const bool mustTurn = areCrowded && !areThinned;
        const int longest = mustTurn ? size.height() * 2 / 5 : size.width();
        xAxis->setTickLabelRotation(mustTurn ? -45 : 0);
        label(xAxis, across, longest, room,
              mustTurn     ? 1.25 * metrics.height()
              : areThinned ? 2 * room - 1
                           : room);
        // QCustomPlot leaves out a label that would reach past the left edge.
        const double firstWidth = std::min(longest, metrics.horizontalAdvance(across.front()));
        const double reach = mustTurn ? 0.71 * (firstWidth + metrics.height()) : firstWidth / 2;
        margins.setLeft(std::max(margins.left(), static_cast<int>(reach - room / 3) + 4));
        axisRect()->setMinimumMargins(margins);
    }
    // Names that were turned have taken height from the plot.
    if (xAxis->tickLabelRotation() != 0)
        fitUprightLabel(plotSize().height() + 2 * margins.top());
    if (!down.isEmpty())
        label(yAxis, down, size.width() / 3, plotSize().height() / yAxis->range().size(),
              0.8 * metrics.height());
}

void Canvas::fitClockLabels(QSize size)
{
    const auto ticker = xAxis->ticker().dynamicCast<QCPAxisTickerText>();
    if (!ticker || !m_figure->x.clock)
        return;
    const QFontMetricsF metrics(m_theme.noteFont());
    const double pixelsPerS = (size.width() - 120 * m_theme.scale()) / xRange().width();
    const auto crowds = [&](const Tick& one, const Tick& next) {
        return (next.at - one.at) * pixelsPerS <
               (metrics.horizontalAdvance(one.text) + metrics.horizontalAdvance(next.text)) / 2 +
                   metrics.height();
    };
    int count = 12;
    std::vector<Tick> ticks = clockTicks(*m_figure->x.clock, xRange(), count);
    while (count > 2 && std::ranges::adjacent_find(ticks, crowds) != ticks.end())
        ticks = clockTicks(*m_figure->x.clock, xRange(), --count);
    ticker->clear();
    for (const Tick& tick : ticks)
        ticker->addTick(tick.at, tick.text);
    xAxis->setLabel(shownLabel(m_figure->x, xRange()));
}

} // namespace fcas
