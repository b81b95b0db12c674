#include "core/saved/Bundle.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Archive.h"
#include "core/io/Limits.h"

#include <QDir>
#include <QRegularExpression>
#include <QScopeGuard>

#include <zip.h>

#include <cerrno>

namespace fcas {
namespace {

constexpr const char* studyName = "study.fcas";

/// Each input's place in the bundle. Inputs from one folder stay together, and no name of a folder above them
/// is given away. Two whose names differ only in letter case are parted, as Windows cannot tell them apart.
QHash<QString, QString> placesFor(const SavedStudy& saved)
{
    QHash<QString, QString> places;
    QHash<QString, QString> owners;
    QStringList homes;
    for (const QString& path : saved.paths()) {
        const QDir parent = QFileInfo(path).dir();
        const QString first = owners.value(path.toLower(), path);
        owners.insert(path.toLower(), first);
        const QString key = first == path ? parent.path() : path + '/';
        if (!homes.contains(key))
            homes << key;
        const QString home = QString("data/%1/").arg(homes.indexOf(key) + 1);
        // A whole folder decides the places of its files, even of one that is also used alone.
        for (const QString& file : filesBehind(path) + QStringList{path}) {
            if (QFileInfo(path).isDir() || !places.contains(file))
                places[file] = home + parent.relativeFilePath(file);
        }
    }
    return places;
}

/// A bundle comes from somebody else, so it may neither write nor read outside its own folder.
QString pathWithin(const QString& folder, QString name, const QString& bundle)
{
    if (!name.startsWith("data/") || QString(name).replace('\\', '/').split('/').contains(".."))
        throw fileError(bundle, 0,
                        Tr::tr("the bundle refers to %1, which is outside it.").arg(format::quoted(name)));
    static const QRegularExpression barredOnWindows(R"([\\:*?"<>|])");
    if (QDir::separator() == '\\')
        name.replace(barredOnWindows, "_");
    return QDir::cleanPath(QDir(folder).absoluteFilePath(name));
}

/// Unlike writeFile(), this does not wait for the disk, which takes some milliseconds for each of thousands of
/// files. The bundle still has whatever a crash would lose.
void unpackFile(QIODevice& contents, const QString& target, const QString& bundle, const Job& job)
{
    makeFolder(QFileInfo(target).path());
    QFile file(target);
    if (!file.open(QIODevice::WriteOnly))
        throw writeFailure(target, file);
    readInBlocks(contents, bundle, [&](const QByteArray& block) {
        job.checkpoint();
        if (file.write(block) != block.size())
            throw writeFailure(target, file);
    });
    if (!file.flush())
        throw writeFailure(target, file);
}

int isCancelled(zip_t*, void* job)
{
    return int{static_cast<const Job*>(job)->isCancelled()};
}

} // namespace

void writeBundle(const SavedStudy& saved, const QString& path, Job& job)
{
    const QHash<QString, QString> places = placesFor(saved);
    const QByteArray text = toToml(saved.withPaths([&](const QString& file) { return places.value(file); }));
    // libzip writes a temporary file beside it, and renames that when it is whole.
    std::unique_ptr<zip_t, decltype(&zip_discard)> zip(
        zip_open(qUtf8Printable(path), ZIP_CREATE | ZIP_TRUNCATE, nullptr), zip_discard);
    if (!zip)
        throw writeFailure(path, Tr::tr("it cannot be opened"));
    const auto add = [&](const QString& name, zip_source_t* source) {
        const zip_int64_t index =
            source != nullptr ? zip_file_add(zip.get(), qUtf8Printable(name), source, ZIP_FL_ENC_UTF_8) : -1;
        if (index < 0) {
            zip_source_free(source);
            throw writeFailure(path, zip_strerror(zip.get()));
        }
        constexpr int usualLevel = 6;
        zip_set_file_compression(zip.get(), static_cast<zip_uint64_t>(index), ZIP_CM_DEFLATE, usualLevel);
    };
    add(studyName, zip_source_buffer(zip.get(), text.constData(), static_cast<zip_uint64_t>(text.size()), 0));
    for (const Fingerprint& file : saved.files)
        add(places.value(file.path), zip_source_file(zip.get(), qUtf8Printable(file.path), 0, -1));
    zip_register_cancel_callback_with_state(zip.get(), isCancelled, nullptr, &job);
    if (zip_close(zip.get()) != 0) {
        job.checkpoint();
        throw zip_error_code_system(zip_get_error(zip.get())) == ENOSPC
            ? diskIsFull(path)
            : writeFailure(path, zip_strerror(zip.get()));
    }
    // Closing has freed it.
    std::ignore = zip.release();
}

QByteArray bundledText(const QString& path, Job& job)
{
    const std::unique_ptr<QFile> file = openFile(path);
    const Reading reading{path, {}, job};
    QByteArray text;
    Archive(*file, reading).read(studyName, [&](const QString&, QIODevice& contents, qint64 bytes) {
        text = contents.read(std::min<qint64>(bytes, limits::documentBytes));
    });
    return text;
}

SavedStudy unpackBundle(const QString& path, const QString& folder, std::span<const Study> studies, Job& job)
{
    if (folder.isEmpty())
        throw fileError(path, 0, Tr::tr("there is no folder to unpack the bundle into."));
    const SavedStudy written = parseSavedStudy(bundledText(path, job), path, studies);
    SavedStudy saved = written.withPaths([&](const QString& name) { return pathWithin(folder, name, path); });
    const std::unique_ptr<QFile> file = openFile(path);
    const Reading reading{path, {}, job};
    Archive archive(*file, reading);
    QStringList made;
    auto undo = qScopeGuard([&] {
        for (const QString& target : made)
            QFile::remove(target);
    });
    for (const Fingerprint& input : written.files) {
        const QString target = pathWithin(folder, input.path, path);
        if (!QFileInfo::exists(target))
            made << target;
        archive.read(input.path, [&](const QString&, QIODevice& contents, qint64) {
            unpackFile(contents, target, path, job);
        });
    }
    undo.dismiss();
    return saved;
}

} // namespace fcas
