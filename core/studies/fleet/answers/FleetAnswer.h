#pragma once

#include "core/studies/fleet/answers/FleetRequirements.h"

/// The decision that a fleet study leads with: how slowly the sites can be metered.
namespace fcas::fleet {

/// Puts the answer before the report's findings, and adds its conditions and all but the last of its cards.
/// `where` begins the sentence: "On this event".
void addAnswer(const FleetRequirements& needs, const QString& where, Report& report);

/// The last card of a single run: what the delay costs if it is left out of the error, or else the main source.
Card causeCard(const FleetView& view, const FleetRequirements& needs);
/// To FCAS replay, which takes the discount of the answer off every aggregator. None if there is no discount.
std::optional<Link> discountLink(const FleetRequirements& needs);
/// The last card of many runs.
Card limitingRunCard(const FleetRequirements& needs);

} // namespace fcas::fleet
