#pragma once

#include "app/window/History.h"
#include "app/window/Library.h"

#include <QSplitter>

#include <map>

class QStackedWidget;

namespace fcas {

class Navigator;
class Notice;
class StudyPage;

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
    Library& library() { return m_library; }

    /// Recordings, folders and files that a study has a use for.
    void open(QStringList paths);
    void showStudy(const Study& study);
    void showScenario(const Scenario& scenario, const View& view = {});
    /// One input, or several side by side.
    void turnTo(const std::vector<Source>& sources);
    void removeShownInputs();
    /// Empty text clears it.
    void showError(const QString& text);
    void setPresenting(bool presenting);
    void cancelAll();

    /// Replaces all work.
    void restore(const Document& document);
    /// Brings the results into line with files that have changed on disk since they were read.
    void rereadChangedFiles();

signals:
    void pageShown(fcas::StudyPage& page, bool isNew);
    void changed();
    void browseRequested();
    void announced(const QString& news);

private:
    void connectNavigator();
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
    QStackedWidget* m_stack;
    std::map<const Study*, StudyPage*> m_pages;
    /// The import options that the dialog set to vary, until its file has been read.
    std::optional<std::vector<Variation>> m_importVaried;
    bool m_isPresenting = false;
};

} // namespace fcas
