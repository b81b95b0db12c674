#pragma once

#include "app/window/History.h"
#include "app/window/Library.h"
#include "app/window/StudyPage.h"

#include <QSplitter>

#include <map>

class QStackedWidget;

namespace fcas {

class Navigator;
class Notice;

/// Shows the document. It knows no study by name: each gets a page from its declaration, when it is first
/// opened.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;

    History& history() { return m_history; }
    const Document& document() const { return m_history.document(); }
    StudyPage& page() const;
    /// The part that holds the pages, and that a slide fills.
    QWidget& stage() const { return *widget(1); }
    Library& library() { return m_library; }

    /// Recordings, folders and files that a study has a use for.
    void open(QStringList paths);
    void showStudy(const Study& study);
    void showScenario(const SavedScenario& saved);
    /// One input, or several side by side.
    void turnTo(const std::vector<Source>& sources);
    void removeShownInputs();
    /// Empty text clears it.
    void showError(const QString& text);
    void showWarning(const QString& text);
    /// For the page on show; the others take their usual slides. Empty ends the presentation.
    void setStaging(const std::optional<Staging>& staging);
    /// Moves the focus on: from the lists to the settings, the result, and round again.
    void focusNextPane();
    void cancelAll();
    /// These show and hide the two side panels, which fold away by themselves in a narrow window.
    QAction* studiesToggle() const { return m_showsStudies; }
    QAction* settingsToggle() const { return m_showsSettings; }

    /// Replaces all work.
    void restore(const Document& document);
    /// Brings the results into line with files that have changed on disk since they were read.
    void rereadChangedFiles();

signals:
    void pageShown(fcas::StudyPage& page, bool isNew);
    void changed();
    void announced(const QString& news);
    void openRequested();
    /// What the dialog of a report or a talk holds, which joins the document only when the dialog closes. Empty
    /// once it has.
    void reportDrafted(const std::optional<fcas::Outline>& outline);

protected:
    bool focusNextPrevChild(bool next) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    const Study& shownStudy() const { return *document().page().scenario.study; }
    /// Every stop of the Tab key, by pane.
    std::array<QWidgetList, 4> tabStops() const;
    void connectNavigator();
    void showPanels();
    /// Why a file that was opened is of no use here or in the study that it would be taken to. Empty if it is.
    QString refusalOf(const Source& source, const std::vector<Source>& members) const;
    StudyPage& makePage(const Study& study);
    void showImportDialog(const Source& source, const std::optional<Message>& problem);
    void use(const Source& source, const std::vector<Source>& members);
    void follow(const Link& link);
    void announceLeftBehind(const Page& before);
    void refresh();
    void refreshNavigator();

    History m_history;
    Library m_library;
    Navigator* m_navigator;
    Notice* m_error;
    Notice* m_warning;
    QStackedWidget* m_stack;
    std::map<const Study*, StudyPage*> m_pages;
    /// The import options that the dialog set to vary, until its file has been read.
    std::optional<std::vector<Variation>> m_importVaried;
    /// During a presentation, that of every page but the slide's own.
    std::optional<Staging> m_usualStaging;
    bool m_isNarrow = false;
    QAction* m_showsStudies;
    QAction* m_showsSettings;
};

} // namespace fcas
