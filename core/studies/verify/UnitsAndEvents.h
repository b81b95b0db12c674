#pragma once

#include "core/compat/RenamedTypes.h"
#include "core/io/Clock.h"
#include "core/signal/Events.h"
#include "core/study/RunSummary.h"

#include <array>

/// Which runs of a series are of the same event, and which of the same unit.
namespace fcas::verify {

/// Frequency at a few times after the disturbance, by which an event is known where there is no date.
using Outline = std::array<double, 5>;
Outline outlineOf(const Trace& frequencyHz, const Event& event);

/// An event as one run saw it.
struct RecordedEvent {
    const RunSummary* run;
    Clock clock;
    Event event;
    Outline outline;
};

struct UnitsAndEvents {
    struct Place {
        qsizetype unit = 0;
        qsizetype event = 0;
    };

    QStringList units;
    QStringList events;
    /// One for each record, and no two alike.
    std::vector<Place> places;
    /// What had to be inferred, in whole sentences.
    QStringList inferences;
};

UnitsAndEvents sortOut(const std::vector<RecordedEvent>& records);

} // namespace fcas::verify
