#pragma once

#include "core/studies/fleet/CreditReference.h"

namespace fcas::fleet {

/// What one group added to the fleet's energy error, summed over the trials of one batch.
struct GroupSums {
    double errors = 0;
    double squares = 0;
};

/// The errors of each trial of one cell, in the order of the trials. An error is `missing` if its reference was
/// nothing in that trial.
struct TrialErrors {
    std::vector<double> energy;
    std::vector<double> power;
    /// Both empty unless a service is credited.
    std::vector<double> credit;
    std::vector<double> shortCredit;
    /// By batch, and then by group. It is filled in only if it has been given that size.
    std::vector<GroupSums> groups;

    TrialErrors() = default;
    TrialErrors(std::size_t trials, bool credits)
        : energy(trials), power(trials), credit(credits ? trials : 0), shortCredit(credit.size())
    {
    }

    std::vector<double>& of(Measure measure)
    {
        return measure == Measure::Energy ? energy : measure == Measure::Power ? power : credit;
    }

    void set(std::size_t trial, const Errors& errors)
    {
        energy[trial] = errors.energy;
        power[trial] = errors.power;
        if (!credit.empty()) {
            credit[trial] = errors.credit;
            shortCredit[trial] = errors.shortCredit;
        }
    }
};

/// Some trials of one fleet size.
struct TrialRange {
    qint64 sites = 1;
    std::size_t first = 0;
    std::size_t end = 0;
};

} // namespace fcas::fleet
