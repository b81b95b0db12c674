#include "app/window/MainWindow.h"

#include "app/window/Presentation.h"
#include "app/window/StudyPage.h"
#include "app/window/ToolBar.h"
#include "app/window/Workspace.h"
#include "app/window/menus/ExportMenu.h"
#include "app/window/menus/FigureMenu.h"
#include "app/window/menus/FileMenu.h"
#include "app/window/menus/HelpMenu.h"
#include "app/window/menus/ScenarioMenu.h"
#include "app/window/menus/ViewMenu.h"
#include "app/window/saving/StudyFile.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "widgets/report/ProgressStrip.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>

namespace fcas {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), m_workspace(new Workspace), m_file(new StudyFile(*m_workspace, this))
{
    setAcceptDrops(true);
    setCentralWidget(m_workspace);
    auto* loading = new ProgressStrip(m_workspace->library().runner(), tr("Reading…"));
    connect(loading, &ProgressStrip::cancelled, &m_workspace->library(), &Library::cancel);
    statusBar()->addPermanentWidget(loading);
    statusBar()->addPermanentWidget(m_file->makeProgressStrip());
    buildMenus();
    connect(m_workspace, &Workspace::changed, this, &MainWindow::refreshTitle);
    connect(m_file, &StudyFile::changed, this, &MainWindow::refreshTitle);
    connect(m_workspace, &Workspace::announced, this, &MainWindow::announce);
    connect(m_file, &StudyFile::done, this, &MainWindow::announce);

    const QSize roomy(1440, 880);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(roomy.boundedTo(screen()->availableSize()));
        if (size() != roomy)
            setWindowState(Qt::WindowMaximized);
    } else {
        fitScreen();
    }
    m_workspace->showStudy(allStudies().front());
}

/// The size that was saved may be that of a larger screen.
void MainWindow::fitScreen()
{
    constexpr QMargins frame(4, 32, 4, 4);
    const QRect room = screen()->availableGeometry().marginsRemoved(frame);
    QRect wanted(geometry().topLeft(), size().boundedTo(room.size()));
    wanted.moveTo(std::clamp(wanted.left(), room.left(), room.right() + 1 - wanted.width()),
                  std::clamp(wanted.top(), room.top(), room.bottom() + 1 - wanted.height()));
    const Qt::WindowStates state = windowState();
    setGeometry(wanted);
    setWindowState(state);
}

MainWindow::~MainWindow()
{
    // Before the workspace, which it refers to.
    delete m_file;
}

void MainWindow::buildMenus()
{
    auto* file = new FileMenu(*m_workspace, *m_file, this);
    connect(file, &FileMenu::filesChosen, this, &MainWindow::open);
    connect(m_workspace, &Workspace::openRequested, findChild<QAction*>("open"), &QAction::trigger);
    auto* presentation = new Presentation(*m_workspace, this);
    auto* view = new ViewMenu(*presentation, *m_workspace, this);
    connect(view, &ViewMenu::done, this, &MainWindow::announce);
    auto* scenarios = new ScenarioMenu(*m_workspace, this);
    connect(scenarios, &ScenarioMenu::done, this, &MainWindow::announce);
    auto* exports = new ExportMenu(*m_workspace, this);
    m_exporter = &exports->exporter();
    statusBar()->addPermanentWidget(m_exporter->makeProgressStrip());
    connect(m_exporter, &Exporter::done, this, [this](const QString& summary) {
        announce(summary);
        if (std::exchange(m_closesAfterExport, false))
            QTimer::singleShot(0, this, &QWidget::close);
    });
    connect(m_exporter, &Exporter::failed, this, [this] {
        m_closesAfterExport = false;
        statusBar()->clearMessage();
    });
    connect(m_file, &StudyFile::changed, exports, [this, exports] { exports->setStudyPath(m_file->path()); });
    for (QMenu* menu :
         std::initializer_list<QMenu*>{file, editMenu(), view, new FigureMenu(*m_workspace, *exports, this),
                                       scenarios, exports, new HelpMenu(*m_workspace, this)}) {
        menuBar()->addMenu(menu);
        // So that the shortcuts still work while a presentation hides the menus.
        addActions(menu->actions());
    }
    auto* tools = new ToolBar(*exports, this);
    addToolBar(tools);
    connect(presentation->toggle(), &QAction::toggled, tools, &QWidget::setHidden);
    setContextMenuPolicy(Qt::NoContextMenu);
}

QMenu* MainWindow::editMenu()
{
    auto* menu = new QMenu(tr("&Edit"), this);
    QAction* undo = m_workspace->history().stack().createUndoAction(this, tr("&Undo"));
    QAction* redo = m_workspace->history().stack().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    menu->addActions({undo, redo});
    return menu;
}

void MainWindow::announce(const QString& news)
{
    m_workspace->showError({});
    statusBar()->showMessage(news, 15'000);
}

void MainWindow::refreshTitle()
{
    const QString study = m_workspace->page().session().scenario().study->title;
    const QString name = QFileInfo(m_file->path()).fileName();
    setWindowTitle(name.isEmpty() ? study + "[*]" : name + "[*] · " + study);
    setWindowModified(m_file->isModified());
}

void MainWindow::open(QStringList paths)
{
    if (const auto study = std::ranges::find_if(paths, isStudyPath); study == paths.end())
        m_workspace->open(paths);
    else if (paths.size() == 1)
        m_file->open(*study);
    else
        m_workspace->showError(tr("Open a saved study by itself, as it replaces what is open."));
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

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_exporter->isWriting()) {
        event->ignore();
        m_closesAfterExport = true;
        statusBar()->showMessage(tr("The window will close once the export is written."));
        return;
    }
    if (!std::exchange(m_mayClose, false) && (m_file->isModified() || m_file->isBusy())) {
        event->ignore();
        m_file->onceSafe([this] {
            m_mayClose = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
        return;
    }
    if (!isFullScreen())
        QSettings().setValue("geometry", saveGeometry());
    m_workspace->cancelAll();
}

} // namespace fcas
