#pragma once

#include "core/studies/fleet/MonteCarlo.h"
#include "core/studies/fleet/field/FieldEngine.h"
#include "core/studies/fleet/mixed/MixedEngine.h"

namespace fcas::fleet {

/// Runs trials of any fleet size, on the engine for ideal fleets, for field conditions or for mixed fleets.
class Simulator {
public:
    /// The result needs no cells yet. Both arguments must outlive this.
    Simulator(const FleetResult& result, const FleetSettings& settings, const Job& job);

    /// For the interval of `cell`, and as many methods from its own onwards as there are `errors`.
    void run(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const;
    /// All the trials of one method, shared among the job's threads.
    TrialErrors runAll(CellIndex cell, qint64 sites, std::size_t trials, const Job& job) const;

    /// A mixed fleet runs all its intervals together, so that a group with a fixed interval is drawn once.
    bool isMixed() const { return !m_mixed.empty(); }
    const MixedEngine& mixed(CellIndex cell) const { return *m_mixed[m_result.schemePosition(cell)]; }

    /// About a millisecond's work in each, or one batch.
    std::vector<TrialRange> split(std::size_t interval, qint64 sites, std::size_t trials) const;
    /// In proportion to the time that it takes.
    double effortOf(std::size_t interval, TrialRange range) const;

private:
    void runIdeal(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const;

    const FleetResult& m_result;
    /// For a uniform fleet, those of its sites.
    const FleetSettings& m_settings;
    /// One of these has an engine for each scheme, unless the fleet is ideal.
    std::vector<std::unique_ptr<const FieldEngine>> m_engines;
    std::vector<std::unique_ptr<const MixedEngine>> m_mixed;
};

} // namespace fcas::fleet
