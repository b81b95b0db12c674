#include "core/studies/replay/Replaying.h"

#include "core/base/Format.h"
#include "core/base/Job.h"

namespace fcas::replay {
namespace {

using namespace nem;

bool isSameCent(double one, double other)
{
    return std::abs(one - other) < 0.005;
}

/// Regions whose published prices differ had requirements of their own.
std::vector<Replayed> groupsOf(const Tables& tables, const DispatchInterval& interval, Service service,
                               Regions home)
{
    std::vector<Replayed> groups;
    for (const RegionPrices& published : interval.prices) {
        const double price = published.services[service];
        if (std::isnan(price))
            continue;
        auto group = std::ranges::find(groups, price, &Replayed::publishedPrice);
        if (group == groups.end())
            group = groups.insert(group, {.service = service, .publishedPrice = price});
        group->regions.set(published.region);
    }
    // The order in which the files name the regions must not settle a tie.
    if (groups.size() > 1)
        std::ranges::sort(groups, {}, [&](const Replayed& group) {
            return std::pair(-static_cast<int>(group.regions.count()), tables.namesOf(group.regions).front());
        });
    for (Replayed& group : groups) {
        group.isMain = &group == groups.data();
        group.isHome = home.any() ? (group.regions & home).any() : group.isMain;
    }
    return groups;
}

Match matchOf(const Stack& stack, const ClearedStack& cleared, double publishedPrice)
{
    if (cleared.shortMw > 0)
        return Match::TooFewOffers;
    if (isSameCent(cleared.price, publishedPrice))
        return Match::ToTheCent;
    const auto isPublished = [&](const OfferBand& band) { return isSameCent(band.price, publishedPrice); };
    return std::ranges::any_of(stack.bands, isPublished) ? Match::OtherBand : Match::BetweenBands;
}

/// Of several, the one that was held furthest below its offer.
std::optional<UnitId> limitedUnitOf(const Tables& tables, std::span<const UnitState> units,
                                    const Replayed& group)
{
    std::optional<UnitId> found;
    double furthestMw = requirementToleranceMw;
    for (const UnitState& unit : units) {
        const WholeOffer& offer = unit.offer(bidFor(group.service));
        if (!offer || !unit.offersEnergy() || !group.regions.test(unit.registration.region))
            continue;
        const double mostMw = availableMw(*offer.volumes, *unit.target, unit.registration.kind);
        const double enabledMw = tables.enablements[unit.target->enablement][group.service];
        double wantedMw = 0;
        for (const OfferBand& band : bandsOf(offer, offer.volumes->maxMw, unit.unit()))
            wantedMw += band.price < group.publishedPrice ? band.mw : 0;
        if (enabledMw > requirementToleranceMw && std::abs(enabledMw - mostMw) <= requirementToleranceMw &&
            wantedMw - mostMw > furthestMw) {
            furthestMw = wantedMw - mostMw;
            found = unit.unit();
        }
    }
    return found;
}

/// Adds each unit's revenue, and gives their total.
double pay(const Stack& stack, const ClearedStack& cleared, double Earnings::* kind,
           std::vector<Earnings>& earnings)
{
    double total = 0;
    for (const OfferBand& band : stack.bands) {
        const double dollars = cleared.enabledMw(band) * cleared.price * intervalH;
        earnings[band.unit].*kind += dollars;
        total += dollars;
    }
    return total;
}

void replayGroup(Replayed group, std::span<const UnitState> units, ReplayResult& result)
{
    const Stack stack = stackOf(result.tables(), units, group.service, group.regions);
    const ClearedStack cleared = clear(stack);
    group.enabledMw = stack.requiredMw;
    group.price = cleared.price;
    group.match = matchOf(stack, cleared, group.publishedPrice);
    if (cleared.marginal)
        group.marginalUnit = stack.bands[*cleared.marginal].unit;
    double spareMw = -stack.requiredMw;
    for (const OfferBand& band : stack.bands)
        spareMw += band.price <= cleared.price ? band.mw : 0;
    group.isAtEndOfBand = std::abs(spareMw) <= requirementToleranceMw;
    if (group.match != Match::ToTheCent)
        group.limitedUnit = limitedUnitOf(result.tables(), units, group);

    const Stack changed = result.hasChange ? result.change.applied(stack, units, group.isHome) : stack;
    const ClearedStack whatIf = result.hasChange ? clear(changed) : cleared;
    group.whatIfMw = changed.requiredMw;
    group.whatIfPrice = whatIf.price;
    group.whatIfShortMw = std::max(0.0, whatIf.shortMw - cleared.shortMw);
    const Earnings cost{pay(stack, cleared, &Earnings::dollars, result.earnings),
                        pay(changed, whatIf, &Earnings::whatIfDollars, result.earnings)};

    ServiceTotals& totals = result.services[group.service];
    totals.cost += cost;
    result.cost += cost;
    result.localCost += group.isMain ? Earnings() : cost;
    const qint64 matched = group.match == Match::ToTheCent ? 1 : 0;
    Count& count = group.isMain ? result.main : result.local;
    ++count.compared;
    count.matched += matched;
    if (group.isHome) {
        ++totals.intervals;
        totals.matched += matched;
        totals.publishedPrices += group.publishedPrice;
        totals.prices += group.price;
        totals.whatIfPrices += group.whatIfPrice;
    }
    result.replays.push_back(group);
}

/// A service that nobody offers, or whose enablement the files leave out, has nothing to replay.
bool isTraded(const Tables& tables, std::span<const UnitState> units, Service service)
{
    return std::ranges::any_of(units, [&](const UnitState& unit) {
        return unit.offer(bidFor(service)).volumes != nullptr &&
               tables.enablements[unit.target->enablement][service] >= 0;
    });
}

} // namespace

Change::Change(const Tables& tables, const ReplaySettings& settings)
    : m_kept(tables.units.size() + 1), m_offers(settings.newOffers.value_or(std::vector<NewOffer>())),
      m_extraMw(settings.extraRequirementMw)
{
    const auto keptOf = [&](const QString& name, const QString& key) -> std::optional<double>& {
        const std::optional<UnitId> unit = tables.unitNamed(name);
        if (!unit)
            throw InputError(Tr::tr("There is no unit called %1 in the files.").arg(format::quoted(name)), key);
        return m_kept[*unit];
    };
    for (const Discount& discount : settings.discounts.value_or(std::vector<Discount>())) {
        const QString name = discount.unit.toLower();
        if (name == newOfferName && m_offers.empty())
            throw UsageError(Tr::tr("There is no added offer to discount."), "discount");
        if (name == aggregatorsName)
            m_keptOfAggregators = 1 - discount.share;
        else
            (name == newOfferName ? m_kept.back() : keptOf(discount.unit, "discount")) = 1 - discount.share;
    }
    for (const QString& name : splitNames(settings.removed))
        keptOf(name, "remove") = 0;
}

Stack Change::applied(Stack stack, std::span<const UnitState> units, bool isHome) const
{
    const auto added = static_cast<UnitId>(m_kept.size() - 1);
    if (isHome) {
        stack.requiredMw = std::max(0.0, stack.requiredMw + m_extraMw);
        for (const NewOffer& offer : m_offers)
            stack.bands.insert(std::ranges::upper_bound(stack.bands, offer.price, {}, &OfferBand::price),
                               {offer.price, offer.mw, added});
    }
    std::vector<bool> offersEnergy(m_kept.size());
    for (const UnitState& unit : units)
        offersEnergy[unit.unit()] = unit.offersEnergy();
    for (OfferBand& band : stack.bands)
        band.mw *= m_kept[band.unit].value_or(offersEnergy[band.unit] ? 1 : m_keptOfAggregators);
    std::erase_if(stack.bands, [](const OfferBand& band) { return band.mw <= 0; });
    return stack;
}

Names<Match> namesOf(Match)
{
    return {{Match::ToTheCent, "matched", Tr::tr("Matched")},
            {Match::BetweenBands, "between-bands", Tr::tr("Between bands")},
            {Match::OtherBand, "other-band", Tr::tr("Another band")},
            {Match::TooFewOffers, "too-few-offers", Tr::tr("Too few offers")}};
}

Earnings& Earnings::operator+=(const Earnings& other)
{
    dollars += other.dollars;
    whatIfDollars += other.whatIfDollars;
    return *this;
}

QString ReplayResult::nameOf(std::size_t unit) const
{
    return unit < tables().units.size() ? tables().units[unit].name : Tr::tr("New offer");
}

std::pair<Stack, Stack> ReplayResult::stacksOf(const Replayed& replayed) const
{
    const std::vector<UnitState> units = statesIn(tables(), period.intervals[replayed.interval]);
    const Stack stack = stackOf(tables(), units, replayed.service, replayed.regions);
    return {stack, change.applied(stack, units, replayed.isHome)};
}

ReplayResult replayPrices(const ReplaySettings& settings, Job& job)
{
    if (settings.files.isEmpty() && settings.sample.isEmpty())
        throw UsageError(Tr::tr("Give AEMO's tables, or an example."), "files");
    const Period period = openPeriod(settings.files, settings.from, settings.to, job);
    const Tables& tables = *period.tables;
    Regions home;
    if (!settings.region.isEmpty())
        home.set(tables.regionNamed(settings.region, "region"));
    std::vector<Service> services = settings.services.value_or(allOf<Service>());
    std::ranges::sort(services);

    ReplayResult result{period, Change(tables, settings), settings.hasChange()};
    result.homeRegion = tables.namesOf(home).value(0);
    result.earnings.resize(tables.units.size() + 1);
    for (std::size_t index = 0; index < period.intervals.size(); ++index) {
        job.checkpoint();
        job.setProgress(static_cast<double>(index) / static_cast<double>(period.intervals.size()));
        const std::vector<UnitState> units = statesIn(tables, period.intervals[index]);
        for (const Service service : services) {
            if (!isTraded(tables, units, service))
                continue;
            for (Replayed group : groupsOf(tables, period.intervals[index], service, home)) {
                group.interval = index;
                replayGroup(group, units, result);
            }
        }
    }
    if (std::ranges::none_of(result.replays, &Replayed::isHome))
        throw InputError(
            Tr::tr("The files have no offers, enablement and published prices together for these services "
                   "and regions."),
            settings.services ? "service"
            : home.any()      ? "region"
                              : "files");
    return result;
}

} // namespace fcas::replay
