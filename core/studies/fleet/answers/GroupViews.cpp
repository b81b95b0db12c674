#include "core/studies/fleet/answers/GroupViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/answers/Shortfall.h"

#include <QJsonArray>

namespace fcas::fleet {
namespace {

struct GroupPart {
    const Group* group;
    double sites = 0;
    double intervalS = 0;
    /// Of the fleet's reference.
    double shareOfResponse = 0;
    /// Calculated, as a share of the fleet's reference.
    double meteringBias = 0;
    Shortfall shortfall = {};
    /// From the trials.
    Moments added = {};
};

std::vector<GroupPart> partsOf(const FleetView& view, CellIndex cell)
{
    const FleetResult& result = view.result;
    const Mix& mix = view.mix();
    const std::vector<double> sites = mix.sitesIn(result.sizes[cell.size]);
    const std::vector<Shortfall> shortfalls = shortfallsOf(mix, result.methods[cell.method].rule, sites);
    const std::vector<GroupEnergy>& energies = result.scheme(cell).groups;
    std::vector<GroupPart> parts;
    double dueMws = 0;
    for (const Group& group : mix.groups) {
        const std::size_t index = parts.size();
        const GroupEnergy& energy = energies[index];
        const double ownDueMws = sites[index] * energy.referenceMws *
                                 (mix.comparesWithDelivered() ? 1 - group.settings.unavailable : 1);
        dueMws += ownDueMws;
        parts.push_back({&group, sites[index], group.intervalS.value_or(result.meters[cell.interval].intervalS),
                         ownDueMws, sites[index] * turnoutOf(energy.conditions) * energy.meanMws - ownDueMws,
                         shortfalls[index], result.groupErrors[result.position(cell)].added[index]});
    }
    for (GroupPart& part : parts) {
        const double perMws = dueMws > negligibleMw ? 1 / dueMws : missing;
        part.shareOfResponse *= perMws;
        part.meteringBias =
            part.meteringBias * perMws - (mix.comparesWithDelivered() ? 0 : part.shortfall.total());
    }
    return parts;
}

QString groupsTitle(const FleetView& view)
{
    return Tr::tr("Energy error by group: %1, %2")
        .arg(view.describe(view.chosen), format::inSentence(view.method().label()));
}

QString shortfallNote(const FleetView& view)
{
    return view.mix().comparesWithDelivered()
               ? Tr::tr("A shortfall in delivery is a share of the ideal response, and is not counted in the "
                        "error.")
               : Tr::tr("A shortfall in delivery is not a metering error, but it counts in the error here.");
}

} // namespace

Table groupTable(const FleetView& view)
{
    Table table{"groups",
                groupsTitle(view),
                {{Tr::tr("Group")},
                 {Tr::tr("Sites"), 0},
                 {Tr::tr("Interval")},
                 {Tr::tr("Share of response (%)"), 1},
                 {Tr::tr("Metering bias (%)")},
                 {Tr::tr("SD (%)")},
                 {Tr::tr("Shortfall from delay (%)")},
                 {Tr::tr("Shortfall from unavailable sites (%)")}}};
    table.note = sentences({Tr::tr("Each row is what that group adds to the whole fleet's figure. The standard "
                                   "deviations (SD) come from the trials, and do not add up."),
                            shortfallNote(view)});
    const auto add = [&](const QString& name, const QString& interval, const GroupPart& part) {
        table.rows.push_back({{name, part.sites, interval, 100 * part.shareOfResponse, 100 * part.meteringBias,
                               100 * part.added.standardDeviation, 100 * part.shortfall.delay,
                               100 * part.shortfall.unavailable}});
    };
    GroupPart whole{.group = nullptr, .added = {0, view.result.cell(view.chosen).energy.standardDeviation()}};
    for (const GroupPart& part : partsOf(view, view.chosen)) {
        add(part.group->name, format::duration(part.intervalS), part);
        whole.sites += part.sites;
        whole.shareOfResponse += part.shareOfResponse;
        whole.meteringBias += part.meteringBias;
        whole.shortfall = {whole.shortfall.delay + part.shortfall.delay,
                           whole.shortfall.unavailable + part.shortfall.unavailable};
    }
    add(Tr::tr("Whole fleet"), {}, whole);
    return table;
}

Figure groupFigure(const FleetView& view)
{
    constexpr std::size_t mostDrawn = 12;
    std::vector<GroupPart> parts = partsOf(view, view.chosen);
    const bool isCut = parts.size() > mostDrawn;
    if (isCut) {
        std::ranges::stable_sort(parts, std::greater(), [](const GroupPart& part) {
            return part.sites * part.group->site.ratingMw();
        });
        parts.resize(mostDrawn);
    }
    Figure figure{"group-bars", groupsTitle(view), {Tr::tr("Share of the fleet's energy (%)")}, {}};
    figure.note =
        sentences({shortfallNote(view),
                   isCut ? Tr::tr("Only the %1 largest groups are drawn.").arg(mostDrawn) : QString()});
    std::array<Bars, 3> series{{{Tr::tr("Metering bias"), {}, {}, 0.26, Ink::Vermilion, {}, Along::Y},
                                {Tr::tr("Standard deviation"), {}, {}, 0.26, Ink::Blue, {}, Along::Y},
                                {Tr::tr("Shortfall in delivery"), {}, {}, 0.26, Ink::Grey, {}, Along::Y}}};
    for (const GroupPart& part : parts) {
        const std::array values{part.meteringBias, part.added.standardDeviation, part.shortfall.total()};
        for (std::size_t index = 0; index < series.size(); ++index) {
            series.at(index).x.push_back(static_cast<double>(figure.y.categories.size()) +
                                         0.27 * (static_cast<double>(index) - 1));
            series.at(index).heights.push_back(std::abs(values.at(index)) > 1e-9 ? 100 * values.at(index) : 0);
        }
        figure.y.categories << part.group->name;
    }
    figure.layers.assign(series.begin(), series.end());
    return figure;
}

QString groupFinding(const FleetView& view)
{
    const std::vector<GroupPart> parts = partsOf(view, view.chosen);
    const GroupPart biased =
        std::ranges::max(parts, {}, [](const GroupPart& part) { return std::abs(part.meteringBias); });
    const GroupPart scattered =
        std::ranges::max(parts, {}, [](const GroupPart& part) { return part.added.standardDeviation; });
    // A group is named only if the trials can tell it from the next.
    const double margin = 3 / std::sqrt(static_cast<double>(view.settings.trials));
    const auto isRival = [&](const GroupPart& part) {
        return part.added.standardDeviation * (1 + margin) >= scattered.added.standardDeviation;
    };
    constexpr double noticeable = 5e-4;
    return sentences(
        {std::abs(biased.meteringBias) > noticeable
             ? Tr::tr("At %1, no group adds more metering bias than %2, which adds %3.")
                   .arg(view.describe(view.chosen), format::quoted(biased.group->name),
                        format::signedPercent(biased.meteringBias))
             : QString(),
         std::ranges::count_if(parts, isRival) == 1 && scattered.added.standardDeviation > noticeable
             ? Tr::tr("The group that adds most to the standard deviation at %1 is %2.")
                   .arg(view.describe(view.chosen), format::quoted(scattered.group->name))
             : QString()});
}

QJsonArray groupsJson(const FleetView& view, CellIndex cell)
{
    const FleetResult& result = view.result;
    const auto entry = [](const Group& group, double sites, double intervalS, Moments added) {
        return QJsonObject{
            {"name", group.name},
            {"sites", sites},
            {"interval_ms", toMilliseconds(intervalS)},
            {"energy", QJsonObject{{"mean_pct", 100 * added.mean}, {"sd_pct", 100 * added.standardDeviation}}}};
    };
    const double studiedS = result.meters[cell.interval].intervalS;
    const std::vector<double> sites = view.mix().sitesIn(result.sizes[cell.size]);
    const Distribution& energy = result.cell(cell).energy;
    QJsonArray all;
    for (std::size_t index = 0; index < sites.size(); ++index) {
        const Group& group = view.mix().groups[index];
        all.append(entry(group, sites[index], group.intervalS.value_or(studiedS),
                         result.isMixed() ? result.groupErrors[result.position(cell)].added[index]
                                          : Moments{energy.mean(), energy.standardDeviation()}));
    }
    return all;
}

} // namespace fcas::fleet
