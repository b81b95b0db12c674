#pragma once

#include "core/study/JobRunner.h"
#include "widgets/export/ReportExport.h"

#include <QDialog>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace fcas {

class Notice;
class Preview;

/// Puts a report or a talk together beside a preview of its pages. However it is closed, its outline is worth
/// keeping.
class PublishingDialog : public QDialog {
    Q_OBJECT

public:
    const Outline& outline() const { return m_outline; }
    bool isBusy() const { return m_gatherer.isBusy() || m_setter.isBusy(); }

signals:
    /// The outline may have changed.
    void edited();
    void writeRequested(const fcas::TypesetPtr& report, fcas::ReportFormat format);

protected:
    PublishingDialog(Publication kind, Outline outline, QWidget* parent);

    /// Lays the dialog out, and runs the scenarios afresh. `name` is the title until the user gives one.
    void begin(QLayout* fields, const QString& name, const std::vector<SavedScenario>& scenarios);
    virtual void takeMaterial(const std::shared_ptr<const ReportMaterial>& material) = 0;

    /// Call refresh() after changing it.
    Outline& draft() { return m_outline; }
    void refresh();
    /// Null while there is nothing to write.
    const TypesetPtr& latest() const { return m_typeset; }
    void showPage(std::ptrdiff_t number);
    void showProblem(const QString& text);
    QPushButton* addButton(QBoxLayout& row, const QString& name, const QString& label,
                           const std::function<void()>& act);

    void resizeEvent(QResizeEvent* event) override;

private:
    QBoxLayout* makePreview();
    void take(const TypesetPtr& made);
    void requestWriting(const TypesetPtr& made, ReportFormat format);
    void showFailure(const Message& message);

    Publication m_kind;
    Outline m_outline;
    std::shared_ptr<const ReportMaterial> m_material;
    TypesetPtr m_typeset;
    std::ptrdiff_t m_page = 0;
    /// Asked for while the pages were still being set.
    std::optional<ReportFormat> m_wanted;
    Preview* m_preview;
    QLabel* m_pageLabel;
    Notice* m_doubts;
    std::vector<QPushButton*> m_writers;
    JobRunner m_gatherer;
    JobRunner m_setter;
};

} // namespace fcas
