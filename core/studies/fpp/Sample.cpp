#include "core/studies/fpp/Sample.h"

#include "core/stats/Random.h"

namespace fcas::fpp {
namespace {

/// Midnight on 1 January 2030: an arbitrary day.
constexpr qint64 startS = 1'893'456'000;
constexpr std::size_t samples = 24 * samplesPerInterval;

std::vector<double> wander(std::uint64_t stream, double kept, double size)
{
    std::vector<double> values;
    for (double value = 0; values.size() < samples;)
        values.push_back(value = kept * value + size * normalDraw({stream}, values.size()));
    return values;
}

Blocks blocksOf(double scheduledMw, const std::function<double(std::size_t)>& deviationAt)
{
    Blocks blocks;
    for (std::size_t index = 0; index < samples; ++index) {
        Block& block = blocks[startS + intervalS * static_cast<qint64>(index / samplesPerInterval + 1)];
        const std::size_t sample = index % samplesPerInterval;
        block.deviationMw.at(sample) = deviationAt(index);
        block.measured.at(sample) = scheduledMw + block.deviationMw.at(sample);
        block.published.at(sample) = missing;
        block.quality.at(sample) = Quality::Good;
    }
    return blocks;
}

} // namespace

Reports sampleReports()
{
    const std::vector<double> hz = wander(1, 0.93, 0.008);
    const std::vector<double> wind = wander(2, 0.97, 0.7);
    std::vector<double> slowHz;
    for (double value = 0; const double each : hz)
        slowHz.push_back(value += 0.2 * (each - value));
    // Settings refer to these names, so they are the same in every language.
    return {.regions = {{"Invented region", blocksOf(0, [&](std::size_t at) { return hz[at]; })}},
            .units = {{"Governor", blocksOf(300, [&](std::size_t at) { return -220 * hz[at]; })},
                      {"Slow hydro", blocksOf(120, [&](std::size_t at) { return -150 * slowHz[at]; })},
                      {"Reversed control", blocksOf(80, [&](std::size_t at) { return 90 * hz[at]; })},
                      {"Wind farm", blocksOf(150, [&](std::size_t at) { return wind[at]; })},
                      // It meets each swing at once, and then more than takes its energy back.
                      {"Recharging battery",
                       blocksOf(0, [&](std::size_t at) { return -150 * hz[at] + 230 * slowHz[at]; })},
                      // Its first move is the wrong way, as a water column's is.
                      {"Long penstock",
                       blocksOf(200, [&](std::size_t at) { return 80 * hz[at] - 210 * slowHz[at]; })}},
            .synthetic = true};
}

} // namespace fcas::fpp
