#pragma once

#include "core/saved/SavedStudy.h"

namespace fcas {

/// Its study, its input and what differs from how that input opens: "Fleet error: event.csv, gain error 5%". No
/// scenario in `others` has that name.
QString nameFor(const Scenario& scenario, const std::vector<SavedScenario>& others);

/// `subject`, with what differs in the scenario that made it.
QString nameWithDifferences(const QString& subject, const Scenario& scenario);

/// The name itself for the first of that name, and then "name (2)".
QString numbered(const QString& name, int number);

} // namespace fcas
