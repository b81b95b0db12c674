#include "core/studies/market/Case.h"

#include "core/base/Tr.h"

namespace fcas::market {

Names<BandPreset> namesOf(BandPreset)
{
    return {{BandPreset::NoEvent, "no-event", Tr::tr("No event")},
            {BandPreset::Generation, "generation", Tr::tr("Generation or load")},
            {BandPreset::Network, "network", Tr::tr("Network")},
            {BandPreset::Separation, "separation", Tr::tr("Separation")},
            {BandPreset::Protected, "protected", Tr::tr("Protected or multiple")}};
}

Names<ReserveService> namesOf(ReserveService)
{
    return {{ReserveService::RegulationRaise, "regulation-raise", Tr::tr("Regulation raise")},
            {ReserveService::RegulationLower, "regulation-lower", Tr::tr("Regulation lower")},
            {ReserveService::NormalBand, "normal-band", Tr::tr("Normal-band response")}};
}

double Unit::capacityMw() const
{
    double total = 0;
    for (const Pair& band : energy)
        total += band.first;
    return total;
}

double Unit::leastMw() const
{
    double least = minMw;
    for (const Pair& band : charge)
        least -= band.first;
    return least;
}

std::optional<std::size_t> Case::unitIndex(const QString& name) const
{
    const auto found = name.isEmpty() ? units.end() : std::ranges::find(units, name, &Unit::name);
    return found != units.end() ? std::optional(static_cast<std::size_t>(found - units.begin())) : std::nullopt;
}

Pairs presetLimit(BandPreset preset, Direction direction, double nominalHz)
{
    // Times and deviations, in the order of BandPreset.
    const std::vector<Pairs> standard{
        {{0, 0.25}, {300, 0.15}},
        {{0, 0.5}, {300, 0.15}},
        {{0, 1}, {60, 0.5}, {300, 0.15}},
        {{0, 1}, {120, 0.5}, {600, 0.15}},
        {{0, direction == Direction::Raise ? 3.0 : 2.0}, {120, 0.5}, {600, 0.15}}};
    Pairs limit = standard[static_cast<std::size_t>(preset)];
    for (Pair& step : limit)
        step.second = nominalHz - signOf(direction) * step.second;
    return limit;
}

} // namespace fcas::market
