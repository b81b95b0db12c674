#pragma once

#include "core/io/ImportOptions.h"
#include "core/study/Study.h"

namespace fcas {

/// Where a study's recordings come from: one of its examples, files and folders with the way to read them, or
/// another study.
struct Source {
    const Example* example = nullptr;
    QStringList paths = {};
    Settings import = importSettings();
    /// Recordings that another study made, or cut out of an archive. They have no file, so a saved study holds
    /// them whole.
    std::vector<RecordingPtr> generated = {};
    /// The name of what was handed to a study that takes no recording, such as a case. Its settings hold the
    /// rest.
    QString handed = {};
    /// What the user calls it. Where a result gives its source, it still names the file.
    QString name = {};
    /// The user has just opened it, and so can be asked which column is meant. This is not saved.
    bool isNewlyOpened = false;

    bool operator==(const Source& other) const
    {
        return isSameInput(other) && import == other.import && name == other.name;
    }
    /// Whether the two are the same files, however they are read.
    bool isSameInput(const Source& other) const;
    /// Its name, or else that of its file.
    QString title() const;
    /// What a list calls it: without the file's extension, and without the middle of a long name.
    QString shortTitle() const;
};

/// The sizes and times of change of its files.
std::vector<qint64> stampsOf(const Source& source);

/// A source that has been read.
struct LoadedSource {
    Source source;
    QString title;
    Inputs inputs;
    /// What the reader guessed about the first file.
    std::vector<Offer> guesses = {};
    std::vector<qint64> stamps = stampsOf(source);

    /// Whether a file has changed on disk since.
    bool isOutOfDate() const { return stamps != stampsOf(source); }
};

using LoadedSourcePtr = std::shared_ptr<const LoadedSource>;

/// Reads everything in the source. A lone file that cannot be read is an InputError, and so is a set in which
/// none can; otherwise the bad ones are listed among the failures.
LoadedSourcePtr load(const Source& source, Job& job);

/// Reads it in the way that a study takes it.
LoadedSourcePtr loadFor(const Study& study, const Source& source, Job& job);
/// Whether it was read in that way.
bool isLoadedFor(const Study& study, const LoadedSource& loaded);

LoadedSourcePtr loadGenerated(const std::vector<RecordingPtr>& recordings);

/// The recordings that a source stands for, with each folder opened.
QStringList filesOf(const Source& source);
/// A source for each recording of a set, or the source itself if it is not one.
std::vector<Source> membersOf(const Source& source);
/// Every file that is read for one path: those of a folder, and both halves of a COMTRADE record.
QStringList filesBehind(const QString& path);

} // namespace fcas
