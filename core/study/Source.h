#pragma once

#include "core/io/ImportOptions.h"
#include "core/study/Study.h"

namespace fcas {

/// Where a study's recordings come from: one of its examples, or files and folders with the way to read them.
struct Source {
    const Example* example = nullptr;
    QStringList paths = {};
    Settings import = importSettings();
};

/// A source that has been read.
struct LoadedSource {
    Source source;
    QString title;
    Inputs inputs;
    /// What the reader guessed about the first file.
    std::vector<Offer> guesses = {};
};

using LoadedSourcePtr = std::shared_ptr<const LoadedSource>;

/// Reads everything in the source. A lone file that cannot be read is an InputError, and so is a set in which
/// none can; otherwise the bad ones are listed among the failures.
LoadedSourcePtr load(const Source& source, Job& job);

/// The files that a source stands for, with each folder opened.
QStringList filesOf(const Source& source);

} // namespace fcas
