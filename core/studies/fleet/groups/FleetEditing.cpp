#include "core/studies/fleet/groups/FleetEditing.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/text/PastedCells.h"
#include "core/settings/DecimalComma.h"
#include "core/studies/fleet/groups/FleetFile.h"

#include <QRegularExpression>

namespace fcas::fleet {
namespace {

/// Where a pasted column goes, and the unit of its bare numbers.
struct Destination {
    QString key;
    QString unit = {};
    /// Its numbers are counts of sites, which become shares.
    bool countsSites = false;
};

QString asFlagText(QString typed, const Setting& setting, const QString& unit, bool writesCommas)
{
    const Appearance& appearance = setting.appearance;
    typed = text::unguardedCell(typed.simplified());
    if (appearance.measure && !typed.isEmpty()) {
        typed = withDecimalPoints(typed, appearance, writesCommas);
        return typed.back().isDigit() ? typed + (unit.isEmpty() ? appearance.usualUnit : unit) : typed;
    }
    const auto isOneOf = [&](const QStringList& words) { return words.contains(typed, Qt::CaseInsensitive); };
    if (appearance.editor == Editor::Toggle)
        return isOneOf({"true", "yes", "1", Tr::tr("yes")})  ? "on"
               : isOneOf({"false", "no", "0", Tr::tr("no")}) ? "off"
                                                             : typed;
    const auto choice =
        std::ranges::find_if(appearance.choices, [&](const Choice& each) { return isOneOf({each.label}); });
    return choice != appearance.choices.end() ? choice->key : typed;
}

std::optional<Destination> destinationOf(const QString& heading, const GroupColumns& columns)
{
    static const QRegularExpression parts(R"(^(.*?)(?:\s*[(\[]\s*(.*?)\s*[)\]]|[ _](k?W|MW|m?s|m?Hz|pct|%))?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = parts.match(heading.simplified());
    const QString wanted = text::foldedHeading(match.captured(1));
    const QString unit = match.captured(2) + match.captured(3).replace("pct", "%", Qt::CaseInsensitive);
    if (QStringList{"sites", "count", "numberofsites", text::foldedHeading(Tr::tr("Sites"))}.contains(wanted))
        return Destination{"share", {}, true};
    if (wanted == "samplinginterval")
        return Destination{"interval", unit};
    for (const Setting& setting : columns.all()) {
        if (wanted == text::foldedHeading(setting.key) || wanted == text::foldedHeading(setting.label))
            return Destination{setting.key, unit};
    }
    return std::nullopt;
}

/// Empty unless the row is one of headings.
std::vector<Destination> destinationsOf(const QStringList& headings, const GroupColumns& columns)
{
    const auto isKnown = [&](const QString& heading) { return destinationOf(heading, columns).has_value(); };
    if (std::ranges::count_if(headings, isKnown) < 2)
        return {};
    std::vector<Destination> found;
    for (const QString& heading : headings) {
        const std::optional<Destination> destination =
            heading.isEmpty() ? Destination() : destinationOf(heading, columns);
        if (!destination)
            throw InputError(Tr::tr("A fleet has no column %1. Its columns are %2.")
                                 .arg(format::quoted(heading), format::list(columns.keys(), 40)));
        if (!heading.isEmpty() && std::ranges::count(found, destination->key, &Destination::key) > 0)
            throw InputError(Tr::tr("The column %1 repeats another.").arg(format::quoted(heading)));
        found.push_back(*destination);
    }
    return found;
}

QString freeName(const FleetTable& fleet)
{
    for (std::size_t number = fleet.groups.size() + 1;; ++number) {
        if (QString name = Tr::tr("Group %1").arg(number);
            std::ranges::count(fleet.groups, name, &DeviceGroup::name) == 0)
            return name;
    }
}

void appendGroup(FleetTable& fleet, double share)
{
    if (fleet.groups.size() == mostGroups)
        throw InputError(format::capitalised(Tr::tr("a fleet can have at most %1 groups.").arg(mostGroups)));
    fleet.groups.push_back({freeName(fleet), share});
}

void requireDistinctNames(const FleetTable& fleet)
{
    for (const DeviceGroup& group : fleet.groups) {
        if (group.name.isEmpty())
            throw InputError(format::capitalised(Tr::tr("a group needs a name.")));
        if (std::ranges::count(fleet.groups, group.name, &DeviceGroup::name) > 1)
            throw InputError(format::capitalised(
                Tr::tr("another group is already called %1.").arg(format::quoted(group.name))));
    }
}

void pasteCell(DeviceGroup& group, const Destination& to, QString cell, const GroupColumns& columns,
               bool writesCommas)
{
    static const QRegularExpression thousandsMark(R"([,. '](?=\d{3}(?!\d)))");
    if (to.countsSites)
        group.share =
            static_cast<double>(codec::whole(0, 1'000'000'000).parse(cell.simplified().remove(thousandsMark)));
    else
        columns.set(group, to.key, asFlagText(cell, columns.find(to.key), to.unit, writesCommas));
}

Difference differenceIn(const QString& what, const QString& before, const QString& after)
{
    return {what, before, after, Tr::tr("%1: %2").arg(what, after)};
}

} // namespace

void typeInto(FleetTable& fleet, std::size_t row, const QString& key, const QString& typed, bool writesCommas)
{
    const GroupColumns columns;
    FleetTable edited = fleet;
    pasteCell(edited.groups.at(row), {key}, typed, columns, writesCommas);
    requireDistinctNames(edited);
    fleet = std::move(edited);
}

FleetTable pasted(FleetTable fleet, const CellPlace& place, const QString& text, bool writesCommas)
{
    const GroupColumns columns;
    const std::vector<text::PastedRow> rows = text::pastedRows(text);
    std::vector<Destination> destinations =
        rows.empty() ? std::vector<Destination>() : destinationsOf(rows.front().cells, columns);
    const bool hasHeadings = !destinations.empty();
    if (rows.size() < (hasHeadings ? 2 : 1))
        throw InputError(Tr::tr("The clipboard holds no rows of a table."));
    if (hasHeadings)
        fleet = {};
    for (const QString& key : hasHeadings ? QStringList() : place.keys)
        destinations.push_back({key});

    for (std::size_t target = hasHeadings ? 0 : place.row;
         const text::PastedRow& row : std::span(rows).subspan(hasHeadings ? 1 : 0)) {
        if (target >= fleet.groups.size())
            appendGroup(fleet, 0);
        DeviceGroup& group = fleet.groups[std::min(target++, fleet.groups.size() - 1)];
        for (std::size_t column = 0; const QString& cell : row.cells) {
            const Destination to = column < destinations.size() ? destinations[column] : Destination();
            ++column;
            try {
                if (!to.key.isEmpty())
                    pasteCell(group, to, cell, columns, writesCommas);
                else if (!cell.isEmpty())
                    throw UsageError(Tr::tr("There is no column for %1.").arg(format::quoted(cell)));
            } catch (const UsageError& error) {
                throw InputError(
                    Tr::tr("Row %1, column %2: %3")
                        .arg(QString::number(row.line), QString::number(column), error.message().text));
            }
        }
    }
    requireDistinctNames(fleet);
    // A spreadsheet may hold shares as fractions, which were read as percentages.
    const bool areFractions = hasHeadings && std::abs(fleet.totalShare() - 0.01) < 1e-4;
    if (areFractions || std::ranges::any_of(destinations, &Destination::countsSites))
        scaleShares(fleet);
    return fleet;
}

QString copied(const FleetTable& fleet)
{
    const GroupColumns columns;
    QList<QStringList> lines(std::ssize(fleet.groups) + 1);
    for (const Setting& setting : columns.all()) {
        const auto isBlank = [&](const DeviceGroup& group) {
            return columns.text(group, setting.key).isEmpty();
        };
        if (std::ranges::all_of(fleet.groups, isBlank))
            continue;
        lines.front() << setting.label;
        for (qsizetype line = 1; const DeviceGroup& group : fleet.groups)
            lines[line++] << text::guardedCell(columns.text(group, setting.key));
    }
    QString text;
    for (const QStringList& line : lines)
        text += line.join('\t') + '\n';
    return text;
}

void addGroup(FleetTable& fleet)
{
    appendGroup(fleet,
                fleet.groups.empty() ? 1 : fleet.totalShare() / static_cast<double>(fleet.groups.size()));
    scaleShares(fleet);
}

void removeGroup(FleetTable& fleet, std::size_t row)
{
    fleet.groups.erase(fleet.groups.begin() + static_cast<std::ptrdiff_t>(row));
    scaleShares(fleet);
}

void scaleShares(FleetTable& fleet)
{
    const double total = fleet.totalShare();
    constexpr double steps = 1e4;
    for (DeviceGroup& group : fleet.groups)
        group.share = std::round(steps * (total > 0 ? group.share / total
                                                    : 1 / static_cast<double>(fleet.groups.size()))) /
                      steps;
    if (!fleet.groups.empty()) {
        const double left = 1 - fleet.totalShare();
        std::ranges::max_element(fleet.groups, {}, &DeviceGroup::share)->share += left;
    }
}

void takeMeasured(DeviceGroup& group, const SettingChanges& measured)
{
    const GroupColumns columns;
    for (const char* key : {"profile", "trigger", "latch", "deadband", "full-response", "droop-from",
                            "raise-gain", "lower-gain", "lag", "ramp-time"})
        columns.set(group, key, {});
    for (const auto& [key, text] : measured) {
        if (key != "rating" || !group.sets(key))
            columns.set(group, key, text);
    }
}

std::vector<Difference> describeEdits(const Settings& before, const Settings& after)
{
    if (before.text("fleet") == after.text("fleet"))
        return {};
    const auto fleetOf = [](const Settings& settings) {
        return parseFleet(settings.text("fleet"), Tr::tr("The fleet"), Shares::AsTheyStand);
    };
    const auto namesIn = [](const FleetTable& fleet) {
        QStringList names;
        std::ranges::transform(fleet.groups, std::back_inserter(names), &DeviceGroup::name);
        return names.isEmpty() ? Tr::tr("one kind of site") : format::list(names, 4);
    };
    const FleetTable was = fleetOf(before);
    const FleetTable now = fleetOf(after);
    if (!std::ranges::equal(was.groups, now.groups, {}, &DeviceGroup::name, &DeviceGroup::name))
        return {differenceIn(Tr::tr("Fleet"), namesIn(was), namesIn(now))};
    const GroupColumns columns;
    std::vector<Difference> found;
    for (std::size_t row = 0; row < now.groups.size(); ++row) {
        for (const Setting& setting : columns.all()) {
            const auto cell = [&](const FleetTable& fleet) {
                const QString text = columns.text(fleet.groups[row], setting.key);
                return text.isEmpty() ? Tr::tr("as in the study") : text;
            };
            if (cell(was) != cell(now))
                found.push_back(
                    differenceIn(Tr::tr("%1, %2").arg(now.groups[row].name, format::inSentence(setting.label)),
                                 cell(was), cell(now)));
        }
    }
    return found;
}

} // namespace fcas::fleet
