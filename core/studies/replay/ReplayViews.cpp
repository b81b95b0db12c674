#include "core/studies/replay/ReplayViews.h"

#include "core/base/Format.h"
#include "core/study/EventViews.h"
#include "core/study/Kinds.h"

namespace fcas::replay {
namespace {

QString endingOf(const ReplayResult& result, const Replayed& replayed)
{
    return nem::endingText(result.period.intervals[replayed.interval].endS);
}

SettingChanges showing(const ReplayResult& result, const Replayed& replayed)
{
    return {{"show-service", keyOf(replayed.service)}, {"show-interval", endingOf(result, replayed)}};
}

Trace stepsOf(const nem::Stack& stack)
{
    std::vector<double> edgesMw{0};
    std::vector<double> prices;
    for (const nem::OfferBand& band : stack.bands) {
        edgesMw.push_back(edgesMw.back() + band.mw);
        prices.push_back(band.price);
    }
    prices.push_back(prices.empty() ? missing : prices.back());
    return {std::move(edgesMw), std::move(prices)};
}

Table tableOfReplays(const ReplayResult& result, const Replayed& shown,
                     const std::function<bool(const Replayed&)>& isListed)
{
    Table table{{},
                {},
                {{Tr::tr("Interval ending")},
                 {Tr::tr("Service")},
                 {Tr::tr("Comparison")},
                 {Tr::tr("Published ($/MW/h)")},
                 {Tr::tr("Replayed ($/MW/h)")},
                 {Tr::tr("Marginal unit")},
                 {Tr::tr("Held back")},
                 {Tr::tr("Enabled (MW)"), 1},
                 {Tr::tr("Regions")}}};
    if (result.hasChange)
        table.columns.insert(table.columns.begin() + 5, {Tr::tr("With the change ($/MW/h)")});
    table.note = Tr::tr("A published price between bands is no unit's offer. A unit that is held back was "
                        "enabled up to the edge of its trapezium.");
    const auto nameOf = [&](std::optional<nem::UnitId> unit) {
        return unit ? result.nameOf(*unit) : QString();
    };
    for (const Replayed& each : result.replays) {
        if (!isListed(each))
            continue;
        Row& row = table.rows.emplace_back(
            Row{{endingOf(result, each), labelOf(each.service), labelOf(each.match), each.publishedPrice,
                 each.price, nameOf(each.marginalUnit), nameOf(each.limitedUnit), each.enabledMw,
                 regionsText(result, each.regions)},
                showing(result, each),
                &each == &shown});
        if (!each.isHome)
            row.onClick.push_back({"region", result.tables().namesOf(each.regions).front()});
        if (result.hasChange)
            row.cells.insert(row.cells.begin() + 5, each.whatIfPrice);
    }
    return table;
}

} // namespace

const Replayed& replayToShow(const ReplayResult& result, const ReplaySettings& settings)
{
    const std::vector<nem::Service> services = allOf<nem::Service>();
    const auto hasAny = [&](nem::Service service) { return result.services[service].intervals > 0; };
    const nem::Service service = settings.shownService && hasAny(*settings.shownService)
                                     ? *settings.shownService
                                     : std::ranges::max(services, {}, [&](nem::Service each) {
                                           return std::pair(hasAny(each), result.services[each].cost.dollars);
                                       });
    const std::optional<std::size_t> interval =
        settings.shownInterval ? std::optional(result.period.placeOf(*settings.shownInterval, "show-interval"))
                               : std::nullopt;
    return *std::ranges::max_element(result.replays, {}, [&](const Replayed& each) {
        return std::tuple(each.isHome && each.service == service, each.interval == interval,
                          std::max(each.price, each.publishedPrice));
    });
}

std::vector<std::size_t> earnersOf(const ReplayResult& result)
{
    std::vector<std::size_t> units;
    for (std::size_t unit = 0; unit < result.earnings.size(); ++unit) {
        if (result.earnings[unit].dollars != 0 || result.earnings[unit].whatIfDollars != 0)
            units.push_back(unit);
    }
    std::ranges::sort(units, {}, [&](std::size_t unit) {
        const auto [dollars, whatIf] = result.earnings[unit];
        return std::tuple(-std::abs(whatIf - dollars), -dollars, result.nameOf(unit));
    });
    return units;
}

QString regionsText(const ReplayResult& result, nem::Regions regions)
{
    return regions.count() > 1 && regions.count() == result.period.intervals.front().prices.size()
               ? Tr::tr("all regions")
               : format::list(result.tables().namesOf(regions));
}

Figure priceFigure(const ReplayResult& result, const Replayed& shown)
{
    const nem::Period& period = result.period;
    std::vector published(period.intervals.size(), missing);
    std::vector replayed = published;
    std::vector changed = published;
    const auto middleS = [&](const Replayed& each) {
        return static_cast<double>(period.intervals[each.interval].endS) - nem::intervalS / 2.0;
    };
    Points misses{Tr::tr("Not matched"), {}, {}, {Ink::Vermilion, Dash::None, Symbol::Diamond}};
    for (const Replayed& each : result.replays) {
        if (!each.isHome || each.service != shown.service)
            continue;
        published[each.interval] = each.publishedPrice;
        replayed[each.interval] = each.price;
        changed[each.interval] = each.whatIfPrice;
        if (each.match != Match::ToTheCent) {
            misses.x.push_back(middleS(each));
            misses.y.push_back(each.publishedPrice);
            misses.onClick.push_back(showing(result, each));
        }
    }
    Figure figure{"prices",
                  Tr::tr("%1: published and replayed prices").arg(labelOf(shown.service)),
                  marketTimeAxis(period.span()),
                  {Tr::tr("Price ($/MW/h)")},
                  {Line{Tr::tr("Published"), nem::overIntervals(period, published), {Ink::Grey, Dash::Dotted}},
                   Line{Tr::tr("Replayed"), nem::overIntervals(period, replayed), {Ink::Blue}}}};
    figure.note = Tr::tr("Where the two match, the replayed price hides the published one.");
    if (result.hasChange)
        figure.layers.emplace_back(
            Line{Tr::tr("With the change"), nem::overIntervals(period, changed), {Ink::Orange, Dash::Dashed}});
    if (!misses.x.empty())
        figure.layers.emplace_back(misses);
    figure.layers.emplace_back(
        Marker{Tr::tr("Interval shown"), Along::X, middleS(shown), {Ink::Grey, Dash::DashDot}});
    return figure;
}

Figure stackFigure(const ReplayResult& result, const Replayed& shown)
{
    const auto [stack, changed] = result.stacksOf(shown);
    const double topPrice = 2.2 * std::max({shown.price, shown.publishedPrice, shown.whatIfPrice, 0.05});
    Figure figure{
        "stack",
        Tr::tr("%1: the offers for the interval ending %2")
            .arg(labelOf(shown.service), endingOf(result, shown)),
        {Tr::tr("MW on offer, cheapest first"),
         Interval{0, 1.5 * std::max({shown.enabledMw, shown.whatIfMw, 10.0})}},
        {Tr::tr("Price ($/MW/h)"), Interval{0, topPrice}},
        {Line{Tr::tr("Offers"), stepsOf(stack), {Ink::Blue}, true},
         Marker{Tr::tr("Enabled"), Along::X, shown.enabledMw, {Ink::Grey, Dash::Dashed}},
         Marker{Tr::tr("Published price"), Along::Y, shown.publishedPrice, {Ink::Foreground, Dash::Dotted}}}};
    if (shown.marginalUnit)
        figure.layers.emplace_back(Points{
            Tr::tr("Marginal: %1 at %2").arg(result.nameOf(*shown.marginalUnit), format::dollars(shown.price)),
            {shown.enabledMw},
            {shown.price},
            {Ink::Blue, Dash::None, Symbol::Circle}});
    if (result.hasChange) {
        figure.layers.emplace_back(
            Line{Tr::tr("With the change"), stepsOf(changed), {Ink::Orange, Dash::Dashed}, true});
        figure.layers.emplace_back(Points{Tr::tr("New price: %1").arg(format::dollars(shown.whatIfPrice)),
                                          {shown.whatIfMw},
                                          {shown.whatIfPrice},
                                          {Ink::Orange, Dash::None, Symbol::Square}});
    }
    figure.note =
        Tr::tr("It covers %1. Dearer offers lie beyond the axes.").arg(regionsText(result, shown.regions));
    return figure;
}

Figure revenueFigure(const ReplayResult& result)
{
    constexpr std::size_t mostDrawn = 12;
    const std::vector<std::size_t> units = earnersOf(result);
    Figure figure{"revenue",
                  result.hasChange ? Tr::tr("Change in each unit's revenue") : Tr::tr("Each unit's revenue"),
                  {result.hasChange ? Tr::tr("Change in revenue ($)") : Tr::tr("Revenue ($)")},
                  {}};
    std::vector<Bars> kinds{{{}, {}, {}, 0.6, Ink::Blue, {}, Along::Y},
                            {{}, {}, {}, 0.6, Ink::Orange, {}, Along::Y}};
    for (const std::size_t unit : std::span(units).first(std::min(mostDrawn, units.size()))) {
        const auto [dollars, whatIf] = result.earnings[unit];
        const double height = result.hasChange ? whatIf - dollars : dollars;
        addNamedBar(figure, kinds[height < 0 ? 1 : 0], result.nameOf(unit), height);
    }
    addKinds(figure, kinds);
    if (units.size() > mostDrawn)
        figure.note = Tr::tr("The %1 largest of %2.").arg(mostDrawn).arg(units.size());
    return figure;
}

Table serviceTable(const ReplayResult& result, const Replayed& shown)
{
    Table table{"services",
                Tr::tr("Prices and cost of each service"),
                {{Tr::tr("Service")},
                 {Tr::tr("Prices compared"), 0},
                 {Tr::tr("Matched"), 0},
                 {Tr::tr("Mean published ($/MW/h)")},
                 {Tr::tr("Mean replayed ($/MW/h)")},
                 {Tr::tr("Cost ($)"), 0}}};
    if (result.hasChange)
        table.columns.insert(table.columns.end(), {{Tr::tr("Mean with the change ($/MW/h)")},
                                                   {Tr::tr("Cost with the change ($)"), 0}});
    for (const nem::Service service : allOf<nem::Service>()) {
        const ServiceTotals& totals = result.services[service];
        if (totals.intervals == 0)
            continue;
        Row& row = table.rows.emplace_back(
            Row{{labelOf(service), static_cast<double>(totals.intervals), static_cast<double>(totals.matched),
                 totals.mean(totals.publishedPrices), totals.mean(totals.prices), totals.cost.dollars},
                {{"show-service", keyOf(service)}},
                service == shown.service});
        if (result.hasChange)
            row.cells.insert(row.cells.end(), {totals.mean(totals.whatIfPrices), totals.cost.whatIfDollars});
    }
    table.note = (result.homeRegion.isEmpty() ? Tr::tr("The prices are those of the largest group of regions.")
                                              : Tr::tr("The prices are those of %1.").arg(result.homeRegion)) +
                 ' ' + Tr::tr("Costs are at the replayed prices, and cover every region.");
    return table;
}

Table stackTable(const ReplayResult& result, const Replayed& shown)
{
    const nem::Stack stack = result.stacksOf(shown).first;
    const nem::ClearedStack cleared = nem::clear(stack);
    Table table{"bands",
                Tr::tr("The bands of that stack"),
                {{Tr::tr("Unit")},
                 {Tr::tr("Price ($/MW/h)")},
                 {Tr::tr("Available (MW)")},
                 {Tr::tr("Running total (MW)")},
                 {Tr::tr("Enabled (MW)")}}};
    double totalMw = 0;
    for (const nem::OfferBand& band : stack.bands) {
        totalMw += band.mw;
        table.rows.push_back({{result.nameOf(band.unit), band.price, band.mw, totalMw, cleared.enabledMw(band)},
                              {},
                              cleared.marginal == table.rows.size()});
    }
    return table;
}

Table revenueTable(const ReplayResult& result)
{
    Table table{"units", Tr::tr("Revenue from contingency FCAS"), {{Tr::tr("Unit")}, {Tr::tr("Revenue ($)")}}};
    if (result.hasChange)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("With the change ($)")}, {Tr::tr("Difference ($)")}});
    for (const std::size_t unit : earnersOf(result)) {
        const auto [dollars, whatIf] = result.earnings[unit];
        table.rows.push_back({{result.nameOf(unit), dollars, whatIf, whatIf - dollars}});
        table.rows.back().cells.resize(table.columns.size());
    }
    return table;
}

Table intervalTable(const ReplayResult& result, const Replayed& shown)
{
    Table table =
        tableOfReplays(result, shown, [&](const Replayed& each) { return each.service == shown.service; });
    table.id = "intervals";
    table.title = Tr::tr("%1: the price in each interval").arg(labelOf(shown.service));
    return table;
}

Table missTable(const ReplayResult& result, const Replayed& shown)
{
    Table table =
        tableOfReplays(result, shown, [](const Replayed& each) { return each.match != Match::ToTheCent; });
    table.id = "misses";
    table.title = Tr::tr("Prices that the replay does not match");
    table.note += ' ' + Tr::tr("Real dispatch can move a unit's energy or regulation to make room for a "
                               "service, and the price then "
                               "includes the cost of that move. The replay holds both where they were.");
    return table;
}

} // namespace fcas::replay
