#pragma once

#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace fcas {

/// Marks a reading that is not there. It is never treated as zero.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();
/// Instants closer than this are the same instant, whatever rounding did to them.
inline constexpr double timeToleranceS = 1e-7;

using Samples = std::shared_ptr<const std::vector<double>>;
Samples share(std::vector<double> values);

struct TimeSpan {
    double fromS = 0;
    double toS = 0;

    double lengthS() const { return toS - fromS; }
    bool operator==(const TimeSpan&) const = default;
};

/// The sample indices from `first` up to, and not including, `last`.
struct IndexRange {
    std::size_t first = 0;
    std::size_t last = 0;

    std::size_t size() const { return last - first; }
};

/// Readings against rising time. It is immutable and cheap to copy.
class Trace {
public:
    Trace();
    /// Neighbours further apart than `longestStepS` have a gap between them.
    Trace(Samples timesS, Samples values, double longestStepS);
    Trace(std::vector<double> timesS, std::vector<double> values);

    std::size_t size() const { return m_values->size(); }
    bool empty() const { return m_values->empty(); }
    std::span<const double> timesS() const { return *m_timesS; }
    std::span<const double> values() const { return *m_values; }
    TimeSpan span() const { return {m_timesS->front(), m_timesS->back()}; }
    double longestStepS() const { return m_longestStepS; }

    /// Other values at the same times.
    Trace withValues(std::vector<double> values) const;
    /// The result of `function(timeS, value)` at each sample.
    template <class Function>
    Trace mapped(const Function& function) const
    {
        std::vector<double> results(size());
        for (std::size_t index = 0; index < results.size(); ++index)
            results[index] = function((*m_timesS)[index], (*m_values)[index]);
        return withValues(std::move(results));
    }
    /// The same values, `offsetS` later.
    Trace shifted(double offsetS) const;
    /// The samples within `span`, and the nearest one on each side.
    Trace slice(TimeSpan span) const;

    /// The straight line between the neighbouring samples; `missing` in a gap or beyond either end.
    double at(double timeS) const;
    /// The samples within `span`, ends included.
    IndexRange within(TimeSpan span) const;
    /// The samples that interpolating anywhere in `span` would use.
    IndexRange around(TimeSpan span) const;
    /// Stretches without readings that touch `span`, each from the last reading before to the first after.
    std::vector<TimeSpan> gaps(TimeSpan span) const;

private:
    Samples m_timesS;
    Samples m_values;
    double m_longestStepS = std::numeric_limits<double>::infinity();
};

/// `count` instants, `stepS` apart.
std::vector<double> evenTimes(double firstS, double stepS, std::size_t count);

/// The mean of the samples from the start of `span` up to, and not including, its end.
std::optional<double> sampleMean(const Trace& trace, TimeSpan span);

} // namespace fcas
