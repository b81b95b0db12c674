#include "core/studies/fpp/Measure.h"

#include <cmath>

namespace fcas::fpp {
namespace {

constexpr std::size_t leadIn = 30;
constexpr double alignmentHz = 0.015;
constexpr double leastReachHz = 0.01;
constexpr int leastSamples = 7;

double advanced(double measureHz, const Block& block, std::size_t sample)
{
    return block.isUsable(sample) ? (7 * measureHz - 2 * block.measured.at(sample)) / 9 : measureHz;
}

} // namespace

double Measure::weightHz(std::size_t sample, Direction direction) const
{
    // The measure lags, and for a while after a swing still asks for what would make things worse.
    const bool isMisaligned =
        measureHz.at(sample) * deviationHz.at(sample) > 0 && std::abs(deviationHz.at(sample)) > alignmentHz;
    return asks(sample, direction) && !isMisaligned ? measureHz.at(sample) : 0;
}

std::vector<Measure> measuresOf(const Blocks& frequency)
{
    std::vector<Measure> measures;
    for (const auto& [endS, block] : frequency) {
        const auto before = frequency.find(endS - intervalS);
        Measure& made = measures.emplace_back(Measure{.endS = endS, .hasLeadIn = before != frequency.end()});
        double measureHz = 0;
        // It is zero at the first of the 30, whatever frequency was then.
        for (std::size_t sample = samplesPerInterval - leadIn + 1;
             before != frequency.end() && sample < samplesPerInterval; ++sample) {
            measureHz = advanced(measureHz, before->second, sample);
            made.hasLeadIn = made.hasLeadIn && before->second.isUsable(sample);
        }
        for (std::size_t sample = 0; sample < samplesPerInterval; ++sample) {
            measureHz = advanced(measureHz, block, sample);
            made.measureHz.at(sample) = block.isUsable(sample) ? measureHz : missing;
            made.deviationHz.at(sample) = block.isUsable(sample) ? block.measured.at(sample) : missing;
        }
        for (const Direction direction : allOf<Direction>()) {
            const auto beyond = [&](double hz) {
                return std::ranges::count_if(made.measureHz,
                                             [&](double each) { return signOf(direction) * each > hz; });
            };
            made.counts[direction] = beyond(0) >= leastSamples && beyond(leastReachHz) > 0;
        }
    }
    return measures;
}

} // namespace fcas::fpp
