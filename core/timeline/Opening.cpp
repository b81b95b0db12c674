#include "core/timeline/Opening.h"

#include "core/timeline/Cache.h"
#include "core/timeline/Extract.h"
#include "core/timeline/Joining.h"

#include <QFileInfo>

#include <numeric>

namespace fcas::timeline {
namespace {

using Copies = std::vector<std::vector<FileCopy>>;

/// Fills in the copies of those paths that have none.
void copyMissing(const QStringList& paths, const Settings& import, Copies& copies, Job& job)
{
    // Each reader needs some tens of megabytes, and further threads help it with its file.
    constexpr std::size_t mostReaders = 4;
    std::vector<qsizetype> wanted;
    std::vector<double> bytes;
    for (qsizetype index = 0; index < paths.size(); ++index) {
        if (copies[static_cast<std::size_t>(index)].empty()) {
            wanted.push_back(index);
            bytes.push_back(static_cast<double>(QFileInfo(paths[index]).size() + 1));
        }
    }
    const double allBytes = std::reduce(bytes.begin(), bytes.end());
    const std::size_t readers = std::min({wanted.size(), job.threads(), mostReaders});
    std::atomic<std::size_t> next = 0;
    std::atomic<double> doneBytes = 0;
    job.forEach(readers, [&](std::size_t) {
        for (std::size_t turn = next++; turn < wanted.size(); turn = next++) {
            Job part(job, readers);
            part.checkpoint();
            copies[static_cast<std::size_t>(wanted[turn])] =
                copyFile(paths[wanted[turn]], import, part, [&](double share) {
                    job.setProgress(0.9 * std::min(1.0, (doneBytes += share * bytes[turn]) / allBytes));
                });
        }
    });
}

/// One day's file cannot tell 3 April from 4 March, but a file from later in the month can.
void settleDateOrder(const QStringList& paths, const Settings& import, Copies& copies, Job& job)
{
    const auto holds = [](const auto& test) {
        return [test](const std::vector<FileCopy>& files) { return std::ranges::any_of(files, test); };
    };
    if (std::ranges::none_of(copies, holds(&FileCopy::hasMonthFirst)))
        return;
    std::ranges::replace_if(copies, holds([](const FileCopy& file) { return file.clock.isDayFirstAssumed; }),
                            std::vector<FileCopy>());
    copyMissing(paths, import.with({{"date-order", keyOf(DateOrder::MonthFirst)}}), copies, job);
}

void takeSample(const QStringList& paths, const Copies& copies, const Settings& import, Opened& opened,
                Job& job)
{
    for (qsizetype index = 0; const std::vector<FileCopy>& files : copies) {
        const QString& path = paths[index++];
        const auto read = std::ranges::find_if(files, [](const FileCopy& file) { return !file.failure; });
        if (read == files.end())
            continue;
        Job part(job, 1);
        Reading reading{path, import.as<ImportOptions>(), part};
        try {
            opened.sample = std::make_shared<const Recording>(glanceAt(read->name, reading));
            opened.guesses = reading.guesses;
        } catch (const InputError&) {
            // Its first rows alone may show less than the whole did. The archive does not depend on them.
            opened.sample.reset();
        }
        return;
    }
}

} // namespace

Opened open(const QStringList& paths, const QString& title, const Settings& import, Job& job)
{
    if (paths.size() == 1 && isExtractPath(paths.front()))
        return {readExtract(paths.front(), job)};
    Copies copies(static_cast<std::size_t>(paths.size()));
    copyMissing(paths, import, copies, job);
    settleDateOrder(paths, import, copies, job);
    clearOutCache();

    std::vector<FileCopy> files;
    for (const std::vector<FileCopy>& each : copies)
        files.insert(files.end(), each.begin(), each.end());
    Opened opened{join(std::move(files), title, import.as<ImportOptions>(), job)};
    takeSample(paths, copies, import, opened, job);
    return opened;
}

} // namespace fcas::timeline
