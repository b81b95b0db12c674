#pragma once

#include <optional>
#include <span>
#include <vector>

namespace fcas {

/// Pearson's. Empty if either series is flat.
std::optional<double> correlation(std::span<const double> first, std::span<const double> second);

/// From 0, with tied values sharing their mean rank.
std::vector<double> ranksOf(std::span<const double> values);

/// Spearman's.
std::optional<double> rankCorrelation(std::span<const double> first, std::span<const double> second);

} // namespace fcas
