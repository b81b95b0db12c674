#include "core/stats/Distribution.h"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace fcas {
namespace {

constexpr double normal975 = 1.959963984540054;
/// Differences below this are rounding in the arithmetic, not error in a meter.
constexpr double rounding = 1e-12;

} // namespace

// Tabled at first, then by Abramowitz and Stegun's series 26.7.5.
double student975(std::size_t degrees)
{
    constexpr std::array tabled{12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.3060, 2.2622};
    if (degrees <= tabled.size())
        return tabled.at(degrees - 1);
    const double z = normal975;
    const auto n = static_cast<double>(degrees);
    return z + (std::pow(z, 3) + z) / (4 * n) +
           (5 * std::pow(z, 5) + 16 * std::pow(z, 3) + 3 * z) / (96 * n * n) +
           (3 * std::pow(z, 7) + 19 * std::pow(z, 5) + 17 * std::pow(z, 3) - 15 * z) / (384 * n * n * n);
}

Distribution::Distribution(std::vector<double> values) : m_sorted(std::move(values))
{
    if (m_sorted.empty())
        return;
    // Sorting is most of the cost of the statistics, and the SIMD sort is several times as fast as std::sort.
    // But it asks the system for a random seed each time, which costs more than sorting a few values.
    constexpr std::size_t few = 300;
    thread_local const hwy::Sorter sorter;
    if (m_sorted.size() < few && std::ranges::none_of(m_sorted, [](double value) { return std::isnan(value); }))
        std::ranges::sort(m_sorted);
    else
        sorter(m_sorted.data(), m_sorted.size(), hwy::SortAscending());

    // Sums about the median lose nothing to cancellation, and give exactly zero spread for equal values.
    const double middle = m_sorted[size() / 2];
    double sum = 0;
    double sumOfSquares = 0;
    double sumOfSizes = 0;
    for (const double value : m_sorted) {
        sum += value - middle;
        sumOfSquares += (value - middle) * (value - middle);
        sumOfSizes += std::abs(value);
    }
    const auto count = static_cast<double>(size());
    m_mean = middle + sum / count;
    m_meanAbsolute = sumOfSizes / count;
    if (size() > 1)
        m_standardDeviation = std::sqrt(std::max(0.0, sumOfSquares - sum * sum / count) / (count - 1));
}

double Distribution::quantile(double share) const
{
    const double position = share * static_cast<double>(size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(m_sorted[below], m_sorted[std::min(below + 1, size() - 1)],
                     position - std::floor(position));
}

double Distribution::shareWithin(double tolerance) const
{
    const auto count = std::ranges::upper_bound(m_sorted, tolerance + rounding) -
                       std::ranges::lower_bound(m_sorted, -tolerance - rounding);
    return static_cast<double>(count) / static_cast<double>(size());
}

Interval Distribution::meanConfidence() const
{
    const double half = student975(size() - 1) * m_standardDeviation / std::sqrt(static_cast<double>(size()));
    return {m_mean - half, m_mean + half};
}

Interval Distribution::shareConfidence(double tolerance) const
{
    return wilsonInterval(shareWithin(tolerance), size());
}

Interval wilsonInterval(double share, std::size_t trials)
{
    const double pull = normal975 * normal975 / static_cast<double>(trials);
    const double centre = (share + pull / 2) / (1 + pull);
    const double half = std::sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
    return {std::max(0.0, centre - half), std::min(1.0, centre + half)};
}

Histogram Distribution::histogram() const
{
    if (most() - least() < 1000 * rounding) {
        constexpr double halfBin = 1e-4;
        return {{m_mean - halfBin, m_mean + halfBin}, {1.0}};
    }
    // The Rice rule, capped so that bars stay wide enough to print.
    const auto bins =
        static_cast<std::size_t>(std::clamp(2 * std::cbrt(static_cast<double>(size())), 5.0, 60.0));
    Histogram result{{least(), most()}, std::vector<double>(bins)};
    for (const double value : m_sorted) {
        const auto bin =
            static_cast<std::size_t>((value - least()) / result.range.width() * static_cast<double>(bins));
        result.shares[std::min(bin, bins - 1)] += 1 / static_cast<double>(size());
    }
    return result;
}

} // namespace fcas
