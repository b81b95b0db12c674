#include "app/window/Workspace.h"

#include "app/window/KeptScenarios.h"
#include "app/window/Navigator.h"
#include "app/window/StudyPage.h"
#include "core/base/Format.h"
#include "core/document/Naming.h"
#include "core/studies/Advice.h"
#include "core/studies/Studies.h"
#include "widgets/forms/SettingsForm.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/report/Notice.h"
#include "widgets/report/ReportView.h"

#include <QAction>
#include <QBoxLayout>
#include <QStackedWidget>

namespace fcas {
namespace {

std::vector<Source> sourcesOf(const Scenario& scenario)
{
    std::vector<Source> sources;
    for (const ScenarioInput& input : scenario.inputs())
        sources.push_back(input.source);
    return sources;
}

void varyImport(Page& page, const std::vector<Variation>& varied)
{
    std::erase_if(page.scenario.varied,
                  [&](const Variation& variation) { return !page.scenario.settings.has(variation.key); });
    for (const Variation& variation : varied)
        page.vary(variation);
}

/// Most studies need a frequency, so a file without one goes to a study that can use it.
const Study* betterStudyFor(const LoadedSourcePtr& loaded, const Study& shown)
{
    if (!loaded || loaded->inputs.recordings.size() != 1)
        return nullptr;
    const Recording& recording = *loaded->inputs.recordings.front();
    if (recording.frequencyHz || recording.frequencyObstacle || !shown.hasUseFor || shown.hasUseFor(recording))
        return nullptr;
    const auto better = std::ranges::find_if(allStudies(), [&](const Study& study) {
        return study.accepts(loaded->inputs) && study.hasUseFor && study.hasUseFor(recording);
    });
    return better != allStudies().end() ? &*better : nullptr;
}

/// Files that a study knows by their names go to it, unless the study on show takes files of its own.
const Study* claimantOf(const QStringList& paths, const Study& shown)
{
    const auto claims = [&](const Study& study) { return study.claims && study.claims(paths); };
    if (claims(shown))
        return &shown;
    const auto found = std::ranges::find_if(
        allStudies(), [&](const Study& study) { return study.ownSuffix.isEmpty() && claims(study); });
    return found == allStudies().end() || (shown.adopt && shown.ownSuffix.isEmpty()) ? nullptr : &*found;
}

} // namespace

Workspace::Workspace(QWidget* parent)
    : QSplitter(parent), m_navigator(new Navigator(new KeptScenarios(m_history))),
      m_error(new Notice(Notice::Kind::Error)), m_warning(new Notice(Notice::Kind::Warning)),
      m_stack(new QStackedWidget), m_showsStudies(new QAction(tr("&Studies and inputs"), this)),
      m_showsSettings(new QAction(tr("S&ettings"), this))
{
    m_showsStudies->setObjectName("showStudies");
    m_showsSettings->setObjectName("showSettings");
    for (const auto& [toggle, other] :
         {std::pair{m_showsStudies, m_showsSettings}, {m_showsSettings, m_showsStudies}}) {
        toggle->setCheckable(true);
        toggle->setChecked(true);
        connect(toggle, &QAction::toggled, this, [this, rival = other](bool isShown) {
            // A narrow window has room for only one of them beside the result.
            if (isShown && m_isNarrow)
                rival->setChecked(false);
            showPanels();
        });
    }
    m_error->setObjectName("fileError");
    m_warning->setObjectName("fileWarning");
    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins({});
    // Below the page, where it moves no tab and no field.
    layout->addWidget(m_stack, 1);
    for (Notice* notice : {m_error, m_warning}) {
        notice->makeClosable();
        layout->addWidget(notice);
    }
    addWidget(m_navigator);
    addWidget(right);
    setStretchFactor(1, 1);
    setSizes({fontMetrics().horizontalAdvance('0') * 26, 1000});
    connectNavigator();
    connect(&m_history, &History::changed, this, &Workspace::refresh);
    connect(&m_library, &Library::opened, this, &Workspace::use);
    connect(&m_library, &Library::failed, this, [this](const Source& source, const Message& message) {
        m_importVaried.reset();
        refreshNavigator();
        showError(message.text);
        // Settling how to read it would only take the user away from a study that has no use for it.
        const bool isWanted = document().page().scenario.study->takes != Takes::NoRecording;
        if (isWanted && source.import.has(message.settingKey))
            showImportDialog(source, message);
    });
}

Workspace::~Workspace()
{
    // These go first, while what they are connected to still stands.
    m_history.disconnect();
    m_navigator->disconnect();
    delete m_stack;
    delete m_navigator;
}

void Workspace::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    constexpr int leastDigitsForPanels = 150;
    if (const bool isNarrow = width() < leastDigitsForPanels * fontMetrics().horizontalAdvance('0');
        std::exchange(m_isNarrow, isNarrow) != isNarrow) {
        m_showsStudies->setChecked(!isNarrow);
        m_showsSettings->setChecked(!isNarrow);
    }
}

void Workspace::showPanels()
{
    m_navigator->setVisible(!m_usualStaging && m_showsStudies->isChecked());
    for (const auto& [study, each] : m_pages)
        each->setSettingsFolded(!m_showsSettings->isChecked());
}

void Workspace::connectNavigator()
{
    connect(m_navigator, &Navigator::openRequested, this, &Workspace::openRequested);
    connect(m_navigator, &Navigator::inputRenamed, this, [this](const Source& source, const QString& name) {
        m_history.edit(tr("renaming an input"), [&](Document& changed) { changed.renameInput(source, name); });
        refreshNavigator();
    });
    connect(m_navigator, &Navigator::studyChosen, this, &Workspace::showStudy);
    connect(m_navigator, &Navigator::inputsChosen, this, &Workspace::turnTo);
    connect(m_navigator, &Navigator::importDialogRequested, this,
            [this] { showImportDialog(document().page().scenario.source, {}); });
    SettingsForm* columns = &m_navigator->columns();
    connect(columns, &SettingsForm::changed, this, [this](const SettingChanges& changes) {
        for (Source& source : sourcesOf(document().page().scenario)) {
            source.import = source.import.with(changes);
            if (!source.paths.isEmpty())
                m_library.read(source, shownStudy());
        }
    });
    connect(columns, &SettingsForm::varied, this, [this, columns](const Variation& variation) {
        try {
            page().session().vary(variation);
        } catch (const UsageError& error) {
            columns->refuse(error.message());
        }
    });
}

StudyPage& Workspace::page() const
{
    return *qobject_cast<StudyPage*>(m_stack->currentWidget());
}

StudyPage& Workspace::makePage(const Study& study)
{
    StudyPage* made = m_pages[&study] = new StudyPage(study, m_history, m_library);
    m_stack->addWidget(made);
    made->setSettingsFolded(!m_showsSettings->isChecked());
    made->setStaging(m_usualStaging);
    connect(&made->session(), &StudySession::scenarioChanged, this, [this] { showError({}); });
    // Its columns are known once it has read its input.
    connect(&made->session().runner(), &JobRunner::idle, this, &Workspace::refreshNavigator);
    connect(made, &StudyPage::fileRefused, this, &Workspace::showError);
    connect(&made->view(), &ReportView::linkFollowed, this, &Workspace::follow);
    return *made;
}

void Workspace::refresh()
{
    const Study& study = *document().page().scenario.study;
    const bool isNew = !m_pages.contains(&study);
    StudyPage& shown = isNew ? makePage(study) : *m_pages[&study];
    for (const auto& [other, each] : m_pages)
        each->follow();
    if (isNew || &shown != &page()) {
        m_stack->setCurrentWidget(&shown);
        emit pageShown(shown, isNew);
    }
    refreshNavigator();
    emit changed();
}

void Workspace::refreshNavigator()
{
    m_navigator->display(document(), page().session().loaded());
}

void Workspace::showStudy(const Study& study)
{
    // The user's own recording goes with them to a study that has none yet.
    const LoadedSourcePtr loaded = m_pages.empty() ? nullptr : page().session().loaded();
    const bool goesAlong = loaded && loaded->source.example == nullptr && !loaded->inputs.recordings.empty() &&
                           study.takes != Takes::NoRecording &&
                           study.suits({{loaded->inputs.recordings.front()}}) && !m_pages.contains(&study) &&
                           document().pages[document().placeOf(study)] == Page{Scenario::atStart(study)};
    if (!goesAlong) {
        m_history.showStudy(study);
        return;
    }
    m_history.edit(tr("taking the input along"), [&](Document& changed) {
        std::vector<Source> own = sourcesOf(changed.page().scenario);
        std::erase_if(own, [](const Source& source) { return source.example != nullptr; });
        changed.shown = changed.placeOf(study);
        changed.page().turnTo(own);
    });
}

void Workspace::showScenario(const SavedScenario& saved)
{
    m_history.edit(tr("showing a scenario"), [&](Document& changed) { changed.show(saved); });
}

void Workspace::turnTo(const std::vector<Source>& sources)
{
    const Page before = document().page();
    // Dragging over the list chooses one more at each row.
    m_history.edit(
        tr("the change of input"), [&](Document& changed) { changed.page().turnTo(sources); },
        sources.size() > 1 ? "inputs" : "");
    announceLeftBehind(before);
}

void Workspace::announceLeftBehind(const Page& before)
{
    const Scenario& now = document().page().scenario;
    const Settings unchosen = Page{before.scenario}.settingsFor(before.scenario.source);
    QStringList labels;
    for (const Setting& setting :
         now.study == before.scenario.study ? now.settings.declared() : std::vector<Setting>()) {
        const QString was = before.scenario.settings.text(setting.key);
        if (setting.appearance.editor != Editor::Document && was != unchosen.text(setting.key) &&
            was != now.settings.text(setting.key))
            labels << format::inSentence(distinctLabel(setting, now.settings));
    }
    if (!labels.isEmpty())
        emit announced(tr("Kept for %1, and not carried over: %2.")
                           .arg(before.scenario.source.title(), format::list(labels)));
}

void Workspace::removeShownInputs()
{
    m_history.edit(tr("removing an input"), [](Document& changed) {
        for (const Source& source : sourcesOf(changed.page().scenario)) {
            if (source.example == nullptr)
                changed.remove(source);
        }
    });
}

void Workspace::showError(const QString& text)
{
    m_error->setMessages(text.isEmpty() ? QStringList() : QStringList{text});
}

void Workspace::showWarning(const QString& text)
{
    m_warning->setMessages(text.isEmpty() ? QStringList() : QStringList{text});
}

void Workspace::setStaging(const std::optional<Staging>& staging)
{
    m_usualStaging =
        staging ? std::optional(Staging{{.isDrawerOpen = staging->contents.isDrawerOpen}}) : std::nullopt;
    showPanels();
    for (const auto& [study, each] : m_pages)
        each->setStaging(each != &page() ? m_usualStaging : staging);
}

void Workspace::cancelAll()
{
    m_library.cancel();
    for (const auto& [study, each] : m_pages)
        each->session().runner().cancel();
}

void Workspace::restore(const Document& document)
{
    m_library.cancel();
    m_history.reset(document);
    rereadChangedFiles();
}

void Workspace::rereadChangedFiles()
{
    for (const auto& [study, each] : m_pages)
        each->session().rerunIfFilesChanged();
}

QString Workspace::refusalOf(const Source& source, const std::vector<Source>& members) const
{
    const Study& study = *document().page().scenario.study;
    LoadedSourcePtr loaded = m_library.find(source);
    for (const Source& member : members)
        loaded = loaded ? loaded : m_library.find(member);
    if (study.takes != Takes::NoRecording || !loaded || loaded->inputs.recordings.empty() ||
        loaded->inputs.recordings.front()->frequencyHz)
        return {};
    return (tr("%1 cannot use %2.").arg(study.title, source.title()) + ' ' +
            otherStudiesFor(*loaded->inputs.recordings.front(), study))
        .trimmed();
}

/// In the current study if that takes recordings. Otherwise a recording of frequency goes to the first that
/// does.
void Workspace::use(const Source& source, const std::vector<Source>& members)
{
    const QString refusal = refusalOf(source, members);
    showError(refusal);
    if (!refusal.isEmpty())
        return;
    const Page before = document().page();
    const auto isIt = [&](const Source& shown) { return shown.isSameInput(source); };
    const std::vector<Source> shown = sourcesOf(before.scenario);
    const auto known = std::ranges::find_if(shown, isIt);
    const bool isReread = known != shown.end() && known->import != source.import;
    const std::optional<std::vector<Variation>> varied = std::exchange(m_importVaried, {});
    try {
        m_history.edit(isReread ? tr("the change of import settings") : tr("opening %1").arg(source.title()),
                       [&](Document& changed) {
                           changed.add(source, members);
                           if (before.scenario.study->takes == Takes::NoRecording)
                               changed.shown = changed.placeOf(
                                   *std::ranges::find(allStudies(), Takes::OneRecording, &Study::takes));
                           if (const Study* better =
                                   isReread || varied
                                       ? nullptr
                                       : betterStudyFor(m_library.find(source), *changed.page().scenario.study))
                               changed.shown = changed.placeOf(*better);
                           if (!isReread && !(varied && known != shown.end()))
                               changed.page().turnTo({source});
                           if (varied)
                               varyImport(changed.page(), *varied);
                       });
    } catch (const UsageError& error) {
        showError(error.message().text);
    }
    announceLeftBehind(before);
    rereadChangedFiles();
}

void Workspace::follow(const Link& link)
{
    const Study& study = *findStudy(link.command);
    if (link.takesCutOuts) {
        page().sendCutOuts(study);
        return;
    }
    if (!link.handsOver.isEmpty()) {
        m_history.edit(tr("opening %1").arg(link.handsOver), [&](Document& changed) {
            changed.shown = changed.placeOf(study);
            changed.page().turnTo({changed.page().hand(link.handsOver, link.changes)});
        });
        return;
    }
    if (!link.importChanges.empty()) {
        Source source = document().page().scenario.source;
        source.import = source.import.with(link.importChanges);
        m_library.read(source, shownStudy());
        return;
    }
    if (&study == page().session().scenario().study && !link.recording) {
        m_history.edit(format::inSentence(link.label), [&](Document& changed) {
            changed.page().change(link.changes);
            for (const Variation& variation : link.varied)
                changed.page().vary(variation);
        });
        return;
    }
    const bool bothTakeRecordings =
        study.takes != Takes::NoRecording && page().session().scenario().study->takes != Takes::NoRecording;
    const LoadedSourcePtr loaded = bothTakeRecordings ? page().session().loaded() : nullptr;
    m_history.edit(tr("carrying on in %1").arg(study.title), [&](Document& changed) {
        const Scenario from = changed.page().scenario;
        changed.shown = changed.placeOf(study);
        if (link.recording) {
            changed.page().turnTo(
                {changed.addGenerated(*link.recording, nameWithDifferences(link.recording->name, from))});
        } else if (const Example* example = loaded ? from.source.example : nullptr; example != nullptr) {
            const auto same = std::ranges::find(study.examples, example->key, &Example::key);
            changed.page().turnTo(
                {same != study.examples.end()
                     ? Source{&*same}
                     : changed.addGenerated(*loaded->inputs.recordings.front(), example->title)});
        } else if (loaded) {
            changed.page().turnTo({from.source});
            changed.page().reread(from.source);
        }
        changed.page().change(link.changes);
    });
}

void Workspace::open(QStringList paths)
{
    if (const Study* claimant = claimantOf(paths, *page().session().scenario().study)) {
        showStudy(*claimant);
        page().adopt(paths);
        return;
    }
    for (const Study& study : allStudies()) {
        const auto document =
            study.documentFile ? std::ranges::find_if(paths, study.documentFile->isOne) : paths.end();
        if (document == paths.end())
            continue;
        showStudy(study);
        page().openDocument(*document);
        paths.removeAt(document - paths.begin());
    }
    for (const Study& study : allStudies()) {
        // A study with no extension of its own takes whatever is opened while it is showing.
        const auto isOwn = [&](const QString& path) {
            return study.ownSuffix.isEmpty() ? study.adopt && page().session().scenario().study == &study
                                             : path.endsWith('.' + study.ownSuffix, Qt::CaseInsensitive);
        };
        QStringList own = paths;
        own.removeIf(std::not_fn(isOwn));
        paths.removeIf(isOwn);
        if (!own.isEmpty()) {
            showStudy(study);
            page().adopt(own);
        }
    }
    if (!paths.isEmpty())
        m_library.open(paths, shownStudy());
}

void Workspace::showImportDialog(const Source& source, const std::optional<Message>& problem)
{
    auto* dialog = new ImportDialog(source, problem, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (const Scenario& shown = document().page().scenario; shown.source.isSameInput(source))
        dialog->setVaried(shown.varied);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        m_importVaried = dialog->varied();
        m_library.read(dialog->source(), shownStudy());
    });
    dialog->open();
}

} // namespace fcas
