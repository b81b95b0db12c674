#pragma once

#include "core/base/Job.h"
#include "core/studies/fleet/field/FieldModel.h"

namespace fcas::fleet {

/// The exact moments of the energy error, for a fleet of any size.
struct EnergyMoments {
    double bias = 0;
    /// What the whole fleet has in common, and what one site adds of its own.
    double sharedVariance = 0;
    double ownVariance = 0;

    Moments at(qint64 sites) const
    {
        return {bias, std::sqrt(sharedVariance + ownVariance / static_cast<double>(sites))};
    }
};

/// Energy is linear in the readings, so these follow from every phase and shift without simulation.
EnergyMoments energyMoments(const FieldModel& model, const Job& job);

} // namespace fcas::fleet
