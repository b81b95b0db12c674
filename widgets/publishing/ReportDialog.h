#pragma once

#include "widgets/publishing/PublishingDialog.h"

class QLineEdit;
class QTabWidget;

namespace fcas {

class FindingList;
class OutlineTree;
class WritingBox;

/// The fields of a report: its sections and scenarios, the author's text, and what is said of each result.
class ReportDialog : public PublishingDialog {
    Q_OBJECT

public:
    ReportDialog(const QString& name, const std::vector<SavedScenario>& scenarios, Outline outline,
                 QWidget* parent = nullptr);

protected:
    void takeMaterial(const std::shared_ptr<const ReportMaterial>& material) override;

private:
    QLayout* makeFields(const QString& name);
    QBoxLayout* makeContents();
    QWidget* makeWriting();
    QBoxLayout* makeAppendices();
    QBoxLayout* makeForm();
    void chooseStyles();
    void showStyles();
    void showCurrent();

    OutlineTree* m_tree;
    QLabel* m_headingLabel = nullptr;
    QLineEdit* m_heading = nullptr;
    QTabWidget* m_tabs = nullptr;
    WritingBox* m_text = nullptr;
    FindingList* m_findings = nullptr;
    QPushButton* m_add = nullptr;
    QPushButton* m_remove = nullptr;
    QPushButton* m_styles = nullptr;
    JobRunner m_styleReader;
};

} // namespace fcas
