#include "core/nem/Tables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::nem {

Names<Service> namesOf(Service)
{
    return {{Service::Raise1s, "raise1sec", Tr::tr("Raise 1 s")},
            {Service::Raise6s, "raise6sec", Tr::tr("Raise 6 s")},
            {Service::Raise60s, "raise60sec", Tr::tr("Raise 60 s")},
            {Service::Raise5min, "raise5min", Tr::tr("Raise 5 min")},
            {Service::Lower1s, "lower1sec", Tr::tr("Lower 1 s")},
            {Service::Lower6s, "lower6sec", Tr::tr("Lower 6 s")},
            {Service::Lower60s, "lower60sec", Tr::tr("Lower 60 s")},
            {Service::Lower5min, "lower5min", Tr::tr("Lower 5 min")}};
}

Direction directionOf(Service service)
{
    return service < Service::Lower1s ? Direction::Raise : Direction::Lower;
}

Bid bidFor(Service service)
{
    return static_cast<Bid>(service);
}

const Registration* Participant::registrationAt(qint64 timeS) const
{
    if (registrations.empty())
        return nullptr;
    const auto later = std::ranges::lower_bound(registrations, timeS, {}, &Registration::fromS);
    return later == registrations.begin() ? &*later : &*std::prev(later);
}

qint64 tradingDayOf(qint64 endS)
{
    constexpr qint64 startS = qint64{4} * 3600;
    return (endS - startS - 1) / 86'400;
}

std::uint64_t dayOfferKey(UnitId unit, Bid bid, qint64 tradingDay)
{
    return static_cast<std::uint64_t>(tradingDay) << 24U | std::uint64_t{unit} << 8U |
           static_cast<std::uint64_t>(bid);
}

std::optional<UnitId> Tables::unitNamed(const QString& name) const
{
    const auto found = std::ranges::find_if(
        units, [&](const Participant& unit) { return unit.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found != units.end() ? std::optional(static_cast<UnitId>(found - units.begin())) : std::nullopt;
}

RegionId Tables::regionNamed(const QString& name, const QString& key) const
{
    // People leave off the 1 that ends every region's name.
    for (const QString& spelling : {name.toUpper(), QString(name.toUpper() + '1')}) {
        if (regions.contains(spelling))
            return static_cast<RegionId>(regions.indexOf(spelling));
    }
    throw InputError(Tr::tr("There is no region called %1. The files have %2.")
                         .arg(format::quoted(name), format::list(namesOf(~Regions()))),
                     key);
}

QStringList Tables::namesOf(Regions chosen) const
{
    QStringList names;
    for (qsizetype region = 0; region < regions.size(); ++region) {
        if (chosen.test(static_cast<std::size_t>(region)))
            names << regions[region];
    }
    names.sort();
    return names;
}

std::vector<UnitState> statesIn(const Tables& tables, const DispatchInterval& interval)
{
    const qint64 day = tradingDayOf(interval.endS);
    std::vector<UnitState> states;
    states.reserve(interval.targets.size());
    auto row = interval.offers.begin();
    for (const Target& target : interval.targets) {
        const Registration* registration = tables.units[target.unit].registrationAt(interval.endS);
        if (registration == nullptr)
            continue;
        UnitState& state = states.emplace_back(UnitState{&target, *registration});
        for (; row != interval.offers.end() && row->unit <= target.unit; ++row) {
            if (row->unit < target.unit)
                continue;
            const auto prices = tables.dayOffers.find(dayOfferKey(row->unit, row->bid, day));
            // Older files do not say which way an offer of energy runs.
            const bool consumes = row->bid == Bid::Energy && registration->kind == UnitKind::Load;
            state.offers.at(static_cast<std::size_t>(consumes ? Bid::Consumption : row->bid)) = {
                &tables.volumes[row->volumes], prices != tables.dayOffers.end() ? &prices->second : nullptr};
        }
    }
    return states;
}

} // namespace fcas::nem
