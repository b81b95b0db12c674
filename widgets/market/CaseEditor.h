#pragma once

#include "core/studies/market/Case.h"
#include "core/study/JobRunner.h"
#include "widgets/forms/DocumentEditor.h"

class QPushButton;
class QTabBar;
class QTableView;

namespace fcas {
class FigureView;
class Notice;
} // namespace fcas

namespace fcas::market {

class CaseModel;

/// A market case in tables, with a preview of the chosen offer's profile.
class CaseEditor : public DocumentEditor {
    Q_OBJECT

public:
    CaseEditor();

    QString title() const override { return tr("Edit the case"); }
    void display(const Settings& settings) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    QPushButton* addButton(const QString& name, const QString& label, void (CaseEditor::*action)());
    void reload();
    void showTable(int index);
    void refreshSelection();
    void send();
    void addRow();
    void removeRow();
    void takeProfile();
    void save();

    QString m_text;
    /// The text that the tables show. It is read only when they are in view.
    QString m_loadedText;
    Case m_case;
    CaseModel* m_model = nullptr;
    QTabBar* m_tabs;
    QTableView* m_view;
    FigureView* m_preview;
    Notice* m_problem;
    QPushButton* m_add;
    QPushButton* m_remove;
    QPushButton* m_take;
    JobRunner m_runner;
};

} // namespace fcas::market
