#include "core/studies/market/day/IntervalCase.h"

#include "core/base/Format.h"
#include "core/nem/Stack.h"

namespace fcas::market {
namespace {

using nem::Bid;
using nem::Service;
using nem::UnitState;

/// Single precision would otherwise show in a case that the user opens.
double tidy(double mw)
{
    return std::round(mw * 1000) / 1000;
}

/// It rises from the time of the service before, is full at its own, and lasts until that of the next.
Pairs profileOf(Service service)
{
    switch (service) {
    case Service::Raise1s:
    case Service::Lower1s:
        return {{0, 0}, {1, 1}, {6, 1}, {6, 0}};
    case Service::Raise6s:
    case Service::Lower6s:
        return {{0, 0}, {6, 1}, {60, 1}, {60, 0}};
    case Service::Raise60s:
    case Service::Lower60s:
        return {{6, 0}, {60, 1}, {300, 1}, {300, 0}};
    default:
        return {{60, 0}, {300, 1}};
    }
}

double netMw(const UnitState& state, float mw)
{
    return state.registration.kind == nem::UnitKind::Load ? -mw : mw;
}

Pairs energyBands(const UnitState& state)
{
    const nem::WholeOffer& offer = state.offer(Bid::Energy);
    Pairs bands;
    if (!offer)
        return bands;
    // Dispatch's own availability takes in the forecast of a wind or solar farm.
    const nem::Target& target = *state.target;
    const double mostMw =
        std::max(std::isnan(target.availableMw) ? offer.volumes->maxMw : target.availableMw, target.energyMw);
    for (const nem::OfferBand& band : nem::bandsOf(offer, mostMw, state.unit()))
        bands.push_back({tidy(band.mw), band.price});
    return bands;
}

/// A load takes its dearest bands first.
Pairs chargeBands(const UnitState& state)
{
    const nem::WholeOffer& offer = state.offer(Bid::Consumption);
    Pairs bands;
    double leftMw = offer ? std::max<double>(offer.volumes->maxMw, -netMw(state, state.target->energyMw)) : 0;
    for (std::size_t band = nem::bandCount; band-- > 0 && leftMw > 0;) {
        if (const double mw = std::min<double>(leftMw, offer.volumes->bandsMw.at(band)); mw > 0) {
            bands.push_back({tidy(mw), offer.day->prices.at(band)});
            leftMw -= mw;
        }
    }
    return bands;
}

void widenRamp(std::optional<double>& mwPerMin, float mwPerH)
{
    if (mwPerH > 0)
        mwPerMin = std::max(mwPerMin.value_or(0), tidy(mwPerH / 60.0));
}

/// `parts` has the unit, and perhaps the load that is its other half.
Unit unitOf(const Earner& earner, std::span<const UnitState* const> parts)
{
    Unit unit{.name = earner.name, .inertiaMws = earner.inertiaMws};
    double initialMw = 0;
    double recordedMw = 0;
    double statedMinMw = 0;
    for (const UnitState* part : parts) {
        const nem::Target& target = *part->target;
        const bool isLoad = part->registration.kind == nem::UnitKind::Load;
        std::ranges::copy(energyBands(*part), std::back_inserter(unit.energy));
        std::ranges::copy(chargeBands(*part), std::back_inserter(unit.charge));
        initialMw += netMw(*part, target.initialMw);
        recordedMw += netMw(*part, target.energyMw);
        statedMinMw += part->offer(Bid::Energy) ? part->offer(Bid::Energy).day->minimumLoadMw : 0;
        widenRamp(unit.rampUpMwPerMin, isLoad ? target.rampDownMwPerH : target.rampUpMwPerH);
        widenRamp(unit.rampDownMwPerMin, isLoad ? target.rampUpMwPerH : target.rampDownMwPerH);
    }
    unit.initialMw = tidy(initialMw);
    unit.storageMwh = earner.storageMwh;
    // A battery would otherwise be paid to buy from itself.
    for (Pair& band : unit.energy.empty() ? std::span<Pair>() : std::span(unit.charge))
        band.second = std::min(band.second, std::ranges::min(unit.energy, {}, &Pair::second).second);
    if (unit.charge.empty() && !earner.storageMwh) {
        // A unit that ran lower than the assumed minimum evidently can.
        const double minMw = std::max(statedMinMw, earner.minShare * earner.ratingMw);
        unit.minMw = std::min(tidy(recordedMw > 0 ? std::min(minMw, recordedMw) : minMw), unit.capacityMw());
    }
    // With nothing to gain by being off, it is simply on.
    unit.mustRun = unit.minMw == 0 && unit.inertiaMws == 0;
    return unit;
}

void addResponses(const UnitState& state, const QString& unitName, std::size_t earner,
                  const nem::Tables& tables, IntervalCase& made)
{
    static const Names<Service> services = namesOf(Service{});
    for (const Named<Service>& service : services) {
        const nem::WholeOffer& offer = state.offer(nem::bidFor(service.value));
        for (int number = 0;
             const nem::OfferBand& band : nem::bandsOf(offer, offer ? offer.volumes->maxMw : 0, state.unit())) {
            made.stated.responses.push_back(
                {QString("%1 %2 %3")
                     .arg(tables.units[state.unit()].name, service.key, QString::number(++number)),
                 unitName,
                 {},
                 nem::directionOf(service.value),
                 tidy(band.mw),
                 std::max(0.0, band.price),
                 profileOf(service.value)});
            made.responseEarners.push_back(earner);
        }
    }
}

void addUnit(Unit unit, std::size_t earner, const Carried& carried, IntervalCase& made)
{
    if (!carried.energyMw.empty())
        unit.initialMw = carried.energyMw[earner];
    if (unit.storageMwh)
        unit.storedMwh = carried.storedMwh[earner];
    made.stated.units.push_back(std::move(unit));
    made.unitEarners.push_back(earner);
}

void addOwn(const Day& day, const Carried& carried, IntervalCase& made)
{
    for (const Unit& unit : day.additions.units)
        addUnit(unit, day.earnerNamed(unit.name), carried, made);
    for (const Response& response : day.additions.responses) {
        made.stated.responses.push_back(response);
        made.responseEarners.push_back(
            day.earnerNamed(response.unit.isEmpty() ? response.name : response.unit));
    }
    made.stated.reserves = day.additions.reserves;
    made.stated.requirements = day.additions.requirements;
}

double publishedPriceOf(const nem::DispatchInterval& interval, std::span<const UnitState> states,
                        nem::Regions regions)
{
    double dollarsPerH = 0;
    double totalMw = 0;
    for (const nem::RegionPrices& prices : interval.prices) {
        if (!regions.test(prices.region))
            continue;
        double mw = 1e-6;
        for (const UnitState& state : states)
            mw += state.registration.region == prices.region
                      ? std::max(0.0, netMw(state, state.target->energyMw))
                      : 0;
        dollarsPerH += mw * prices.energy;
        totalMw += mw;
    }
    return std::round(1e5 * dollarsPerH / totalMw) / 1e5;
}

} // namespace

IntervalCase caseOf(const Day& day, std::size_t interval, const Carried& carried)
{
    const nem::Tables& tables = *day.period.tables;
    const nem::DispatchInterval& recorded = day.period.intervals[interval];
    const std::vector<UnitState> states = nem::statesIn(tables, recorded);
    IntervalCase made{.stated = {}, .publishedEnergyPrice = publishedPriceOf(recorded, states, day.regions)};
    made.stated.system = {Tr::tr("%1 at %2, with assumed inertia")
                              .arg(format::capitalised(day.area), nem::endingText(recorded.endS)),
                          tables.isInvented, 50, 0, day.loadRelief};
    made.stated.contingencies = day.contingencies;
    for (std::size_t index = 0; index < day.earners.size(); ++index) {
        const Earner& earner = day.earners[index];
        std::vector<const UnitState*> parts;
        for (const std::optional<nem::UnitId> id : {earner.unit, earner.load}) {
            const auto found = std::ranges::lower_bound(states, id.value_or(0), {}, &UnitState::unit);
            if (id && found != states.end() && found->unit() == *id)
                parts.push_back(&*found);
        }
        Unit unit = unitOf(earner, parts);
        const bool hasEnergy = !unit.energy.empty() || !unit.charge.empty();
        for (const UnitState* part : parts) {
            // Net interchange and losses are fixed with this, at what the recorded targets met.
            if (part->offer(Bid::Energy) || part->offer(Bid::Consumption))
                made.stated.system.demandMw += netMw(*part, part->target->energyMw);
            if (hasEnergy || !part->offersEnergy())
                addResponses(*part, hasEnergy ? unit.name : QString(), index, tables, made);
        }
        if (hasEnergy)
            addUnit(std::move(unit), index, carried, made);
    }
    made.stated.system.demandMw = tidy(made.stated.system.demandMw);
    addOwn(day, carried, made);
    return made;
}

} // namespace fcas::market
