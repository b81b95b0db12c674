#include "core/studies/fleet/PeakSearch.h"

#include "core/stats/Sums.h"

#include <numeric>

namespace fcas::fleet {

std::vector<std::size_t> possiblePeakRows(const std::vector<std::vector<double>>& rows)
{
    // Trying only the strongest few as rivals removes nearly all that can be removed, at little cost.
    constexpr std::ptrdiff_t rivals = 8;
    std::vector<double> means;
    std::ranges::transform(rows, std::back_inserter(means), stats::mean);
    std::vector<std::size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t row) { return means[row]; });
    std::vector<std::size_t> kept;
    for (const std::size_t row : order) {
        const auto beats = [&](std::size_t rival) {
            return std::ranges::equal(rows[rival], rows[row], std::greater_equal());
        };
        if (std::none_of(kept.begin(), kept.begin() + std::min(rivals, std::ssize(kept)), beats))
            kept.push_back(row);
    }
    return kept;
}

std::vector<std::vector<double>> possiblePeaks(std::vector<std::vector<double>> rows)
{
    std::vector<std::vector<double>> kept;
    for (const std::size_t row : possiblePeakRows(rows))
        kept.push_back(std::move(rows[row]));
    return kept;
}

} // namespace fcas::fleet
