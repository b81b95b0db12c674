#pragma once

#include "core/signal/Events.h"

/// A market case as its file states it. Names are checked by the reader, so they can be trusted here.
namespace fcas::market {

/// Two numbers in a list: a time and a frequency, a time and an output, or MW and a price.
struct Pair {
    double first = 0;
    double second = 0;

    bool operator==(const Pair&) const = default;
};
using Pairs = std::vector<Pair>;

/// The rows of the mainland frequency operating standard.
enum class BandPreset { NoEvent, Generation, Network, Separation, Protected };
enum class ReserveService { RegulationRaise, RegulationLower, NormalBand };
Names<BandPreset> namesOf(BandPreset);
Names<ReserveService> namesOf(ReserveService);

struct System {
    QString name;
    /// The offers are made up, and every figure must say so.
    bool invented = false;
    double nominalHz = 50;
    double demandMw = 0;
    /// Percent of load for each percent of frequency.
    double loadRelief = 0;
    /// How long the dispatch lasts, for ramp rates and storage.
    double intervalS = 300;
};

struct Region {
    QString name;
    double demandMw = 0;
};

struct Contingency {
    QString name;
    Direction direction = Direction::Raise;
    std::optional<double> sizeMw;
    /// The unit whose output (or, for a lower contingency, what it draws), inertia and response are lost.
    QString unit;
    QString region;
    std::optional<BandPreset> band;
    /// From each time on, the least or greatest frequency.
    Pairs floor;
    Pairs ceiling;
    std::optional<double> horizonS;
    std::vector<double> timePointsS;
    std::optional<double> rateLimitHzPerS;
    std::optional<double> startHz;
    /// One that is not is replayed, and nothing is bought for it.
    bool credible = true;
};

struct Unit {
    QString name;
    QString region;
    /// MW and $/MWh.
    Pairs energy;
    double minMw = 0;
    double inertiaMws = 0;
    bool syntheticInertia = false;
    double commitCost = 0;
    bool mustRun = false;
    /// MW that it would draw, and the most $/MWh that it would pay: a battery charging, or a load that bids.
    Pairs charge = {};
    /// $/h for each MW that a mandate makes it hold beyond its own offers.
    double wearCost = 0;
    /// Its output as the interval starts, from which the ramp rates count.
    std::optional<double> initialMw = {};
    std::optional<double> rampUpMwPerMin = {};
    std::optional<double> rampDownMwPerMin = {};
    std::optional<double> storageMwh = {};
    std::optional<double> storedMwh = {};
    /// The share of what it draws that it can give back.
    double efficiencyPct = 85;

    /// Half full, unless it says otherwise.
    double startingMwh() const { return storedMwh.value_or(storageMwh.value_or(0) / 2); }
    double capacityMw() const;
    /// Its lowest output when committed, which is negative if it can draw power.
    double leastMw() const;
};

/// An offer of contingency response.
struct Response {
    QString name;
    QString unit;
    QString region;
    Direction direction = Direction::Raise;
    double maxMw = 0;
    double price = 0;
    Pairs profile;
    /// A file to take the profile from, when the case is opened.
    QString recording;
};

struct Reserve {
    QString name;
    QString unit;
    QString region;
    ReserveService service = ReserveService::RegulationRaise;
    double maxMw = 0;
    double price = 0;
    double responseTimeS = 0;
};

struct Requirement {
    ReserveService service = ReserveService::RegulationRaise;
    double mw = 0;
    /// Only offers at least this quick count.
    std::optional<double> responseTimeS;
    QString region;
};

/// What every committed unit must do in a non-credible event.
struct Mandatory {
    double deadbandHz = 0.5;
    double droopPct = 5;
    double lagS = 2;
};

struct LoadShed {
    double belowHz = 49;
    double mw = 0;
    double delayS = 0.2;
    QString region;
};

/// What AEMO's files do not say of their units. It is used only with those files.
struct AssumedPlant {
    QString name;
    /// DUIDs or technologies, with commas between them. They may have the wildcards * and ?.
    QString units;
    /// On its rating, or else in all.
    std::optional<double> inertiaS = {};
    std::optional<double> inertiaMws = {};
    std::optional<double> minPct = {};
    std::optional<double> storageH = {};
};

struct Case {
    System system;
    Mandatory mandatory;
    std::vector<Region> regions;
    std::vector<Contingency> contingencies;
    std::vector<Unit> units;
    std::vector<Response> responses;
    std::vector<Reserve> reserves;
    std::vector<Requirement> requirements;
    std::vector<LoadShed> loadSheds;
    std::vector<AssumedPlant> plant = {};

    std::optional<std::size_t> unitIndex(const QString& name) const;

    /// An offer from a unit is in that unit's region.
    template <class Offer>
    QString regionOf(const Offer& offer) const
    {
        const std::optional<std::size_t> unit = unitIndex(offer.unit);
        return unit ? units[*unit].region : offer.region;
    }
};

/// A preset's limit in one direction. A 60 Hz grid gets the same deviations as the 50 Hz standard.
Pairs presetLimit(BandPreset preset, Direction direction, double nominalHz);

} // namespace fcas::market
