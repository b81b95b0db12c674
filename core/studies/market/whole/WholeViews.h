#pragma once

#include "core/studies/market/Outcome.h"
#include "core/study/Report.h"

namespace fcas::market {

/// What whole commitments, and rounding up, add to the cost. Empty if there is nothing to say.
QString wholeFinding(const Outcome& outcome);
std::vector<Message> wholeWarnings(const Outcome& outcome);

/// Partial, whole and rounded-up commitments side by side.
Table commitmentsTable(const Outcome& outcome);
/// Each unit with its costs, revenue and make-whole payment. Null if no whole commitment is known.
TablePtr accountsTable(const Outcome& outcome);
Section wholeSection(const Outcome& outcome, const TablePtr& commitments, const TablePtr& accounts);

} // namespace fcas::market
