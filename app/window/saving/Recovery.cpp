#include "app/window/saving/Recovery.h"

#include "core/base/Files.h"

#include <QDir>
#include <QUuid>

namespace fcas {
namespace {

QDir folder()
{
    return {ownDataFolder() + "/recovery"};
}

} // namespace

Recovery::Recovery(QObject* parent)
    : QObject(parent), m_path(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".fcas")),
      m_lock(m_path + ".lock")
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(1000);
    connect(&m_timer, &QTimer::timeout, this, &Recovery::write);
}

Recovery::~Recovery()
{
    m_runner.reset();
    QFile::remove(m_path);
}

void Recovery::keep(std::function<SavedStudy()> work, const QString& studyPath)
{
    m_studyPath = studyPath;
    m_work = std::move(work);
    if (!m_timer.isActive())
        m_timer.start();
}

void Recovery::write()
{
    if (m_runner->isBusy()) {
        m_timer.start();
    } else if (!m_work) {
        QFile::remove(m_path);
    } else if (m_lock.isLocked() || (folder().mkpath(".") && m_lock.tryLock())) {
        // Without checksums, which would mean reading every input again at each change.
        const auto work = [path = m_path, origin = m_studyPath, saved = m_work()](Job&) {
            writeFile(path, '#' + origin.toUtf8().toPercentEncoding() + '\n' +
                                toToml(saved.withPaths(
                                    [](const QString& input) { return QFileInfo(input).absoluteFilePath(); })));
            return true;
        };
        m_runner->submit(work, [](bool) {});
    }
}

QString Recovery::studyPathOf(const QString& copy)
{
    QFile file(copy);
    return file.open(QIODevice::ReadOnly)
               ? QString::fromUtf8(QByteArray::fromPercentEncoding(file.readLine().mid(1).trimmed()))
               : QString();
}

void Recovery::takeOver(const QString& path)
{
    if (m_lock.isLocked() || m_lock.tryLock()) {
        QFile::remove(m_path);
        QFile::rename(path, m_path);
    }
}

QStringList Recovery::abandoned()
{
    QStringList paths;
    for (const QFileInfo& copy : folder().entryInfoList({"*.fcas"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        // A lock is stale only if its program has gone, however old it is.
        lock.setStaleLockTime(0);
        if (lock.tryLock())
            paths << copy.filePath();
    }
    return paths;
}

} // namespace fcas
