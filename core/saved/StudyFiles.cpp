#include "core/saved/StudyFiles.h"

#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/Toml.h"
#include "core/saved/Bundle.h"
#include "core/saved/Condensing.h"
#include "core/saved/Fingerprints.h"

#include <QDir>
#include <QTemporaryDir>

namespace fcas {
namespace {

bool holdsNewerFormat(const QString& path, Job& job)
{
    try {
        return QFileInfo(path).isFile() &&
               isOfNewerFormat(isBundlePath(path) ? bundledText(path, job) : readDocument(path));
    } catch (const InputError&) {
        return false;
    }
}

QString absolute(const QDir& folder, const QString& path)
{
    return QDir::cleanPath(folder.absoluteFilePath(path));
}

} // namespace

bool isBundlePath(const QString& path)
{
    return path.endsWith(".fcasz", Qt::CaseInsensitive);
}

bool isStudyPath(const QString& path)
{
    return path.endsWith(".fcas", Qt::CaseInsensitive) || isBundlePath(path);
}

void saveStudy(const std::vector<SavedScenario>& scenarios, const QString& path, Job& job)
{
    saveWhole({scenarios}, path, job);
}

void saveWhole(SavedStudy saved, const QString& path, Job& job)
{
    // This also keeps a slip from replacing a recording.
    if (!isStudyPath(path))
        throw UsageError(Tr::tr("The name of a saved study must end in .fcas, or in .fcasz for a bundle."));
    if (holdsNewerFormat(path, job))
        throw fileError(path, 0,
                        Tr::tr("this study was saved by a newer FCAS Workbench, so it has not been replaced."));

    saved = saved.withPaths([](const QString& input) { return absolute({}, input); });
    std::optional<QTemporaryDir> extracts;
    if (isBundlePath(path) && std::ranges::any_of(saved.scenarios, [](const SavedScenario& each) {
            return each.scenario.study->condense != nullptr;
        })) {
        requireTemporaryFolder(extracts.emplace());
        saved = withArchivesCondensed(std::move(saved), extracts->path(), job);
    }
    saved.files = takeFingerprintsOfAll(saved, job);
    // A bundle is sent away to be run, so it must hold all that its scenarios read.
    if (const std::vector<Mismatch> lost = findMismatches({saved.scenarios}, job);
        isBundlePath(path) && !lost.empty())
        throw InputError(lost.front().describe());
    const QDir folder = QFileInfo(path).absoluteDir();
    const QByteArray text = toToml(saved.withPaths([&](const QString& input) {
        const QString relative = folder.relativeFilePath(input);
        // A bare name in a setting could be taken for one of its built-in choices.
        return relative.contains('.') || relative.contains('/') ? relative : "./" + relative;
    }));
    if (text.size() > limits::documentBytes)
        throw fileError(
            path, 0,
            Tr::tr("the generated recordings and events are too long to be kept inside a study. Save "
                   "them as CSV and open those."));
    makeFolder(folder.path());
    if (isBundlePath(path))
        writeBundle(saved, path, job);
    else
        writeFile(path, text);
}

SavedStudy openStudy(const QString& path, const QString& unpackFolder, std::span<const Study> studies, Job& job)
{
    if (isBundlePath(path))
        return unpackBundle(path, unpackFolder, studies, job);
    const QDir folder = QFileInfo(path).absoluteDir();
    return parseSavedStudy(readDocument(path), path, studies).withPaths([&](const QString& input) {
        return absolute(folder, input);
    });
}

} // namespace fcas
