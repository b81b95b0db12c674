#pragma once

#include <algorithm>
#include <cmath>
#include <span>
#include <vector>

namespace fcas::fleet {

/// A random number of steps along a table: uniform within `reach` either way, rounded, and no more than `most`.
struct Shift {
    double reach = 0;
    int most = 0;

    static Shift within(double reach) { return {reach, static_cast<int>(std::lround(reach))}; }

    int least() const { return -static_cast<int>(std::lround(reach)); }
    std::size_t width() const { return static_cast<std::size_t>(most - least()); }
    double chanceOf(int steps) const;
    /// For a draw that is uniform on (-1, 1).
    int at(double draw) const { return std::min(most, static_cast<int>(std::lround(reach * draw))); }

    /// Item i of the result is the mean of `values[i + shift - least()]`. It is shorter by width().
    std::vector<double> meanOver(std::span<const double> values) const;
};

} // namespace fcas::fleet
