#include "core/io/comtrade/LiveFrequency.h"

#include "core/signal/Phasors.h"
#include "core/signal/Smoothing.h"
#include "core/stats/Sums.h"

#include <cmath>

namespace fcas::comtrade {
namespace {

/// In half cycles, the reach of the window through which each reading sees the voltage.
constexpr std::size_t reach = 3;

double medianOf(std::span<const double> readings)
{
    std::vector<double> values = stats::withoutMissing(readings);
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.empty() ? missing : *middle;
}

/// A transient on a dead line rings for a cycle or two, and readings next to a dead stretch have seen part of
/// it.
std::vector<double> withinLongRuns(const Trace& live)
{
    constexpr std::size_t leastHalfCycles = 10;
    const auto isDead = [&](std::size_t index) {
        return index < live.size() && std::isnan(live.values()[index]);
    };
    std::vector<double> kept(live.size(), missing);
    for (const IndexRange run : unbrokenRuns(live)) {
        if (run.size() < std::min(leastHalfCycles, live.size()))
            continue;
        const std::size_t margin = isDead(run.last) ? reach : 0;
        for (std::size_t index = run.first + (isDead(run.first - 1) ? reach : 0); index + margin < run.last;
             ++index)
            kept[index] = live.values()[index];
    }
    return kept;
}

/// A jump in phase is a pulse as wide as the window. A running median follows a real ramp or step, and not
/// that.
std::vector<double> removePhaseJumps(std::vector<double>& hertz, std::span<const double> timesS)
{
    constexpr std::size_t halfWidth = 3 * reach;
    constexpr double tallestRippleHz = 0.05;
    const std::vector<double> raw = hertz;
    std::vector<double> jumpsS;
    std::size_t clearFrom = 0;
    for (std::size_t index = halfWidth; index + halfWidth < raw.size(); ++index) {
        if (!(std::abs(raw[index] - medianOf(std::span(raw).subspan(index - halfWidth, 2 * halfWidth + 1))) >
              tallestRippleHz))
            continue;
        if (index >= clearFrom)
            jumpsS.push_back(timesS[index]);
        std::ranges::fill(std::span(hertz).subspan(index - 1, 3), missing);
        clearFrom = index + halfWidth;
    }
    return jumpsS;
}

} // namespace

LiveFrequency liveFrequency(const PhaseSet& voltages, double nominalHz, const Job& job)
{
    const auto used = std::span(voltages).first(voltages.size() == 3 ? 3 : 1);
    std::vector<Trace> traces;
    for (const Waveform& voltage : used) {
        const double skewS = voltage.wiring.skewS;
        traces.push_back(skewS == 0 ? voltage.channel->trace : voltage.channel->trace.shifted(skewS));
    }
    const Trace live = frequencyOf(traces, nominalHz, job).mapped([&](double timeS, double hz) {
        job.checkpoint();
        const auto isLive = [&](const Waveform& each) {
            return each.isLiveAt(timeS - 0.5 / nominalHz, nominalHz) &&
                   each.isLiveAt(timeS + 0.5 / nominalHz, nominalHz);
        };
        // Further places are the converter's rounding, which must not decide on which side of the band's edge a
        // reading falls.
        return std::ranges::any_of(used, isLive) ? std::round(1e4 * hz) / 1e4 : missing;
    });
    std::vector<double> hertz = withinLongRuns(live);
    const std::vector<double> jumpsS = removePhaseJumps(hertz, live.timesS());
    const double medianHz = medianOf(hertz);
    return {live.withValues(std::move(hertz)), medianHz, jumpsS};
}

} // namespace fcas::comtrade
