#include "core/studies/fleet/field/Shift.h"

#include <numeric>

namespace fcas::fleet {

double Shift::chanceOf(int steps) const
{
    if (width() == 0)
        return 1;
    return ((steps == most ? reach : steps + 0.5) - std::max(-reach, steps - 0.5)) / (2 * reach);
}

std::vector<double> Shift::meanOver(std::span<const double> values) const
{
    if (width() == 0)
        return {values.begin(), values.end()};
    // All steps but the two at the ends are equally likely, so a running sum serves.
    const double first = chanceOf(least());
    const double last = chanceOf(most);
    double between = std::accumulate(values.begin() + 1, values.begin() + most - least(), 0.0);
    std::vector<double> means(values.size() - width());
    for (std::size_t index = 0; index < means.size(); ++index) {
        means[index] = first * values[index] + between / (2 * reach) + last * values[index + width()];
        between += values[index + width()] - values[index + 1];
    }
    return means;
}

} // namespace fcas::fleet
