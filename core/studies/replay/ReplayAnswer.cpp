#include "core/studies/replay/ReplayAnswer.h"

#include "core/base/Format.h"
#include "core/studies/replay/ReplayViews.h"

namespace fcas::replay {
namespace {

QString wholeDollars(double dollars)
{
    return format::dollars(dollars, std::abs(dollars) < 100 ? 2 : 0);
}

QString matchFinding(const ReplayResult& result)
{
    return Tr::tr("Replaying the offers gives %1 of the %2 published prices to the cent.")
        .arg(format::count(result.main.matched), format::count(result.main.compared));
}

QString costFinding(const ReplayResult& result)
{
    const auto [before, after] = result.cost;
    if (std::abs(after - before) < 0.005)
        return Tr::tr("The change leaves the cost of these services at %1.").arg(wholeDollars(before));
    return (after < before
                ? Tr::tr("If nobody rebids, the change lowers the cost of these services by %1, from %2 to %3.")
                : Tr::tr(
                      "If nobody rebids, the change raises the cost of these services by %1, from %2 to %3."))
        .arg(wholeDollars(std::abs(after - before)), wholeDollars(before), wholeDollars(after));
}

QStringList revenueFindings(const ReplayResult& result)
{
    QStringList found;
    std::vector<std::size_t> units = earnersOf(result);
    if (std::erase(units, result.earnings.size() - 1) > 0)
        found << Tr::tr("The new offer earns %1.").arg(wholeDollars(result.earnings.back().whatIfDollars));
    if (units.empty())
        return found;
    const auto [before, after] = result.earnings[units.front()];
    if (!result.hasChange)
        found << Tr::tr("%1 earns the most, at %2.").arg(result.nameOf(units.front()), wholeDollars(before));
    else if (std::abs(after - before) >= 0.005)
        found << Tr::tr("Of the existing units, %1 is affected most: its revenue goes from %2 to %3.")
                     .arg(result.nameOf(units.front()), wholeDollars(before), wholeDollars(after));
    return found;
}

void addDoubts(const ReplayResult& result, Report& report)
{
    const auto doubt = [&](const QString& text) {
        report.warnings.push_back({text});
        report.undermining << text;
    };
    constexpr double leastShare = 0.8;
    if (static_cast<double>(result.main.matched) < leastShare * static_cast<double>(result.main.compared))
        doubt(Tr::tr("The replay matches only %1 of the %2 published prices, so its costs and revenues cannot "
                     "be relied on. "
                     "The files may lack some units.")
                  .arg(format::count(result.main.matched), format::count(result.main.compared)));
    qint64 lacking = 0;
    qint64 unmatched = 0;
    qint64 incomplete = 0;
    qint64 risen = 0;
    qint64 tipped = 0;
    double highestLeap = 0;
    for (const Replayed& each : result.replays) {
        incomplete += each.match == Match::TooFewOffers ? 1 : 0;
        highestLeap = each.whatIfPrice > 10 * std::max(each.price, 10.0)
                          ? std::max(highestLeap, each.whatIfPrice)
                          : highestLeap;
        risen += each.whatIfPrice > each.price ? 1 : 0;
        tipped += each.whatIfPrice > each.price && each.isAtEndOfBand ? 1 : 0;
        lacking += each.whatIfShortMw > 0 ? 1 : 0;
        unmatched += each.match != Match::ToTheCent && each.whatIfPrice != each.price ? 1 : 0;
    }
    if (incomplete > 0)
        doubt(Tr::tr("For %1 of the prices, the offers in the files come to less than was enabled, as when a "
                     "file is cut short. The "
                     "dearest offer sets those, which can make the cost far too high.")
                  .arg(format::count(incomplete)));
    if (highestLeap > 0)
        doubt(Tr::tr("The change makes some prices leap, to as much as %1/MW/h. Real dispatch would probably "
                     "have moved energy "
                     "instead, so the rise in cost may be far too high.")
                  .arg(wholeDollars(highestLeap)));
    if (lacking > 0)
        doubt(Tr::tr("With the change, the offers no longer meet the requirement for %1 of the prices. Those "
                     "are set by the "
                     "dearest offer here, but could reach the market price cap.")
                  .arg(format::count(lacking)));
    if (2 * tipped > risen)
        doubt(Tr::tr("For %1 of the %2 prices that rise, what was enabled exactly used up a band. A far "
                     "smaller change would raise those too, so the cost is not in proportion to the change.")
                  .arg(format::count(tipped), format::count(risen)));
    if (unmatched > 0)
        report.warnings.push_back({Tr::tr("The change moves %1 of the prices that the replay did not match, "
                                          "where its effect is less certain.")
                                       .arg(format::count(unmatched))});
}

std::vector<Card> replayCards(const ReplayResult& result, const Replayed& shown)
{
    const ServiceTotals& totals = result.services[shown.service];
    const QString was = Tr::tr("before: %1");
    const QString service = format::inSentence(labelOf(shown.service));
    const QString meanLabel = result.homeRegion.isEmpty()
                                  ? Tr::tr("Mean price of %1").arg(service)
                                  : Tr::tr("Mean price of %1 in %2").arg(service, result.homeRegion);
    std::vector<Card> cards{
        {Tr::tr("Prices matched"),
         Tr::tr("%1 of %2").arg(format::count(result.main.matched), format::count(result.main.compared)),
         Tr::tr("to the cent"), "services"},
        {meanLabel, format::dollars(totals.mean(totals.whatIfPrices)),
         result.hasChange ? was.arg(format::dollars(totals.mean(totals.prices)))
                          : Tr::tr("per MW for an hour; published: %1")
                                .arg(format::dollars(totals.mean(totals.publishedPrices))),
         "prices", Tr::tr("Mean price")},
        {Tr::tr("Cost of the services"), wholeDollars(result.cost.whatIfDollars),
         result.hasChange ? was.arg(wholeDollars(result.cost.dollars)) : Tr::tr("at the replayed prices"),
         "services"}};
    if (const double dollars = result.earnings.back().whatIfDollars; dollars > 0)
        cards.push_back({Tr::tr("Revenue of the new offer"), wholeDollars(dollars),
                         Tr::tr("at the prices that it lowers"), "units"});
    return cards;
}

} // namespace

void addAnswer(const ReplayResult& result, const Replayed& shown, Report& report)
{
    report.conditions =
        Tr::tr("It covers %1, with energy and regulation held at AEMO's targets.").arg(result.period.inWords());
    if (result.hasChange) {
        report.question = Tr::tr("What would this change have done to the cost of contingency FCAS?");
        report.findings << costFinding(result);
        report.conditions += ' ' + Tr::tr("The change is measured against the replayed prices.");
    }
    report.findings << matchFinding(result);
    if (result.local.compared > 0)
        report.findings << Tr::tr("Where a region had a price of its own, it gives %1 of %2.")
                               .arg(format::count(result.local.matched), format::count(result.local.compared));
    if (std::abs(result.localCost.whatIfDollars - result.localCost.dollars) >= 0.005)
        report.findings << Tr::tr("In those regions and intervals, the cost goes from %1 to %2.")
                               .arg(wholeDollars(result.localCost.dollars),
                                    wholeDollars(result.localCost.whatIfDollars));
    report.findings += revenueFindings(result);
    report.cards = replayCards(result, shown);
    addDoubts(result, report);
    const ServiceTotals& totals = result.services[shown.service];
    report.keyFigures = {
        {"cost_dollars", Tr::tr("Cost of the services"), "$", result.cost.whatIfDollars, Worse::Higher},
        {"mean_price", Tr::tr("Mean price"), "$/MW/h", totals.mean(totals.whatIfPrices), Worse::Higher,
         labelOf(shown.service)},
        {"new_offer_dollars", Tr::tr("Revenue of the new offer"), "$", result.earnings.back().whatIfDollars},
        {"matched", Tr::tr("Prices matched"), {}, static_cast<double>(result.main.matched), Worse::Lower}};
}

} // namespace fcas::replay
