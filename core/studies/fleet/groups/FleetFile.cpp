#include "core/studies/fleet/groups/FleetFile.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"
#include "core/studies/fleet/groups/MeasuredSite.h"

#include <QDir>
#include <QRegularExpression>

namespace fcas::fleet {
namespace {

/// Gives the settings that a recording, which the file names, amounts to.
using Measurer =
    std::function<SettingChanges(Measured what, const QString& path, std::optional<double> ratingMw)>;

QString flagText(const TomlValue& value, const Setting& setting)
{
    if (value.isText())
        return value.text();
    if (setting.appearance.editor == Editor::Toggle)
        return value.boolean() ? "on" : "off";
    if (!value.isList())
        return tomlNumber(value.number({-1e9, 1e9}));
    QStringList parts;
    for (const TomlValue& item : value.items())
        parts << item.text();
    return parts.isEmpty() ? "none" : parts.join(',');
}

bool namesRecording(const QString& key, const TomlValue& value)
{
    static const QRegularExpression fileName(R"(\.[A-Za-z]\w*$)");
    return key == "controller" || (key == "profile" && value.isText() && value.text().contains(fileName));
}

/// What the group states itself has the last word.
SettingChanges measuredIn(const TomlValue& table, std::optional<double> ratingMw, const Measurer& measure)
{
    SettingChanges changes;
    for (const QString& key : table.keys()) {
        const TomlValue value = table[key];
        if (!namesRecording(key, value))
            continue;
        if (table.find("controller") && table.find("profile"))
            throw value.error(Tr::tr("a group can have a controller or a profile, but not both."));
        if (!measure)
            throw value.error(
                Tr::tr("a recording can be named only in a fleet file that is opened from disk."));
        if (value.text().contains(QRegularExpression(R"([\x00-\x1f])")))
            throw value.error(Tr::tr("write this path with / in place of each backslash."));
        try {
            changes =
                measure(key == "profile" ? Measured::Profile : Measured::Controller, value.text(), ratingMw);
        } catch (const Error& error) {
            throw value.error(error.message().text);
        }
    }
    return changes;
}

DeviceGroup groupFrom(const TomlValue& table, const GroupColumns& columns, const Measurer& measure)
{
    if (const std::optional<TomlValue> count = table.find("sites"))
        throw count->error(
            Tr::tr("a group has a share of the sites, such as share = \"60%\", and not a number of them."));
    table.allowOnly(columns.keys() << "controller");
    DeviceGroup group{table["name"].text().simplified()};
    if (group.name.isEmpty())
        throw table["name"].error(Tr::tr("a group needs a name."));
    std::ignore = table["share"];
    for (const QString& key : table.keys()) {
        try {
            if (!namesRecording(key, table[key]))
                columns.set(group, key, flagText(table[key], columns.find(key)));
        } catch (const UsageError& error) {
            throw table[key].error(Tr::tr("%1: %2").arg(key, error.message().text));
        }
    }
    for (const auto& [key, text] : measuredIn(table, columns.settingsOf(group, {}).ratingMw, measure)) {
        if (!group.sets(key))
            columns.set(group, key, text);
    }
    return group;
}

void requirePossibleDroop(const DeviceGroup& group, const TomlValue& table, const GroupColumns& columns)
{
    const FleetSettings own = columns.settingsOf(group, {});
    if (group.sets("full-response") && own.deadbandHz >= own.fullResponseHz)
        throw table.find("full-response")
            .value_or(table)
            .error(Tr::tr("the deviation for full power must be larger than the deadband."));
}

FleetTable fleetFrom(const QByteArray& text, const QString& name, Shares shares, const Measurer& measure)
{
    const TomlValue root = TomlValue::parse(text, name);
    root.allowOnly({"name", "invented", "group"});
    FleetTable fleet{root.textOr("name").simplified(), root.booleanOr("invented", false)};
    const GroupColumns columns;
    const std::vector<TomlValue> tables = root.itemsOf("group");
    if (tables.empty())
        throw root.error(Tr::tr("a fleet needs at least one [[group]]."));
    if (tables.size() > mostGroups)
        throw tables[mostGroups].error(Tr::tr("a fleet can have at most %1 groups.").arg(mostGroups));
    for (const TomlValue& table : tables) {
        const DeviceGroup group = groupFrom(table, columns, measure);
        if (std::ranges::count(fleet.groups, group.name, &DeviceGroup::name) > 0)
            throw table["name"].error(
                Tr::tr("another group is already called %1.").arg(format::quoted(group.name)));
        if (shares == Shares::MustAddUp)
            requirePossibleDroop(group, table, columns);
        fleet.groups.push_back(group);
    }
    if (shares == Shares::MustAddUp && !fleet.addsUp())
        throw tables.back()["share"].error(Tr::tr("the shares add up to %1, and must add up to 100%.")
                                               .arg(format::roundPercent(fleet.totalShare())));
    return fleet;
}

} // namespace

FleetTable parseFleet(const QString& text, const QString& name, Shares shares)
{
    return text.isEmpty() ? FleetTable() : fleetFrom(text.toUtf8(), name, shares, {});
}

QString toToml(const FleetTable& fleet)
{
    const GroupColumns columns;
    QString text = fleet.name.isEmpty() ? QString() : "name = " + tomlString(fleet.name) + '\n';
    text += fleet.invented ? "invented = true\n" : "";
    for (const DeviceGroup& group : fleet.groups) {
        text += text.isEmpty() ? "[[group]]\n" : "\n[[group]]\n";
        for (const QString& key : columns.keys()) {
            if (const QString value = columns.text(group, key); !value.isEmpty())
                text += key + " = " + tomlString(value) + '\n';
        }
    }
    return fleet.groups.empty() ? QString() : text;
}

QString openFleet(const QString& path, Job& job)
{
    const QByteArray text = readDocument(path);
    bool isMeasured = false;
    const FleetTable fleet =
        fleetFrom(text, path, Shares::MustAddUp,
                  [&](Measured what, const QString& named, std::optional<double> ratingMw) {
                      isMeasured = true;
                      return measureSite(what, QFileInfo(path).dir().filePath(named), ratingMw, job);
                  });
    return isMeasured ? toToml(fleet) : QString::fromUtf8(text);
}

bool isFleetFile(const QString& path)
{
    return isTomlWithTables(path, "group");
}

QString exampleFleet()
{
    return QString::fromUtf8(readDocument(":/examples/mixed-fleet.toml"));
}

} // namespace fcas::fleet
