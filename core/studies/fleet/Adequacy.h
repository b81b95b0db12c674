#pragma once

#include "core/studies/fleet/MonteCarlo.h"

namespace fcas::fleet {

/// The smallest fleet studied that meets the standard along with every larger one. One site can pass where a
/// fleet fails, because summing over phases blunts a short peak; naming it would mislead.
std::optional<qint64> smallestAdequateFleet(const FleetResult& result, CellIndex column, Measure measure,
                                            Standard standard);

/// A fleet under 1 MW cannot register in the FCAS markets.
qint64 sitesToRegister(const Site& site);
bool canRegister(const Site& site, qint64 sites);
/// The same for a fleet whose groups may differ in their ratings.
qint64 sitesToRegister(const FleetResult& result);

} // namespace fcas::fleet
