#pragma once

#include "core/document/InputStamps.h"
#include "core/series/Runs.h"
#include "core/study/Comparison.h"
#include "core/study/JobRunner.h"

#include <QFileSystemWatcher>

namespace fcas {

class History;
class Library;

/// Keeps the result of one study in step with the document, redoing no more of the work than a change calls
/// for.
class StudySession : public QObject {
    Q_OBJECT

public:
    StudySession(const Study& study, History& history, const Library& library, QObject* parent = nullptr);

    const Scenario& scenario() const { return m_scenario; }
    const std::vector<Pinned>& pinned() const { return m_pinned; }
    /// Its input or, of a series, the first that could be read. Null until that is known.
    LoadedSourcePtr loaded() const;
    JobRunner& runner() { return m_runner; }
    bool isBusy() const { return m_runner.isBusy(); }
    /// Whether the result is current, and only its slow part is still to come.
    bool isDraft() const { return m_isCurrent && m_last.draft.finish; }
    const QString& draftActivity() const { return m_last.draft.activity; }

    /// The last good result. Null until there is one.
    const ReportPtr& report() const { return m_report; }
    /// Whether that result belongs to the present input and settings.
    bool isCurrent() const { return m_isCurrent; }

    // Each is a step that can be undone, and throws UsageError.
    /// Also takes the click that opens a run or a pinned scenario.
    void change(const SettingChanges& changes);
    /// Turns to one run of the series on show, or to a scenario that it is compared with.
    void open(const Opening& opening);
    void vary(const Variation& variation);

    /// Takes up what the document now says.
    void follow();
    void rerun();
    void rerunIfFilesChanged();
    /// Reads again whatever has changed on disk.
    void reload();
    /// Looks at the disk off this thread, and then emits filesChanged() if there is news.
    void lookForChangedFiles();
    /// The inputs that have changed on disk since they were read for the result.
    const QStringList& outdatedFiles() const { return m_outdated; }
    /// Those that had changed, and were read again for it.
    const QStringList& rereadFiles() const { return m_last.reread; }

signals:
    void scenarioChanged();
    void filesChanged();
    /// `sameData` is false if the result is of another input than the one before.
    void reported(bool sameData);
    void failed(const fcas::Message& message);

private:
    /// The work that was last done, and what of it can be used again.
    struct Computation {
        Scenario scenario;
        std::vector<Pinned> pinned = {};
        InputStamps stamps = {};
        LoadedSourcePtr loaded = {};
        Draft draft = {};
        std::shared_ptr<const series::Runs> runs = {};
        ReportPtr report = {};
        Message failure = {};
        bool reloads = false;
        QStringList reread = {};

        void compute(const Computation& last, Job& job);
        void finishDraft(Job& job);
    };

    void accept(const Computation& outcome);
    void submit(std::function<void(Computation&, Job&)> work, Computation start);

    History& m_history;
    const Library& m_library;
    Scenario m_scenario;
    std::vector<Pinned> m_pinned;
    Computation m_last;
    ReportPtr m_report;
    bool m_isCurrent = false;
    bool m_wantsReload = false;
    QStringList m_outdated;
    /// For a rule set, which may be open in an editor.
    QFileSystemWatcher m_watcher;
    JobRunner m_runner;
    JobRunner m_looker;
};

} // namespace fcas
