#include "core/stats/Correlation.h"

#include "core/stats/Sums.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace fcas {
namespace {

bool isFlat(std::span<const double> values)
{
    const auto [least, most] = std::ranges::minmax(values);
    return most - least <= 1e-12 * std::abs(most);
}

} // namespace

std::optional<double> correlation(std::span<const double> first, std::span<const double> second)
{
    if (first.size() < 2 || isFlat(first) || isFlat(second))
        return std::nullopt;
    const double firstMean = stats::mean(first);
    const double secondMean = stats::mean(second);
    double product = 0;
    double firstSquares = 0;
    double secondSquares = 0;
    for (std::size_t index = 0; index < first.size(); ++index) {
        product += (first[index] - firstMean) * (second[index] - secondMean);
        firstSquares += std::pow(first[index] - firstMean, 2);
        secondSquares += std::pow(second[index] - secondMean, 2);
    }
    return product / std::sqrt(firstSquares * secondSquares);
}

std::vector<double> ranksOf(std::span<const double> values)
{
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    std::vector<double> ranks;
    for (const double value : values) {
        const auto tied = std::ranges::equal_range(sorted, value);
        ranks.push_back(static_cast<double>(tied.begin() - sorted.begin()) +
                        static_cast<double>(tied.size() - 1) / 2);
    }
    return ranks;
}

std::optional<double> rankCorrelation(std::span<const double> first, std::span<const double> second)
{
    return correlation(ranksOf(first), ranksOf(second));
}

} // namespace fcas
