#pragma once

#include "core/base/Job.h"
#include "core/stats/RandomPool.h"
#include "core/studies/fleet/Trials.h"
#include "core/studies/fleet/field/FieldModel.h"

namespace fcas::fleet {

/// Draws every site and every lost poll of a fleet under field conditions. A trial costs a little for each
/// site and each loss, and nothing for each reading.
class FieldEngine {
public:
    FieldEngine(FieldModel model, const FleetSettings& settings, const Job& job);

    const FieldModel& model() const { return m_model; }
    /// Any number of threads may run different trials at once.
    void run(TrialRange range, TrialErrors& errors, const Job& job) const;

    std::uint64_t seed() const { return m_seed; }
    const GeometricGaps& gaps() const { return m_gaps; }
    /// What a faultless site at each place adds to one of the yardstick's sums.
    const std::vector<double>& sumsByPlace(std::size_t index) const { return m_sumsByPlace[index]; }
    /// The most that a faultless site can read at a stamp.
    double mostReadingMw(int stamp) const { return m_highestMw[static_cast<std::size_t>(stamp)]; }
    /// What is filed in place of each reading of the table if it alone is lost, less that reading.
    const std::vector<double>& lossChangesMw() const { return m_lossChangesMw; }

private:
    FieldModel m_model;
    std::uint64_t m_seed;
    double m_shortBy;
    GeometricGaps m_gaps;
    std::vector<std::vector<double>> m_sumsByPlace;
    std::vector<double> m_highestMw;
    std::vector<double> m_lossChangesMw;
};

} // namespace fcas::fleet
