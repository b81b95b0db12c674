#pragma once

#include "core/studies/fpp/Measure.h"
#include "core/studies/mileage/Verdict.h"

namespace fcas::fpp {

/// One direction of one unit. Each has a value for every interval, `missing` where the direction does not
/// count.
struct Standing {
    std::vector<double> performanceMwHz;
    std::vector<double> factor;

    double totalPerformanceMwHz() const;
    /// Over the intervals that count; `missing` if none does.
    double meanFactor() const;
};

struct SampleCounts {
    qint64 absent = 0;
    qint64 bad = 0;
    qint64 notUsed = 0;
    qint64 suspect = 0;
    /// Usable, but with no scheduled MW to deviate from.
    qint64 unscheduled = 0;
    qint64 usable = 0;

    void add(const Block* block, std::size_t sample);
    SampleCounts& operator+=(const SampleCounts& other);
};

struct UnitResult {
    QString name;
    BothWays<Standing> standing = {};
    /// -1 for a load, whose MW are positive when it consumes.
    double sign = 1;
    double netMileageMw = missing;
    mileage::Verdict verdict = {};
    SampleCounts samples = {};

    double performanceMwHz() const
    {
        return standing.raise.totalPerformanceMwHz() + standing.lower.totalPerformanceMwHz();
    }
    bool isAssessed() const { return samples.usable > samples.unscheduled; }
    /// Whether its performance and its net-mileage point opposite ways, the latter beyond chance.
    bool disagrees() const;
};

/// One area over the intervals that have frequency and, if there are any units, readings of some.
struct Assessment {
    QString region;
    std::vector<Measure> measures;
    SampleCounts frequencySamples = {};
    /// Intervals with units' readings and no frequency, or the other way about.
    qint64 unmatchedIntervals = 0;
    std::vector<UnitResult> units = {};
    /// Minus the sum over the units: all that has no meter of its own.
    UnitResult residual = {};
    /// The requirement for corrective response in each interval.
    BothWays<std::vector<double>> requirementMw = {};
    /// Those whose factors are zero because most of their input is bad.
    qint64 zeroedIntervals = 0;

    /// Positive when it is paid, at a regulation price in $/MW/h.
    double payment(const UnitResult& unit, Direction direction, double price) const;
};

Assessment assess(const Reports& reports, const QString& region, const QStringList& loads, const Job& job);

/// A unit's deviations in an interval, zero wherever a sample is not usable.
Samples deviationsMw(const Blocks& unit, qint64 endS, double sign);

} // namespace fcas::fpp
