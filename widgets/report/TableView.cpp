#include "widgets/report/TableView.h"

#include "core/base/Aside.h"
#include "core/study/TableText.h"
#include "widgets/base/PlainText.h"
#include "widgets/report/Copier.h"

#include <QAction>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>
#include <QVBoxLayout>

#include <numeric>

namespace fcas {
namespace {

/// Longer ones are sorted and freed off the window's thread.
constexpr std::size_t mostRowsOfAShortTable = 1000;

/// A long heading goes onto two lines, broken nearest its middle.
QString folded(QString heading, int longestLine = 12)
{
    const qsizetype middle = heading.size() / 2;
    for (qsizetype reach = 0; heading.size() > longestLine && reach < middle; ++reach) {
        for (const qsizetype index : {middle + reach, middle - reach}) {
            if (heading[index] == ' ')
                return heading.replace(index, 1, '\n');
        }
    }
    return heading;
}

} // namespace

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// If the shape is the same, the view keeps its place and selection.
    void setTable(const TablePtr& table)
    {
        const bool isSameShape =
            m_table && m_table->id == table->id && m_table->rows.size() == table->rows.size() &&
            std::ranges::equal(m_table->columns, table->columns, {}, &Column::heading, &Column::heading);
        if (!isSameShape)
            beginResetModel();
        m_table = table;
        m_numeric.clear();
        for (std::size_t column = 0; column < table->columns.size(); ++column)
            m_numeric.push_back(table->isNumeric(column));
        if (isSameShape)
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        else
            endResetModel();
    }

    int rowCount(const QModelIndex&) const override
    {
        return m_table ? static_cast<int>(m_table->rows.size()) : 0;
    }
    int columnCount(const QModelIndex&) const override
    {
        return m_table ? static_cast<int>(m_table->columns.size()) : 0;
    }

    QVariant data(const QModelIndex& cell, int role) const override
    {
        const auto row = static_cast<std::size_t>(cell.row());
        const auto column = static_cast<std::size_t>(cell.column());
        if (role == Qt::DisplayRole)
            return indent(column) + m_table->text(row, column);
        if (role == Qt::ToolTipRole && m_table->text(row, column).size() > 30)
            return plainToolTip(m_table->text(row, column));
        if (role == Qt::BackgroundRole && m_table->rows[row].chosen)
            return QColor(0, 114, 178, 50);
        return role == Qt::TextAlignmentRole ? alignment(column) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const auto column = static_cast<std::size_t>(section);
        if (orientation != Qt::Horizontal || column >= m_numeric.size())
            return {};
        if (role == Qt::DisplayRole)
            return m_numeric[column] ? folded(m_table->columns[column].heading)
                                     : indent(column) + folded(m_table->columns[column].heading, 18);
        return role == Qt::TextAlignmentRole ? alignment(column) : QVariant();
    }

private:
    /// Keeps words from running on from the number to their left.
    QString indent(std::size_t column) const
    {
        return column > 0 && m_numeric[column - 1] && !m_numeric[column] ? "   " : "";
    }

    QVariant alignment(std::size_t column) const
    {
        return ((m_numeric[column] ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    }

    TablePtr m_table;
    std::vector<bool> m_numeric;
};

/// Shares spare width among the columns, so that a narrow table does not huddle at the left.
class FillingTable : public QTableView {
public:
    void measureColumns()
    {
        m_natural.clear();
        for (int column = 0; column < model()->columnCount(); ++column)
            m_natural.push_back(std::min(
                std::max(sizeHintForColumn(column) + 6, horizontalHeader()->sectionSizeHint(column)), 420));
        spread();
    }

    int naturalWidth() const { return std::accumulate(m_natural.begin(), m_natural.end(), 0); }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        QTableView::resizeEvent(event);
        spread();
    }

private:
    void spread()
    {
        int spare = std::max(0, viewport()->width() - naturalWidth());
        for (int column = 0, left = static_cast<int>(m_natural.size()); const int natural : m_natural) {
            const int extra = spare / left--;
            setColumnWidth(column++, natural + extra);
            spare -= extra;
        }
    }

    std::vector<int> m_natural;
};

TableView::TableView(QWidget* parent)
    : QWidget(parent), m_title(plainLabel()), m_view(new FillingTable), m_model(new TableModel(this)),
      m_note(plainLabel())
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    QFont bold;
    bold.setBold(true);
    m_title->setFont(bold);
    m_view->setModel(m_model);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(10);
    m_view->horizontalHeader()->setResizeContentsPrecision(60);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setAlternatingRowColors(true);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->setMinimumHeight(60);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(m_title);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_note);

    auto* copyAction = new QAction(m_view);
    copyAction->setShortcut(QKeySequence::Copy);
    copyAction->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(copyAction);
    connect(m_view->horizontalHeader(), &QHeaderView::sectionClicked, this, &TableView::sortBy);
    connect(copyAction, &QAction::triggered, this, &TableView::copy);
    connect(m_view, &QTableView::clicked, this, [this](const QModelIndex& cell) { choose(cell.row()); });
    connect(m_view, &QTableView::activated, this, [this](const QModelIndex& cell) { choose(cell.row()); });
}

void TableView::setTable(TablePtr table, const QString& source)
{
    if (!m_unsorted || m_unsorted->id != table->id ||
        !std::ranges::equal(m_unsorted->columns, table->columns, {}, &Column::heading, &Column::heading))
        m_order.reset();
    m_unsorted = std::move(table);
    m_source = source;
    showSorted();
}

void TableView::sortBy(int column)
{
    const auto chosen = static_cast<std::size_t>(column);
    if (!m_order || m_order->column != chosen)
        m_order = {chosen, Qt::AscendingOrder};
    else if (std::exchange(m_order->direction, Qt::DescendingOrder) == Qt::DescendingOrder)
        m_order.reset();
    m_view->clearSelection();
    showSorted();
}

void TableView::showSorted()
{
    m_sorter.cancel();
    if (!m_order) {
        display(m_unsorted, std::nullopt);
        return;
    }
    const auto sort = [table = m_unsorted, order = *m_order] {
        return panel(table->sortedBy(order.column, order.direction));
    };
    if (m_unsorted->rows.size() <= mostRowsOfAShortTable) {
        display(sort(), m_order);
        return;
    }
    // The rows of an earlier result must not stay on show meanwhile.
    display(m_unsorted, std::nullopt);
    m_sorter.submit([sort](const Job& job) { return runAside(job, sort); },
                    [this](const TablePtr& sorted) {
                        m_view->clearSelection();
                        display(sorted, m_order);
                    });
}

void TableView::display(const TablePtr& table, std::optional<Order> order)
{
    TablePtr earlier = std::exchange(m_table, table);
    m_view->horizontalHeader()->setSortIndicatorShown(order.has_value());
    if (order)
        m_view->horizontalHeader()->setSortIndicator(static_cast<int>(order->column), order->direction);
    m_title->setText(m_table->title);
    m_note->setText(m_table->note);
    m_note->setVisible(!m_table->note.isEmpty());
    m_view->setAccessibleName(m_table->title);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_model->setTable(m_table);
    m_view->measureColumns();
    if (earlier && earlier->rows.size() > mostRowsOfAShortTable)
        startInBackground([freed = std::move(earlier)] {});
}

int TableView::fullHeight(int width) const
{
    const int rows = static_cast<int>(std::min<std::size_t>(m_table->rows.size(), 1000));
    return m_view->horizontalHeader()->sizeHint().height() +
           rows * m_view->verticalHeader()->defaultSectionSize() + 14 +
           (m_view->naturalWidth() > width - 2 * m_view->frameWidth()
                ? m_view->horizontalScrollBar()->sizeHint().height()
                : 0) +
           m_title->heightForWidth(width) + (m_table->note.isEmpty() ? 0 : m_note->heightForWidth(width));
}

void TableView::choose(int row)
{
    const Row clicked = m_table->rows[static_cast<std::size_t>(row)];
    if (selectedRows().size() > 1)
        return;
    if (clicked.opens)
        emit openingWanted(clicked.opens);
    else if (!clicked.onClick.empty())
        emit settingsChanged(clicked.onClick);
}

void TableView::copy() const
{
    if (m_isStale) {
        emit Copier::of(*this).failed(
            tr("The greyed result does not belong to the present settings, so it was not copied."));
        return;
    }
    const auto write = [shown = m_table, source = m_source, rows = selectedRows()] {
        Table copied{shown->id, shown->title, shown->columns, {}, shown->note};
        for (const std::size_t row : rows)
            copied.rows.push_back(shown->rows[row]);
        const Table& table = rows.size() > 1 ? copied : *shown;
        return Copier::Contents{toTabSeparated(table, source), toHtml(table, source)};
    };
    Copier::of(*this).copyTable(m_table->title, write);
}

/// Qt's own list is slow to make when a long table is all selected.
std::vector<std::size_t> TableView::selectedRows() const
{
    std::vector<std::size_t> rows;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(static_cast<std::size_t>(row));
    }
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows;
}

} // namespace fcas
