#pragma once

#include "core/studies/market/Outcome.h"
#include "core/study/Report.h"

namespace fcas::market {

Table unitsTable(const Outcome& outcome, const Payments& payments);
/// Contingency responses and reserves.
Table offersTable(const Outcome& outcome, const Payments& payments);
Table contingenciesTable(const Outcome& outcome, std::size_t shown);
Table pricesTable(const Outcome& outcome);
Table pricesTable(const Market& market, const Clearing& cleared);
/// This market, the same with commitments rounded up, and any other designs.
Table designsTable(const Outcome& outcome);
Table sweepTable(const Outcome& outcome, SweepKind kind);

} // namespace fcas::market
