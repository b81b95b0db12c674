#include "app/window/MainWindow.h"

#include "app/window/ExportMenu.h"
#include "app/window/Navigator.h"
#include "app/window/StudyPage.h"
#include "core/studies/Studies.h"
#include "widgets/import/ImportDialog.h"
#include "widgets/report/Notice.h"
#include "widgets/report/ProgressStrip.h"
#include "widgets/report/ReportView.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>

namespace fcas {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_navigator(new Navigator), m_error(new Notice(Notice::Kind::Error)),
      m_stack(new QStackedWidget), m_exportMenu(new ExportMenu(this))
{
    setAcceptDrops(true);
    m_error->setObjectName("fileError");
    auto* loading = new ProgressStrip(m_library.runner(), tr("Reading…"));
    connect(loading, &ProgressStrip::cancelled, &m_library, &Library::cancel);
    statusBar()->addPermanentWidget(loading);

    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins({});
    layout->addWidget(m_error);
    layout->addWidget(m_stack, 1);
    auto* splitter = new QSplitter;
    splitter->addWidget(m_navigator);
    splitter->addWidget(right);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({fontMetrics().horizontalAdvance('0') * 25, 1000});
    setCentralWidget(splitter);

    buildMenus();
    connectLibrary();
    connect(m_navigator, &Navigator::studyChosen, this, &MainWindow::showStudy);
    connect(m_navigator, &Navigator::exampleChosen, this,
            [this](const Example& example) { page().session().useExample(example); });
    connect(m_navigator, &Navigator::sourceChosen, this, &MainWindow::use);
    connect(m_navigator, &Navigator::ownInputChosen, this,
            [this] { page().session().useOwnInput(page().session().ownTitle()); });
    connect(m_navigator, &Navigator::openRequested, this, [this] { browse(false); });
    connect(m_navigator, &Navigator::importDialogRequested, this,
            [this] { showImportDialog(page().session().scenario().source, {}); });
    connect(m_navigator, &Navigator::importChanged, this, [this](const SettingChanges& changes) {
        Source source = page().session().scenario().source;
        source.import = source.import.with(changes);
        m_library.read(source);
    });
    connect(&m_exportMenu->exporter(), &Exporter::failed, this,
            [this](const QString& cause) { m_error->setMessages({cause}); });
    connect(&m_exportMenu->exporter(), &Exporter::done, this, [this](const QString& summary) {
        m_error->setMessages({});
        statusBar()->showMessage(summary, 15'000);
    });

    const QSize roomy(1440, 880);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(roomy.boundedTo(screen()->availableSize()));
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    }
    showStudy(allStudies().front());
}

MainWindow::~MainWindow()
{
    // The pages go first, while what they are connected to still stands.
    delete centralWidget();
}

void MainWindow::buildMenus()
{
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Open…"), QKeySequence::Open, this, [this] { browse(false); })->setObjectName("open");
    file->addAction(tr("Open a &folder…"), this, [this] { browse(true); });
    file->addAction(tr("&Remove this recording"), QKeySequence::Close, this,
                    [this] { m_library.remove(page().session().loaded()); })
        ->setObjectName("remove");
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = m_histories.createUndoAction(this, tr("&Undo"));
    QAction* redo = m_histories.createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    edit->addActions({undo, redo});
    menuBar()->addMenu(m_exportMenu);
}

void MainWindow::connectLibrary()
{
    connect(&m_library, &Library::added, this,
            [this](const LoadedSourcePtr& loaded, const LoadedSourcePtr& replaced) {
                for (const auto& [study, other] : m_pages) {
                    if (replaced && other->session().loaded() == replaced && study->accepts(loaded->inputs))
                        other->session().useSource(loaded);
                }
                use(loaded);
            });
    connect(&m_library, &Library::removed, this, [this](const LoadedSourcePtr& loaded) {
        for (const auto& [study, other] : m_pages) {
            if (other->session().loaded() == loaded)
                other->session().useExample(study->examples.front());
        }
        refreshNavigator();
    });
    connect(&m_library, &Library::failed, this, [this](const Source& source, const Message& message) {
        refreshNavigator();
        m_error->setMessages({message.text});
        if (source.import.has(message.settingKey))
            showImportDialog(source, message);
    });
}

StudyPage& MainWindow::page() const
{
    return *qobject_cast<StudyPage*>(m_stack->currentWidget());
}

StudyPage& MainWindow::pageOf(const Study& study)
{
    StudyPage*& made = m_pages[&study];
    if (made == nullptr) {
        made = new StudyPage(study);
        m_stack->addWidget(made);
        m_histories.addStack(&made->session().history());
        m_exportMenu->serve(*made);
        connect(&made->session(), &StudySession::scenarioChanged, this, [this] {
            m_error->setMessages({});
            refreshNavigator();
        });
        connect(made, &StudyPage::fileRefused, this,
                [this](const QString& cause) { m_error->setMessages({cause}); });
        connect(&made->view(), &ReportView::linkFollowed, this, &MainWindow::follow);
    }
    return *made;
}

void MainWindow::showStudy(const Study& study)
{
    // The user's own recording goes with them to a study that has none yet.
    const LoadedSourcePtr carried = m_pages.empty() || page().session().scenario().source.example != nullptr
                                        ? nullptr
                                        : page().session().loaded();
    const bool isNew = !m_pages.contains(&study);
    StudyPage& shown = pageOf(study);
    m_stack->setCurrentWidget(&shown);
    m_histories.setActiveStack(&shown.session().history());
    m_exportMenu->setPage(&shown);
    if (isNew && carried && study.takes != Takes::NoRecording && study.suits(carried->inputs))
        shown.session().useSource(carried);
    setWindowTitle(study.title);
    refreshNavigator();
}

void MainWindow::refreshNavigator()
{
    m_navigator->display(page().session(), m_library.entries());
}

/// In the current study if that takes such an input, and otherwise in the first that does.
void MainWindow::use(const LoadedSourcePtr& loaded)
{
    m_error->setMessages({});
    if (!page().session().scenario().study->accepts(loaded->inputs)) {
        const auto taker = std::ranges::find_if(
            allStudies(), [&](const Study& study) { return study.accepts(loaded->inputs); });
        if (taker == allStudies().end()) {
            use(m_library.entries().back());
            return;
        }
        showStudy(*taker);
    }
    page().session().useSource(loaded);
    refreshNavigator();
}

void MainWindow::follow(const Link& link)
{
    const Study& study = *findStudy(link.command);
    const LoadedSourcePtr loaded = study.takes != Takes::NoRecording ? page().session().loaded() : nullptr;
    showStudy(study);
    if (link.recording) {
        m_library.add(
            std::make_shared<const LoadedSource>(LoadedSource{{}, link.recording->name, {{link.recording}}}));
    } else if (const Example* example = loaded ? loaded->source.example : nullptr; example != nullptr) {
        const auto same = std::ranges::find(study.examples, example->key, &Example::key);
        if (same != study.examples.end())
            page().session().useExample(*same);
        else
            m_library.add(
                std::make_shared<const LoadedSource>(LoadedSource{{}, loaded->title, loaded->inputs}));
    } else if (loaded) {
        use(loaded);
    }
    if (!link.changes.empty())
        page().session().change(link.changes);
}

void MainWindow::open(QStringList paths)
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

void MainWindow::browse(bool forFolder)
{
    auto* dialog = new QFileDialog(this, tr("Open"), QSettings().value("folder").toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(forFolder ? QFileDialog::Directory : QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) {
        QSettings().setValue("folder", QFileInfo(paths.value(0)).path());
        open(paths);
    });
    dialog->open();
}

void MainWindow::showImportDialog(const Source& source, const std::optional<Message>& problem)
{
    auto* dialog = new ImportDialog(source, problem, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { m_library.read(dialog->source()); });
    dialog->open();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    open(paths);
}

void MainWindow::closeEvent(QCloseEvent*)
{
    QSettings().setValue("geometry", saveGeometry());
    m_library.cancel();
    for (const auto& [study, each] : m_pages)
        each->session().runner().cancel();
}

} // namespace fcas
