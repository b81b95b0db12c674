#pragma once

#include "core/base/Job.h"
#include "core/stats/Distribution.h"
#include "core/studies/fleet/Metering.h"

namespace fcas::fleet {

/// The errors of one interval, fleet size and method, as fractions.
struct CellErrors {
    Distribution energy;
    Distribution power;
    Moments exact;

    const Distribution& of(Measure measure) const { return measure == Measure::Energy ? energy : power; }
};

/// Positions in the lists of a FleetResult.
struct CellIndex {
    std::size_t method = 0;
    std::size_t interval = 0;
    std::size_t size = 0;

    bool operator==(const CellIndex&) const = default;
};

struct FleetResult {
    Site site;
    std::vector<Method> methods;
    /// Both in rising order.
    std::vector<Meter> meters;
    std::vector<qint64> sizes;
    std::vector<PhaseTable> tables = {};
    std::vector<CellErrors> cells = {};

    const PhaseTable& table(CellIndex index) const
    {
        return tables[index.method * meters.size() + index.interval];
    }
    std::size_t position(CellIndex index) const
    {
        return (index.method * meters.size() + index.interval) * sizes.size() + index.size;
    }
    const CellErrors& cell(CellIndex index) const { return cells[position(index)]; }
    /// Every cell, by method, then interval, then size.
    std::vector<CellIndex> indices() const;
};

/// Draws every site of every trial. Methods share their draws, so comparisons between them are paired.
FleetResult simulate(const RecordingPtr& recording, const FleetSettings& settings, Job& job);

} // namespace fcas::fleet
