#include "core/studies/market/day/Day.h"

#include "core/base/Format.h"
#include "core/studies/market/day/Assumptions.h"

#include <numeric>

namespace fcas::market {
namespace {

using nem::Bid;

/// What the whole period shows of a unit.
struct Seen {
    bool offers = false;
    double generatesMw = 0;
    double consumesMw = 0;
    double firstStoredMwh = missing;
    double mostStoredMwh = 0;
};

struct Overview {
    std::vector<Seen> units;
    double meanGenerationMw = 0;
    nem::Target largest = {};
};

Overview overviewOf(const Day& day, const Job& job)
{
    const nem::Tables& tables = *day.period.tables;
    Overview overview{std::vector<Seen>(tables.units.size())};
    const auto totalMw = [](const nem::WholeOffer& offer) {
        return offer ? std::accumulate(offer.volumes->bandsMw.begin(), offer.volumes->bandsMw.end(), 0.0) : 0;
    };
    for (const nem::DispatchInterval& interval : day.period.intervals) {
        job.checkpoint();
        for (const nem::UnitState& state : nem::statesIn(tables, interval)) {
            if (!day.regions.test(state.registration.region))
                continue;
            Seen& seen = overview.units[state.unit()];
            seen.offers |= state.target->energyMw != 0 ||
                           std::ranges::any_of(state.offers, [](const nem::WholeOffer& offer) {
                               return offer && offer.volumes->maxMw > 0;
                           });
            seen.generatesMw = std::max(seen.generatesMw, totalMw(state.offer(Bid::Energy)));
            seen.consumesMw = std::max(seen.consumesMw, totalMw(state.offer(Bid::Consumption)));
            seen.firstStoredMwh =
                std::isnan(seen.firstStoredMwh) ? state.target->storedMwh : seen.firstStoredMwh;
            seen.mostStoredMwh = std::fmax(seen.mostStoredMwh, state.target->storedMwh);
            if (state.offer(Bid::Energy) && state.target->energyMw > overview.largest.energyMw)
                overview.largest = *state.target;
            if (state.offer(Bid::Energy))
                overview.meanGenerationMw +=
                    std::max(0.0F, state.target->energyMw) / static_cast<double>(day.period.intervals.size());
        }
    }
    return overview;
}

/// Until 2024 a battery was registered twice, under names that differ in an L: HPRG1 and HPRL1.
std::optional<nem::UnitId> generatorOf(const QString& load, const nem::Tables& tables,
                                       const std::vector<Seen>& units)
{
    const qsizetype letter = load.lastIndexOf('L');
    for (const QChar other : letter >= 0 ? QString("G0") : QString()) {
        const std::optional<nem::UnitId> twin = tables.unitNamed(QString(load).replace(letter, 1, other));
        if (twin && units[*twin].generatesMw > 0 && units[*twin].consumesMw == 0)
            return twin;
    }
    return std::nullopt;
}

void assume(Earner& earner, const nem::Tables& tables, const Seen& seen, const std::vector<AssumedPlant>& plant)
{
    constexpr double usualStorageH = 2;
    std::optional<double> inertiaMws;
    std::optional<double> minPct;
    std::optional<double> storageH;
    for (const AssumedPlant& row : plant) {
        const auto isOf = [&](std::optional<nem::UnitId> id) {
            return id && describes(row, tables.units[*id]);
        };
        if (!isOf(earner.unit) && !isOf(earner.load))
            continue;
        if (!inertiaMws && (row.inertiaMws || row.inertiaS))
            inertiaMws = row.inertiaMws.value_or(std::round(row.inertiaS.value_or(0) * earner.ratingMw));
        minPct = minPct ? minPct : row.minPct;
        storageH = storageH ? storageH : row.storageH;
        earner.kind = earner.kind.isEmpty() ? row.name : earner.kind;
    }
    earner.inertiaMws = inertiaMws.value_or(0);
    earner.minShare = minPct.value_or(0) / 100;
    if (earner.ratingMw == 0)
        earner.kind = Tr::tr("Load or aggregator");
    if (earner.ratingMw > 0 && (earner.load || seen.consumesMw > 0)) {
        earner.kind = Tr::tr("Battery");
        earner.storageMwh = std::max(storageH.value_or(usualStorageH) * earner.ratingMw, seen.mostStoredMwh);
        earner.firstStoredMwh =
            std::isnan(seen.firstStoredMwh) ? *earner.storageMwh / 2 : std::max(0.0, seen.firstStoredMwh);
    }
}

void addRealEarners(Day& day, const std::vector<Seen>& units)
{
    const nem::Tables& tables = *day.period.tables;
    std::vector<std::optional<nem::UnitId>> loads(units.size());
    std::vector<bool> isHalf(units.size());
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        if (units[unit].consumesMw == 0 || units[unit].generatesMw > 0)
            continue;
        if (const std::optional<nem::UnitId> twin = generatorOf(tables.units[unit].name, tables, units)) {
            loads[*twin] = static_cast<nem::UnitId>(unit);
            isHalf[unit] = true;
        }
    }
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
        if (isHalf[unit] || !(units[unit].offers || units[loads[unit].value_or(unit)].offers))
            continue;
        assume(day.earners.emplace_back(Earner{tables.units[unit].name,
                                               {},
                                               static_cast<nem::UnitId>(unit),
                                               loads[unit],
                                               units[unit].generatesMw}),
               tables, units[unit], day.additions.plant);
    }
    std::ranges::sort(day.earners, {}, &Earner::name);
}

void addOwnEarners(Day& day)
{
    const auto add = [&](Earner earner) {
        if (day.earnerNamed(earner.name) < day.earners.size())
            throw InputError(Tr::tr("There is already a unit called %1, so give the added one another name.")
                                 .arg(format::quoted(earner.name)),
                             "add-units");
        day.earners.push_back(std::move(earner));
    };
    for (Unit& unit : day.additions.units) {
        if (!unit.charge.empty() && !unit.energy.empty() && !unit.storageMwh) {
            unit.storageMwh = 2 * unit.capacityMw();
            day.warnings.push_back(
                {Tr::tr("%1 can charge but has no storage_mwh, so it was given %2 MWh, which lasts two hours.")
                     .arg(format::quoted(unit.name), format::trimmed(*unit.storageMwh))});
        }
        unit.region.clear();
        add({unit.name,
             Tr::tr("Added"),
             {},
             {},
             unit.capacityMw(),
             unit.inertiaMws,
             unit.minMw > 0 ? unit.minMw / unit.capacityMw() : 0,
             unit.storageMwh,
             unit.startingMwh()});
    }
    for (Response& response : day.additions.responses) {
        response.region.clear();
        if (response.unit.isEmpty())
            add({response.name, Tr::tr("Added")});
    }
    const auto clearRegions = [](auto& items) {
        for (auto& item : items)
            item.region.clear();
    };
    clearRegions(day.additions.reserves);
    clearRegions(day.additions.requirements);
    clearRegions(day.additions.contingencies);
}

std::vector<Contingency> usualContingencies(const MarketSettings& settings, double meanGenerationMw)
{
    constexpr double largestUnitMw = 750;
    const double lossMw =
        settings.lossMw.value_or(std::clamp(10 * std::round(meanGenerationMw / 100), 10.0, largestUnitMw));
    const BandPreset band = settings.region.isEmpty() ? BandPreset::Generation : BandPreset::Separation;
    return {{.name = Tr::tr("Loss of supply"),
             .direction = Direction::Raise,
             .sizeMw = lossMw,
             .band = band,
             .rateLimitHzPerS = settings.rateLimitHzPerS},
            {.name = Tr::tr("Loss of load"),
             .direction = Direction::Lower,
             .sizeMw = lossMw / 2,
             .band = band,
             .rateLimitHzPerS = settings.rateLimitHzPerS}};
}

} // namespace

std::size_t Day::earnerNamed(const QString& name) const
{
    return static_cast<std::size_t>(std::ranges::find(earners, name, &Earner::name) - earners.begin());
}

Day openDay(const MarketSettings& settings, Job& job)
{
    Day day{nem::openPeriod(settings.files, settings.from, settings.to, job), {}};
    const nem::Tables& tables = *day.period.tables;
    if (!settings.region.isEmpty()) {
        day.area = tables.regions[tables.regionNamed(settings.region, "region")];
        day.regions.set(static_cast<std::size_t>(tables.regions.indexOf(day.area)));
    } else {
        // Tasmania has a frequency of its own.
        const qsizetype island = tables.regions.size() > 1 ? tables.regions.indexOf("TAS1") : -1;
        for (qsizetype region = 0; region < tables.regions.size(); ++region)
            day.regions.set(static_cast<std::size_t>(region), region != island);
        day.area = island >= 0 ? Tr::tr("the mainland") : Tr::tr("all regions");
    }
    day.additions = additionsOf(settings, tables, day.warnings, job);
    const Overview overview = overviewOf(day, job);
    if (overview.meanGenerationMw <= 0)
        throw InputError(
            Tr::tr("In the files, no unit of %1 both offers energy and is dispatched.").arg(day.area),
            "region");
    addRealEarners(day, overview.units);
    addOwnEarners(day);
    day.loadRelief = settings.loadRelief;
    day.contingencies = day.additions.contingencies.empty()
                            ? usualContingencies(settings, overview.meanGenerationMw)
                            : day.additions.contingencies;
    if (const double lossMw = day.contingencies.front().sizeMw.value_or(0);
        day.additions.contingencies.empty() && !settings.lossMw && lossMw < overview.largest.energyMw)
        day.warnings.push_back(
            {Tr::tr("The assumed loss of %1 is less than the output of %2, which reached %3. A larger loss "
                    "can raise the prices many times over.")
                 .arg(format::power(lossMw), tables.units[overview.largest.unit].name,
                      format::roughPower(overview.largest.energyMw)),
             "loss"});
    return day;
}

std::optional<Day> withoutAddedUnits(Day day)
{
    if (std::erase_if(day.earners, [](const Earner& earner) { return earner.isAdded(); }) == 0 ||
        std::ranges::any_of(day.contingencies, [](const Contingency& each) { return !each.unit.isEmpty(); }))
        return std::nullopt;
    day.additions.units.clear();
    day.additions.responses.clear();
    std::erase_if(day.additions.reserves, [](const Reserve& reserve) { return !reserve.unit.isEmpty(); });
    return day;
}

Carried carriedAtStart(const Day& day)
{
    Carried carried;
    std::ranges::transform(day.earners, std::back_inserter(carried.storedMwh), &Earner::firstStoredMwh);
    return carried;
}

} // namespace fcas::market
