#include "core/timeline/Cache.h"

#include "core/base/Files.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QUuid>

namespace fcas::timeline {
namespace {

QDir cacheFolder()
{
    return {ownDataFolder() + "/cache"};
}

} // namespace

QString cachePathFor(const QString& file, const QString& purpose)
{
    const QFileInfo info(file);
    const qint64 changedMs = std::max(info.lastModified(), info.metadataChangeTime()).toMSecsSinceEpoch();
    // A file that has only just been written could be written again without its time changing.
    constexpr qint64 coarsestStampMs = 2000;
    const qint64 uncertainMs = changedMs % 1000 == 0 ? coarsestStampMs : 20;
    const bool isSettled = std::abs(QDateTime::currentMSecsSinceEpoch() - changedMs) > uncertainMs;
    const QStringList parts{FCAS_VERSION,
                            purpose,
                            info.absoluteFilePath(),
                            QString::number(info.size()),
                            QString::number(info.lastModified().toMSecsSinceEpoch()),
                            isSettled ? QString::number(changedMs) : QUuid::createUuid().toString()};
    return cacheFolder().filePath(
        QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha1).toHex());
}

void markAsUsed(const QString& cachePath)
{
    QFile file(cachePath);
    if (file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
        file.setFileTime(QDateTime::currentDateTimeUtc(), QFileDevice::FileModificationTime);
}

void clearOutCache()
{
    constexpr qint64 mostBytes = 4'000'000'000;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    qint64 bytes = 0;
    for (const QFileInfo& kept : cacheFolder().entryInfoList(QDir::Files, QDir::Time)) {
        bytes += kept.size();
        if (kept.lastModified() < now.addDays(bytes > mostBytes ? -1 : -60))
            QFile::remove(kept.filePath());
    }
}

} // namespace fcas::timeline
