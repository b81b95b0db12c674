#pragma once

#include "core/studies/fleet/CreditReference.h"

/// Finding the peak of a weighted sum of readings without working out the sum at every stamp.
namespace fcas::fleet {

/// Takes a row of readings for each stamp, and gives the positions of the rows that could be the highest under
/// some weights. Weights are never negative, so a row that another beats everywhere never is.
std::vector<std::size_t> possiblePeakRows(const std::vector<std::vector<double>>& rows);
/// Those rows themselves.
std::vector<std::vector<double>> possiblePeaks(std::vector<std::vector<double>> rows);

/// The highest `exactMw(stamp)`. The cheap `boundMw(stamp)` is never below it, so only stamps that might win
/// are worked out.
template <class Bound, class Exact>
double highestMw(Stamps range, double roundingMw, const Bound& boundMw, const Exact& exactMw)
{
    int likeliest = range.last;
    double mostMw = boundMw(likeliest);
    for (int stamp = range.last - 1; stamp >= range.first; --stamp) {
        if (const double mw = boundMw(stamp); mw > mostMw)
            std::tie(likeliest, mostMw) = std::pair(stamp, mw);
    }
    double bestMw = exactMw(likeliest);
    for (int stamp = range.last; stamp >= range.first && mostMw > bestMw + roundingMw; --stamp) {
        if (stamp != likeliest && boundMw(stamp) > bestMw + roundingMw)
            bestMw = std::max(bestMw, exactMw(stamp));
    }
    return bestMw;
}

} // namespace fcas::fleet
