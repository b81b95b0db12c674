#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"
#include "core/timeline/Store.h"

/// Reads the files of an archive into stores.
namespace fcas::timeline {

/// One file, which may have been in a zip. Its chunks are in the order of the file, and on its own clock.
struct FileCopy {
    /// That of a member of a zip follows that of the zip, after a slash.
    QString name;
    std::optional<Message> failure = {};
    /// Its start is not used.
    Clock clock = {};
    double nominalHz = 0;
    QString column = {};
    /// Another column could as well have been its frequency.
    bool hasRivalColumn = false;
    bool synthetic = false;
    /// Some of its dates can only have the month first.
    bool hasMonthFirst = false;
    std::vector<Chunk> chunks = {};
    std::vector<Message> warnings = {};
    StorePtr store = {};
};

/// A file, or each of those in a zip. It is read only if the cache has no copy that was made with the same
/// import settings. `advance` is told of each further share of the file that is done.
std::vector<FileCopy> copyFile(const QString& path, const Settings& import, Job& job,
                               const std::function<void(double share)>& advance);

/// Kept in memory.
FileCopy copyRecording(const Recording& recording);

/// The first rows of one of the files at `reading.path`, which leave their guesses in `reading`. Throws an
/// InputError.
Recording glanceAt(const QString& copyName, Reading& reading);

} // namespace fcas::timeline
