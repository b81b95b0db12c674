#pragma once

#include "core/studies/mileage/Accounts.h"
#include "core/studies/mileage/Grid.h"
#include "core/study/OutcomeGrid.h"

namespace fcas::mileage {

/// How far each imperfection, at each sampling interval, moves the result from that of ideal meters and
/// governors on the same disturbance. The first station is left out, as its bill would swamp the rest.
struct Robustness {
    /// The root-mean-square change in the bills, as a share of their own root mean square.
    OutcomeGrid bills;
    /// The mean distance that a station moves in the ranking, as a share of the number ranked.
    OutcomeGrid ranking;
};

Robustness testRobustness(const Grid& grid, const MileageSettings& settings, Job& job);

/// The same for recordings, each trial drawing the meters' noise, rounding and sampling phase. Their governors
/// cannot be changed, so no deadband is tried. A lone station has no bill, and its net-mileage stands for one.
Robustness testRobustness(const std::vector<Station>& stations, const MileageSettings& settings, Job& job);

} // namespace fcas::mileage
