#pragma once

#include "core/studies/settle/HalfHour.h"
#include "core/studies/settle/MarketData.h"

namespace fcas::settle {

/// The energy between two instants under straight lines between readings. Empty if any of it is unrecorded.
std::optional<double> energyMwh(const Trace& outputMw, TimeSpan span);

/// Means, each stamped at the end of its interval, as a line of steps whose area is their energy.
Trace asSteps(const Trace& meansMw, double intervalS);

/// The six prices of the trading interval that ends at a time, if all are there.
std::optional<Six> pricesOf(const Trace& prices, double endS);

/// One unit settled over every complete trading interval.
struct Ledger {
    QString unit;
    double capacityMw = 0;
    std::vector<HalfHour> halfHours = {};
    /// The ends of the half hours that have some prices or some output, and not all.
    std::vector<double> incompleteS = {};
    double energyMwh = 0;
    Dollars dollars = {};
    QString region = {};
};

Ledger settleUnit(const QString& unit, const Trace& prices, const Trace& outputMw, double capacityMw,
                  MeterError error, double phaseIn);

/// A revenue meter's mean MW, as steps.
struct Metered {
    Trace outputMw;
    double intervalS = 0;

    /// Whether it is fine enough to give the true five-minute energies.
    bool givesTruth() const { return intervalS <= dispatchIntervalS + timeToleranceS; }
};

/// With the half hour's energy from a meter, and SCADA as it was read. If the meter cannot give the truth, the
/// five-minute amounts are `missing`, and `trueMwh` spreads each of the meter's intervals evenly.
Ledger settleMetered(const QString& unit, const Trace& prices, const Trace& scadaMw, const Metered& meter,
                     double capacityMw, double phaseIn);

} // namespace fcas::settle
