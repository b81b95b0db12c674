#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <vector>

namespace fcas::stats {

inline double sum(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

/// Not a number if there are none, or if one is missing.
inline double mean(std::span<const double> values)
{
    return sum(values) / static_cast<double>(values.size());
}

inline std::vector<double> withoutMissing(std::span<const double> values)
{
    std::vector<double> present;
    present.reserve(values.size());
    std::ranges::copy_if(values, std::back_inserter(present), [](double value) { return !std::isnan(value); });
    return present;
}

} // namespace fcas::stats
