#pragma once

#include "core/report/Material.h"

/// What a report puts on record, so that its numbers can be made again.
namespace fcas {

/// Every setting that applied, with the value that was worked out for an automatic one.
Table settingsTable(const ScenarioResult& result);
/// Only those that are not the default, in a sentence. Empty if there are none.
QString chosenSettings(const Scenario& scenario);
/// The source, the origin of time, and every setting and import choice that led to the result and is not a
/// default.
QString recordOf(const Scenario& scenario, const Report& report);
/// Says what the clock read at 0 s, if the result's figures have a clock that counts from a first sample.
QString timeOrigin(const Report& report);
Table checksumTable(const std::vector<Fingerprint>& files);

} // namespace fcas
