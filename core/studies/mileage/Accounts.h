#pragma once

#include "core/base/Job.h"
#include "core/io/Clock.h"
#include "core/signal/Envelope.h"
#include "core/studies/mileage/Meter.h"
#include "core/studies/mileage/Performance.h"
#include "core/studies/mileage/Verdict.h"

namespace fcas::mileage {

/// What one station's meter is fed, on a clock that all stations share.
struct Station {
    QString name;
    double capacityMw = 1;
    /// Positive when sent out. The frequency has the same times, and is missing throughout if none was
    /// recorded.
    Trace powerMw;
    Trace frequencyHz;
    double stepS = 0;
    bool hasFrequency = true;
    /// Only of a simulated station.
    std::optional<double> droop = {};
    /// If set, mileage is taken on the signal, which moved this far.
    std::optional<double> signalMovementMw = {};
    Performance performance = {};
    /// What its recording's clock read at time zero.
    Clock clock = {};
};

struct Account {
    Station station;
    Totals totals = {};
    /// For each billing period; empty where the station has no samples in it.
    std::vector<std::optional<Totals>> periods = {};
    /// Weighted net-mileage less the mean over the stations metered in that period.
    std::vector<double> billsMw = {};
    /// The weighted net-mileage so far, at a few thousand times.
    Trace accumulatedMw = {};
    /// Empty without a frequency.
    std::optional<Verdict> verdict = {};

    double mileage() const { return station.signalMovementMw.value_or(totals.movement) / station.capacityMw; }
    double billedMw() const;
};

/// Meters a station. A change counts in the period in which it ends, ends of periods included.
Account meterStation(const Station& station, const Weights& weights, double periodS, std::size_t periods,
                     const Job& job);

/// On the weighted net-mileage or, without weights, the plain one.
Verdict judgeStation(const Station& station, const std::optional<Weights>& weights);
Verdict judgeStation(const Station& station, const std::optional<Weights>& weights, const Job& job);

/// Fills in the bills, which sum to zero in every period.
void settleBills(std::vector<Account>& accounts);

} // namespace fcas::mileage
