#pragma once

#include "core/studies/market/CaseSchema.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace fcas::market {

/// One table of a case, for editing. It works on a case that its owner keeps.
class CaseModel : public QAbstractTableModel {
    Q_OBJECT

public:
    CaseModel(Case& marketCase, const CaseTable& table, QObject* parent);

    const CaseTable& table() const { return m_table; }
    const CaseField& field(int column) const { return m_table.fields[static_cast<std::size_t>(column)]; }
    /// What a cell can be set to, if it is a choice or names another row.
    std::vector<Choice> choicesFor(int column) const;
    /// Wraps any change to the case that does not come through this model.
    void around(const std::function<void()>& change);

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
    void renameEverywhere(const QString& from, const QString& to);

    Case& m_case;
    const CaseTable& m_table;
};

/// Gives choices a list to pick from.
class CaseDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& cell) const override;
    void setEditorData(QWidget* editor, const QModelIndex& cell) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& cell) const override;
};

} // namespace fcas::market
