#include "core/saved/Fingerprints.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/timeline/Cache.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QSet>

namespace fcas {
namespace {

Fingerprint fingerprintOf(const QString& path, Job& job)
{
    // A pipe or a device might never end.
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        throw fileError(path, 0, Tr::tr("a saved study can refer only to ordinary files."));
    const std::unique_ptr<QFile> file = openFile(path);
    // An archive would take many seconds to read, so the checksum of a large file is kept while it is
    // unchanged.
    constexpr qint64 largeBytes = 200'000;
    constexpr qint64 checksumDigits = 64;
    QFile kept(file->size() > largeBytes ? timeline::cachePathFor(path, "sha256") : QString());
    if (kept.size() == checksumDigits && kept.open(QIODevice::ReadOnly))
        return {path, file->size(), kept.readAll()};
    QCryptographicHash hash(QCryptographicHash::Sha256);
    readInBlocks(*file, path, [&](const QByteArray& block) {
        job.checkpoint();
        hash.addData(block);
    });
    if (!kept.fileName().isEmpty() && QDir().mkpath(QFileInfo(kept).path()) && kept.open(QIODevice::WriteOnly))
        kept.write(hash.result().toHex());
    return {path, file->size(), hash.result().toHex()};
}

bool matches(const QString& path, const Fingerprint& saved, Job& job)
{
    const QFileInfo info(path);
    return info.isFile() && info.size() == saved.bytes && fingerprintOf(path, job).sha256 == saved.sha256;
}

QStringList filesReadBy(const std::vector<SavedScenario>& scenarios)
{
    QStringList files;
    for (const SavedScenario& saved : scenarios) {
        for (const QString& path : saved.scenario.paths())
            files += filesBehind(path);
    }
    files.removeDuplicates();
    return files;
}

} // namespace

std::vector<Fingerprint> takeFingerprints(const std::vector<SavedScenario>& scenarios, Job& job)
{
    std::vector<Fingerprint> taken;
    for (const QString& path : filesReadBy(scenarios))
        taken.push_back(fingerprintOf(path, job));
    return taken;
}

std::vector<Fingerprint> takeFingerprintsOfAll(const SavedStudy& saved, Job& job)
{
    QStringList files;
    for (const QString& path : saved.paths())
        files += filesBehind(path);
    files.removeDuplicates();
    files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    std::vector<Fingerprint> taken(static_cast<std::size_t>(files.size()));
    job.forEach(taken.size(), [&](std::size_t index) {
        taken[index] = fingerprintOf(files.at(static_cast<qsizetype>(index)), job);
    });
    return taken;
}

QString Mismatch::describe() const
{
    const QString cause = kind == Kind::Missing ? Tr::tr("this input has been moved or removed.")
                          : kind == Kind::Changed
                              ? Tr::tr("this input has changed since the study was saved.")
                              : Tr::tr("this input was not there when the study was saved.");
    return fileError(path, 0, cause).message().text;
}

std::vector<Mismatch> findMismatches(const SavedStudy& saved, Job& job)
{
    std::vector<Mismatch> found;
    for (const Fingerprint& file : saved.files) {
        if (!matches(file.path, file, job))
            found.push_back(
                {QFileInfo::exists(file.path) ? Mismatch::Kind::Changed : Mismatch::Kind::Missing, file.path});
    }
    QSet<QString> listed;
    for (const Fingerprint& file : saved.files)
        listed << file.path;
    for (const QString& path : filesReadBy(saved.scenarios)) {
        const auto isWithin = [&](const Fingerprint& file) { return file.path.startsWith(path + '/'); };
        if (listed.contains(path) || std::ranges::any_of(saved.files, isWithin))
            continue;
        if (!QFileInfo::exists(path))
            found.push_back({Mismatch::Kind::Missing, path});
        else if (!saved.files.empty())
            found.push_back({Mismatch::Kind::Unlisted, path});
    }
    return found;
}

std::vector<Mismatch> findMismatchesInUse(SavedStudy saved, Job& job)
{
    const QStringList named = SavedStudy{saved.scenarios}.paths() + filesReadBy(saved.scenarios);
    const QSet<QString> exact(named.begin(), named.end());
    std::erase_if(saved.files, [&](const Fingerprint& file) {
        if (exact.contains(file.path))
            return false;
        const QFileInfo info(file.path);
        // The other half of a COMTRADE record is in use even when it can no longer be found.
        const auto isItsOwn = [&](const QString& path) {
            return path == info.path() || path.startsWith(info.path() + '/' + info.completeBaseName() + '.');
        };
        return std::ranges::none_of(named, isItsOwn);
    });
    return findMismatches(saved, job);
}

SavedStudy relink(const SavedStudy& saved, const QString& from, const QString& to)
{
    const QFileInfo target(to);
    return saved.withPaths([&](const QString& path) {
        if (path == from)
            return target.absoluteFilePath();
        const QString moved =
            QDir::cleanPath(target.absoluteDir().filePath(QFileInfo(from).dir().relativeFilePath(path)));
        return !QFileInfo::exists(path) && QFileInfo::exists(moved) ? moved : path;
    });
}

SavedStudy relinkByChecksum(SavedStudy saved, const QString& folder, Job& job)
{
    for (std::size_t index = 0; index < saved.files.size(); ++index) {
        const Fingerprint file = saved.files[index];
        if (matches(file.path, file, job))
            continue;
        for (QDirIterator candidates(folder, QDir::Files | QDir::Readable, QDirIterator::Subdirectories);
             candidates.hasNext();) {
            job.checkpoint();
            if (const QString candidate = candidates.next(); matches(candidate, file, job)) {
                saved = relink(saved, file.path, candidate);
                break;
            }
        }
    }
    return saved;
}

} // namespace fcas
