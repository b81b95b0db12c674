#include "core/studies/fleet/groups/FleetTable.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <numeric>

namespace fcas::fleet {
namespace {

Settings declareGroup()
{
    SettingList<DeviceGroup> list;
    list.add(&DeviceGroup::name, codec::text(Editor::Text, {}, {}),
             {"name", Tr::tr("Group"), Tr::tr("What the results call this group.")});
    list.add(&DeviceGroup::share, codec::percent({0, 1, 0.05}),
             {"share", Tr::tr("Share"), Tr::tr("Its share of the sites. The shares must add up to 100%.")});
    list.add(
        &DeviceGroup::intervalS, codec::optionalOf(codec::duration({0.001, 60, 0.02}), {}),
        {"interval", Tr::tr("Fixed interval"),
         Tr::tr(
             "Its meters' own sampling interval. Without one, it is metered at each interval under study.")});
    return list.defaults();
}

/// A bare number is in MW to a flag, but anybody who lists homes means kW.
void requireUnitOfPower(const Setting& setting, const QString& text)
{
    bool isBare = false;
    if (setting.appearance.usualUnit == "kW" && text.toDouble(&isBare) != 0 && isBare)
        throw UsageError(Tr::tr("%1 needs a unit: %2.").arg(format::quoted(text), "kW, MW, W"));
}

} // namespace

double FleetTable::totalShare() const
{
    return std::accumulate(groups.begin(), groups.end(), 0.0,
                           [](double sum, const DeviceGroup& group) { return sum + group.share; });
}

bool FleetTable::addsUp() const
{
    return std::abs(totalShare() - 1) < 0.00101;
}

GroupColumns::GroupColumns() : m_ofGroup(declareGroup()), m_all(m_ofGroup.declared())
{
    const Settings study = declareSettings();
    for (const QString& key : siteKeys())
        m_all.push_back(study.find(key));
}

QStringList GroupColumns::siteKeys()
{
    return {"rating",        "response",    "delay",         "gain-error",   "unavailable", "trigger",
            "latch",         "deadband",    "full-response", "droop-from",   "raise-gain",  "lower-gain",
            "lag",           "ramp-time",   "profile",       "offset-error", "meter",       "aligned-50ms",
            "shared",        "clock-error", "delay-spread",  "loss",         "lost-fill",   "load-drift",
            "outage-chance", "outage-share"};
}

QStringList GroupColumns::keys() const
{
    QStringList found;
    std::ranges::transform(m_all, std::back_inserter(found), &Setting::key);
    return found;
}

const Setting& GroupColumns::find(const QString& key) const
{
    const auto found = std::ranges::find(m_all, key, &Setting::key);
    return found != m_all.end() ? *found : m_ofGroup.find(key);
}

QString GroupColumns::text(const DeviceGroup& group, const QString& key) const
{
    if (m_ofGroup.has(key))
        return find(key).read(group);
    const auto own = std::ranges::find(group.own, key, &SettingChange::key);
    return own != group.own.end() ? own->text : QString();
}

void GroupColumns::set(DeviceGroup& group, const QString& key, const QString& text) const
{
    const Setting& setting = find(key);
    if (m_ofGroup.has(key)) {
        std::any changed = group;
        setting.write(changed, key == "name" ? text.simplified() : text);
        group = std::any_cast<DeviceGroup>(changed);
        return;
    }
    QString value;
    if (!text.trimmed().isEmpty()) {
        requireUnitOfPower(setting, text.trimmed());
        std::any settings = FleetSettings();
        setting.write(settings, text);
        value = setting.read(settings);
    }
    std::erase_if(group.own, [&](const SettingChange& own) { return own.key == key; });
    if (!value.isEmpty())
        group.own.push_back({key, value});
}

FleetSettings GroupColumns::settingsOf(const DeviceGroup& group, const FleetSettings& study) const
{
    std::any changed = study;
    for (const auto& [key, text] : group.own)
        find(key).write(changed, text);
    auto settings = std::any_cast<FleetSettings>(std::move(changed));
    if (group.sets("profile") && !group.sets("response"))
        settings.response = Response::Profile;
    if (group.intervalS)
        settings.intervalsS = {*group.intervalS};
    return settings;
}

} // namespace fcas::fleet
