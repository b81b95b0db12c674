#pragma once

#include "core/study/Comparison.h"
#include "core/study/JobRunner.h"

#include <QFileSystemWatcher>
#include <QUndoStack>

#include <map>

namespace fcas {

/// One study as the user has it now: its input, its settings and their history, and its latest result.
/// Every change reruns it.
class StudySession : public QObject {
    Q_OBJECT

public:
    /// Starts on the study's first example.
    explicit StudySession(const Study& study, QObject* parent = nullptr);

    const Scenario& scenario() const { return m_scenario; }
    /// Null while an example is still being made.
    const LoadedSourcePtr& loaded() const { return m_loaded; }
    bool isUsing(const LoadedSource& input) const { return m_scenario.source.isSameInput(input.source); }
    const std::optional<Pinned>& pinned() const { return m_pinned; }
    JobRunner& runner() { return m_runner; }
    bool isBusy() const { return m_runner.isBusy(); }
    QUndoStack& history() { return m_history; }

    /// The last good result. Null until there is one.
    const ReportPtr& report() const { return m_last.report; }
    /// Whether that result belongs to the present input and settings.
    bool isCurrent() const { return m_isCurrent; }

    /// Can be undone. Throws UsageError.
    void change(const SettingChanges& changes);
    void useExample(const Example& example);
    void useSource(const LoadedSourcePtr& source);
    /// Turns to the files that the user handed to a study that takes no recording.
    void useOwnInput(const QString& title, const SettingChanges& changes = {});
    /// Empty until there are some.
    const QString& ownTitle() const { return m_ownTitle; }
    /// Takes on a whole scenario. Without `loaded`, it reads the input itself.
    void restore(const Scenario& scenario, const LoadedSourcePtr& loaded);
    /// Forgets everything, and goes back to the first example.
    void startAfresh();
    /// Its report is made here.
    void setPinned(const std::optional<Pinned>& pinned);
    void rerun();

signals:
    void scenarioChanged();
    /// It is about to turn away from a document that was edited here, and that exists nowhere else.
    void leavingEdits(const fcas::Scenario& scenario);
    void sourceRead(const fcas::LoadedSourcePtr& loaded);
    /// `sameData` is false if the result is of another input than the one before.
    void reported(bool sameData);

private:
    class Edit;
    struct Outcome {
        LoadedSourcePtr loaded;
        SettingChanges analysedWith;
        Analysis analysis;
        ReportPtr report;
        std::optional<Pinned> pinned = {};
    };

    void turnTo(const Source& source, const LoadedSourcePtr& loaded);
    void handOverEdits();
    void setSettings(const Settings& settings);

    Scenario m_scenario;
    std::optional<Pinned> m_pinned;
    LoadedSourcePtr m_loaded;
    Outcome m_last;
    QString m_ownTitle;
    bool m_isCurrent = false;
    /// The documents as they came from the user's files.
    SettingChanges m_adopted;
    /// The settings of Scope::Recording, as they were left with each input.
    std::map<QString, SettingChanges> m_leftWith;
    /// Files that settings name, such as a rule set that is open in an editor.
    QFileSystemWatcher m_watcher;
    QUndoStack m_history;
    JobRunner m_runner;
};

} // namespace fcas
