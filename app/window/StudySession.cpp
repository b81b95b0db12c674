#include "app/window/StudySession.h"

#include "app/window/History.h"
#include "app/window/Library.h"
#include "core/base/Format.h"
#include "core/base/Log.h"
#include "core/document/ColumnQuestion.h"
#include "core/series/Comparison.h"
#include "core/series/Series.h"
#include "core/series/Values.h"
#include "core/studies/Advice.h"

namespace fcas {
namespace {

/// Of every file that it and the pinned scenarios name.
InputStamps stampsOfAll(const Scenario& scenario, const std::vector<Pinned>& pinned)
{
    QStringList paths = scenario.paths();
    for (const Pinned& each : pinned)
        paths += each.scenario.paths();
    return InputStamps(paths);
}

SettingChanges analysedWith(const Scenario& scenario)
{
    return scenario.settings.values([](const Setting& setting) { return setting.effect == Effect::Analysis; });
}

Draft draftOf(const Scenario& scenario, const Inputs& inputs, Job& job)
{
    const Study& study = *scenario.study;
    return study.draft ? study.draft(inputs, scenario.settings, job)
                       : Draft{study.analyse(inputs, scenario.settings, job)};
}

bool isSamePin(const Pinned& one, const Pinned& other)
{
    return one.name == other.name && one.scenario == other.scenario;
}

} // namespace

void StudySession::Computation::compute(const Computation& last, Job& job)
{
    stamps = stampsOfAll(scenario, pinned);
    reread = stamps.changedSince(last.stamps);
    // A recording that is on show stays as it was read until the user asks. Other inputs are not held in
    // memory.
    const bool keepsRecording = !reloads && loaded && loaded == last.loaded &&
                                loaded->source == scenario.source && !series::isSeries(scenario);
    for (const QString& path : scenario.source.paths + QStringList{scenario.source.import.text("power-file")}) {
        if (keepsRecording && reread.removeOne(path))
            stamps.keep(path, last.stamps);
    }
    const bool isFresh = reread.isEmpty() && !reloads;
    for (Pinned& each : pinned) {
        const auto known = std::ranges::find(last.pinned, each.scenario, &Pinned::scenario);
        each.report = isFresh && known != last.pinned.end() ? known->report : nullptr;
    }
    Report own;
    if (series::isSeries(scenario)) {
        const bool isDone = isFresh && last.runs && last.scenario.inputs() == scenario.inputs() &&
                            last.scenario.varied == scenario.varied;
        runs = isDone ? last.runs
                      : std::make_shared<const series::Runs>(
                            series::runEach(scenario, loaded, series::Keep::Summaries, job));
        loaded = runs->firstRead;
        own = series::reportOn(*runs, scenario, job);
    } else {
        if (!keepsRecording)
            loaded = series::loadUnlessKnown(*scenario.study, scenario.source, std::exchange(loaded, {}), job);
        if (std::optional<Report> question = askWhichColumn(scenario, loaded->inputs)) {
            report = std::make_shared<const Report>(std::move(*question));
            return;
        }
        const bool isDone = isFresh && last.draft.analysis && loaded == last.loaded &&
                            analysedWith(scenario) == analysedWith(last.scenario);
        withAdvice(*scenario.study, scenario.paths(), loaded->inputs, job,
                   [&] { draft = isDone ? last.draft : draftOf(scenario, loaded->inputs, job); });
        own = draft.analysis(scenario.settings);
    }
    report = series::compare(std::make_shared<const Report>(std::move(own)), scenario, pinned, job);
}

void StudySession::Computation::finishDraft(Job& job)
{
    report.reset();
    draft = {draft.finish(job)};
    report = series::compare(std::make_shared<const Report>(draft.analysis(scenario.settings)), scenario,
                             pinned, job);
}

StudySession::StudySession(const Study& study, History& history, const Library& library, QObject* parent)
    : QObject(parent), m_history(history), m_library(library),
      m_scenario(history.document().pages[history.document().placeOf(study)].scenario),
      m_pinned(history.document().pinnedFor(study)), m_last{m_scenario}
{
    // Editors save in several steps.
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, [this] {
        m_isCurrent = false;
        QTimer::singleShot(100, this, [this] {
            m_last.draft = {};
            m_last.runs.reset();
            rerun();
        });
    });
    connect(&m_runner, &JobRunner::failed, this, &StudySession::failed);
    rerun();
}

LoadedSourcePtr StudySession::loaded() const
{
    return m_last.scenario.source == m_scenario.source && m_last.loaded ? m_last.loaded
                                                                        : m_library.find(m_scenario.source);
}

void StudySession::follow()
{
    const Document& document = m_history.document();
    const Scenario& wanted = document.pages[document.placeOf(*m_scenario.study)].scenario;
    const std::vector<Pinned> pinned = document.pinnedFor(*wanted.study);
    const bool isOther = wanted != m_scenario;
    if (!isOther && std::ranges::equal(pinned, m_pinned, isSamePin))
        return;
    m_scenario = wanted;
    m_pinned = pinned;
    rerun();
    if (isOther)
        emit scenarioChanged();
}

void StudySession::open(const Opening& opening)
{
    const Study& study = *m_scenario.study;
    if (opening.kind == Opening::Kind::Pinned) {
        m_history.edit(tr("showing a scenario"), [&](Document& document) {
            for (const SavedScenario& kept : document.kept) {
                if (kept.name == opening.pinned && kept.scenario.study == &study)
                    document.show(kept);
            }
        });
        return;
    }
    // A greyed result is of other runs than the document now asks for.
    if (m_isCurrent && m_last.runs && opening.run < m_last.runs->summaries.size())
        m_history.edit(tr("opening a run"), [&](Document& document) {
            document.pages[document.placeOf(study)].openRun(m_last.runs->plan.scenarioOf(opening.run));
        });
}

void StudySession::change(const SettingChanges& changes)
{
    if (changes.empty())
        return;
    const Study& study = *m_scenario.study;
    const QString& key = changes.front().key;
    const Setting& setting =
        (m_scenario.seriesView.has(key) ? m_scenario.seriesView : m_scenario.settings).find(key);
    // Each edit of a document is a step of its own, however quick.
    m_history.edit(
        tr("the change of %1").arg(format::inSentence(setting.label)),
        [&](Document& document) { document.pages[document.placeOf(study)].change(changes); },
        setting.appearance.editor == Editor::Document ? QString() : study.command + ' ' + key);
    if (!m_isCurrent && !m_runner.isBusy())
        rerun();
}

void StudySession::vary(const Variation& variation)
{
    const QString label = series::settingsWith(variation.key, m_scenario).find(variation.key).label;
    m_history.edit(tr("sweeping %1").arg(format::inSentence(label)), [&](Document& document) {
        document.pages[document.placeOf(*m_scenario.study)].vary(variation);
    });
}

void StudySession::rerunIfFilesChanged()
{
    if (!InputStamps(m_last.stamps.paths()).changedSince(m_last.stamps).isEmpty())
        reload();
}

void StudySession::reload()
{
    m_wantsReload = true;
    rerun();
}

void StudySession::lookForChangedFiles()
{
    if (isBusy() || m_looker.isBusy() || m_last.stamps.paths().isEmpty())
        return;
    m_looker.submit([known = m_last.stamps](Job&) { return InputStamps(known.paths()).changedSince(known); },
                    [this](const QStringList& changed) {
                        if (std::exchange(m_outdated, changed) != changed)
                            emit filesChanged();
                    });
}

void StudySession::rerun()
{
    m_isCurrent = false;
    if (!m_watcher.files().isEmpty())
        m_watcher.removePaths(m_watcher.files());
    QStringList edited = m_scenario.settingFiles();
    edited.removeIf([](const QString& path) { return !path.endsWith(".toml", Qt::CaseInsensitive); });
    if (!edited.isEmpty())
        m_watcher.addPaths(edited);
    m_looker.cancel();

    submit([last = m_last](Computation& outcome, Job& job) { outcome.compute(last, job); },
           {.scenario = m_scenario, .pinned = m_pinned, .loaded = loaded(), .reloads = m_wantsReload});
}

void StudySession::submit(std::function<void(Computation&, Job&)> work, Computation start)
{
    const auto guarded = [work = std::move(work), start = std::move(start)](Job& job) {
        Computation outcome = start;
        try {
            work(outcome, job);
        } catch (const Error& error) {
            // What was read is still of use: its columns and events are offered beside the fault.
            outcome.failure = error.message();
            logging::warning(outcome.failure.text);
        }
        return outcome;
    };
    m_runner.submit(guarded, [this](const Computation& outcome) { accept(outcome); });
}

void StudySession::accept(const Computation& outcome)
{
    const bool sameData = outcome.loaded == m_last.loaded;
    m_last = outcome;
    m_wantsReload = m_wantsReload && !outcome.reloads;
    const QStringList inUse = outcome.stamps.paths();
    m_outdated.removeIf(
        [&](const QString& path) { return outcome.reread.contains(path) || !inUse.contains(path); });
    emit filesChanged();
    m_isCurrent = outcome.report != nullptr;
    if (m_isCurrent) {
        m_report = outcome.report;
        if (isDraft())
            submit(&Computation::finishDraft, outcome);
        emit reported(sameData);
    } else {
        emit failed(outcome.failure);
    }
}

} // namespace fcas
