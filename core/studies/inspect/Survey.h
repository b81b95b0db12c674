#pragma once

#include "core/base/Job.h"
#include "core/io/Recording.h"
#include "core/signal/Envelope.h"

namespace fcas::inspect {

struct ChannelSummary {
    qint64 count = 0;
    double least = 0;
    double most = 0;
    double mean = 0;
};

/// The slow part of looking at a recording, done once so that moving a cursor costs nothing.
struct Survey {
    RecordingPtr recording;
    /// One of each for each channel.
    std::vector<ChannelSummary> summaries;
    std::vector<Envelope> envelopes;
    /// In the units that studies use.
    std::optional<Envelope> frequencyHz;
    std::optional<Envelope> powerMw;
    /// Jumps in time. Rows that are there but lack a reading are flaws of their column instead.
    std::vector<TimeSpan> gaps;

    explicit Survey(RecordingPtr surveyed);
    Survey(RecordingPtr surveyed, const Job& job);
};

} // namespace fcas::inspect
