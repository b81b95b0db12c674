#pragma once

#include "core/studies/settle/HalfHour.h"
#include "core/studies/settle/MarketData.h"

namespace fcas::settle {

/// The energy between two instants under straight lines between readings. Empty if any of it is unrecorded.
std::optional<double> energyMwh(const Trace& outputMw, TimeSpan span);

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
};

Ledger settleUnit(const QString& unit, const Trace& prices, const Trace& outputMw, double capacityMw,
                  MeterError error, double phaseIn);

} // namespace fcas::settle
