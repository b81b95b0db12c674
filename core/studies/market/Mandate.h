#pragma once

#include "core/studies/market/Case.h"

namespace fcas::market {

/// What a committed unit must enable in each direction. Both must fit between its minimum and its capacity.
double mandatedMw(const Unit& unit, double share);

/// Adds a response for each unit that offers less than it must enable, in each direction that has a credible
/// contingency. Its price is the unit's cost of wear, and it reaches full output in 6 s.
Case withMandatedResponses(Case stated, double share);

} // namespace fcas::market
