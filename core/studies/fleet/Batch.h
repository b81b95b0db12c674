#pragma once

#include "core/studies/fleet/SiteDraws.h"

#include <Eigen/Core>

/// Arithmetic on all the trials of a batch at once.
namespace fcas::fleet {

/// One value for each trial.
using Batch = Eigen::Array<double, trialsPerBatch, 1>;

Batch weightedSum(const std::vector<Batch>& weights, const std::vector<double>& byPhase);

/// For each polling phase, the sum of its sites' gains and of their offsets. An offset is a share of the
/// rating.
struct PhaseWeights {
    std::vector<Batch> gains;
    /// Empty if meters have no offset error.
    std::vector<Batch> offsets;

    void take(const PhaseTallies& tallies, double gainError, double offsetError)
    {
        const auto ofPhase = [](const std::vector<double>& all, std::size_t phase) {
            return Batch::Map(&all[phase * trialsPerBatch]);
        };
        gains.resize(tallies.sites.size() / trialsPerBatch);
        offsets.resize(offsetError > 0 ? gains.size() : 0);
        for (std::size_t phase = 0; phase < gains.size(); ++phase)
            gains[phase] = ofPhase(tallies.sites, phase) + gainError * ofPhase(tallies.gain, phase);
        for (std::size_t phase = 0; phase < offsets.size(); ++phase)
            offsets[phase] = offsetError * ofPhase(tallies.offset, phase);
    }
};

} // namespace fcas::fleet
