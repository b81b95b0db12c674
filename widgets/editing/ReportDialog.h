#pragma once

#include "core/study/JobRunner.h"
#include "widgets/export/ReportExport.h"

#include <QDialog>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace fcas {

class OutlineTree;
class Preview;

/// Puts a report together beside a preview of its pages. However it is closed, its outline is worth keeping.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    /// Runs the scenarios afresh. `name` is the title until the user gives one.
    ReportDialog(const QString& name, const std::vector<SavedScenario>& scenarios, Outline outline,
                 QWidget* parent = nullptr);

    const Outline& outline() const { return m_outline; }
    bool isBusy() const { return m_gatherer.isBusy() || m_setter.isBusy(); }

signals:
    /// The outline may have changed.
    void edited();
    void writeRequested(const fcas::TypesetPtr& report, fcas::ReportFormat format);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QBoxLayout* makeFields(const QString& name);
    QBoxLayout* makeAppendices();
    QBoxLayout* makePreview();
    QPushButton* addButton(QBoxLayout& row, const QString& name, const QString& label,
                           const std::function<void()>& act);
    void showCurrent();
    void refresh();
    void showPage(std::ptrdiff_t number);
    void showFailure(const Message& message);

    Outline m_outline;
    std::shared_ptr<const ReportMaterial> m_material;
    TypesetPtr m_typeset;
    std::ptrdiff_t m_page = 0;
    /// Asked for while the pages were still being set.
    std::optional<ReportFormat> m_wanted;
    OutlineTree* m_tree;
    QLabel* m_headingLabel = nullptr;
    QLineEdit* m_heading = nullptr;
    QPlainTextEdit* m_text = nullptr;
    Preview* m_preview;
    QLabel* m_pageLabel;
    std::vector<QPushButton*> m_writers;
    JobRunner m_gatherer;
    JobRunner m_setter;
};

} // namespace fcas
