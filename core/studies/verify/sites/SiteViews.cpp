#include "core/studies/verify/sites/SiteViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::verify {
namespace {

/// Homes read best in kW, and factories in MW.
struct SiteUnit {
    QString name = "MW";
    double perMw = 1;
    int decimals = 2;
};

SiteUnit unitFor(const std::vector<SiteResult>& sites, std::size_t service)
{
    double largestMw = 0;
    for (const SiteResult& site : sites)
        largestMw = std::fmax(largestMw, std::abs(site.shares[service].deliveredMw));
    return largestMw < 0.5 ? SiteUnit{"kW", 1000, decimalsFor(1000 * largestMw, 3)}
                           : SiteUnit{"MW", 1, decimalsFor(largestMw, 3)};
}

} // namespace

QString sitesFinding(const std::vector<SiteResult>& sites, std::size_t service)
{
    QStringList parts;
    qint64 flawed = 0;
    double sumMw = 0;
    for (const SiteResult& site : sites)
        sumMw += site.shares[service].deliveredMw;
    for (const FlawGroup& group : groupByFlaw(sites, service)) {
        flawed += group.names.size();
        const QString who = Tr::tr("%1 at %2")
                                .arg(format::inSentence(labelOf(group.flaw)),
                                     format::list(group.names, group.names.size() == 3 ? 3 : 2));
        parts << (group.costMw > 1e-3 * std::abs(sumMw)
                      ? Tr::tr("%1 (costing about %2)")
                            .arg(who, format::power(format::significant(group.costMw, 2).toDouble()))
                      : who);
    }
    const QString all = format::count(std::ssize(sites));
    return parts.isEmpty()
               ? Tr::tr("The logs of %1 sites were summed, and no problem was found in them.").arg(all)
               : Tr::tr("There are problems at %1 of %2 sites: %3.")
                     .arg(format::count(flawed), all, parts.join("; "));
}

Table flawsTable(const std::vector<SiteResult>& sites, std::size_t service)
{
    const SiteUnit unit = unitFor(sites, service);
    Table table{"site-flaws",
                Tr::tr("Response lost at sites with problems"),
                {{Tr::tr("Data problem")},
                 {Tr::tr("Sites"), 0},
                 {Tr::tr("Estimated cost (%1)").arg(unit.name), unit.decimals},
                 {Tr::tr("Costliest")}}};
    for (const FlawGroup& group : groupByFlaw(sites, service))
        table.rows.push_back({{labelOf(group.flaw), static_cast<double>(group.names.size()),
                               unit.perMw * group.costMw, format::list(group.names, 4)}});
    table.note =
        Tr::tr("Each site is counted under its most serious problem. A site with no response or no readings is "
               "taken to lose as much as the median sound site delivers. A negative loss is a gain.");
    return table;
}

Table sitesTable(const std::vector<SiteResult>& sites, std::size_t service)
{
    const SiteUnit unit = unitFor(sites, service);
    Table table{"sites",
                Tr::tr("Each site's part"),
                {{Tr::tr("Site")},
                 {Tr::tr("Delivered (%1)").arg(unit.name), unit.decimals},
                 {Tr::tr("Estimated cost (%1)").arg(unit.name), unit.decimals},
                 {Tr::tr("Problems")},
                 {Tr::tr("Remark")}}};
    for (const SiteResult* site : ranked(sites, service)) {
        QStringList flaws;
        for (const SiteFlaw flaw : site->flaws)
            flaws << labelOf(flaw);
        const SiteShare& share = site->shares[service];
        table.rows.push_back(
            {{site->name, unit.perMw * share.deliveredMw, flaws.isEmpty() ? missing : unit.perMw * share.costMw,
              flaws.join("; "), site->remark}});
    }
    table.note = Tr::tr(
        "Each site is measured in the window that limits the fleet's result, so that the sites add up to it.");
    return table;
}

Figure sitesFigure(const std::vector<SiteResult>& sites, std::size_t service)
{
    const SiteUnit unit = unitFor(sites, service);
    Figure figure{"site-shares",
                  Tr::tr("What each site delivered"),
                  {Tr::tr("Sites, from the least delivered to the most")},
                  {Tr::tr("Delivered (%1)").arg(unit.name)}};
    std::vector<Points> groups{{Tr::tr("No problem found"), {}, {}, {Ink::Grey, Dash::None, Symbol::Circle}}};
    const std::vector<SiteFlaw> flaws = allOf<SiteFlaw>();
    for (const SiteFlaw flaw : flaws) {
        const Style style = seriesStyle(groups.size(), true);
        groups.push_back({labelOf(flaw), {}, {}, {style.ink, Dash::None, style.symbol}});
    }
    std::vector<const SiteResult*> order = ranked(sites, service);
    std::erase_if(order, [&](const SiteResult* site) { return std::isnan(site->shares[service].deliveredMw); });
    std::ranges::stable_sort(order, {},
                             [&](const SiteResult* site) { return site->shares[service].deliveredMw; });
    for (double rank = 1; const SiteResult* site : order) {
        Points& group = groups[site->flaws.empty()
                                   ? 0
                                   : 1 + static_cast<std::size_t>(
                                             std::ranges::find(flaws, site->flaws.front()) - flaws.begin())];
        group.x.push_back(rank++);
        group.y.push_back(unit.perMw * site->shares[service].deliveredMw);
    }
    for (Points& group : groups) {
        if (!group.x.empty())
            figure.layers.emplace_back(std::move(group));
    }
    return figure;
}

QJsonArray sitesJson(const std::vector<SiteResult>& sites, std::size_t service)
{
    QJsonArray json;
    for (const SiteResult& site : sites) {
        QJsonArray flaws;
        for (const SiteFlaw flaw : site.flaws)
            flaws.append(keyOf(flaw));
        json.append(QJsonObject{{"name", site.name},
                                {"delivered_mw", jsonNumber(site.shares[service].deliveredMw)},
                                {"cost_mw", jsonNumber(site.shares[service].costMw)},
                                {"flaws", flaws},
                                {"shift_s", site.shiftS},
                                {"remark", site.remark}});
    }
    return json;
}

QJsonArray flawsJson(const std::vector<SiteResult>& sites, std::size_t service)
{
    QJsonArray json;
    for (const FlawGroup& group : groupByFlaw(sites, service))
        json.append(QJsonObject{
            {"flaw", keyOf(group.flaw)}, {"sites", group.names.size()}, {"cost_mw", jsonNumber(group.costMw)}});
    return json;
}

} // namespace fcas::verify
