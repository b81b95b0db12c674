#include "core/signal/Noise.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace fcas {

double whiteNoiseVariance(std::span<const double> readings)
{
    // Second differences two apart share one reading's noise, and nothing else.
    const auto bend = [&](std::size_t at) { return readings[at] - 2 * readings[at - 1] + readings[at - 2]; };
    double sum = 0;
    for (std::size_t index = 4; index < readings.size(); ++index) {
        if (const double product = bend(index) * bend(index - 2); !std::isnan(product))
            sum += product;
    }
    return sum > 0 ? sum / static_cast<double>(readings.size()) : 0;
}

double resolutionOf(std::span<const double> readings)
{
    double finest = std::numeric_limits<double>::infinity();
    int changes = 0;
    const auto stepAt = [&](std::size_t index) { return std::abs(readings[index] - readings[index - 1]); };
    for (std::size_t index = 1; index < readings.size(); ++index) {
        if (stepAt(index) > 1e-9) {
            finest = std::min(finest, stepAt(index));
            // A steady ramp also changes in equal steps, but never rests or turns back.
            const bool carriesOn =
                index > 1 &&
                (readings[index] - readings[index - 1]) * (readings[index - 1] - readings[index - 2]) > 1e-18;
            changes += carriesOn ? 0 : 1;
        }
    }
    for (std::size_t index = 1; index < readings.size(); ++index) {
        if (std::abs(std::remainder(stepAt(index), finest)) > 0.01 * finest)
            return 0;
    }
    constexpr int fewestChanges = 6;
    return changes < fewestChanges ? 0 : finest;
}

Denoised denoise(std::span<const double> timesS, std::span<const double> readings, double variance)
{
    const std::size_t size = readings.size();
    std::vector<double> sums{0};
    for (const double reading : readings)
        sums.push_back(sums.back() + reading);
    constexpr std::size_t widestReach = 128;
    constexpr double standardErrors = 2.5;
    Denoised made{{readings.begin(), readings.end()}};
    for (std::size_t index = 0; index < size; ++index) {
        double least = readings[index] - standardErrors * std::sqrt(variance);
        double most = readings[index] + standardErrors * std::sqrt(variance);
        // A window that only just agrees has begun to round a corner, so the one before it is kept.
        double mean = readings[index];
        double count = 1;
        double keptCount = 1;
        for (std::size_t reach = 1; reach <= std::min({widestReach, index, size - 1 - index}); reach *= 2) {
            const double beforeS = timesS[index] - timesS[index - reach];
            if (std::abs(timesS[index + reach] - timesS[index] - beforeS) >
                0.6 * beforeS / static_cast<double>(reach))
                break;
            const auto wider = static_cast<double>(2 * reach + 1);
            const double widerMean = (sums[index + reach + 1] - sums[index - reach]) / wider;
            least = std::max(least, widerMean - standardErrors * std::sqrt(variance / wider));
            most = std::min(most, widerMean + standardErrors * std::sqrt(variance / wider));
            // One wild reading must not stop its own smoothing.
            if (least > most && reach > 2)
                break;
            if (least > most) {
                least = widerMean - standardErrors * std::sqrt(variance / wider);
                most = widerMean + standardErrors * std::sqrt(variance / wider);
            }
            made.readings[index] = std::exchange(mean, widerMean);
            keptCount = std::exchange(count, wider);
        }
        made.variances.push_back(variance / keptCount);
    }
    return made;
}

} // namespace fcas
