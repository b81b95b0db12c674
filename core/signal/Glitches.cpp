#include "core/signal/Glitches.h"

#include "core/signal/Extremes.h"

#include <cmath>

namespace fcas {
namespace {

/// From nominal, a smaller leap is at most a marginal excursion. It may be real: a meter sees one at each fault
/// nearby.
constexpr double leastLeapHz = 0.16;
constexpr std::size_t neighbours = 5;

/// The readings that lead up to a run, or on from it, the nearest first.
std::vector<double> readingsBeside(const Trace& trace, std::size_t edge, std::ptrdiff_t heading)
{
    constexpr double furthestS = 10;
    std::vector<double> found;
    // Going below zero wraps round to beyond the end.
    for (std::size_t row = edge + static_cast<std::size_t>(heading);
         row < trace.size() && found.size() < neighbours &&
         std::abs(trace.timesS()[row] - trace.timesS()[edge]) < furthestS;
         row += static_cast<std::size_t>(heading)) {
        if (!std::isnan(trace.values()[row]))
            found.push_back(trace.values()[row]);
    }
    return found;
}

double largestStep(std::span<const double> values)
{
    const Envelope::Extremes steps = extremeSteps(values);
    return values.size() > 1 ? std::max(-steps.least, steps.most) : 0;
}

std::optional<Glitch> glitchAt(const Trace& trace, IndexRange run, Band band)
{
    const std::vector<double> before = readingsBeside(trace, run.first, -1);
    const std::vector<double> after = readingsBeside(trace, run.last - 1, 1);
    if (before.size() + after.size() < neighbours)
        return std::nullopt;
    const double fromHz = (before.empty() ? after : before).front();
    const double toHz = (after.empty() ? before : after).front();
    const double likelyHz = (fromHz + toHz) / 2;
    double leapHz = std::numeric_limits<double>::infinity();
    for (const double hz : trace.values().subspan(run.first, run.size())) {
        // With one side only, a true step looks the same, unless it is into the band.
        if (std::isnan(hz) ||
            ((before.empty() || after.empty()) && (!band.isOutside(hz) || band.isOutside(likelyHz))))
            return std::nullopt;
        leapHz = std::min(leapHz, std::abs(hz - likelyHz));
    }
    const double unrestHz = std::max({largestStep(before), largestStep(after), std::abs(toHz - fromHz)});
    const bool isGlitch = leapHz > leastLeapHz && leapHz > (leapHz > 3 * leastLeapHz ? 3 : 6) * unrestHz;
    return isGlitch ? std::optional(Glitch{run, likelyHz}) : std::nullopt;
}

} // namespace

std::vector<Glitch> findGlitches(const Trace& frequencyHz, Band band)
{
    constexpr std::size_t quietStretch = 1024;
    // A small grid can leave the band and return between readings that are further apart than this.
    constexpr double longestS = 2;
    const auto values = frequencyHz.values();
    const auto times = frequencyHz.timesS();
    std::vector<Glitch> found;
    for (std::size_t row = 0; row < values.size() && values.size() > neighbours; ++row) {
        if (row % quietStretch == 0) {
            const std::size_t from = row - std::min(row, neighbours);
            const Envelope::Extremes range =
                extremesOf(values.subspan(from, std::min(quietStretch + 2 * neighbours, values.size() - from)));
            if (!(range.most - range.least > leastLeapHz)) {
                row += quietStretch - 1;
                continue;
            }
        }
        const std::size_t other = row > 0 ? row - 1 : 2;
        if (std::isnan(values[row]) || std::abs(values[row] - values[other]) < leastLeapHz / 2)
            continue;
        const double stepS = row + 1 < times.size() ? times[row + 1] - times[row] : times[row] - times[row - 1];
        for (std::size_t length = 1;
             length <= 2 && row + length <= values.size() && static_cast<double>(length) * stepS < longestS;
             ++length) {
            if (const std::optional<Glitch> glitch = glitchAt(frequencyHz, {row, row + length}, band)) {
                found.push_back(*glitch);
                row += length - 1;
                break;
            }
        }
    }
    return found;
}

} // namespace fcas
