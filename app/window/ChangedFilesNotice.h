#pragma once

#include <QWidget>

class QPushButton;

namespace fcas {

class Notice;
class StudySession;

/// Says when an input has changed on disk, and offers to read it again. It looks for as long as its page is
/// shown.
class ChangedFilesNotice : public QWidget {
    Q_OBJECT

public:
    ChangedFilesNotice(StudySession& session, QWidget* page);

private:
    void refresh();

    StudySession& m_session;
    Notice* m_notice;
    QPushButton* m_reload;
};

} // namespace fcas
