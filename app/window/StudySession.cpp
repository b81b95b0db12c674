#include "app/window/StudySession.h"

#include "core/studies/Advice.h"

#include <QElapsedTimer>

namespace fcas {
namespace {

QString identityOf(const Source& source)
{
    QStringList names = source.paths;
    for (const RecordingPtr& recording : source.generated)
        names << recording->name;
    return source.example != nullptr ? source.example->key : names.join('\n');
}

bool isDocument(const Setting& setting)
{
    return setting.appearance.editor == Editor::Document;
}

bool belongsToRecording(const Setting& setting)
{
    return setting.scope == Scope::Recording;
}

/// A pinned scenario that can no longer be run must not take the present result with it.
ReportPtr withPinned(const ReportPtr& report, const Scenario& scenario, Pinned& pinned, Job& job)
{
    try {
        if (!pinned.report)
            pinned.report = pinned.scenario == scenario
                                ? report
                                : std::make_shared<const Report>(run(pinned.scenario, job));
        return compared(report, scenario, pinned);
    } catch (const Error& error) {
        Report alone = *report;
        alone.warnings.insert(
            alone.warnings.begin(),
            {StudySession::tr("The pinned result cannot be shown. %1").arg(error.message().text)});
        return std::make_shared<const Report>(std::move(alone));
    }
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
        if (m_key.isEmpty() || edit->m_key != m_key || m_age.restart() > pauseMs)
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
    : QObject(parent), m_scenario(Scenario::atStart(study))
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
    if (changes.empty())
        return;
    const Settings after = m_scenario.settings.with(changes);
    // Each edit of a document is a step of its own, however quick.
    const auto edited = std::ranges::find(after.declared(), changes.front().key, &Setting::key);
    if (after != m_scenario.settings)
        m_history.push(new Edit(*this, after, isDocument(*edited) ? QString() : edited->key));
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
    handOverEdits();
    m_ownTitle = title;
    const bool isTurning = m_scenario.source.example != nullptr;
    if (isTurning)
        turnTo({}, nullptr);
    change(changes);
    if (!changes.empty())
        m_adopted = m_scenario.settings.values(isDocument);
    // Undoing that would leave the study with no input at all.
    if (isTurning)
        m_history.clear();
    emit scenarioChanged();
}

void StudySession::restore(const Scenario& scenario, const LoadedSourcePtr& loaded)
{
    if (scenario != m_scenario)
        handOverEdits();
    const Source& source = scenario.source;
    if (scenario.study->takes == Takes::NoRecording && source.example == nullptr && m_ownTitle.isEmpty())
        m_ownTitle = tr("Your files");
    if (source == m_scenario.source &&
        (source.example != nullptr || source.paths.isEmpty() || (loaded && loaded == m_loaded))) {
        // Only settings differ, so the step can be undone.
        if (scenario.settings != m_scenario.settings)
            m_history.push(new Edit(*this, scenario.settings, {}));
        return;
    }
    m_leftWith[identityOf(m_scenario.source)] = m_scenario.settings.values(belongsToRecording);
    m_scenario.source = source;
    m_loaded = loaded;
    m_history.clear();
    setSettings(scenario.settings);
}

void StudySession::startAfresh()
{
    restore(Scenario::atStart(*m_scenario.study), nullptr);
    m_history.clear();
    m_leftWith.clear();
    m_ownTitle.clear();
}

void StudySession::setPinned(const std::optional<Pinned>& pinned)
{
    const bool isSameScenario = m_pinned && pinned && m_pinned->scenario == pinned->scenario;
    if (isSameScenario && m_pinned->name == pinned->name)
        return;
    if (!m_pinned && !pinned)
        return;
    m_pinned = isSameScenario ? Pinned{pinned->name, pinned->scenario, m_pinned->report} : pinned;
    rerun();
}

void StudySession::handOverEdits()
{
    const Example* example = m_scenario.source.example;
    const SettingChanges held = m_scenario.settings.values(isDocument);
    const bool holdsAny =
        std::ranges::any_of(held, [](const SettingChange& each) { return !each.text.isEmpty(); });
    if (holdsAny && held != (example != nullptr
                                 ? Scenario::ofExample(*m_scenario.study, *example).settings.values(isDocument)
                                 : m_adopted))
        emit leavingEdits(m_scenario);
}

void StudySession::turnTo(const Source& source, const LoadedSourcePtr& loaded)
{
    handOverEdits();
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

    const auto work = [scenario = m_scenario, loaded = m_loaded, last = m_last, pinned = m_pinned](Job& job) {
        Outcome outcome{
            loaded ? loaded : load(scenario.source, job),
            scenario.settings.values([](const Setting& setting) { return setting.effect == Effect::Analysis; }),
            {},
            {}};
        const bool isStillValid =
            last.analysis && outcome.loaded == last.loaded && outcome.analysedWith == last.analysedWith;
        withAdvice(*scenario.study, scenario.paths(), outcome.loaded->inputs, job, [&] {
            outcome.analysis = isStillValid
                                   ? last.analysis
                                   : scenario.study->analyse(outcome.loaded->inputs, scenario.settings, job);
        });
        outcome.report = std::make_shared<const Report>(outcome.analysis(scenario.settings));
        outcome.pinned = pinned;
        if (outcome.pinned)
            outcome.report = withPinned(outcome.report, scenario, *outcome.pinned, job);
        return outcome;
    };
    m_runner.submit(work, [this](const Outcome& outcome) {
        const bool sameData = outcome.loaded == m_last.loaded;
        m_last = outcome;
        m_pinned = outcome.pinned;
        m_isCurrent = true;
        const Source& source = m_scenario.source;
        if (!std::exchange(m_loaded, outcome.loaded) && (!source.paths.isEmpty() || !source.generated.empty()))
            emit sourceRead(m_loaded);
        emit reported(sameData);
    });
}

} // namespace fcas
