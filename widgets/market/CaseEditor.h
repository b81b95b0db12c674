#pragma once

#include "core/studies/market/Case.h"
#include "core/study/JobRunner.h"
#include "widgets/forms/DocumentEditor.h"

class QPushButton;
class QTabBar;
class QTableView;

namespace fcas {

class Notice;
} // namespace fcas

namespace fcas::market {

class CaseModel;
class ProfileEditor;

/// A market case in tables, which trade cells with a spreadsheet, and the chosen offer's profile to draw.
class CaseEditor : public DocumentEditor {
    Q_OBJECT

public:
    CaseEditor();

    QString title() const override { return tr("Edit the case"); }
    void display(const Settings& settings) override;

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPushButton* addButton(const QString& name, const QString& label, void (CaseEditor::*action)());
    void offerTables();
    void reload();
    void showTable(int index);
    void refreshSelection();
    void send();
    void addRow();
    void removeRow();
    void paste();
    void copyCells();
    void copyTable();
    void setProfile(const QString& offer, const Pairs& profile);
    void takeProfile();
    void save();

    bool m_isDay = false;
    QString m_text;
    /// The text that the tables show. It is read only when they are in view.
    QString m_loadedText;
    Case m_case;
    CaseModel* m_model = nullptr;
    QTabBar* m_tabs;
    QTableView* m_view;
    ProfileEditor* m_profile;
    Notice* m_problem;
    QPushButton* m_add;
    QPushButton* m_remove;
    QPushButton* m_take;
    JobRunner m_runner;
};

} // namespace fcas::market
