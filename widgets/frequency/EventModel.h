#pragma once

#include "core/studies/frequency/Assessment.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

#include <set>

namespace fcas::frequency {

/// The listed events of an archive, each with a tick box and its entry in the library.
class EventModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum class Field { Number, Start, Extreme, Outside, Name, Category, Size, Verdict, Notes };

    using QAbstractTableModel::QAbstractTableModel;

    /// `picked` holds the numbers of the events that are ticked.
    void setEvents(std::shared_ptr<const Assessment> assessment, const std::vector<qint64>& picked);
    qint64 numberAt(int row) const { return eventAt(row).number; }
    /// Gives all these rows one category, in a single step.
    void categorise(const std::vector<int>& rows, EventCategory category);

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    void changed(const fcas::SettingChanges& changes);
    void refused(const QString& cause);

private:
    const JudgedEvent& eventAt(int row) const;
    QString textOf(int row, Field field) const;
    /// It is added to the library if the event has none yet.
    LibraryEntry& entryOf(int row);
    void tick(int row, bool isTicked);

    std::shared_ptr<const Assessment> m_assessment;
    /// With the edits that the assessment has yet to catch up with, and the place in it of each event's entry.
    EventLibrary m_library;
    std::map<qint64, std::size_t> m_places;
    std::set<qint64> m_picked;
};

/// Gives the column of categories a list to pick from.
class CategoryDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& cell) const override;

private:
    void commit();
};

} // namespace fcas::frequency
