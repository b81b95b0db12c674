#pragma once

#include "core/study/JobRunner.h"
#include "core/study/Source.h"
#include "core/study/Variation.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTableWidget;

namespace fcas {

class FigureView;
class Notice;
class SettingsForm;

/// Shows each guess that the reader made about a file, with a preview that follows every change.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `problem` is why the dialog opened, if it opened by itself.
    ImportDialog(Source source, const std::optional<Message>& problem, QWidget* parent = nullptr);

    const Source& source() const { return m_source; }
    bool isPreviewing() const { return m_runner.isBusy(); }

    /// The import options that take several values. The preview is of the single ones.
    const std::vector<Variation>& varied() const { return m_varied; }
    void setVaried(const std::vector<Variation>& varied);

private:
    struct Preview;

    void startPreview();
    void showPreview(const Preview& preview);
    void showRows(const Preview& preview);

    Source m_source;
    std::vector<Variation> m_varied;
    /// A fault further into the file than the preview reads. It stands until something is changed.
    std::optional<Message> m_problem;
    SettingsForm* m_form;
    Notice* m_error;
    Notice* m_warnings;
    QLabel* m_summary;
    QTableWidget* m_rows;
    FigureView* m_frequency;
    FigureView* m_power;
    QPushButton* m_open = nullptr;
    JobRunner m_runner;
};

} // namespace fcas
