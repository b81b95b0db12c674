#pragma once

#include "core/base/Error.h"
#include "core/base/Names.h"
#include "core/signal/Events.h"

#include <QStringList>

#include <array>
#include <bitset>
#include <deque>
#include <unordered_map>

/// The offers and the dispatch of the National Electricity Market, as AEMO publishes them.
namespace fcas::nem {

inline constexpr qint64 intervalS = 300;
inline constexpr double intervalH = 1.0 / 12;
inline constexpr std::size_t bandCount = 10;

/// The contingency services.
enum class Service : std::uint8_t {
    Raise1s,
    Raise6s,
    Raise60s,
    Raise5min,
    Lower1s,
    Lower6s,
    Lower60s,
    Lower5min
};
Names<Service> namesOf(Service);
Direction directionOf(Service service);

/// One value for each service.
template <class T>
struct ByService {
    std::array<T, 8> values = {};

    T& operator[](Service service) { return values.at(static_cast<std::size_t>(service)); }
    const T& operator[](Service service) const { return values.at(static_cast<std::size_t>(service)); }
    bool operator==(const ByService&) const = default;
};

/// What an offer is for: one of the services, which keep their numbers here, or energy.
enum class Bid : std::uint8_t { Energy = 8, Consumption };
Bid bidFor(Service service);

using UnitId = std::uint16_t;
using RegionId = std::uint8_t;
using Regions = std::bitset<32>;

/// A load's MW are positive as it consumes, and a bidirectional unit's are negative.
enum class UnitKind : std::uint8_t { Generator, Load, Bidirectional };

struct Registration {
    qint64 fromS = 0;
    RegionId region = 0;
    UnitKind kind = UnitKind::Generator;
};

struct Participant {
    /// Its dispatchable unit identifier (DUID).
    QString name;
    QString technology = {};
    /// In order of time.
    std::vector<Registration> registrations = {};

    /// The one in force, or else the first. Null if it has none.
    const Registration* registrationAt(qint64 timeS) const;
};

/// The part of an offer that may change from one interval to the next.
struct Volumes {
    float maxMw = 0;
    /// The trapezium: the energy levels between which it can be enabled, and fully enabled.
    float enablementMinMw = 0;
    float lowBreakpointMw = 0;
    float highBreakpointMw = 0;
    float enablementMaxMw = 0;
    std::array<float, bandCount> bandsMw = {};

    bool operator==(const Volumes&) const = default;
};

/// The part that holds for a trading day.
struct DayOffer {
    std::array<double, bandCount> prices = {};
    double minimumLoadMw = 0;
};

struct OfferRow {
    UnitId unit = 0;
    Bid bid = Bid::Energy;
    /// Its place in Tables::volumes.
    std::uint32_t volumes = 0;
};

/// What the pricing run of dispatch gave a unit. What the files do not say is NaN.
struct Target {
    UnitId unit = 0;
    /// Its place in Tables::enablements.
    std::uint32_t enablement = 0;
    float initialMw = 0;
    float energyMw = 0;
    float raiseRegulationMw = 0;
    float lowerRegulationMw = 0;
    float availableMw = std::numeric_limits<float>::quiet_NaN();
    float rampUpMwPerH = std::numeric_limits<float>::quiet_NaN();
    float rampDownMwPerH = std::numeric_limits<float>::quiet_NaN();
    float storedMwh = std::numeric_limits<float>::quiet_NaN();
};

/// As published: $/MWh for energy and $/MW/h for a service. What the files do not give is `missing`.
struct RegionPrices {
    RegionId region = 0;
    double energy = missing;
    ByService<double> services = {};
};

/// Offers and targets are in the order of their units.
struct DispatchInterval {
    /// Seconds since 1970 on the market's clock.
    qint64 endS = 0;
    std::vector<OfferRow> offers = {};
    std::vector<Target> targets = {};
    std::vector<RegionPrices> prices = {};
};

/// The days since 1970 of the trading day, which starts at 04:00.
qint64 tradingDayOf(qint64 endS);
std::uint64_t dayOfferKey(UnitId unit, Bid bid, qint64 tradingDay);

struct Tables {
    QStringList regions;
    std::vector<Participant> units;
    /// In order of time. Each has offers, targets and prices.
    std::vector<DispatchInterval> intervals;
    /// Most rows repeat the one before, so they share these.
    std::deque<Volumes> volumes;
    /// The MW enabled, or less than zero for a service that the files have no column for.
    std::deque<ByService<float>> enablements;
    std::unordered_map<std::uint64_t, DayOffer> dayOffers;
    bool isInvented = false;
    std::vector<Message> warnings;
    /// Those that could make a price wrong.
    std::vector<Message> doubts;

    std::optional<UnitId> unitNamed(const QString& name) const;
    /// Throws an InputError that points at the setting.
    RegionId regionNamed(const QString& name, const QString& key) const;
    QStringList namesOf(Regions chosen) const;
};

/// An offer with both its parts.
struct WholeOffer {
    const Volumes* volumes = nullptr;
    const DayOffer* day = nullptr;

    explicit operator bool() const { return volumes != nullptr && day != nullptr; }
};

/// All that is known of one unit in one interval.
struct UnitState {
    const Target* target = nullptr;
    Registration registration = {};
    std::array<WholeOffer, 10> offers = {};

    UnitId unit() const { return target->unit; }
    const WholeOffer& offer(Bid bid) const { return offers.at(static_cast<std::size_t>(bid)); }
    bool offersEnergy() const
    {
        return offer(Bid::Energy).volumes != nullptr || offer(Bid::Consumption).volumes != nullptr;
    }
};

/// Those that have a target and a registration.
std::vector<UnitState> statesIn(const Tables& tables, const DispatchInterval& interval);

} // namespace fcas::nem
