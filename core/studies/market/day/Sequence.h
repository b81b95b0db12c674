#pragma once

#include "core/studies/market/day/Day.h"

namespace fcas::market {

enum class Commitment { Linear, Whole };

/// One cleared interval. If it is not secure, its cost and prices are `missing`, and nobody is paid.
struct Step {
    bool isSecure = false;
    double costPerH = missing;
    double energyPrice = missing;
    double inertiaPrice = missing;
    double publishedEnergyPrice = missing;
    double inertiaMws = 0;
    double responseMw = 0;
    /// At its end.
    Carried state = {};
};

struct Takings {
    /// Less what it drew.
    double energyMwh = 0;
    double drawnMwh = 0;
    double energyDollars = 0;
    double inertiaDollars = 0;
    double responseDollars = 0;

    Takings& operator+=(const Takings& other);
};

struct Sequence {
    std::vector<Step> steps;
    /// For each earner, over the secure intervals.
    std::vector<Takings> takings;
    /// Why the first interval that is not secure is not.
    QString firstFailure = {};
    /// Intervals whose search ended before it had proved its mix the cheapest.
    qint64 unproven = 0;

    Takings total() const;
    qint64 secureCount() const { return std::ranges::count(steps, true, &Step::isSecure); }
    /// Over the secure intervals.
    double mean(double Step::* value) const;
};

/// Each interval starts from the result of the one before, and looks no further ahead.
Sequence clearInSequence(const Day& day, const MarketSettings& settings, Commitment commitment, Job& job);

/// What an interval of a sequence started from.
Carried carriedInto(std::size_t interval, const Day& day, const Sequence& sequence);

struct DayResult {
    std::shared_ptr<const Day> day;
    std::shared_ptr<const Sequence> linear;
    /// Null until it has been sought.
    std::shared_ptr<const Sequence> whole = {};
    /// The linear sequence without the added units, if there are any.
    std::shared_ptr<const Sequence> unaided = {};
};

} // namespace fcas::market
