#include "core/studies/imbalance/NormalBand.h"

#include "core/signal/EventTime.h"
#include "core/signal/Smoothing.h"
#include "core/stats/Distribution.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

double nearlyLargest(const Trace& sizesMw)
{
    std::vector<double> present;
    std::ranges::copy_if(sizesMw.values(), std::back_inserter(present),
                         [](double mw) { return !std::isnan(mw); });
    return present.empty() ? 0 : Distribution(std::move(present)).quantile(0.99);
}

} // namespace

std::vector<TimeSpan> eventSpans(const Recording& recording)
{
    const Trace& frequency = recording.frequency();
    std::vector<TimeSpan> spans;
    double lastEndS = 0;
    for (const Event& event : recording.events) {
        if (event.isGraze)
            continue;
        const double fromS =
            estimateEventTimeS(frequency, {std::min(lastEndS, event.startS), event.startS}) - recording.stepS;
        const double toS = std::max(
            event.endS, findRecoveryS(frequency, recording.band, event, recording.band.halfWidthHz * 2 / 3)
                            .value_or(recording.durationS));
        if (!spans.empty() && fromS <= spans.back().toS)
            spans.back().toS = std::max(spans.back().toS, toS);
        else
            spans.push_back({std::max(0.0, fromS), toS});
        lastEndS = event.endS;
    }
    return spans;
}

double resolutionHz(const Trace& frequencyHz)
{
    constexpr double roundingHz = 1e-5;
    const auto hz = frequencyHz.values();
    std::vector<double> changes;
    for (std::size_t index = 1; index < hz.size(); ++index) {
        if (const double change = std::abs(hz[index] - hz[index - 1]); change > roundingHz)
            changes.push_back(change);
    }
    // A steady ramp has equal changes too, but a coarse meter also repeats its reading, or changes by other
    // multiples.
    if (changes.size() < 5)
        return 0;
    const auto [least, most] = std::ranges::minmax(changes);
    const auto isMultiple = [step = least](double change) {
        return std::abs(std::remainder(change, step)) < 0.1 * step;
    };
    const bool isRamp = most < 1.5 * least && changes.size() + 1 == hz.size();
    return !isRamp && 100 * std::ranges::count_if(changes, isMultiple) >= 95 * std::ssize(changes) ? least : 0;
}

double resolutionMw(double resolutionHz, const Grid& grid, double overS)
{
    return grid.storedMwsPerHz() * resolutionHz / overS;
}

NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, double smoothingS, double stepS)
{
    std::vector<double> values(frequencyHz.values().begin(), frequencyHz.values().end());
    for (const TimeSpan span : events) {
        const IndexRange range = frequencyHz.within(span);
        std::ranges::fill(std::span(values).subspan(range.first, range.size()), missing);
    }
    const Trace quiet = frequencyHz.withValues(std::move(values));
    const auto sizesWith = [&](double widthS) {
        std::size_t row = 0;
        return acceleratingPower(widthS > 0 ? movingMean(quiet, widthS) : quiet, grid)
            .mapped([&](double, double mw) {
                return band.isOutside(quiet.values()[row++]) ? missing : std::abs(mw);
            });
    };

    // Wider smoothing than this would start to hide the imbalance itself.
    constexpr double widestS = 16;
    NormalImbalance found{sizesWith(smoothingS), smoothingS};
    const double stepHz = smoothingS == 0 ? resolutionHz(quiet) : 0;
    for (double widthS = stepS; stepHz > 0 && 2 * widthS <= widestS;) {
        const double sizeMw = nearlyLargest(found.sizesMw);
        if (resolutionMw(stepHz, grid, widthS) <= sizeMw / 4)
            break;
        widthS *= 2;
        found = {sizesWith(widthS), widthS};
    }
    return found;
}

} // namespace fcas::imbalance
