#pragma once

#include "core/studies/fleet/Budget.h"
#include "core/studies/fleet/groups/FleetTable.h"

namespace fcas::fleet {

/// One kind of site, in one event.
struct Group : DeviceGroup {
    /// The study's, with the group's own and with a seed of its own.
    FleetSettings settings;
    Site site;

    Conditions conditions() const { return Conditions::of(settings); }
    Meter meterAt(double studiedS) const
    {
        return {site, intervalS.value_or(studiedS), settings.alignedFiftyMs};
    }
    Setup setupAt(double studiedS) const { return {meterAt(studiedS), conditions(), site.referenceLagS()}; }
};

/// The kinds of site that a fleet is made of. A study without a fleet table has one, which has no name.
struct Mix {
    QString name;
    bool invented = false;
    /// Those that have a share. The shares add up to one.
    std::vector<Group> groups = {};
    /// In rising order. If every group has a fixed interval, it holds only the longest of those.
    std::vector<double> intervalsS = {};

    /// Throws an Error if the table cannot be read, or if a group's settings leave nothing to measure.
    static Mix from(const RecordingPtr& recording, const FleetSettings& settings, double serviceS);

    bool isFromTable() const { return !groups.front().name.isEmpty(); }
    /// Whether all its sites are alike, respond and are heard, so that the simpler engines will do.
    bool isUniform() const { return groups.size() == 1 && !groups.front().conditions().losesSites(); }
    bool hasAny(const std::function<bool(const Group&)>& test) const
    {
        return std::ranges::any_of(groups, test);
    }
    /// Whether the reference counts only the sites that responded, with their delays.
    bool comparesWithDelivered() const { return groups.front().settings.reference == Reference::Delivered; }

    /// The sites of each group, by largest remainder. A tie goes to the earlier group.
    std::vector<double> sitesIn(qint64 sites) const;
    std::vector<double> shares() const;
    std::vector<Setup> setupsAt(double studiedS) const;
    /// The mean over the sites of something that each has.
    double meanOf(const std::function<double(const Group&)>& value) const;
    double meanRatingMw() const;
    double totalRatingMw(qint64 sites) const;
};

} // namespace fcas::fleet
