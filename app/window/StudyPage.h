#pragma once

#include "app/window/StudySession.h"

#include <QSplitter>

class QPushButton;
class QScrollArea;

namespace fcas {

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

private:
    void change(const SettingChanges& changes);
    void showReport(bool sameData);
    void showFailure(const Message& message);

    StudySession m_session;
    Notice* m_error;
    QPushButton* m_retry;
    ReportView* m_view;
    SettingsForm* m_form;
    QScrollArea* m_formArea;
};

} // namespace fcas
