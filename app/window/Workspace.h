#pragma once

#include "app/window/Library.h"
#include "core/saved/SavedStudy.h"

#include <QSplitter>
#include <QUndoGroup>

#include <map>

class QStackedWidget;

namespace fcas {

class KeptScenarios;
class Navigator;
class Notice;
class StudyPage;

/// The studies and what they run on. It knows no study by name: each gets a page from its declaration, when it
/// is first opened.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(QWidget* parent = nullptr);
    ~Workspace() override;

    StudyPage& page() const;
    Library& library() { return m_library; }
    KeptScenarios& kept() const { return *m_kept; }
    QUndoGroup& histories() { return m_histories; }

    /// Recordings, folders and files that a study has a use for.
    void open(QStringList paths);
    void showStudy(const Study& study);
    void showScenario(const Scenario& scenario);
    /// Empty text clears it.
    void showError(const QString& text);
    void setPresenting(bool presenting);
    void cancelAll();

    /// What would be lost by closing: the studies that are not as they started, and the kept scenarios.
    std::vector<SavedScenario> work() const;
    /// The same, led by the study on show.
    std::vector<SavedScenario> scenariosToSave() const;
    /// Replaces all work.
    void restore(const std::vector<SavedScenario>& scenarios);
    /// Brings the results into line with files that have changed on disk since they were read.
    void rereadChangedFiles();

signals:
    void pageShown(fcas::StudyPage& page, bool isNew);
    void changed();
    void browseRequested();

private:
    void connectNavigator();
    void connectLibrary();
    StudyPage& makePage(const Study& study);
    void showImportDialog(const Source& source, const std::optional<Message>& problem);
    void use(const LoadedSourcePtr& loaded);
    void follow(const Link& link);
    void refresh();

    Library m_library;
    QUndoGroup m_histories;
    KeptScenarios* m_kept;
    Navigator* m_navigator;
    Notice* m_error;
    QStackedWidget* m_stack;
    std::map<const Study*, StudyPage*> m_pages;
    bool m_isPresenting = false;
};

} // namespace fcas
