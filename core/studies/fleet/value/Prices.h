#pragma once

#include "core/base/Job.h"
#include "core/studies/fleet/FleetSettings.h"

#include <map>

namespace fcas::fleet {

/// Of one service in one region, in dollars for each MW and hour.
struct MeanPrice {
    double dollars = 0;
    qint64 intervals = 0;
    /// The ends of the first and last intervals, on the market's clock.
    TimeSpan span = {};
    /// How long they held in all, which is less than the span if there are gaps.
    double coveredS = 0;
    double medianDollars = 0;
};

struct Prices {
    /// By region.
    std::map<QString, std::map<PricedService, MeanPrice>> means = {};
    std::vector<Message> warnings = {};
};

/// From AEMO's tables of dispatch or trading prices. An interval that is given twice counts once, and prices of
/// intervention runs are left out. The last result is kept while its files are unchanged. Throws an InputError.
std::shared_ptr<const Prices> readPrices(const QStringList& paths, Job& job);

} // namespace fcas::fleet
