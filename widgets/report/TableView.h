#pragma once

#include "core/study/Report.h"

#include <QWidget>

class QLabel;

namespace fcas {

class FillingTable;
class TableModel;

/// A result table with its title and note. Clicking a row, or pressing Enter on it, makes the row's changes.
/// Clicks on a heading sort by it upwards, downwards, and then not at all.
class TableView : public QWidget {
    Q_OBJECT

public:
    explicit TableView(QWidget* parent = nullptr);

    void setTable(TablePtr table, const QString& source);
    /// In the order shown.
    const TablePtr& table() const { return m_table; }
    /// The selected rows if there are several, and otherwise the whole table.
    void copy() const;
    /// The height at which nothing needs scrolling.
    int fullHeight(int width) const;

signals:
    void settingsChanged(const fcas::SettingChanges& changes);

private:
    void choose(int row);
    void sortBy(int column);
    void showSorted();

    struct Order {
        std::size_t column;
        Qt::SortOrder direction;
    };

    TablePtr m_unsorted;
    std::optional<Order> m_order;
    TablePtr m_table;
    QString m_source;
    QLabel* m_title;
    FillingTable* m_view;
    TableModel* m_model;
    QLabel* m_note;
};

} // namespace fcas
