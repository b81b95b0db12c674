#include "core/nem/Stack.h"

namespace fcas::nem {

double availableMw(const Volumes& offer, const Target& target, UnitKind kind)
{
    const bool isLoad = kind == UnitKind::Load;
    const float initialMw = isLoad ? std::max(target.initialMw, 0.0F) : target.initialMw;
    const double maxMw = offer.maxMw;
    if (maxMw <= 0 || initialMw < offer.enablementMinMw || initialMw > offer.enablementMaxMw)
        return 0;
    const double energyMw = target.energyMw;
    const double upMw = isLoad ? target.lowerRegulationMw : target.raiseRegulationMw;
    const double downMw = isLoad ? target.raiseRegulationMw : target.lowerRegulationMw;
    const double upperSlope = (offer.enablementMaxMw - offer.highBreakpointMw) / maxMw;
    const double lowerSlope = (offer.lowBreakpointMw - offer.enablementMinMw) / maxMw;
    double mw = maxMw;
    if (upperSlope > 0)
        mw = std::min(mw, (offer.enablementMaxMw - energyMw - upMw) / upperSlope);
    if (lowerSlope > 0)
        mw = std::min(mw, (energyMw - downMw - offer.enablementMinMw) / lowerSlope);
    return std::max(0.0, mw);
}

static void addBands(const WholeOffer& offer, double mostMw, UnitId unit, std::vector<OfferBand>& bands)
{
    // Single precision leaves slivers of about this size.
    constexpr double sliverMw = 1e-4;
    for (std::size_t band = 0; offer && band < bandCount && mostMw > sliverMw; ++band) {
        if (const double mw = std::min<double>(mostMw, offer.volumes->bandsMw.at(band)); mw > 0) {
            bands.push_back({offer.day->prices.at(band), mw, unit});
            mostMw -= mw;
        }
    }
}

std::vector<OfferBand> bandsOf(const WholeOffer& offer, double mostMw, UnitId unit)
{
    std::vector<OfferBand> bands;
    addBands(offer, mostMw, unit, bands);
    return bands;
}

void Stack::sort()
{
    std::ranges::stable_sort(bands, {}, &OfferBand::price);
}

Stack stackOf(const Tables& tables, std::span<const UnitState> units, Service service, Regions regions)
{
    Stack stack;
    stack.bands.reserve(2 * units.size());
    for (const UnitState& unit : units) {
        if (!regions.test(unit.registration.region))
            continue;
        stack.requiredMw += std::max(0.0F, tables.enablements[unit.target->enablement][service]);
        const WholeOffer& offer = unit.offer(bidFor(service));
        if (!offer)
            continue;
        const double mostMw = unit.offersEnergy()
                                  ? availableMw(*offer.volumes, *unit.target, unit.registration.kind)
                                  : offer.volumes->maxMw;
        addBands(offer, mostMw, unit.unit(), stack.bands);
    }
    stack.requiredMw = std::round(stack.requiredMw * 1e4) / 1e4;
    stack.sort();
    return stack;
}

ClearedStack clear(const Stack& stack)
{
    ClearedStack cleared;
    double leftMw = stack.requiredMw;
    for (std::size_t place = 0; place < stack.bands.size() && leftMw > requirementToleranceMw; ++place) {
        cleared.marginal = place;
        cleared.price = stack.bands[place].price;
        leftMw -= stack.bands[place].mw;
    }
    cleared.shortMw = leftMw > requirementToleranceMw ? leftMw : 0;
    double belowMw = 0;
    double tiedMw = 0;
    for (const OfferBand& band : cleared.marginal ? std::span(stack.bands) : std::span<const OfferBand>()) {
        belowMw += band.price < cleared.price ? band.mw : 0;
        tiedMw += band.price == cleared.price ? band.mw : 0;
    }
    cleared.marginalShare = tiedMw > 0 ? std::min(1.0, (stack.requiredMw - belowMw) / tiedMw) : 0;
    return cleared;
}

} // namespace fcas::nem
