#include "widgets/report/SectionView.h"

#include "core/figures/Panels.h"
#include "widgets/plot/FigureView.h"
#include "widgets/plot/SharedKey.h"
#include "widgets/report/SlideTable.h"
#include "widgets/report/TableView.h"

#include <QBoxLayout>
#include <QScrollBar>
#include <QTimer>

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
    m_section = section;
    Shape shape;
    for (const PanelRow& row : section.rows) {
        shape.emplace_back();
        for (const auto& each : row)
            shape.back().push_back(std::holds_alternative<FigurePtr>(each) ? Kind::Figure
                                   : m_fitsRoom                            ? Kind::SlideTable
                                                                           : Kind::Table);
    }
    const bool hasMainPanel = section.hasMainPanel && shape.size() > 1;
    if (std::exchange(m_hasMainPanel, hasMainPanel) != hasMainPanel || widget() == nullptr || shape != m_shape)
        build(shape);
    for (std::size_t index = 0; const auto& each : panelsOf(section)) {
        if (const auto* table = std::get_if<TablePtr>(&each); table != nullptr && m_fitsRoom)
            m_slideTables[index++]->setTable(*table);
        else if (table != nullptr)
            m_tables[index++]->setTable(*table, source);
    }
    showWordings(sameData);
}

/// A figure that fills the page has its own legend and note back.
void SectionView::showWordings(bool sameData)
{
    if (pick(panelsOf(m_section), {{PanelId::Kind::Figure, m_enlarged}}).empty())
        m_enlarged.clear();
    const bool showsAll = m_enlarged.isEmpty();
    std::vector<std::vector<FigurePtr>> rows;
    std::vector<std::vector<const Figure*>> figures;
    for (const PanelRow& row : m_section.rows) {
        rows.emplace_back();
        figures.emplace_back();
        for (const auto& each : row) {
            if (const auto* figure = std::get_if<FigurePtr>(&each))
                figures.back().push_back(rows.back().emplace_back(*figure).get());
        }
    }
    std::vector<KeyedRow> keyed =
        showsAll && !m_hasMainPanel ? shareKeys(figures) : std::vector<KeyedRow>(rows.size());
    auto view = m_figures.begin();
    for (std::size_t row = 0; row < rows.size(); ++row) {
        m_rows[row].head->setBand(keyed[row].head);
        m_rows[row].foot->setBand(keyed[row].foot);
        m_rows[row].panels->setVisible(showsAll || std::ranges::count(rows[row], m_enlarged, &Figure::id) > 0);
        for (QWidget* each : m_rows[row].panels->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (qobject_cast<FigureView*>(each) == nullptr)
                each->setVisible(showsAll);
        }
        for (std::size_t column = 0; column < rows[row].size(); ++column, ++view) {
            (*view)->setFigure(rows[row][column], sameData,
                               keyed[row].wordings.empty() ? nullptr
                                                           : panel(std::move(keyed[row].wordings[column])));
            (*view)->setVisible(showsAll || rows[row][column]->id == m_enlarged);
        }
    }
    for (QWidget* half : m_halves)
        half->setVisible(std::ranges::any_of(
            m_rows, [&](const Row& row) { return half->isAncestorOf(row.panels) && !row.panels->isHidden(); }));
    setRowHeights();
    emit figuresChanged();
}

void SectionView::setStale(bool stale)
{
    m_isStale = stale;
    for (TableView* table : m_tables)
        table->setStale(stale);
}

void SectionView::scrollTo(const QString& id)
{
    QWidget* found = nullptr;
    for (FigureView* view : m_figures)
        found = view->figure()->id == id ? view : found;
    for (TableView* view : m_tables)
        found = view->table()->id == id ? view : found;
    // A page that has just been built has no geometry yet.
    if (found != nullptr)
        QTimer::singleShot(0, found, [this, found] { ensureWidgetVisible(found, 0, 0); });
}

FigureView* SectionView::current() const
{
    const auto found =
        std::ranges::find(m_figures, m_enlarged.isEmpty() ? m_current : m_enlarged, [](const FigureView* each) {
            return each->figure() ? each->figure()->id : QString();
        });
    FigureView* view = found != m_figures.end() ? *found : m_figures.empty() ? nullptr : m_figures.front();
    // The focus can move while a new page is still being filled.
    return view != nullptr && view->figure() ? view : nullptr;
}

void SectionView::setEnlarged(const QString& id)
{
    if (std::exchange(m_enlarged, id) == id)
        return;
    const std::vector<Zoom> before = zooms();
    showWordings(true);
    setZooms(before);
}

void SectionView::toggleEnlarged()
{
    if (current() == nullptr)
        return;
    setEnlarged(m_enlarged.isEmpty() ? current()->figure()->id : QString());
    emit viewChanged();
}

void SectionView::build(const Shape& shape)
{
    constexpr int gap = 6;
    m_shape = shape;
    m_rows.clear();
    m_figures.clear();
    m_tables.clear();
    m_slideTables.clear();
    // The old widgets may be in the middle of the click that led here.
    if (QWidget* old = takeWidget())
        old->deleteLater();
    auto* page = new QWidget;
    auto* whole = new QBoxLayout(m_hasMainPanel ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, page);
    whole->setContentsMargins(0, 2, 0, 0);
    whole->setSpacing(gap);
    QBoxLayout* rows = whole;
    m_halves.clear();
    for (const std::vector<Kind>& kinds : shape) {
        if (m_hasMainPanel && m_halves.size() < 2) {
            QWidget* half = m_halves.emplace_back(new QWidget);
            half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
            whole->addWidget(half, 1);
            rows = new QVBoxLayout(half);
            rows->setContentsMargins({});
            rows->setSpacing(gap);
        }
        const Row& added = m_rows.emplace_back(Row{new SharedKeyView, new QWidget, new SharedKeyView});
        auto* row = new QHBoxLayout(added.panels);
        row->setContentsMargins({});
        row->setSpacing(gap);
        for (const Kind kind : kinds)
            row->addWidget(kind == Kind::Figure  ? static_cast<QWidget*>(addFigure())
                           : kind == Kind::Table ? static_cast<QWidget*>(addTable())
                                                 : m_slideTables.emplace_back(new SlideTable),
                           1);
        // A last row that is not full keeps the widths of those above it.
        if (&kinds == &shape.back() && shape.size() > 2 && kinds.size() < shape.front().size() &&
            shape.front() == shape[shape.size() - 2] && kinds.front() == Kind::Figure)
            row->addWidget(new QWidget, static_cast<int>(shape.front().size() - kinds.size()));
        rows->addWidget(added.head);
        rows->addWidget(added.panels, 1);
        rows->addWidget(added.foot);
    }
    // Takes the room that a page of short tables leaves.
    rows->addStretch(0);
    setWidget(page);
}

FigureView* SectionView::addFigure()
{
    auto* view = m_figures.emplace_back(new FigureView);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this, [this, view](QPoint at) {
        m_current = view->figure()->id;
        emit figuresChanged();
        emit figureMenuRequested(view->mapToGlobal(at));
    });
    connect(view, &FigureView::settingsChanged, this, &SectionView::settingsChanged);
    connect(view, &FigureView::openingWanted, this, &SectionView::openingWanted);
    connect(view, &FigureView::zoomed, this, [this, view](std::optional<Interval> x) {
        for (FigureView* other : m_figures) {
            if (other != view && view->figure()->x.linked && other->figure()->x.linked)
                other->followX(x);
        }
        emit viewChanged();
    });
    const auto makeCurrent = [this, view] {
        if (view->figure() && std::exchange(m_current, view->figure()->id) != view->figure()->id)
            emit figuresChanged();
    };
    connect(view, &FigureView::focused, this, makeCurrent);
    connect(view, &FigureView::enlargementToggled, this, [this, makeCurrent] {
        makeCurrent();
        toggleEnlarged();
    });
    connect(view, &FigureView::calloutsChanged, this, [this, view](const std::vector<Callout>& callouts) {
        emit calloutsChanged(QString(view->figure()->id), callouts);
    });
    return view;
}

TableView* SectionView::addTable()
{
    auto* view = m_tables.emplace_back(new TableView);
    view->setStale(m_isStale);
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this,
            [this, view](QPoint at) { emit tableMenuRequested(view, view->mapToGlobal(at)); });
    connect(view, &TableView::settingsChanged, this, &SectionView::settingsChanged);
    connect(view, &TableView::openingWanted, this, &SectionView::openingWanted);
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
    for (const Row& each : m_rows) {
        QWidget* row = each.panels;
        const QList<FigureView*> shown = row->findChildren<FigureView*>();
        if (m_fitsRoom || !m_enlarged.isEmpty()) {
            const QList<SlideTable*> tables = row->findChildren<SlideTable*>();
            row->setMinimumHeight(0);
            row->setMaximumHeight(shown.isEmpty() && tables.size() == 1
                                      ? tables.front()->fullHeight(maximumViewportSize().width())
                                      : QWIDGETSIZE_MAX);
            continue;
        }
        const auto isStrip = [](const FigureView* view) { return view->figure()->x.linked; };
        qsizetype lines = m_hasMainPanel || std::ranges::all_of(shown, isStrip) ? 11 : 15;
        for (const FigureView* view : shown)
            lines = std::max(lines, std::min<qsizetype>(view->figure()->y.categories.size(), 40) + 7);
        int tallest = 0;
        const QList<TableView*> tables = row->findChildren<TableView*>();
        // The scroll bar is always allowed for, or its coming and going would change the heights.
        const int rowWidth = maximumViewportSize().width() - verticalScrollBar()->sizeHint().width();
        for (const TableView* table : tables)
            tallest = std::max(
                tallest, table->fullHeight(rowWidth / static_cast<int>(tables.size() + shown.size()) - 4));
        // In a low window a figure gives up some height so as to be seen whole, but never so much that it is
        // unreadable.
        int least = std::min(static_cast<int>(lines) * line,
                             maximumViewportSize().height() - 4 - each.head->heightForWidth(rowWidth));
        for (const FigureView* view : shown)
            least =
                std::max(least, view->leastHeight(rowWidth / static_cast<int>((m_hasMainPanel ? 2 : 1) *
                                                                              (tables.size() + shown.size())) -
                                                  6));
        // A short table is shown whole.
        row->setMinimumHeight(shown.isEmpty() ? (tallest <= 28 * line ? tallest : 9 * line) : least);
        row->setMaximumHeight(shown.isEmpty() ? tallest : QWIDGETSIZE_MAX);
    }
}

std::vector<std::vector<Figure>> SectionView::figuresAsShown() const
{
    std::vector<std::vector<Figure>> rows;
    for (const Row& row : m_rows) {
        std::vector<Figure> shown;
        for (const FigureView* view : row.panels->findChildren<FigureView*>())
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
