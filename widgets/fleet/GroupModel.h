#pragma once

#include "core/studies/fleet/groups/FleetTable.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace fcas::fleet {

/// The groups of a fleet, for editing. It has every column, and the view hides those that are not wanted.
class GroupModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    const FleetTable& fleet() const { return m_fleet; }
    void setFleet(const FleetTable& fleet);
    const Setting& setting(int column) const { return m_columns.all()[static_cast<std::size_t>(column)]; }
    /// Whether any group has a value of its own there.
    bool isInUse(int column) const;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    void edited();
    void refused(const QString& cause);

private:
    GroupColumns m_columns;
    FleetTable m_fleet;
};

/// Gives a column that has choices a list to pick from.
class GroupDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& cell) const override;
};

} // namespace fcas::fleet
