#pragma once

#include "core/studies/market/day/Day.h"

namespace fcas::market {

/// One interval as an ordinary case.
struct IntervalCase {
    Case stated;
    /// For each unit and each response, its place among the day's earners.
    std::vector<std::size_t> unitEarners = {};
    std::vector<std::size_t> responseEarners = {};
    /// The mean of the regions' prices, weighted by their generation.
    double publishedEnergyPrice = missing;
};

IntervalCase caseOf(const Day& day, std::size_t interval, const Carried& carried);

} // namespace fcas::market
