#pragma once

#include "core/studies/fleet/mixed/Summation.h"

namespace fcas::fleet {

/// The energy that one site of a group is read at if it responds and is heard, and what it should be read at.
struct GroupEnergy {
    Conditions conditions;
    double meanMws = 0;
    /// What all the group's sites have in common, what one adds of its own, and what its meter adds even if it
    /// does not respond.
    double sharedVariance = 0;
    double ownVariance = 0;
    double noiseVariance = 0;
    double referenceMws = 0;
};

/// The moments of the energy error for a fleet with these numbers or shares of sites. They are exact unless the
/// reference leaves out unavailable sites. It then varies too, and they are right to first order.
EnergyMoments energyMoments(const std::vector<GroupEnergy>& groups, std::span<const double> sites,
                            bool comparesWithDelivered);

/// A mixed fleet at one interval and under one method. What it refers to must outlive it.
struct MixedModel {
    const Mix& mix;
    const Summation& summation;
    std::vector<FieldModel> groups;

    /// Throws an InputError if a poll can fall where nothing was recorded.
    MixedModel(const Mix& fleet, const Summation& sums, std::optional<Aggregation> aggregation,
               const std::vector<Setup>& setups);

    std::vector<GroupEnergy> groupEnergies(const Job& job) const;
    /// The errors that no fleet size removes. If they are certain, there is only one trial.
    TrialErrors floorErrors(std::size_t trials, const Job& job) const;
    Contribution contribution(const Job& job) const;
    /// The mean reading of a site at each common stamp of the window. It is `missing` where none is needed.
    std::vector<double> expectedReadingsMw() const;
};

/// The bias in energy of a large fleet. Throws an InputError if the recording does not cover the method.
double energyBiasOf(const Mix& mix, Method method, double studiedS);

/// The share of its sites that respond and, on average, are heard.
double turnoutOf(const Conditions& conditions);

} // namespace fcas::fleet
