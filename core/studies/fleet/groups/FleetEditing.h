#pragma once

#include "core/studies/fleet/groups/FleetTable.h"
#include "core/study/Study.h"

/// The changes that an editor makes to a fleet table. Each throws an Error that says why it cannot be made.
namespace fcas::fleet {

struct CellPlace {
    std::size_t row = 0;
    /// The keys of the columns that are on show, from this cell's own to the right.
    QStringList keys;
};

/// A bare number takes the usual unit of its column. A comma is a decimal mark only if `writesCommas`, or where
/// it can be nothing else.
void typeInto(FleetTable& fleet, std::size_t row, const QString& key, const QString& typed, bool writesCommas);

/// Cells under a row of headings replace the whole table. Others are laid down from `place`, and the table
/// grows as needed. A heading may give the unit of its numbers, and a column headed Sites gives the shares.
FleetTable pasted(FleetTable fleet, const CellPlace& place, const QString& text, bool writesCommas);
/// With the headings, and every column that some group fills.
QString copied(const FleetTable& fleet);

/// The new group has an equal share, and the others make room for it in proportion.
void addGroup(FleetTable& fleet);
void removeGroup(FleetTable& fleet, std::size_t row);
/// Keeps their proportions, and makes them add up to 100%.
void scaleShares(FleetTable& fleet);

/// Replaces a group's controller or profile. A rating that it already has is kept.
void takeMeasured(DeviceGroup& group, const SettingChanges& measured);

/// How the fleets of two settings differ.
std::vector<Difference> describeEdits(const Settings& before, const Settings& after);

} // namespace fcas::fleet
