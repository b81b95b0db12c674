#pragma once

#include "core/base/Job.h"

#include <algorithm>
#include <span>
#include <vector>

namespace fcas {

/// Puts rows in the order of their times, keeping the order of those at one time. Throws Cancelled.
inline void sortByTime(std::vector<std::size_t>& rows, std::span<const double> timesS, const Job& job)
{
    std::ranges::stable_sort(rows, [&](std::size_t row, std::size_t other) {
        if (job.isCancelled())
            throw Cancelled();
        return timesS[row] < timesS[other];
    });
}

} // namespace fcas
