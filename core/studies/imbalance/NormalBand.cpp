#include "core/studies/imbalance/NormalBand.h"

#include "core/signal/EventTime.h"
#include "core/signal/Smoothing.h"
#include "core/stats/Distribution.h"
#include "core/stats/Sums.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

double nearlyLargest(const Trace& sizesMw)
{
    std::vector<double> present = stats::withoutMissing(sizesMw.values());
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
    changes.reserve(hz.size());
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
        return std::abs(change / step - std::rint(change / step)) < 0.1;
    };
    const bool isRamp = most < 1.5 * least && changes.size() + 1 == hz.size();
    return !isRamp && 100 * std::ranges::count_if(changes, isMultiple) >= 95 * std::ssize(changes) ? least : 0;
}

double roughnessHz(const Trace& frequencyHz)
{
    return roughnessHz(frequencyHz, Job(1));
}

double roughnessHz(const Trace& frequencyHz, const Job& job)
{
    const double resolvedHz = resolutionHz(frequencyHz);
    job.checkpoint();
    const auto hz = frequencyHz.values();
    std::vector<double> sizes;
    sizes.reserve(hz.size());
    double lagged = 0;
    for (std::size_t index = 2; index < hz.size(); ++index) {
        if (const double product = (hz[index] - hz[index - 1]) * (hz[index - 1] - hz[index - 2]);
            !std::isnan(product)) {
            lagged += product;
            sizes.push_back(std::abs(hz[index] - hz[index - 1]));
        }
    }
    if (sizes.size() < 30)
        return resolvedHz;
    job.checkpoint();
    // White noise makes each change undo part of the last, by its own variance. A grid's changes go on the same
    // way.
    const double noiseHz = std::sqrt(std::max(0.0, -lagged / static_cast<double>(sizes.size())));
    const auto heldBetween = [&](std::size_t index) {
        return sizes[index] > 0 && sizes[index - 1] == 0 && sizes[index + 1] == 0;
    };
    std::size_t lone = 0;
    for (std::size_t index = 1; index + 1 < sizes.size(); ++index)
        lone += heldBetween(index) ? 1 : 0;
    std::erase(sizes, 0.0);
    const bool isHeld = sizes.size() >= 5 && 2 * lone > sizes.size();
    constexpr double nearlyAllChanges = 3.6;
    return std::max(
        {resolvedHz, nearlyAllChanges * noiseHz, isHeld ? Distribution(std::move(sizes)).quantile(0.9) : 0});
}

std::optional<TimeSpan> longestFreeze(const Trace& frequencyHz)
{
    const auto times = frequencyHz.timesS();
    const auto hz = frequencyHz.values();
    TimeSpan longest;
    for (std::size_t first = 0, index = 1; index < hz.size(); ++index) {
        if (hz[index] != hz[first])
            first = index;
        else if (first > 0 && times[index] - times[first] > longest.lengthS())
            longest = {times[first], times[index]};
    }
    return longest.lengthS() >= 60 ? std::optional(longest) : std::nullopt;
}

double resolutionMw(double resolutionHz, const Grid& grid, double overS)
{
    return grid.storedMwsPerHz() * resolutionHz / overS;
}

NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, double smoothingS, double stepS)
{
    return normalImbalance(frequencyHz, events, band, grid, smoothingS, stepS, Job(1));
}

NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, double smoothingS, double stepS, const Job& job)
{
    return normalImbalance(frequencyHz, events, band, grid, {}, smoothingS, stepS, job);
}

NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, const Governors& existing, double smoothingS, double stepS,
                                const Job& job)
{
    std::vector<double> values(frequencyHz.values().begin(), frequencyHz.values().end());
    for (const TimeSpan span : events) {
        const IndexRange range = frequencyHz.within(span);
        std::ranges::fill(std::span(values).subspan(range.first, range.size()), missing);
    }
    const Trace quiet = frequencyHz.withValues(std::move(values));
    const auto sizesWith = [&](double widthS) {
        job.checkpoint();
        const Trace smoothed = widthS > 0 ? movingMean(quiet, widthS) : quiet;
        job.checkpoint();
        // Governors are still letting go when an event ends, so they are driven by the whole trace.
        const Trace givenMw = existing.gainMwPerHz > 0
                                  ? responseTo(widthS > 0 ? movingMean(frequencyHz, widthS) : frequencyHz,
                                               grid.nominalHz, existing, job)
                                  : Trace();
        std::size_t row = 0;
        return acceleratingPower(smoothed, grid).mapped([&](double, double mw) {
            job.checkpoint();
            const double causeMw = givenMw.empty() ? mw : mw - givenMw.values()[row];
            return band.isOutside(quiet.values()[row++]) ? missing : std::abs(causeMw);
        });
    };

    // Wider smoothing than this would start to hide the imbalance itself.
    constexpr double widestS = 16;
    NormalImbalance found{sizesWith(smoothingS), smoothingS};
    const double stepHz = smoothingS == 0 ? roughnessHz(quiet, job) : 0;
    for (double widthS = stepS; stepHz > 0 && 2 * widthS <= widestS;) {
        job.checkpoint();
        const double sizeMw = nearlyLargest(found.sizesMw);
        if (resolutionMw(stepHz, grid, widthS) <= sizeMw / 4)
            break;
        widthS *= 2;
        found = {sizesWith(widthS), widthS};
    }
    return found;
}

} // namespace fcas::imbalance
