#pragma once

#include "core/studies/fleet/MonteCarlo.h"
#include "core/studies/fleet/field/FieldEngine.h"

namespace fcas::fleet {

/// Runs trials of any fleet size, on the engine for ideal fleets or on that for field conditions.
class Simulator {
public:
    /// The result needs no cells yet. Both arguments must outlive this.
    Simulator(const FleetResult& result, const FleetSettings& settings, const Job& job);

    /// For the interval of `cell`, and as many methods from its own onwards as there are `errors`.
    void run(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const;
    /// All the trials of one method, shared among the job's threads.
    TrialErrors runAll(CellIndex cell, qint64 sites, std::size_t trials, const Job& job) const;

    /// About a millisecond's work in each, or one batch.
    std::vector<TrialRange> split(std::size_t interval, qint64 sites, std::size_t trials) const;
    /// In proportion to the time that it takes.
    double effortOf(std::size_t interval, TrialRange range) const;

private:
    void runIdeal(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const;

    const FleetResult& m_result;
    const FleetSettings& m_settings;
    /// One for each scheme, or none if the fleet is ideal.
    std::vector<std::unique_ptr<const FieldEngine>> m_engines;
};

} // namespace fcas::fleet
