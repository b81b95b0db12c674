#pragma once

#include "core/studies/fpp/Reports.h"

/// The frequency measure. These formulas are second-hand, from an implementation that cites AEMO's Frequency
/// Contribution Factors Procedure 1.2.
namespace fcas::fpp {

using Samples = std::array<double, samplesPerInterval>;

struct Measure {
    qint64 endS = 0;
    /// Both `missing` where there is no usable frequency.
    Samples deviationHz = {};
    Samples measureHz = {};
    BothWays<bool> counts = {};
    /// Whether all the 30 samples before it were there to start from.
    bool hasLeadIn = false;

    /// The part of the measure that asks for this direction: zero where the sample is left out.
    double weightHz(std::size_t sample, Direction direction) const;
    bool asks(std::size_t sample, Direction direction) const
    {
        return signOf(direction) * measureHz.at(sample) > 0;
    }
};

/// One for each interval, in order. The measure holds still over a sample that is missing.
std::vector<Measure> measuresOf(const Blocks& frequency);

} // namespace fcas::fpp
