#include "app/window/Workspace.h"

#include "app/window/KeptScenarios.h"
#include "app/window/Navigator.h"
#include "app/window/StudyPage.h"
#include "core/studies/Studies.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/report/Notice.h"
#include "widgets/report/ReportView.h"

#include <QBoxLayout>
#include <QStackedWidget>

namespace fcas {

Workspace::Workspace(QWidget* parent)
    : QSplitter(parent), m_kept(new KeptScenarios), m_navigator(new Navigator(m_kept)),
      m_error(new Notice(Notice::Kind::Error)), m_stack(new QStackedWidget)
{
    m_error->setObjectName("fileError");
    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins({});
    layout->addWidget(m_error);
    layout->addWidget(m_stack, 1);
    addWidget(m_navigator);
    addWidget(right);
    setStretchFactor(1, 1);
    setSizes({fontMetrics().horizontalAdvance('0') * 25, 1000});
    connectNavigator();
    connectLibrary();
}

Workspace::~Workspace()
{
    // The pages go first, while what they are connected to still stands.
    delete m_stack;
}

void Workspace::connectNavigator()
{
    connect(m_navigator, &Navigator::studyChosen, this, &Workspace::showStudy);
    connect(m_navigator, &Navigator::exampleChosen, this,
            [this](const Example& example) { page().session().useExample(example); });
    connect(m_navigator, &Navigator::sourceChosen, this, &Workspace::use);
    connect(m_navigator, &Navigator::ownInputChosen, this,
            [this] { page().session().useOwnInput(page().session().ownTitle()); });
    connect(m_navigator, &Navigator::openRequested, this, &Workspace::browseRequested);
    connect(m_navigator, &Navigator::importDialogRequested, this,
            [this] { showImportDialog(page().session().scenario().source, {}); });
    connect(m_navigator, &Navigator::importChanged, this, [this](const SettingChanges& changes) {
        Source source = page().session().scenario().source;
        source.import = source.import.with(changes);
        m_library.read(source);
    });
    connect(m_kept, &KeptScenarios::chosen, this, &Workspace::showScenario);
    connect(m_kept, &KeptScenarios::changed, this, [this] {
        for (const auto& [study, each] : m_pages)
            each->session().setPinned(m_kept->pinnedFor(*study));
        refresh();
    });
}

void Workspace::connectLibrary()
{
    connect(&m_library, &Library::added, this, [this](const LoadedSourcePtr& loaded) {
        for (const auto& [study, other] : m_pages) {
            if (other->session().isUsing(*loaded) && study->accepts(loaded->inputs))
                other->session().useSource(loaded);
        }
        use(loaded);
    });
    connect(&m_library, &Library::removed, this, [this](const LoadedSourcePtr& loaded) {
        for (const auto& [study, other] : m_pages) {
            if (other->session().isUsing(*loaded))
                other->session().useExample(study->examples.front());
        }
        refresh();
    });
    connect(&m_library, &Library::failed, this, [this](const Source& source, const Message& message) {
        refresh();
        showError(message.text);
        if (source.import.has(message.settingKey))
            showImportDialog(source, message);
    });
}

StudyPage& Workspace::page() const
{
    return *qobject_cast<StudyPage*>(m_stack->currentWidget());
}

StudyPage& Workspace::makePage(const Study& study)
{
    StudyPage* made = m_pages[&study] = new StudyPage(study);
    StudySession& session = made->session();
    m_stack->addWidget(made);
    m_histories.addStack(&session.history());
    made->setPresenting(m_isPresenting);
    session.setPinned(m_kept->pinnedFor(study));
    connect(&session, &StudySession::scenarioChanged, this, [this] {
        showError({});
        refresh();
    });
    connect(&session, &StudySession::sourceRead, this, [this](const LoadedSourcePtr& loaded) {
        m_library.include(loaded);
        refresh();
    });
    connect(&session, &StudySession::leavingEdits, m_kept, &KeptScenarios::keep);
    connect(made, &StudyPage::fileRefused, this, &Workspace::showError);
    connect(&made->view(), &ReportView::linkFollowed, this, &Workspace::follow);
    return *made;
}

void Workspace::showStudy(const Study& study)
{
    // The user's own recording goes with them to a study that has none yet.
    const LoadedSourcePtr carried = m_pages.empty() || page().session().scenario().source.example != nullptr
                                        ? nullptr
                                        : page().session().loaded();
    const bool isNew = !m_pages.contains(&study);
    StudyPage& shown = isNew ? makePage(study) : *m_pages[&study];
    m_stack->setCurrentWidget(&shown);
    m_histories.setActiveStack(&shown.session().history());
    if (isNew && carried && study.takes != Takes::NoRecording && study.suits(carried->inputs))
        shown.session().useSource(carried);
    emit pageShown(shown, isNew);
    refresh();
}

void Workspace::showScenario(const Scenario& scenario)
{
    showStudy(*scenario.study);
    page().session().restore(scenario, m_library.find(scenario.source));
}

void Workspace::showError(const QString& text)
{
    m_error->setMessages(text.isEmpty() ? QStringList() : QStringList{text});
}

void Workspace::setPresenting(bool presenting)
{
    m_isPresenting = presenting;
    m_navigator->setVisible(!presenting);
    for (const auto& [study, each] : m_pages)
        each->setPresenting(presenting);
}

void Workspace::cancelAll()
{
    m_library.cancel();
    for (const auto& [study, each] : m_pages)
        each->session().runner().cancel();
}

void Workspace::refresh()
{
    m_navigator->display(page().session(), m_library.entries());
    m_kept->mark(page().session().scenario());
    emit changed();
}

std::vector<SavedScenario> Workspace::work() const
{
    std::vector<SavedScenario> found;
    for (const auto& [study, each] : m_pages) {
        if (each->session().scenario() != Scenario::atStart(*study))
            found.push_back({each->session().scenario()});
    }
    found.insert(found.end(), m_kept->all().begin(), m_kept->all().end());
    return found;
}

std::vector<SavedScenario> Workspace::scenariosToSave() const
{
    std::vector<SavedScenario> found = work();
    const SavedScenario shown{page().session().scenario()};
    std::erase(found, shown);
    found.insert(found.begin(), shown);
    return found;
}

void Workspace::restore(const std::vector<SavedScenario>& scenarios)
{
    m_library.cancel();
    for (const auto& [study, each] : m_pages)
        each->session().startAfresh();
    std::vector<SavedScenario> named = scenarios;
    std::erase_if(named, [](const SavedScenario& saved) { return saved.name.isEmpty(); });
    for (const SavedScenario& saved : scenarios) {
        if (saved.name.isEmpty())
            showScenario(saved.scenario);
    }
    if (!scenarios.empty())
        showScenario(scenarios.front().scenario);
    for (const auto& [study, each] : m_pages)
        each->session().history().clear();
    m_kept->setAll(named);
}

void Workspace::rereadChangedFiles()
{
    for (const auto& [study, each] : m_pages) {
        StudySession& session = each->session();
        if (session.loaded() && session.loaded()->isOutOfDate())
            session.restore(Scenario(session.scenario()), nullptr);
    }
}

/// In the current study if that takes such an input, and otherwise in the first that does.
void Workspace::use(const LoadedSourcePtr& loaded)
{
    showError({});
    if (!page().session().scenario().study->accepts(loaded->inputs)) {
        const auto taker = std::ranges::find_if(
            allStudies(), [&](const Study& study) { return study.accepts(loaded->inputs); });
        if (taker == allStudies().end())
            return;
        showStudy(*taker);
    }
    page().session().useSource(loaded);
    refresh();
}

void Workspace::follow(const Link& link)
{
    const Study& study = *findStudy(link.command);
    const LoadedSourcePtr loaded = study.takes != Takes::NoRecording ? page().session().loaded() : nullptr;
    showStudy(study);
    if (link.recording) {
        m_library.add(loadGenerated({link.recording}));
    } else if (const Example* example = loaded ? loaded->source.example : nullptr; example != nullptr) {
        const auto same = std::ranges::find(study.examples, example->key, &Example::key);
        if (same != study.examples.end())
            page().session().useExample(*same);
        else
            m_library.add(loadGenerated(loaded->inputs.recordings));
    } else if (loaded) {
        use(loaded);
    }
    page().session().change(link.changes);
}

void Workspace::open(QStringList paths)
{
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
    if (paths.size() > 1 && page().session().scenario().study->takes == Takes::Recordings) {
        m_library.open(paths);
        return;
    }
    for (const QString& path : paths)
        m_library.open({path});
}

void Workspace::showImportDialog(const Source& source, const std::optional<Message>& problem)
{
    auto* dialog = new ImportDialog(source, problem, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_library.read(dialog->source()); });
    dialog->open();
}

} // namespace fcas
