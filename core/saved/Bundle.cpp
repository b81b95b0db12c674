#include "core/saved/Bundle.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Archive.h"
#include "core/io/Limits.h"

#include <QDir>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace fcas {
namespace {

constexpr const char* studyName = "study.fcas";

/// Each input's place in the bundle. Inputs from one folder stay together, and no name of a folder above them
/// is given away.
QHash<QString, QString> placesFor(const SavedStudy& saved)
{
    QHash<QString, QString> places;
    QStringList parents;
    for (const SavedScenario& each : saved.scenarios) {
        for (const QString& path : each.scenario.paths()) {
            const QDir parent = QFileInfo(path).dir();
            if (!parents.contains(parent.path()))
                parents << parent.path();
            const QString home = QString("data/%1/").arg(parents.indexOf(parent.path()) + 1);
            // A whole folder decides the places of its files, even of one that is also used alone.
            for (const QString& file : filesBehind(path) + QStringList{path}) {
                if (QFileInfo(path).isDir() || !places.contains(file))
                    places[file] = home + parent.relativeFilePath(file);
            }
        }
    }
    return places;
}

/// A bundle comes from somebody else, so it may neither write nor read outside its own folder.
QString pathWithin(const QString& folder, const QString& name, const QString& bundle)
{
    if (!name.startsWith("data/") || name.split('/').contains("..") || name.contains('\\') ||
        name.contains(':'))
        throw fileError(bundle, 0,
                        Tr::tr("the bundle refers to %1, which is outside it.").arg(format::quoted(name)));
    return QDir::cleanPath(QDir(folder).absoluteFilePath(name));
}

} // namespace

void writeBundle(const SavedStudy& saved, const QString& path, Job& job)
{
    const QHash<QString, QString> places = placesFor(saved);
    writeFile(path, [&](QIODevice& device) {
        QuaZip zip(&device);
        zip.setAutoClose(false);
        zip.setUtf8Enabled(true);
        zip.setZip64Enabled(true);
        bool isWhole = zip.open(QuaZip::mdCreate);
        const auto add = [&](const QString& name, const std::function<void(QIODevice&)>& fill) {
            QuaZipFile member(&zip);
            QuaZipNewInfo info(name);
            info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
            isWhole = isWhole && member.open(QIODevice::WriteOnly, info);
            if (!isWhole)
                return;
            fill(member);
            isWhole = member.getZipError() == ZIP_OK;
            member.close();
            isWhole = isWhole && member.getZipError() == ZIP_OK;
        };
        add(studyName, [&](QIODevice& member) {
            member.write(toToml(saved.withPaths([&](const QString& file) { return places.value(file); })));
        });
        for (const Fingerprint& file : saved.files) {
            add(places.value(file.path), [&](QIODevice& member) {
                readInBlocks(*openFile(file.path), file.path, [&](const QByteArray& block) {
                    job.checkpoint();
                    member.write(block);
                });
            });
        }
        zip.close();
        return isWhole && zip.getZipError() == ZIP_OK;
    });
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
    const SavedStudy written = parseSavedStudy(bundledText(path, job), path, studies);
    SavedStudy saved = written.withPaths([&](const QString& name) { return pathWithin(folder, name, path); });
    const std::unique_ptr<QFile> file = openFile(path);
    const Reading reading{path, {}, job};
    Archive archive(*file, reading);
    for (const Fingerprint& input : written.files) {
        const QString target = pathWithin(folder, input.path, path);
        makeFolder(QFileInfo(target).path());
        archive.read(input.path, [&](const QString&, QIODevice& contents, qint64) {
            writeFile(target, [&](QIODevice& device) {
                readInBlocks(contents, path, [&](const QByteArray& block) {
                    job.checkpoint();
                    device.write(block);
                });
                return true;
            });
        });
    }
    return saved;
}

} // namespace fcas
