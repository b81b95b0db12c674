#pragma once

#include "core/io/Clock.h"
#include "core/signal/Events.h"
#include "core/study/RunSummary.h"

/// Which runs of a series are of the same event, and which of the same unit.
namespace fcas::verify {

/// An event as one run saw it.
struct Sighting {
    const RunSummary* run;
    Clock clock;
    Event event;
};

struct UnitsAndEvents {
    struct Place {
        qsizetype unit = 0;
        qsizetype event = 0;
    };

    QStringList units;
    QStringList events;
    /// One for each sighting, and no two alike.
    std::vector<Place> places;
    /// What had to be inferred, in whole sentences.
    QStringList inferences;
};

UnitsAndEvents sortOut(const std::vector<Sighting>& sightings);

} // namespace fcas::verify
