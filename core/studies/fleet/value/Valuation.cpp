#include "core/studies/fleet/value/Valuation.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/aemo/Texts.h"

namespace fcas::fleet {
namespace {

PricedService usualService(const FleetView& view)
{
    const Crediting& crediting = view.result.crediting;
    // The markets are listed in this order, for raise and then for lower.
    const QStringList speeds{"very_fast", "fast", "slow", "delayed"};
    const qsizetype speed =
        crediting.isOn && speeds.contains(crediting.service.key) ? speeds.indexOf(crediting.service.key) : 1;
    return static_cast<PricedService>(
        speed + (view.result.site.event().direction == Direction::Raise ? 0 : speeds.size()));
}

void takeMeanPrice(PriceChoice& choice, const FleetView& view, const Prices& prices, Offer& regions)
{
    QStringList names;
    for (const auto& [name, means] : prices.means) {
        names << name;
        regions.choices.push_back({name, name});
    }
    const QString wanted =
        view.settings.region.isEmpty() && names.size() == 1 ? names.front() : view.settings.region.toUpper();
    if (wanted.isEmpty()) {
        choice.doubts.push_back(
            {Tr::tr("No dollars are shown until a region is chosen. The price files have %1.")
                 .arg(format::list(names)),
             "region"});
        return;
    }
    regions.resolved = names.contains(wanted) ? wanted : wanted + '1';
    if (!names.contains(regions.resolved))
        throw InputError(Tr::tr("The files have no %1. They have %2.")
                             .arg(format::quoted(view.settings.region), format::list(names)),
                         "region");
    const PricedService service = view.settings.pricedService.value_or(usualService(view));
    const auto mean = prices.means.at(regions.resolved).find(service);
    if (mean == prices.means.at(regions.resolved).end())
        throw InputError(Tr::tr("The files have no price for the service “%1”.").arg(labelOf(service)),
                         "price-of");
    const auto& [dollars, intervals, span, coveredS, medianDollars] = mean->second;
    choice.dollars = dollars;
    choice.source = Tr::tr("the mean of %1 prices of %2 in %3, from %4 to %5")
                        .arg(format::count(intervals), format::inSentence(labelOf(service)), regions.resolved,
                             aemo::marketTime(span.fromS).left(10), aemo::marketTime(span.toS - 1).left(10));
    constexpr double dayS = 86'400;
    const QString cover = coveredS < 2 * dayS ? Tr::tr("%1 hours").arg(format::trimmed(coveredS / 3600, 1))
                                              : Tr::tr("%1 days").arg(format::trimmed(coveredS / dayS, 0));
    if (coveredS < 350 * dayS)
        choice.doubts.push_back(
            {Tr::tr("The prices cover only %1, which is less than a year. FCAS prices have rare spikes, so "
                    "their mean of %2 may be far from that of a whole year. Their median is %3.")
                 .arg(cover, format::dollars(dollars), format::dollars(medianDollars)),
             "price-file"});
}

std::optional<double> costAt(const FleetSettings& settings, double intervalS)
{
    const auto found = std::ranges::find_if(settings.meterCosts, [&](const MeterCost& cost) {
        return std::abs(cost.intervalS - intervalS) < timeToleranceS;
    });
    return found != settings.meterCosts.end() ? std::optional(found->dollars) : std::nullopt;
}

/// A group with a fixed interval that has no cost is the same at every interval, and is left out.
std::optional<double> meteringCost(const FleetView& view, CellIndex cell)
{
    const double studiedS = view.result.meters[cell.interval].intervalS;
    if (!costAt(view.settings, studiedS))
        return std::nullopt;
    double dollars = 0;
    for (std::size_t group = 0; const double sites : view.mix().sitesIn(view.result.sizes[cell.size]))
        dollars +=
            sites * costAt(view.settings, view.mix().groups[group++].intervalS.value_or(studiedS)).value_or(0);
    return dollars;
}

SchemeKey keyOfCell(const FleetView& view, CellIndex cell)
{
    return {view.result.methods[cell.method], view.result.meters[cell.interval].intervalS};
}

} // namespace

PriceChoice PriceChoice::of(const FleetView& view, const Prices* prices)
{
    const FleetSettings& settings = view.settings;
    if (settings.price && prices != nullptr)
        throw UsageError(Tr::tr("Give either a price or price files, and not both."), "price");
    PriceChoice choice{settings.price, Tr::tr("assumed")};
    Offer regions{"region", {}, {}, prices != nullptr};
    if (prices != nullptr)
        takeMeanPrice(choice, view, *prices, regions);
    const double ratingMw = view.mix().totalRatingMw(view.sites());
    if (choice.dollars && settings.enabledMw > 1.001 * ratingMw)
        choice.doubts.push_back({Tr::tr("The enabled amount is more than the %1 at which %2 are rated. It "
                                        "takes about %3, so enter that as a fleet size.")
                                     .arg(format::roughPower(ratingMw), sitesText(view.sites()),
                                          sitesText(std::llround(std::ceil(settings.enabledMw.value_or(0) /
                                                                           view.mix().meanRatingMw())))),
                                 "sites"});
    for (const Group& group : view.mix().groups) {
        if (choice.dollars && !settings.meterCosts.empty() && group.intervalS &&
            !costAt(settings, *group.intervalS))
            choice.doubts.push_back(
                {Tr::tr("There is no metering cost for %1, so the total cost leaves out the meters of %2.")
                     .arg(format::duration(*group.intervalS), format::quoted(group.name)),
                 "meter-cost"});
    }
    if (!choice.dollars && prices == nullptr && (settings.enabledMw || !settings.meterCosts.empty()))
        choice.doubts.push_back({Tr::tr("No dollars are shown until there is a price."), "price"});
    choice.offers = {regions,
                     {"price-of", labelOf(usualService(view)), {}, prices != nullptr},
                     {"enabled", format::power(ratingMw)}};
    return choice;
}

Names<Accuracy> namesOf(Accuracy)
{
    return {{Accuracy::Enough, "yes", Tr::tr("Yes")},
            {Accuracy::TooCloseToCall, "too-close", Tr::tr("Too close to call")},
            {Accuracy::NotEnough, "no", Tr::tr("No")}};
}

Accuracy accuracyOf(const FleetRequirements& needs, SchemeKey key, qint64 sites)
{
    const MinimumFleetSize least = needs.least(key, needs.judged());
    return least.high && least.sites <= sites ? Accuracy::Enough
           : least.low && least.low <= sites  ? Accuracy::TooCloseToCall
                                              : Accuracy::NotEnough;
}

double unpaidShare(double meanError, double discount)
{
    return std::max(0.0, 1 - (1 + meanError) * (1 - discount));
}

double Valuation::enabledMw(qint64 sites) const
{
    return view.settings.enabledMw.value_or(view.mix().totalRatingMw(sites));
}

Worth Valuation::worthOf(CellIndex cell) const
{
    const qint64 sites = view.result.sizes[cell.size];
    const double payment = enabledMw(sites) * price * view.settings.hoursEnabled;
    const Distribution& errors = view.result.errors(cell, measure());
    const double discount = needs.discountAt(keyOfCell(view, cell), needs.judged(), sites);
    return {payment,
            payment * errors.mean(),
            payment * errors.quantile(0.95),
            payment * discount,
            payment * unpaidShare(errors.mean(), discount),
            meteringCost(view, cell)};
}

Accuracy Valuation::accuracyOf(CellIndex cell) const
{
    return fleet::accuracyOf(needs, keyOfCell(view, cell), view.result.sizes[cell.size]);
}

std::vector<CellIndex> Valuation::shownCells() const
{
    std::vector<CellIndex> cells;
    for (std::size_t interval = 0; interval < view.result.meters.size(); ++interval)
        cells.push_back({view.chosen.method, interval, view.chosen.size});
    return cells;
}

} // namespace fcas::fleet
