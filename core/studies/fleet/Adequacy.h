#pragma once

#include "core/studies/fleet/MonteCarlo.h"

namespace fcas::fleet {

/// What counts as good enough: this share of trials within this error either way.
struct Standard {
    double tolerance = 0.02;
    double share = 0.95;

    bool isMetBy(const Distribution& errors) const;
};

/// The smallest fleet studied that meets the standard along with every larger one. One site can pass where a
/// fleet fails, because summing over phases blunts a short peak; naming it would mislead.
std::optional<qint64> smallestAdequateFleet(const FleetResult& result, CellIndex column, Measure measure,
                                            Standard standard);

/// The fraction to take off the credit so that, in `share` of trials, no more is credited than was due.
double discountFor(const Distribution& errors, double share);

/// A fleet under 1 MW cannot register in the FCAS markets.
bool canRegister(const Site& site, qint64 sites);

} // namespace fcas::fleet
