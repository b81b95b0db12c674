#pragma once

#include "core/io/Recording.h"
#include "core/studies/market/Case.h"

namespace fcas::market {

/// An offer's response against time after the contingency, scaled to a peak of 1. It is zero before its first
/// point and holds its last value. Two points at one time make a step.
class Profile {
public:
    explicit Profile(const Pairs& offered);

    /// They start at time zero.
    const Pairs& points() const { return m_points; }
    /// At a step, the value just after it.
    double at(double timeS) const;
    /// The exact area from time zero, in seconds.
    double area(double timeS) const;
    /// The mean over a span, each moment weighted by exp(-decay * the time left). Faster decay makes every rise
    /// and fall count for more, so giving the two their own rates bounds the mean for all rates between.
    double weightedMean(TimeSpan span, double riseDecayPerS, double fallDecayPerS) const;
    /// When it first reaches half its peak.
    double halfwayS() const;

private:
    std::size_t pointBefore(double timeS) const;

    Pairs m_points;
    std::vector<double> m_areas;
};

/// The response in a recording's first event, in MW from the estimated contingency event time, thinned to the
/// few points that keep it within 2% of its peak. Throws an InputError if there is no helpful response.
Pairs profileFrom(const Recording& recording);

} // namespace fcas::market
