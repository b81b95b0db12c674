#pragma once

#include "core/studies/fleet/field/FieldMoments.h"

namespace fcas::fleet {

enum class Cause { Polling, Delay, Gain, Offset, Clock, DelaySpread, Averaging, Loss, Drift };
Names<Cause> namesOf(Cause);

/// The error that comes of one source, or of all together.
struct Contribution {
    EnergyMoments energy;
    /// For each measure, the bias and spread that no fleet size removes.
    std::array<Moments, 3> floors = {};

    const Moments& floor(Measure measure) const { return floors.at(static_cast<std::size_t>(measure)); }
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
    /// if none accounts for much of the whole.
    const BudgetLine* mainCause(Measure measure, std::optional<qint64> sites = {}) const;
};

/// `whole` is the model of this site and meter with all the conditions.
Budget budgetOf(const FieldModel& whole, const Site& site, const Meter& meter, Method method,
                std::uint64_t seed, const Job& job);

} // namespace fcas::fleet
