#pragma once

#include "app/window/History.h"
#include "app/window/StudySession.h"
#include "widgets/report/ReportView.h"

#include <QSplitter>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace fcas {

class DocumentEditor;
class FigureEditing;
class Notice;
class SettingsForm;

/// A page as it is presented.
struct Staging {
    SlideContents contents = {};
    /// As in a Slide.
    std::optional<QStringList> settings = {};

    bool operator==(const Staging&) const = default;
};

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
    /// Reads the file of the study's document, such as a fleet, and shows it in its editor.
    void openDocument(const QString& path);
    /// Cuts out the events that the result has selected, and runs another study on them.
    void sendCutOuts(const Study& destination);
    /// Leaves only a slide and its live settings. Empty returns to the whole page.
    void setStaging(const std::optional<Staging>& staging);
    void setSettingsFolded(bool folded);
    FigureEditing& editing() const { return *m_editing; }
    /// The settings, or the figure editor in their place.
    QWidget* side() const { return widget(1); }
    bool isBusy() const { return m_adopter.isBusy() || m_session.isBusy(); }

signals:
    void attachmentWanted(const fcas::Attachment& attachment);
    void cutOutsWanted();
    void fileRefused(const QString& cause);

private:
    QWidget* withEditor(DocumentEditor* editor, QBoxLayout& side);
    QWidget* makeBanners();
    void buildForm();
    QStringList liveKeys() const;
    void showOffers();
    void describeInputToForm();
    void showSide();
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
    bool m_areSettingsFolded = false;
    std::optional<Staging> m_staging;
    FigureEditing* m_editing;
    /// Opens the study's own editor, if it has one.
    QPushButton* m_editorToggle = nullptr;
    QScrollArea* m_formArea;
    /// Where the events go once the result that selects them is ready.
    const Study* m_awaitedDestination = nullptr;
    JobRunner m_adopter;
};

} // namespace fcas
