#pragma once

#include "core/base/Job.h"
#include "core/nem/Tables.h"
#include "core/studies/market/MarketSettings.h"

namespace fcas::market {

/// The text of the built-in table of assumed plant.
QString usualAssumptions();

/// What the user adds to the offers: the edited case, the file of added units, and the table of inertia.
/// Throws an InputError.
Case additionsOf(const MarketSettings& settings, const nem::Tables& tables, std::vector<Message>& warnings,
                 Job& job);

/// Whether a row of assumed plant names this unit or its technology.
bool describes(const AssumedPlant& row, const nem::Participant& unit);

} // namespace fcas::market
