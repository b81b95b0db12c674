#include "app/window/saving/StudyFile.h"

#include "app/window/Workspace.h"
#include "core/base/Files.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "widgets/base/PlainText.h"
#include "widgets/report/ProgressStrip.h"

#include <QCryptographicHash>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace fcas {
namespace {

/// It lasts, because a study that is saved from a bundle goes on referring to the unpacked data.
QString unpackFolderFor(const QString& bundle)
{
    const QString identity = bundle + QString::number(QFileInfo(bundle).lastModified().toMSecsSinceEpoch());
    return ownDataFolder() + "/bundles/" +
           QCryptographicHash::hash(identity.toUtf8(), QCryptographicHash::Sha1).toHex().left(12);
}

void addRecent(const QString& path)
{
    QStringList paths = QStringList{path} + StudyFile::recent();
    paths.removeDuplicates();
    QSettings().setValue("recent", paths.mid(0, 8));
}

} // namespace

StudyFile::StudyFile(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_window(window), m_saved(workspace.document())
{
    connect(&m_runner, &JobRunner::failed, this,
            [this](const Message& message) { m_workspace.showError(message.text); });
    connect(&m_workspace, &Workspace::changed, this, &StudyFile::protect);
    connect(this, &StudyFile::changed, this, &StudyFile::protect);
    connect(&m_workspace, &Workspace::reportDrafted, this, [this](const std::optional<Outline>& outline) {
        m_draft = outline != m_workspace.document().outline ? outline : std::nullopt;
        protect();
    });
}

void StudyFile::protect()
{
    const auto work = [this] {
        SavedStudy saved = m_workspace.document().toSaved();
        saved.outline = m_draft.value_or(saved.outline);
        return saved;
    };
    m_recovery.keep(isModified() || m_draft ? work : std::function<SavedStudy()>(), m_path);
}

bool StudyFile::isModified() const
{
    return !m_saved || !m_saved->isSameWork(m_workspace.document());
}

QWidget* StudyFile::makeProgressStrip()
{
    return new ProgressStrip(m_runner, tr("Checking the inputs…"));
}

QStringList StudyFile::recent()
{
    return QSettings().value("recent").toStringList();
}

QMessageBox* StudyFile::ask(const QString& title, const QString& text) const
{
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::NoButton, m_window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    return box;
}

/// The runner lets the newest request win, but a save must never be dropped.
void StudyFile::whenIdle(const Then& then)
{
    if (isBusy())
        QTimer::singleShot(20, this, [this, then] { whenIdle(then); });
    else
        then();
}

void StudyFile::onceSafe(const Then& then)
{
    whenIdle([this, then] {
        if (!isModified()) {
            then();
            return;
        }
        QMessageBox* box =
            ask(tr("Unsaved changes"), tr("Do you want to save your settings and scenarios first?"));
        box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
        connect(box, &QDialog::finished, this, [this, then](int answer) {
            if (answer == QMessageBox::Save)
                save(then);
            else if (answer == QMessageBox::Discard)
                then();
        });
        box->open();
    });
}

void StudyFile::setSaved(const QString& path, std::optional<Document> work)
{
    m_path = path;
    m_saved = std::move(work);
    m_stamps = stampsOf({.paths = {path}});
    if (!path.isEmpty())
        addRecent(path);
    emit changed();
}

void StudyFile::startAfresh()
{
    onceSafe([this] {
        Document fresh(allStudies());
        fresh.shown = m_workspace.document().shown;
        m_workspace.restore(fresh);
        setSaved({}, m_workspace.document());
    });
}

void StudyFile::save(const Then& then)
{
    whenIdle([this, then] {
        if (m_path.isEmpty())
            saveAs(then);
        else if (QFileInfo::exists(m_path) && stampsOf({.paths = {m_path}}) != m_stamps)
            askToReplace(then);
        else
            write(m_path, then);
    });
}

void StudyFile::askToReplace(const Then& then)
{
    QMessageBox* box = ask(tr("The study has changed on disk"),
                           tr("%1 has been changed by another window or program since you opened or saved it. "
                              "Replacing it would lose those changes.")
                               .arg(QDir::toNativeSeparators(m_path)));
    QPushButton* other = box->addButton(tr("Save under another name…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box->addButton(tr("Replace it"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    box->setDefaultButton(other);
    connect(other, &QPushButton::clicked, this, [this, then] { saveAs(then); });
    connect(replace, &QPushButton::clicked, this, [this, then] { write(m_path, then); });
    box->open();
}

void StudyFile::saveAs(const Then& then)
{
    askForPath("fcas", tr("Saved study (*.fcas)"), then);
}

void StudyFile::saveBundle()
{
    askForPath("fcasz", tr("Study with its data (*.fcasz)"), {});
}

void StudyFile::askForPath(const QString& suffix, const QString& filter, const Then& then)
{
    const QString folder = m_path.isEmpty() ? QSettings().value("folder").toString() : QFileInfo(m_path).path();
    auto* dialog = new QFileDialog(m_window, tr("Save"), folder, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile((m_path.isEmpty() ? "study" : QFileInfo(m_path).completeBaseName()) + '.' + suffix);
    connect(dialog, &QFileDialog::fileSelected, this, [this, then](const QString& path) { write(path, then); });
    dialog->open();
}

void StudyFile::write(const QString& path, const Then& then)
{
    whenIdle([this, path, then] {
        // The checksums will be those of the files as they are now, so the results must be too.
        m_workspace.rereadChangedFiles();
        const auto work = [path, saved = m_workspace.document().toSaved()](Job& job) {
            saveWhole(saved, path, job);
            return true;
        };
        m_runner.submit(work, [this, path, then, saved = m_workspace.document()](bool) {
            if (!isBundlePath(path) || m_path.isEmpty() || m_path == path)
                setSaved(path, saved);
            emit done(tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
            if (then)
                then();
        });
    });
}

void StudyFile::open(const QString& path)
{
    onceSafe([this, whole = QFileInfo(path).absoluteFilePath()] {
        check([whole](Job& job) {
            return Opening{whole, openStudy(whole, unpackFolderFor(whole), allStudies(), job)};
        });
    });
}

void StudyFile::check(const std::function<Opening(Job&)>& read)
{
    whenIdle([this, read] {
        const auto work = [read](Job& job) {
            Opening opening = read(job);
            opening.mismatches = findMismatches(opening.saved, job);
            return opening;
        };
        m_runner.submit(work, [this](const Opening& opening) {
            if (opening.mismatches.empty())
                finishOpening(opening);
            else
                askToRelink(opening);
        });
    });
}

void StudyFile::askToRelink(const Opening& opening)
{
    QStringList lines;
    for (const Mismatch& mismatch :
         std::span(opening.mismatches).first(std::min<std::size_t>(opening.mismatches.size(), 6)))
        lines << mismatch.describe();
    QMessageBox* box = ask(tr("The inputs are not as they were saved"), lines.join("\n\n"));
    const QString lost = opening.mismatches.front().path;
    const QPushButton* locate = box->addButton(
        withoutMnemonics(tr("Locate %1…").arg(QFileInfo(lost).fileName())), QMessageBox::AcceptRole);
    const QPushButton* anyway = box->addButton(tr("Open as it is"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    Opening altered = opening;
    altered.isAltered = true;
    connect(anyway, &QPushButton::clicked, this, [this, altered] { finishOpening(altered); });
    connect(locate, &QPushButton::clicked, this, [this, altered, lost] {
        auto* dialog = new QFileDialog(m_window, tr("Locate %1").arg(QFileInfo(lost).fileName()),
                                       QFileInfo(altered.path).path());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::ExistingFile);
        connect(dialog, &QFileDialog::fileSelected, this, [this, altered, lost](const QString& found) {
            check([=](Job&) { return Opening{altered.path, relink(altered.saved, lost, found), {}, true}; });
        });
        dialog->open();
    });
    box->open();
}

void StudyFile::finishOpening(const Opening& opening)
{
    m_workspace.restore(Document(opening.saved, allStudies()));
    setSaved(opening.path, opening.isAltered ? std::nullopt : std::optional(m_workspace.document()));
}

void StudyFile::offerRecovery()
{
    const QString copy = Recovery::abandoned().value(0);
    if (copy.isEmpty())
        return;
    QMessageBox* box =
        ask(tr("Unsaved work"), tr("FCAS Workbench did not close properly, and left unsaved work from %1.")
                                        .arg(QFileInfo(copy).lastModified().toString("yyyy-MM-dd HH:mm")) +
                                    '\n' + QDir::toNativeSeparators(Recovery::studyPathOf(copy)));
    const QPushButton* recover = box->addButton(tr("Recover it"), QMessageBox::AcceptRole);
    const QPushButton* discard = box->addButton(tr("Discard it"), QMessageBox::DestructiveRole);
    box->addButton(tr("Ask next time"), QMessageBox::RejectRole);
    connect(discard, &QPushButton::clicked, this, [copy] { QFile::remove(copy); });
    connect(recover, &QPushButton::clicked, this, [this, copy] {
        onceSafe([this, copy] {
            m_runner.submit([copy](Job& job) { return openStudy(copy, {}, allStudies(), job); },
                            [this, copy](const SavedStudy& saved) {
                                finishOpening({Recovery::studyPathOf(copy), saved, {}, true});
                                // The study may have been saved from another window since the crash.
                                if (QFileInfo(m_path).lastModified() > QFileInfo(copy).lastModified())
                                    m_stamps.clear();
                                m_recovery.takeOver(copy);
                            });
        });
    });
    box->open();
}

} // namespace fcas
