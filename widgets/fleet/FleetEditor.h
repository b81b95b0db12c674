#pragma once

#include "core/studies/fleet/groups/FleetTable.h"
#include "core/studies/fleet/groups/MeasuredSite.h"
#include "core/study/JobRunner.h"
#include "widgets/forms/DocumentEditor.h"

class QAction;
class QCheckBox;
class QLabel;
class QLayout;
class QLineEdit;
class QPushButton;
class QTableView;

namespace fcas {
class Notice;
} // namespace fcas

namespace fcas::fleet {

class GroupModel;

/// A fleet as a table of groups, which trades cells with a spreadsheet.
class FleetEditor : public DocumentEditor {
    Q_OBJECT

public:
    FleetEditor();

    QString title() const override { return tr("Describe a mixed fleet"); }
    int heightPercent() const override { return 26; }
    void display(const Settings& settings) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeHeading();
    QLayout* makeButtons();
    QPushButton* addButton(const QString& name, const QString& label, const QString& help,
                           const std::function<void()>& act);
    void showFleet(const FleetTable& fleet);
    void refresh();
    /// Shows the change and sends it on, or says why it cannot be made.
    void edit(const std::function<void(FleetTable&)>& change);
    void send();
    void paste();
    void clearCells();
    void chooseFile(const QString& caption, const QString& filter,
                    const std::function<void(const QString&)>& use);
    void measure(Measured what);

    QString m_text;
    GroupModel* m_model;
    QTableView* m_view;
    QLabel* m_hint;
    QLineEdit* m_name;
    QCheckBox* m_invented;
    QCheckBox* m_allColumns;
    Notice* m_problem;
    QPushButton* m_example = nullptr;
    QPushButton* m_scale = nullptr;
    /// Those that are of use only while there are groups.
    std::vector<QWidget*> m_forGroups;
    JobRunner m_runner;
};

} // namespace fcas::fleet
