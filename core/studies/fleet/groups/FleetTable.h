#pragma once

#include "core/studies/fleet/FleetSettings.h"

/// A fleet as its user describes it: a table of groups of devices.
namespace fcas::fleet {

inline constexpr std::size_t mostGroups = 100;

struct DeviceGroup {
    QString name;
    /// Of the fleet's sites.
    double share = 0;
    /// Empty if it is metered at each interval under study.
    std::optional<double> intervalS = {};
    /// The settings of a site in which it does not follow the study.
    SettingChanges own = {};

    bool sets(const QString& key) const { return std::ranges::count(own, key, &SettingChange::key) > 0; }
};

struct FleetTable {
    QString name = {};
    /// Its values are made up, and every figure must say so.
    bool invented = false;
    std::vector<DeviceGroup> groups = {};

    double totalShare() const;
    /// As far as shares such as 33.3% can.
    bool addsUp() const;
};

/// The columns of that table. Each is a declared setting, so a cell takes the text of a flag.
class GroupColumns {
public:
    GroupColumns();

    /// The name, the share, and then the others with the most used first.
    const std::vector<Setting>& all() const { return m_all; }
    QStringList keys() const;
    /// Those that are settings of the study too.
    static QStringList siteKeys();
    const Setting& find(const QString& key) const;

    /// Empty where the group follows the study.
    QString text(const DeviceGroup& group, const QString& key) const;
    /// Empty text makes it follow the study. Throws a UsageError for a value that the setting does not allow.
    void set(DeviceGroup& group, const QString& key, const QString& text) const;
    /// The study's settings with the group's own.
    FleetSettings settingsOf(const DeviceGroup& group, const FleetSettings& study) const;

private:
    Settings m_ofGroup;
    std::vector<Setting> m_all;
};

} // namespace fcas::fleet
