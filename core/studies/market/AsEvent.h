#pragma once

#include "core/studies/market/MarketResult.h"
#include "core/study/Report.h"

namespace fcas::market {

/// An offer to study the replay of a credible contingency as an event in Fleet error. Empty if frequency never
/// leaves the normal band.
std::optional<Link> fleetLink(const MarketResult& outcome, std::size_t hazard);

} // namespace fcas::market
