#pragma once

#include "widgets/forms/DocumentEditor.h"

class QLabel;
class QLayout;
class QMenu;
class QPushButton;
class QTableView;

namespace fcas {
class Notice;
} // namespace fcas

namespace fcas::frequency {

class EventModel;

/// The events of an archive as a table in which they are named, categorised and selected.
class LibraryEditor : public DocumentEditor {
    Q_OBJECT

public:
    LibraryEditor();

    QString title() const override { return tr("Event library"); }
    int heightPercent() const override { return 32; }
    void display(const Settings& settings) override;
    void displayResult(const Report& report) override;

private:
    QLayout* makeButtons();
    QMenu* makeCategoryMenu();
    void openFile();

    QString m_library;
    std::vector<qint64> m_picked;
    EventModel* m_model;
    QTableView* m_view;
    QLabel* m_count;
    Notice* m_problem;
    QMenu* m_destinations;
    QPushButton* m_untick = nullptr;
    /// Those that are of use only while some event is selected.
    std::vector<QWidget*> m_forEvents;
};

} // namespace fcas::frequency
