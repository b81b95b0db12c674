#include "core/study/Source.h"

#include "core/base/Tr.h"
#include "core/io/Import.h"

#include <QDir>

namespace fcas {

QStringList filesOf(const Source& source)
{
    QStringList files;
    for (const QString& path : source.paths) {
        if (!QFileInfo(path).isDir()) {
            files << path;
            continue;
        }
        const QDir folder(path);
        const QStringList names = folder.entryList(
            {"*.csv", "*.tsv", "*.txt", "*.log", "*.dat", "*.xlsx", "*.xls", "*.cfg", "*.cff", "*.zip"},
            QDir::Files, QDir::Name);
        for (const QString& name : names) {
            const bool isComtradeData = name.endsWith(".dat", Qt::CaseInsensitive) &&
                                        names.contains(name.chopped(3) + "cfg", Qt::CaseInsensitive);
            const bool isExcelLock = name.startsWith("~$");
            if (!isComtradeData && !isExcelLock)
                files << folder.filePath(name);
        }
        if (names.isEmpty())
            throw fileError(path, 0, Tr::tr("this folder holds no recordings."));
    }
    return files;
}

LoadedSourcePtr load(const Source& source, Job& job)
{
    if (source.example != nullptr)
        return std::make_shared<const LoadedSource>(
            LoadedSource{source, source.example->title, source.example->inputs()});

    LoadedSource loaded{source, {}, {}};
    if (source.paths.size() == 1)
        loaded.title = QDir(source.paths.front()).dirName();
    else if (source.paths.size() > 1)
        loaded.title = Tr::tr("%1 files").arg(source.paths.size());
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
        throw InputError(loaded.inputs.failures.front().text, loaded.inputs.failures.front().settingKey);
    return std::make_shared<const LoadedSource>(std::move(loaded));
}

} // namespace fcas
