#include "core/nem/InventedDay.h"

#include "core/io/Clock.h"
#include "core/nem/Stack.h"
#include "core/stats/Random.h"

#include <map>
#include <numbers>

namespace fcas::nem {
namespace {

enum class Plant { Coal, Gas, Hydro, Wind, Solar, Battery, Aggregator };

struct Design {
    Plant plant;
    const char* name;
    const char* technology;
    float capacityMw;
    float minimumMw;
    /// Of its middle band of energy, and of each service.
    double energyPrice;
    double servicePrice;
    float serviceMw;
};

/// Each region repeats these.
constexpr std::array<Design, 12> designs{{{Plant::Coal, "COAL", "Steam", 500, 200, 45, 5, 45},
                                          {Plant::Wind, "WIND", "Wind", 420, 0, -20, 0, 0},
                                          {Plant::Gas, "GAS", "Gas turbine", 240, 60, 110, 9, 35},
                                          {Plant::Battery, "BATTERY", "Battery", 100, 0, 160, 2, 55},
                                          {Plant::Solar, "SOLAR", "Solar", 480, 0, -35, 0, 0},
                                          {Plant::Hydro, "HYDRO", "Hydro", 260, 25, 140, 4, 60},
                                          {Plant::Aggregator, "VPP", "Aggregator", 0, 0, 0, 0.8, 30},
                                          {Plant::Coal, "COAL", "Steam", 400, 160, 62, 7, 35},
                                          {Plant::Wind, "WIND", "Wind", 300, 0, -8, 0, 0},
                                          {Plant::Gas, "GAS", "Gas turbine", 300, 70, 190, 14, 40},
                                          {Plant::Battery, "BATTERY", "Battery", 80, 0, 240, 3.5, 45},
                                          {Plant::Aggregator, "VPP", "Aggregator", 0, 0, 0, 1.5, 20}}};

constexpr std::array services{Service::Raise1s, Service::Raise6s, Service::Raise60s, Service::Raise5min,
                              Service::Lower1s, Service::Lower6s, Service::Lower60s, Service::Lower5min};

double bump(double hour, double centre, double width)
{
    return std::exp(-std::pow((hour - centre) / width, 2));
}

class DayInventor {
public:
    explicit DayInventor(const InventedSize& size) : m_size(size)
    {
        m_tables.isInvented = true;
        m_tables.regions = QStringList{"NORTH1", "SOUTH1", "EAST1", "WEST1", "CENTRAL1"}.first(
            static_cast<qsizetype>(size.regions));
        QHash<QString, int> counts;
        for (std::size_t unit = 0; unit < size.units; ++unit) {
            const Design& design = designOf(unit);
            m_tables.units.push_back(
                {design.name + QString::number(++counts[design.name]),
                 design.technology,
                 {{0, static_cast<RegionId>(unit % size.regions),
                   design.plant == Plant::Battery ? UnitKind::Bidirectional : UnitKind::Generator}}});
        }
    }

    Tables invent()
    {
        const qint64 startS = qint64{86'400} * dayNumber(2024, 7, 1).value_or(0);
        for (std::size_t index = 0; index < m_size.intervals; ++index) {
            DispatchInterval interval{startS + static_cast<qint64>(index + 1) * intervalS};
            const double hour = std::fmod(static_cast<double>(index) / 12, 24);
            for (std::size_t unit = 0; unit < m_size.units; ++unit)
                addOffers(static_cast<UnitId>(unit), hour, interval);
            const double energyPrice = dispatchEnergy(hour, interval);
            for (std::size_t region = 0; region < m_size.regions; ++region)
                interval.prices.push_back({static_cast<RegionId>(region), energyPrice});
            enable(index, hour, interval);
            m_tables.intervals.push_back(std::move(interval));
        }
        return std::move(m_tables);
    }

private:
    const Design& designOf(std::size_t unit) const
    {
        return designs.at(unit / m_size.regions % designs.size());
    }
    double draw(std::uint64_t first, std::uint64_t second) const
    {
        return uniformDraw({m_size.seed, {first}}, second);
    }

    void offer(UnitId unit, Bid bid, const Volumes& volumes, double middlePrice, DispatchInterval& interval)
    {
        const double price = middlePrice * (0.8 + 0.4 * draw(unit, static_cast<std::uint64_t>(bid)));
        DayOffer day{{}, bid == Bid::Energy ? designOf(unit).minimumMw : 0};
        for (std::size_t band = 0; band < bandCount; ++band) {
            const double steps = static_cast<double>(band) - 3;
            const double exact =
                bid < Bid::Energy ? price * std::pow(1.9, steps) : price + (4 + 0.2 * std::abs(price)) * steps;
            qint64 cents = std::llround(100 * exact);
            if (band > 0)
                cents = std::max(cents, std::llround(100 * day.prices.at(band - 1)) + 1);
            // Units that tie could share the dispatch in any way, and the example should have one answer.
            while (volumes.bandsMw.at(band) > 0 &&
                   m_offerers.try_emplace({bid, cents}, unit).first->second != unit)
                ++cents;
            day.prices.at(band) = static_cast<double>(cents) / 100;
        }
        m_tables.dayOffers.try_emplace(dayOfferKey(unit, bid, tradingDayOf(interval.endS)), day);
        interval.offers.push_back({unit, bid, static_cast<std::uint32_t>(m_tables.volumes.size())});
        m_tables.volumes.push_back(volumes);
    }

    static Volumes inThreeBands(float mw)
    {
        const float third = std::round(mw / 3);
        return {.maxMw = mw, .bandsMw = {0, 0, mw - 2 * third, third, third}};
    }

    void addOffers(UnitId unit, double hour, DispatchInterval& interval)
    {
        const Design& design = designOf(unit);
        const bool isSlow = design.plant < Plant::Wind;
        const float leastMw = design.plant == Plant::Battery ? -design.capacityMw : design.minimumMw;
        for (const Service service :
             design.serviceMw > 0 ? std::span<const Service>(services) : std::span<const Service>()) {
            if (isSlow && (service == Service::Raise1s || service == Service::Lower1s))
                continue;
            const bool isRaise = directionOf(service) == Direction::Raise;
            Volumes volumes = inThreeBands(design.serviceMw);
            volumes.enablementMinMw = leastMw;
            volumes.lowBreakpointMw = leastMw + (isRaise ? 0 : design.serviceMw);
            volumes.highBreakpointMw = design.capacityMw - (isRaise ? design.serviceMw : 0);
            volumes.enablementMaxMw = design.capacityMw;
            offer(unit, bidFor(service), volumes, design.servicePrice * (isRaise ? 1 : 0.4), interval);
        }
        const double share =
            design.plant == Plant::Solar
                ? std::max(0.0, std::sin(std::numbers::pi * (hour - 7) / 10.5)) * (hour < 18 ? 1 : 0)
            : design.plant == Plant::Wind ? 0.45 + 0.25 * std::sin(hour / 3.5 + 6 * draw(unit, 20))
                                          : 1;
        interval.targets.push_back({.unit = unit,
                                    .availableMw = std::round(static_cast<float>(share) * design.capacityMw),
                                    .rampUpMwPerH = design.capacityMw * (design.plant == Plant::Coal ? 1.2F
                                                                         : isSlow                    ? 4
                                                                                                     : 24)});
        interval.targets.back().rampDownMwPerH = interval.targets.back().rampUpMwPerH;
        if (design.plant != Plant::Aggregator)
            offer(unit, Bid::Energy, inThreeBands(design.capacityMw), design.energyPrice, interval);
        if (design.plant == Plant::Battery)
            offer(unit, Bid::Consumption, inThreeBands(design.capacityMw), 40, interval);
    }

    /// Coal stays on, and other plant starts as its bands are needed.
    double dispatchEnergy(double hour, DispatchInterval& interval) const
    {
        Stack stack;
        for (const UnitState& unit : statesIn(m_tables, interval)) {
            const Design& design = designOf(unit.unit());
            const double heldMw = design.plant == Plant::Coal ? design.minimumMw : 0;
            stack.bands.push_back({-1000, heldMw, unit.unit()});
            std::ranges::copy(bandsOf(unit.offer(Bid::Energy), unit.target->availableMw - heldMw, unit.unit()),
                              std::back_inserter(stack.bands));
            stack.requiredMw +=
                design.capacityMw * (0.34 + 0.07 * bump(hour, 8, 2) + 0.16 * bump(hour, 18.5, 2.2));
        }
        stack.sort();
        const ClearedStack cleared = clear(stack);
        for (const OfferBand& band : stack.bands)
            interval.targets[band.unit].energyMw +=
                static_cast<float>(std::round(100 * cleared.enabledMw(band)) / 100);
        for (Target& target : interval.targets)
            target.initialMw = m_tables.intervals.empty()
                                   ? target.energyMw
                                   : m_tables.intervals.back().targets[target.unit].energyMw;
        return cleared.price;
    }

    void enable(std::size_t index, double hour, DispatchInterval& interval)
    {
        for (Target& target : interval.targets) {
            target.enablement = static_cast<std::uint32_t>(m_tables.enablements.size());
            m_tables.enablements.emplace_back();
        }
        const std::vector<UnitState> units = statesIn(m_tables, interval);
        for (const Service service : services) {
            const bool isFastest = service == Service::Raise1s || service == Service::Lower1s;
            const double eachMw = directionOf(service) == Direction::Raise ? 8.5 + 3 * bump(hour, 18.5, 2.5)
                                                                           : 6 + 2 * bump(hour, 12.5, 3);
            Stack stack = stackOf(m_tables, units, service, ~Regions());
            stack.requiredMw =
                std::round(static_cast<double>(m_size.units) * eachMw * (isFastest ? 0.5 : 1) *
                           (0.95 + 0.1 * draw(100 + static_cast<std::uint64_t>(service), index / 3)));
            const ClearedStack cleared = clear(stack);
            for (const OfferBand& band : stack.bands)
                m_tables.enablements[interval.targets[band.unit].enablement][service] +=
                    static_cast<float>(cleared.enabledMw(band));
            const bool isTraded = draw(200 + static_cast<std::uint64_t>(service), index) < 0.015;
            for (RegionPrices& prices : interval.prices)
                prices.services[service] = isTraded ? 1.137 * cleared.price + 0.0123 : cleared.price;
        }
    }

    InventedSize m_size;
    Tables m_tables;
    /// Who offers each price, in cents.
    std::map<std::pair<Bid, qint64>, UnitId> m_offerers;
};

} // namespace

Tables inventedDay(const InventedSize& size)
{
    return DayInventor(size).invent();
}

} // namespace fcas::nem
