#pragma once

#include "core/stats/Distribution.h"
#include "core/studies/fleet/Metering.h"

#include <cmath>

namespace fcas::testing {

/// Kolmogorov and Smirnov's statistic, scaled so that chance exceeds 2.5 once in 130,000 times.
inline double distanceBetween(const Distribution& one, const Distribution& other)
{
    const auto shareUnder = [](const Distribution& values, double limit) {
        return static_cast<double>(std::ranges::upper_bound(values.sorted(), limit + 1e-7) -
                                   values.sorted().begin()) /
               static_cast<double>(values.size());
    };
    double widest = 0;
    for (const double value : other.sorted())
        widest = std::max(widest, std::abs(shareUnder(one, value) - shareUnder(other, value)));
    return widest / std::sqrt(1.0 / static_cast<double>(one.size()) + 1.0 / static_cast<double>(other.size()));
}

/// How many standard errors the sample's mean or variance is from those given, whichever is more.
inline double surpriseAt(const Distribution& sample, fleet::Moments moments)
{
    const auto count = static_cast<double>(sample.size());
    const double variance = std::pow(moments.standardDeviation, 2);
    double fourth = 0;
    for (const double value : sample.sorted())
        fourth += std::pow(std::pow(value - moments.mean, 2) - variance, 2) / count;
    return std::max(std::abs(sample.mean() - moments.mean) / std::sqrt(variance / count),
                    std::abs(std::pow(sample.standardDeviation(), 2) - variance) / std::sqrt(fourth / count));
}

} // namespace fcas::testing
