#pragma once

#include "core/base/Job.h"
#include "core/studies/fleet/Trials.h"
#include "core/studies/fleet/field/FieldModel.h"

/// A fleet so large that all that its sites draw for themselves has averaged away.
namespace fcas::fleet {

/// A site's reading at each stamp, averaged over everything that is drawn.
std::vector<double> expectedReadingsMw(const FieldModel& model);

/// A site's mean reading at each stamp, given what the whole fleet shares in a trial.
class SharedReadings {
public:
    /// The model must outlive it.
    SharedReadings(const FieldModel& model, std::uint64_t seed);

    std::vector<double> inTrial(std::size_t trial) const;

private:
    const FieldModel& m_model;
    std::uint64_t m_seed;
    std::vector<double> m_smoothed;
};

/// The errors that no fleet size removes. If nothing is shared they are certain, and there is only one trial.
TrialErrors floorErrors(const FieldModel& model, std::uint64_t seed, std::size_t trials, const Job& job);

} // namespace fcas::fleet
