#include "widgets/report/SectionView.h"

#include "widgets/plot/FigureView.h"
#include "widgets/report/TableView.h"

#include "widgets/plot/SharedKey.h"
#include <QBoxLayout>
#include <QScrollBar>

namespace fcas {

SectionView::SectionView(QWidget* parent) : QScrollArea(parent)
{
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
}

void SectionView::setSection(const Section& section, const QString& source, bool sameData)
{
    Shape shape;
    std::vector<const Figure*> figures;
    for (const PanelRow& row : section.rows) {
        shape.emplace_back();
        for (const auto& each : row) {
            const auto* figure = std::get_if<FigurePtr>(&each);
            shape.back().push_back(figure != nullptr ? Kind::Figure : Kind::Table);
            if (figure != nullptr)
                figures.push_back(figure->get());
        }
    }
    if (m_key == nullptr || shape != m_shape)
        build(shape);
    const std::optional<SharedKey> key = SharedKey::of(figures);
    m_key->setKey(key);

    auto figureView = m_figures.begin();
    auto tableView = m_tables.begin();
    for (const PanelRow& row : section.rows) {
        for (const auto& each : row) {
            if (const auto* figure = std::get_if<FigurePtr>(&each))
                (*figureView++)
                    ->setFigure(*figure, sameData, key ? panel(key->remainderOf(**figure)) : nullptr);
            else
                (*tableView++)->setTable(std::get<TablePtr>(each), source);
        }
    }
    setRowHeights();
}

void SectionView::build(const Shape& shape)
{
    m_shape = shape;
    m_rows.clear();
    m_figures.clear();
    m_tables.clear();
    // The old widgets may be in the middle of the click that led here.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins(0, 4, 0, 0);
    rows->setSpacing(4);
    m_key = new SharedKeyView;
    rows->addWidget(m_key);
    for (const std::vector<Kind>& kinds : shape) {
        auto* row = new QHBoxLayout(m_rows.emplace_back(new QWidget));
        row->setContentsMargins({});
        row->setSpacing(4);
        for (const Kind kind : kinds)
            row->addWidget(kind == Kind::Figure ? static_cast<QWidget*>(addFigure()) : addTable(), 1);
        // A last row that is not full keeps the widths of those above it.
        if (&kinds == &shape.back() && shape.size() > 2 && kinds.size() < shape.front().size() &&
            shape.front() == shape[shape.size() - 2] && kinds.front() == Kind::Figure)
            row->addStretch(static_cast<int>(shape.front().size() - kinds.size()));
        rows->addWidget(m_rows.back(), 1);
    }
    // Takes the room that a page of short tables leaves.
    rows->addStretch(0);
    setWidget(page);
}

FigureView* SectionView::addFigure()
{
    auto* view = m_figures.emplace_back(new FigureView);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this,
            [this, view](QPoint at) { emit figureMenuRequested(view, view->mapToGlobal(at)); });
    connect(view, &FigureView::settingsChanged, this, &SectionView::settingsChanged);
    connect(view, &FigureView::zoomed, this, [this, view](std::optional<Interval> x) {
        for (FigureView* other : m_figures) {
            if (other != view && view->figure()->x.linked && other->figure()->x.linked)
                other->followX(x);
        }
        emit zoomed();
    });
    return view;
}

TableView* SectionView::addTable()
{
    auto* view = m_tables.emplace_back(new TableView);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this,
            [this, view](QPoint at) { emit tableMenuRequested(view, view->mapToGlobal(at)); });
    connect(view, &TableView::settingsChanged, this, &SectionView::settingsChanged);
    return view;
}

void SectionView::resizeEvent(QResizeEvent* event)
{
    QScrollArea::resizeEvent(event);
    setRowHeights();
}

/// A row with a figure must stay tall enough to read, and a row of tables need not be taller than they are.
void SectionView::setRowHeights()
{
    const int line = fontMetrics().height();
    for (QWidget* row : m_rows) {
        const QList<FigureView*> shown = row->findChildren<FigureView*>();
        const auto isStrip = [](const FigureView* view) { return view->figure()->x.linked; };
        qsizetype lines = std::ranges::all_of(shown, isStrip) ? 11 : 15;
        for (const FigureView* view : shown)
            lines = std::max(lines, std::min<qsizetype>(view->figure()->y.categories.size(), 40) + 7);
        int tallest = 0;
        const QList<TableView*> tables = row->findChildren<TableView*>();
        // The scroll bar is always allowed for, or its coming and going would change the heights.
        const int rowWidth = maximumViewportSize().width() - verticalScrollBar()->sizeHint().width();
        for (const TableView* table : tables)
            tallest = std::max(
                tallest, table->fullHeight(rowWidth / static_cast<int>(tables.size() + shown.size()) - 4));
        // A short table is shown whole.
        row->setMinimumHeight(shown.isEmpty() ? (tallest <= 28 * line ? tallest : 9 * line)
                                              : static_cast<int>(lines) * line);
        row->setMaximumHeight(shown.isEmpty() ? tallest : QWIDGETSIZE_MAX);
    }
}

std::vector<std::vector<Figure>> SectionView::figuresAsShown() const
{
    std::vector<std::vector<Figure>> rows;
    for (const QWidget* row : m_rows) {
        std::vector<Figure> shown;
        for (const FigureView* view : row->findChildren<FigureView*>())
            shown.push_back(view->figureAsShown());
        if (!shown.empty())
            rows.push_back(std::move(shown));
    }
    return rows;
}

std::vector<Zoom> SectionView::zooms() const
{
    std::vector<Zoom> found;
    for (const FigureView* view : m_figures) {
        if (view->zoom())
            found.push_back(*view->zoom());
    }
    return found;
}

void SectionView::setZooms(const std::vector<Zoom>& zooms)
{
    for (FigureView* view : m_figures) {
        const auto own = std::ranges::find(zooms, view->figure()->id, &Zoom::figure);
        if (const auto zoom = own != zooms.end() ? std::optional(*own) : std::nullopt; zoom != view->zoom())
            view->setZoom(zoom);
    }
}

} // namespace fcas
