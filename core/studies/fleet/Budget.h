#pragma once

#include "core/studies/fleet/Trials.h"
#include "core/studies/fleet/field/FieldMoments.h"

namespace fcas::fleet {

enum class Cause {
    Polling,
    Delay,
    Gain,
    Offset,
    Clock,
    DelaySpread,
    Averaging,
    Loss,
    Drift,
    Unavailable,
    Outage
};
Names<Cause> namesOf(Cause);

/// The error that comes of one source, or of all together.
struct Contribution {
    EnergyMoments energy;
    /// For each measure, the bias and spread that no fleet size removes.
    std::array<Moments, 3> floors = {};

    const Moments& floor(Measure measure) const { return floors.at(static_cast<std::size_t>(measure)); }
};

/// How many trials of an infinitely large fleet a contribution's floors rest on.
inline constexpr std::size_t contributionTrials = 500;
Contribution contributionOf(const EnergyMoments& energy, TrialErrors ofLargeFleet);

/// How the sites of one group are metered.
struct Setup {
    Meter meter;
    Conditions conditions;
    double referenceLagS = 0;
};

struct BudgetLine : Contribution {
    Cause cause = Cause::Polling;
};

/// Where the error of one interval and method comes from. A meter cannot read without polling, so each other
/// source is what it adds to polling alone.
struct Budget {
    /// Only the sources that are on. Empty if the recording ends too soon to tell them apart.
    std::vector<BudgetLine> lines;
    Contribution total;

    /// The source that adds most to the floor or, given a fleet size, to the energy error of that fleet. Null
    /// if none accounts for much of the whole. `share` of the trials must pass, so outages that strike fewer
    /// than the rest are never the cause.
    const BudgetLine* mainCause(Measure measure, std::optional<qint64> sites = {}, double share = 0.95) const;
};

/// `measured` gives the error of a fleet whose groups have other setups than the `whole` ones.
Budget budgetOf(const std::vector<Setup>& whole, const Contribution& total,
                const std::function<Contribution(const std::vector<Setup>&)>& measured);

/// `whole` is the model of this site and meter with all the conditions.
Budget budgetOf(const FieldModel& whole, const Site& site, const Meter& meter, Method method,
                std::uint64_t seed, const Job& job);

} // namespace fcas::fleet
