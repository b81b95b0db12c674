#pragma once

#include "core/studies/market/Case.h"

namespace fcas::market {

/// A case on the scale of the mainland NEM, with as many response offers as units, four credible contingencies
/// and a non-credible one. Every number in it is drawn from the seed; none describes real plant.
Case inventedCase(std::size_t units, std::uint64_t seed);

} // namespace fcas::market
