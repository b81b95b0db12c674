#pragma once

#include "core/nem/Tables.h"

namespace fcas::nem {

/// A requirement is met once the bands come this close to it, since AEMO rounds what it publishes.
inline constexpr double requirementToleranceMw = 0.01;

/// The most that a unit with an energy offer can be enabled for, at its energy and regulation targets.
double availableMw(const Volumes& offer, const Target& target, UnitKind kind);

struct OfferBand {
    double price = 0;
    double mw = 0;
    UnitId unit = 0;
};

/// The bands of an offer that hold any MW, cheapest first, up to `mostMw` in all.
std::vector<OfferBand> bandsOf(const WholeOffer& offer, double mostMw, UnitId unit);

/// What was on offer for one service in one interval, and what was bought.
struct Stack {
    std::vector<OfferBand> bands = {};
    double requiredMw = 0;

    void sort();
};

/// Its requirement is the total that AEMO enabled in these regions.
Stack stackOf(const Tables& tables, std::span<const UnitState> units, Service service, Regions regions);

struct ClearedStack {
    /// That of the last band that is needed, or zero if none is.
    double price = 0;
    /// Its place in the stack.
    std::optional<std::size_t> marginal = {};
    /// Bands at the price share what is left of the requirement, in proportion to their size.
    double marginalShare = 0;
    double shortMw = 0;

    double enabledMw(const OfferBand& band) const
    {
        return band.price < price ? band.mw : band.price == price ? marginalShare * band.mw : 0;
    }
};

/// The stack must be sorted.
ClearedStack clear(const Stack& stack);

} // namespace fcas::nem
