#pragma once

#include "app/window/History.h"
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
    StudyPage(const Study& study, History& history, const Library& library, QWidget* parent = nullptr);

    StudySession& session() { return m_session; }
    ReportView& view() const { return *m_view; }

    /// Whether the result on show belongs to all that the fields show.
    bool isCurrent() const;
    /// Takes up what the document now says.
    void follow();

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
    QWidget* makeBanners();
    void buildForm();
    void showOffers();
    const Page& page() const;
    void recordView();
    void showStaleness();
    void vary(const Variation& variation);
    void change(const SettingChanges& changes);
    void showReport(bool sameData);
    void showFailure(const Message& message);

    History& m_history;
    StudySession m_session;
    Notice* m_error;
    QPushButton* m_retry;
    ReportView* m_view;
    QWidget* m_back = nullptr;
    SettingsForm* m_seriesForm;
    SettingsForm* m_form = nullptr;
    /// The view as this page last knew the document to have it, and whether the result has yet to be turned to
    /// it.
    View m_knownView;
    bool m_isViewDue = true;
    /// The result has been out of date for long enough to be seen so.
    bool m_isBehind = false;
    bool m_isPresenting = false;
    QScrollArea* m_formArea;
    JobRunner m_adopter;
};

} // namespace fcas
