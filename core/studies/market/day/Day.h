#pragma once

#include "core/nem/Period.h"
#include "core/studies/market/MarketSettings.h"

/// The proposed market over a run of real dispatch intervals.
namespace fcas::market {

/// One who earns: a unit of the files, a battery that they list as a generator and a load, or an addition.
struct Earner {
    QString name;
    /// The name of its row of assumed plant.
    QString kind = {};
    std::optional<nem::UnitId> unit = {};
    /// The other half of a battery.
    std::optional<nem::UnitId> load = {};
    /// The most that its bands of energy add up to.
    double ratingMw = 0;
    double inertiaMws = 0;
    double minShare = 0;
    std::optional<double> storageMwh = {};
    double firstStoredMwh = 0;

    bool isAdded() const { return !unit; }
};

/// What holds for every interval.
struct Day {
    nem::Period period;
    nem::Regions regions;
    /// "SA1" or "the mainland".
    QString area = {};
    Case additions = {};
    /// Those of the files, and then the additions.
    std::vector<Earner> earners = {};
    std::vector<Contingency> contingencies = {};
    double loadRelief = 0;
    std::vector<Message> warnings = {};

    std::size_t earnerNamed(const QString& name) const;
};

/// Throws an InputError.
Day openDay(const MarketSettings& settings, Job& job);

/// Nothing if none was added, or if the loss of one is a contingency.
std::optional<Day> withoutAddedUnits(Day day);

/// What one interval leaves to the next, for each earner.
struct Carried {
    /// Empty where the recorded output stands in, as it does at the start and after a gap.
    std::vector<double> energyMw;
    std::vector<double> storedMwh;
};
Carried carriedAtStart(const Day& day);

} // namespace fcas::market
