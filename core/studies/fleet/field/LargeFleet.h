#pragma once

#include "core/base/Job.h"
#include "core/studies/fleet/Trials.h"
#include "core/studies/fleet/field/FieldModel.h"

/// A fleet so large that all that its sites draw for themselves has averaged away.
namespace fcas::fleet {

/// A site's reading at each stamp, averaged over everything that is drawn.
std::vector<double> expectedReadingsMw(const FieldModel& model);

/// The errors that no fleet size removes. If nothing is shared they are certain, and there is only one trial.
TrialErrors floorErrors(const FieldModel& model, std::uint64_t seed, std::size_t trials, const Job& job);

} // namespace fcas::fleet
