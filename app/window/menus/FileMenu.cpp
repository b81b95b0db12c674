#include "app/window/menus/FileMenu.h"

#include "app/window/Workspace.h"
#include "app/window/saving/StudyFile.h"
#include "widgets/base/PlainText.h"

#include <QFileDialog>
#include <QSettings>

namespace fcas {

FileMenu::FileMenu(Workspace& workspace, StudyFile& file, QWidget* window) : QMenu(tr("&File"), window)
{
    addAction(tr("&New"), QKeySequence::New, &file, &StudyFile::startAfresh)->setObjectName("new");
    QAction* open = addAction(tr("&Open…"), QKeySequence::Open, this, [this] { browse(false); });
    open->setObjectName("open");
    open->setStatusTip(tr("Files and folders can also be dropped onto the window."));
    addAction(tr("Open a &folder…"), this, [this] { browse(true); });
    QMenu* recent = addMenu(tr("Recen&t studies"));
    recent->setObjectName("recent");
    addAction(tr("Re&load the inputs"), QKeySequence(tr("Ctrl+Shift+R")), &workspace, [&workspace] {
        workspace.page().session().reload();
    })->setObjectName("reload");
    addAction(tr("&Remove this input"), QKeySequence::Close, &workspace, &Workspace::removeShownInputs)
        ->setObjectName("remove");
    addSeparator();
    addAction(tr("&Save"), QKeySequence::Save, &file, [&file] { file.save(); })->setObjectName("save");
    addAction(tr("Save &as…"), QKeySequence(tr("Ctrl+Shift+S")), &file, [&file] {
        file.saveAs();
    })->setObjectName("saveAs");
    addAction(tr("Save a &bundle with the data…"), &file, &StudyFile::saveBundle)->setObjectName("saveBundle");
    addSeparator();
    addAction(tr("&Quit"), QKeySequence(tr("Ctrl+Q")), window, &QWidget::close);

    listRecent(recent);
    connect(this, &QMenu::aboutToShow, this, [this, recent] { listRecent(recent); });
}

void FileMenu::listRecent(QMenu* menu)
{
    menu->clear();
    for (const QString& path : StudyFile::recent())
        menu->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), this,
                        [this, path] { emit filesChosen({path}); });
    menu->setEnabled(!menu->isEmpty());
}

void FileMenu::browse(bool forFolder)
{
    auto* dialog = new QFileDialog(parentWidget(), tr("Open"), QSettings().value("folder").toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(forFolder ? QFileDialog::Directory : QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, [this](const QStringList& paths) {
        QSettings().setValue("folder", QFileInfo(paths.value(0)).path());
        emit filesChosen(paths);
    });
    dialog->open();
}

} // namespace fcas
