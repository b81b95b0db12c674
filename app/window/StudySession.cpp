#include "app/window/StudySession.h"

#include <QElapsedTimer>

namespace fcas {
namespace {

QString identityOf(const Source& source)
{
    return source.example != nullptr ? source.example->key : source.paths.join('\n');
}

bool belongsToRecording(const Setting& setting)
{
    return setting.scope == Scope::Recording;
}

SettingChanges allValues(const Settings& settings)
{
    return settings.values([](const Setting&) { return true; });
}

} // namespace

/// Changes to one setting in quick succession, as from a drag, are undone together.
class StudySession::Edit : public QUndoCommand {
public:
    Edit(StudySession& session, Settings after, QString key)
        : m_session(session), m_before(session.m_scenario.settings), m_after(std::move(after)),
          m_key(std::move(key))
    {
        m_age.start();
    }

    void redo() override { m_session.setSettings(m_after); }
    void undo() override { m_session.setSettings(m_before); }
    int id() const override { return 1; }

    bool mergeWith(const QUndoCommand* next) override
    {
        constexpr qint64 pauseMs = 400;
        const auto* edit = dynamic_cast<const Edit*>(next);
        if (edit->m_key != m_key || m_age.restart() > pauseMs)
            return false;
        m_after = edit->m_after;
        return true;
    }

private:
    StudySession& m_session;
    Settings m_before;
    Settings m_after;
    QString m_key;
    QElapsedTimer m_age;
};

StudySession::StudySession(const Study& study, QObject* parent)
    : QObject(parent), m_scenario(Scenario::ofExample(study, study.examples.front())), m_reported(m_scenario)
{
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] {
        m_last.analysis = {};
        m_isCurrent = false;
        // Editors save in several steps.
        QTimer::singleShot(100, this, &StudySession::rerun);
    });
    rerun();
}

void StudySession::change(const SettingChanges& changes)
{
    const Settings after = m_scenario.settings.with(changes);
    if (allValues(after) != allValues(m_scenario.settings))
        m_history.push(new Edit(*this, after, changes.front().key));
    else if (!m_isCurrent && !m_runner.isBusy())
        rerun();
}

void StudySession::useExample(const Example& example)
{
    if (m_scenario.source.example != &example)
        turnTo({&example}, nullptr);
}

void StudySession::useSource(const LoadedSourcePtr& source)
{
    if (source != m_loaded)
        turnTo(source->source, source);
}

void StudySession::useOwnInput(const QString& title, const SettingChanges& changes)
{
    m_ownTitle = title;
    if (m_scenario.source.example != nullptr)
        turnTo({}, nullptr);
    if (!changes.empty())
        change(changes);
    emit scenarioChanged();
}

void StudySession::turnTo(const Source& source, const LoadedSourcePtr& loaded)
{
    m_leftWith[identityOf(m_scenario.source)] = m_scenario.settings.values(belongsToRecording);
    Settings settings = m_scenario.settings.with(m_scenario.study->defaults.values(belongsToRecording));
    if (source.example != nullptr)
        settings = settings.with(source.example->presets);
    m_scenario.source = source;
    m_loaded = loaded;
    // Earlier edits were made to suit another input.
    m_history.clear();
    setSettings(settings.with(m_leftWith[identityOf(source)]));
}

void StudySession::setSettings(const Settings& settings)
{
    m_scenario.settings = settings;
    rerun();
    emit scenarioChanged();
}

void StudySession::rerun()
{
    m_isCurrent = false;
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    if (const QStringList files = m_scenario.settingFiles(); !files.isEmpty())
        m_watcher.addPaths(files);

    const auto work = [scenario = m_scenario, loaded = m_loaded, last = m_last](Job& job) {
        Outcome outcome{
            loaded ? loaded : load(scenario.source, job),
            scenario.settings.values([](const Setting& setting) { return setting.effect == Effect::Analysis; }),
            {},
            {}};
        const bool isStillValid =
            last.analysis && outcome.loaded == last.loaded && outcome.analysedWith == last.analysedWith;
        outcome.analysis = isStillValid
                               ? last.analysis
                               : scenario.study->analyse(outcome.loaded->inputs, scenario.settings, job);
        outcome.report = std::make_shared<const Report>(outcome.analysis(scenario.settings));
        return outcome;
    };
    m_runner.submit(work, [this](const Outcome& outcome) {
        const bool sameData = outcome.loaded == m_last.loaded;
        m_last = outcome;
        m_loaded = outcome.loaded;
        m_reported = m_scenario;
        m_isCurrent = true;
        emit reported(sameData);
    });
}

} // namespace fcas
