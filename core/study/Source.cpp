#include "core/study/Source.h"

#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Import.h"
#include "core/io/comtrade/Record.h"
#include "core/io/packing/Contents.h"
#include "core/timeline/Opening.h"

#include <QDateTime>
#include <QDir>

namespace fcas {
namespace {

/// A folder that holds none itself is searched this many levels down, as archives are kept by year and month.
QStringList recordingsAt(const QString& path, int levels = 2)
{
    if (!QFileInfo(path).isDir())
        return {path};
    const QDir folder(path);
    QStringList files;
    for (const QString& name : folder.entryList(QDir::Files, QDir::Name)) {
        if (!useOfFileNamed(name))
            continue;
        const QString plain = packing::withoutCompression(name);
        const bool isComtradeData = plain.endsWith(".dat", Qt::CaseInsensitive) &&
                                    !comtrade::configPathFor(folder.filePath(name)).isEmpty();
        // Excel leaves the first kind beside an open workbook, and macOS the second beside any file.
        if (!isComtradeData && !name.startsWith("~$") && !name.startsWith("._"))
            files << folder.filePath(name);
    }
    if (files.isEmpty() && levels > 0) {
        for (const QString& name : folder.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name))
            files += recordingsAt(folder.filePath(name), levels - 1);
    }
    return files;
}

/// A generated recording that has been saved and opened again is still the same one.
bool isSameRecording(const RecordingPtr& one, const RecordingPtr& other)
{
    const auto isEqual = [](double left, double right) {
        return left == right || (std::isnan(left) && std::isnan(right));
    };
    const auto same = [&](const std::optional<Signal>& left, const std::optional<Signal>& right) {
        return left && right ? std::ranges::equal(left->trace.timesS(), right->trace.timesS()) &&
                                   std::ranges::equal(left->trace.values(), right->trace.values(), isEqual)
                             : !left && !right;
    };
    return one == other || (one->name == other->name && same(one->frequencyHz, other->frequencyHz) &&
                            same(one->powerMw, other->powerMw));
}

} // namespace

bool Source::isSameInput(const Source& other) const
{
    return example == other.example && paths == other.paths && handed == other.handed &&
           std::ranges::equal(generated, other.generated, isSameRecording);
}

QString Source::shortTitle() const
{
    if (!name.isEmpty() || paths.size() != 1)
        return title();
    // Archives tend to differ at the end, where the date is.
    constexpr qsizetype longest = 28;
    const QString plain = packing::withoutCompression(title());
    const QString stem = useOfFileNamed(plain) ? QFileInfo(plain).completeBaseName() : plain;
    return stem.isEmpty()           ? title()
           : stem.size() <= longest ? stem
                                    : stem.first(longest / 2 - 1) + QChar(0x2026) + stem.last(longest / 2);
}

QString Source::title() const
{
    if (!name.isEmpty())
        return name;
    if (example != nullptr)
        return example->title;
    if (!generated.empty())
        return generated.size() == 1 ? generated.front()->name : Tr::tr("%1 recordings").arg(generated.size());
    if (!paths.isEmpty())
        return paths.size() == 1 ? QDir(paths.front()).dirName() : Tr::tr("%1 files").arg(paths.size());
    return handed.isEmpty() ? Tr::tr("Your files") : handed;
}

std::vector<Source> membersOf(const Source& source)
{
    std::vector<Source> members;
    for (const QString& file : filesOf(source))
        members.push_back({nullptr, {file}, source.import});
    for (const RecordingPtr& recording : source.generated)
        members.push_back({nullptr, {}, source.import, {recording}});
    if (members.size() == 1)
        members.front().name = source.name;
    return members.empty() ? std::vector{source} : members;
}

QStringList filesOf(const Source& source)
{
    QStringList files;
    for (const QString& path : source.paths) {
        const QStringList found = recordingsAt(path);
        if (found.isEmpty())
            throw fileError(path, 0, Tr::tr("this folder holds no recordings."));
        files += found;
    }
    return files;
}

QStringList filesBehind(const QString& path)
{
    QStringList files = recordingsAt(path);
    for (const QString& file : QStringList(files)) {
        if (const QString config = comtrade::configPathFor(file); !config.isEmpty())
            files << config << comtrade::dataPathFor(config);
    }
    files.removeAll(QString());
    files.removeDuplicates();
    return files;
}

std::vector<qint64> stampsOf(const Source& source)
{
    std::vector<qint64> stamps;
    for (const QString& path : source.paths + QStringList{source.import.as<ImportOptions>().powerFile}) {
        for (const QString& file : filesBehind(path)) {
            const QFileInfo info(file);
            stamps.insert(stamps.end(), {info.size(), info.lastModified().toMSecsSinceEpoch()});
        }
    }
    return stamps;
}

LoadedSourcePtr loadGenerated(const std::vector<RecordingPtr>& recordings)
{
    const Source source{.generated = recordings};
    return std::make_shared<const LoadedSource>(LoadedSource{source, source.title(), {recordings}});
}

LoadedSourcePtr load(const Source& source, Job& job)
{
    if (!source.generated.empty())
        return loadGenerated(source.generated);
    if (source.example != nullptr)
        return std::make_shared<const LoadedSource>(
            LoadedSource{source, source.example->title, source.example->inputs()});

    LoadedSource loaded{source, source.title(), {}};
    const QStringList files = filesOf(source);
    for (const QString& file : files) {
        Reading reading{file, source.import.as<ImportOptions>(), job};
        try {
            loaded.inputs.recordings.push_back(std::make_shared<const Recording>(importRecording(reading)));
            if (loaded.guesses.empty())
                loaded.guesses = reading.guesses;
        } catch (const InputError& error) {
            loaded.inputs.failures.push_back(error.message());
        }
    }
    if (loaded.inputs.recordings.empty() && !files.isEmpty())
        throw InputError(loaded.inputs.failures.front());
    return std::make_shared<const LoadedSource>(std::move(loaded));
}

LoadedSourcePtr loadFor(const Study& study, const Source& source, Job& job)
{
    if (study.takes != Takes::Archive || source.paths.isEmpty())
        return load(source, job);
    LoadedSource loaded{source, source.title(), {}};
    const QStringList files = filesOf(source);
    timeline::Opened opened = timeline::open(files, Source{.paths = source.paths}.title(), source.import, job);
    for (const QString& path : source.paths) {
        for (const QFileInfo& inner : QDir(path).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            if (const QStringList found = recordingsAt(inner.filePath());
                !found.isEmpty() && !files.contains(found.front()))
                loaded.inputs.failures.push_back(
                    fileError(inner.filePath(), 0,
                              Tr::tr("this folder was passed over, because the folder above it has recordings "
                                     "of its own. Name both to read both."))
                        .message());
        }
    }
    loaded.inputs.archive = opened.timeline;
    if (opened.sample)
        loaded.inputs.recordings = {opened.sample};
    loaded.guesses = opened.guesses;
    return std::make_shared<const LoadedSource>(std::move(loaded));
}

bool isLoadedFor(const Study& study, const LoadedSource& loaded)
{
    return loaded.source.paths.isEmpty() ||
           (study.takes == Takes::Archive) == (loaded.inputs.archive != nullptr);
}

} // namespace fcas
