#pragma once

#include "core/studies/fleet/value/Valuation.h"

namespace fcas::fleet {

/// Adds the dollars to a report that is otherwise complete: its findings, cards, first section, key figures and
/// JSON.
void addValue(const Valuation& valuation, Report& report);

} // namespace fcas::fleet
