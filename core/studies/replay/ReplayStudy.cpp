#include "core/studies/replay/ReplayStudy.h"

#include "core/base/Format.h"
#include "core/nem/Files.h"
#include "core/settings/Offers.h"
#include "core/studies/replay/ReplayAnswer.h"
#include "core/studies/replay/ReplayViews.h"

#include <QJsonArray>

namespace fcas::replay {
namespace {

QJsonObject replayJson(const ReplayResult& result)
{
    const auto ifChanged = [&](double value) { return result.hasChange ? QJsonValue(value) : QJsonValue(); };
    QJsonArray intervals;
    QString ending;
    std::optional<std::size_t> endingOf;
    for (const Replayed& each : result.replays) {
        if (std::exchange(endingOf, each.interval) != each.interval)
            ending = nem::endingText(result.period.intervals[each.interval].endS);
        intervals << QJsonObject{{"ending", ending},
                                 {"service", keyOf(each.service)},
                                 {"regions", QJsonArray::fromStringList(result.tables().namesOf(each.regions))},
                                 {"enabled_mw", each.enabledMw},
                                 {"published_price", each.publishedPrice},
                                 {"price", each.price},
                                 {"what_if_price", ifChanged(each.whatIfPrice)},
                                 {"match", keyOf(each.match)},
                                 {"marginal_unit", each.marginalUnit
                                                       ? QJsonValue(result.nameOf(*each.marginalUnit))
                                                       : QJsonValue()}};
    }
    QJsonArray units;
    for (const std::size_t unit : earnersOf(result))
        units << QJsonObject{{"name", unit + 1 < result.earnings.size() ? result.nameOf(unit) : newOfferName},
                             {"revenue_dollars", result.earnings[unit].dollars},
                             {"what_if_revenue_dollars", ifChanged(result.earnings[unit].whatIfDollars)}};
    return {{"compared", result.main.compared},
            {"matched", result.main.matched},
            {"local_compared", result.local.compared},
            {"local_matched", result.local.matched},
            {"cost_dollars", result.cost.dollars},
            {"what_if_cost_dollars", ifChanged(result.cost.whatIfDollars)},
            {"intervals", intervals},
            {"units", units}};
}

std::vector<Offer> replayOffers(const ReplayResult& result, const Replayed& shown)
{
    QStringList providers;
    for (std::size_t unit = 0; unit + 1 < result.earnings.size(); ++unit) {
        if (result.earnings[unit].dollars != 0)
            providers << result.nameOf(unit);
    }
    providers.sort();
    return {offerOf("remove", Tr::tr("none"), providers),
            offerOf("region", Tr::tr("most regions"), result.tables().namesOf(~nem::Regions())),
            {"show-service", labelOf(shown.service)},
            result.period.offer("show-interval", shown.interval)};
}

std::vector<Link> replayLinks(const ReplayResult& result, const Replayed& shown, const Settings& settings)
{
    const ServiceTotals& totals = result.services[shown.service];
    const double price = std::round(100 * totals.mean(totals.whatIfPrices)) / 100;
    std::vector<Link> links;
    if (price > 0)
        links.push_back({Tr::tr("Value a fleet's metering at %1").arg(format::dollars(price)),
                         "fleet",
                         {{"price-file", {}}, {"price", format::fixed(price, 2)}}});
    const QStringList shared{"sample", "files", "from", "to", "region"};
    links.push_back(
        {.label = Tr::tr("Clear the inertia market on these offers"),
         .command = "market",
         .changes = settings.values([&](const Setting& setting) { return shared.contains(setting.key); }),
         .handsOver = result.tables().isInvented ? Tr::tr("Invented offers") : result.period.title});
    return links;
}

Report replayReport(const ReplayResult& result, const Settings& given)
{
    const auto& settings = given.as<ReplaySettings>();
    const Replayed& shown = replayToShow(result, settings);
    Report made;
    addAnswer(result, shown, made);
    if (settings.shownService && shown.service != settings.shownService)
        made.warnings.push_back(
            {Tr::tr("%1 was not replayed, so another service is shown.").arg(labelOf(*settings.shownService)),
             "show-service"});
    const bool hasLaterRules =
        result.services[nem::Service::Raise1s].intervals + result.services[nem::Service::Lower1s].intervals > 0;
    QString proviso = Tr::tr("The replay holds energy and regulation fixed, and assumes that nobody rebids.");
    if (hasLaterRules)
        proviso +=
            ' ' +
            Tr::tr("The trapezium rules of 2017 are assumed for one-second services and bidirectional units.");
    result.period.describe(proviso, made);

    const FigurePtr stack = panel(stackFigure(result, shown));
    const TablePtr services = panel(serviceTable(result, shown));
    made.summary = {services};
    made.sections = {{Tr::tr("Summary"), {{panel(priceFigure(result, shown)), stack}}},
                     {Tr::tr("Offer stack"), {{stack}, {panel(stackTable(result, shown))}}},
                     {Tr::tr("Prices"), {{services}, {panel(intervalTable(result, shown))}}}};
    if (Table revenues = revenueTable(result); !revenues.rows.empty())
        made.sections.push_back(
            {Tr::tr("Revenue"), {{panel(revenueFigure(result)), panel(std::move(revenues))}}});
    if (Table misses = missTable(result, shown); !misses.rows.empty())
        made.sections.push_back({Tr::tr("Not matched"), {{panel(std::move(misses))}}});
    made.json = replayJson(result);
    made.offers = replayOffers(result, shown);
    made.links = replayLinks(result, shown, given);
    return made;
}

Analysis analyseReplay(const Inputs&, const Settings& settings, Job& job)
{
    return [result = std::make_shared<const ReplayResult>(replayPrices(settings.as<ReplaySettings>(), job))](
               const Settings& view) { return replayReport(*result, view); };
}

/// Further files join those that are there, so that a missing table can be added.
SettingChanges adoptTables(const QStringList& paths, const Settings& current, Job&)
{
    QStringList files = current.text("files").split('\n', Qt::SkipEmptyParts) + nem::absoluteFiles(paths);
    files.removeDuplicates();
    return {{"files", files.join('\n')}};
}

} // namespace

Study study()
{
    return {.command = "replay",
            .title = Tr::tr("FCAS replay"),
            .question =
                Tr::tr("Do the offers explain the published FCAS prices, and what would a change have cost?"),
            .usage = "offers/ --add-offer 100MW@0.01",
            .takes = Takes::NoRecording,
            .defaults = declareSettings(),
            .examples = {{"invented-day", Tr::tr("An invented day"), {{"sample", "invented-day"}}},
                         {"new-fleet",
                          Tr::tr("A new 50 MW fleet"),
                          {{"sample", "invented-day"}, {"add-offer", "50MW@0.01"}}}},
            .analyse = analyseReplay,
            .adopt = adoptTables,
            .liveSettings = {"add-offer", "extra-requirement", "discount", "show-service"},
            .purpose = Purpose::Markets,
            .mainSettings = {"files", "add-offer", "remove", "extra-requirement", "discount", "show-service",
                             "show-interval"},
            .claims = nem::namesOffers};
}

} // namespace fcas::replay
