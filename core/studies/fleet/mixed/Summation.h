#pragma once

#include "core/studies/fleet/mixed/MixedReference.h"

namespace fcas::fleet {

/// A group's sum at one instant, on the straight line from one of its stamps to the next.
struct Tap {
    int stamp = 0;
    /// The weight of the next.
    double blend = 0;

    template <class ReadingAtStamp>
    auto of(const ReadingAtStamp& reading) const -> std::remove_cvref_t<decltype(reading(0))>
    {
        if (blend > 0)
            return (1 - blend) * reading(stamp) + blend * reading(stamp + 1);
        return reading(stamp);
    }
};

/// The instants at which the fleet's sum could peak. Each has a tap for each group.
using PeakPoints = std::vector<std::vector<Tap>>;

/// How the sums of the groups, each at its own stamps, become the fleet's energy, peak and credit. Each group's
/// energy is integrated by itself. For the rest, groups of one interval are added at their stamps, and others
/// on the 20 ms grid.
struct Summation {
    /// The stamps at which the groups are added.
    Polls common;
    /// For each group. Their sums give MWs of energy and MW of each window, and not shares of a reference.
    std::vector<CreditReference> yardsticks;
    PeakPoints power;
    /// Empty unless the service is capped at its peak.
    PeakPoints cap;
    MixedReference reference;

    /// Throws an InputError if the reference is nothing, or runs past the recording.
    static Summation of(const Mix& mix, Rule rule, double studiedS, const Crediting& crediting);

    std::size_t windows() const { return yardsticks.front().sums.size() - 1; }
    /// From each group's summed reading at each of its stamps. There is no short credit.
    Amounts amountsOf(const std::vector<std::vector<double>>& readingsMw) const;
};

Tap tapAt(Polls stamps, double timeS);

/// A group's yardstick for energy alone.
CreditReference energyYardstick(const Site& site, double intervalS, Rule rule);

} // namespace fcas::fleet
