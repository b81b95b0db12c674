#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace fcas {

struct Interval {
    double least = 0;
    double most = 0;

    double width() const { return most - least; }
    bool operator==(const Interval&) const = default;
};

/// The 97.5% point of Student's t.
double student975(std::size_t degrees);

/// The 95% Wilson score interval of a share seen in so many trials.
Interval wilsonInterval(double share, std::size_t trials);

struct Histogram {
    Interval range;
    /// The share of all values in each of the equal bins.
    std::vector<double> shares;
};

/// A set of outcomes, such as the errors of Monte Carlo trials, and what can be said about them.
class Distribution {
public:
    Distribution() = default;
    explicit Distribution(std::vector<double> values);

    bool empty() const { return m_sorted.empty(); }
    std::size_t size() const { return m_sorted.size(); }
    std::span<const double> sorted() const { return m_sorted; }

    // All that follows needs at least one value.
    double mean() const { return m_mean; }
    double meanAbsolute() const { return m_meanAbsolute; }
    /// The sample standard deviation; zero for a single value.
    double standardDeviation() const { return m_standardDeviation; }
    double least() const { return m_sorted.front(); }
    double most() const { return m_sorted.back(); }
    double furthestFromZero() const { return -least() > most() ? least() : most(); }
    /// Interpolated between order statistics, as Excel's PERCENTILE.INC and NumPy do.
    double quantile(double share) const;
    double shareWithin(double tolerance) const;

    /// The 95% confidence interval of the mean, by Student's t. It needs at least two values.
    Interval meanConfidence() const;
    /// The 95% Wilson score interval of shareWithin().
    Interval shareConfidence(double tolerance) const;
    Histogram histogram() const;

private:
    std::vector<double> m_sorted;
    double m_mean = 0;
    double m_meanAbsolute = 0;
    double m_standardDeviation = 0;
};

} // namespace fcas
