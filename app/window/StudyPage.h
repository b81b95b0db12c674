#pragma once

#include "app/window/StudySession.h"

#include <QSplitter>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace fcas {

class DocumentEditor;
class Notice;
class ReportView;
class SettingsForm;

/// The result of one study, with its settings to the right.
class StudyPage : public QSplitter {
    Q_OBJECT

public:
    explicit StudyPage(const Study& study, QWidget* parent = nullptr);

    StudySession& session() { return m_session; }
    ReportView& view() const { return *m_view; }

    /// Reads files for a study that takes no recording, and turns to them.
    void adopt(const QStringList& paths);
    /// Leaves only the few settings that matter.
    void setPresenting(bool presenting);
    bool isBusy() const { return m_adopter.isBusy() || m_session.isBusy(); }

signals:
    void attachmentWanted(const fcas::Attachment& attachment);
    void fileRefused(const QString& cause);

private:
    QWidget* withEditor(DocumentEditor* editor, QBoxLayout& side);
    void buildForm();
    void change(const SettingChanges& changes);
    void showReport(bool sameData);
    void showFailure(const Message& message);

    StudySession m_session;
    Notice* m_error;
    QPushButton* m_retry;
    ReportView* m_view;
    SettingsForm* m_form = nullptr;
    bool m_isPresenting = false;
    QScrollArea* m_formArea;
    JobRunner m_adopter;
};

} // namespace fcas
