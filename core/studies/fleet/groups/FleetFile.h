#pragma once

#include "core/base/Job.h"
#include "core/studies/fleet/groups/FleetTable.h"

/// A fleet table as TOML.
namespace fcas::fleet {

/// A table that is being edited need not add up yet.
enum class Shares { MustAddUp, AsTheyStand };

/// Empty text gives no groups. Throws an InputError that gives `name`, the line and the cause.
FleetTable parseFleet(const QString& text, const QString& name, Shares shares);
QString toToml(const FleetTable& fleet);

/// The text of a fleet file, checked. A recording that a group names as its profile or its controller is
/// replaced by what it measures, so that the text stands by itself.
QString openFleet(const QString& path, Job& job);
bool isFleetFile(const QString& path);

/// The invented fleet of the example.
QString exampleFleet();

} // namespace fcas::fleet
