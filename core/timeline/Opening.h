#pragma once

#include "core/base/Job.h"
#include "core/io/Recording.h"

namespace fcas::timeline {

class Timeline;

struct Opened {
    std::shared_ptr<const Timeline> timeline;
    /// The start of the first file, and what was guessed about it. An extract has neither.
    RecordingPtr sample = {};
    std::vector<Offer> guesses = {};
};

/// Reads the files of an archive, several at a time, and joins them. Throws an InputError if none can be read.
Opened open(const QStringList& paths, const QString& title, const Settings& import, Job& job);

} // namespace fcas::timeline
