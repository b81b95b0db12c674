#include "core/studies/sampling/SharedWindow.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/SecondFile.h"
#include "core/stats/Distribution.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::sampling {
namespace {

/// On the first usable record's clock; `missing` for one that fails.
std::vector<double> disturbanceTimesS(const std::vector<RecordingPtr>& recordings,
                                      const SamplingSettings& settings, std::vector<ProviderClock>& clocks)
{
    std::vector<double> timesS(recordings.size(), missing);
    const Recording* first = nullptr;
    Direction direction = Direction::Raise;
    for (std::size_t index = 0; index < recordings.size(); ++index) {
        const Recording& recording = *recordings[index];
        try {
            const Event event =
                eventFrom(recording, eventNumberFor(recording, settings), settings.disturbanceS);
            if (first == nullptr) {
                first = &recording;
                direction = event.direction;
            }
            const std::optional<double> shiftS = clockShiftS(first->clock, recording.clock, {});
            if (!shiftS)
                throw recording.error(
                    Tr::tr("its clock cannot be compared with that of %1, so they cannot share a window.")
                        .arg(first->name),
                    "shared-window");
            if (event.direction != direction)
                throw recording.error(
                    Tr::tr("its event goes the other way from that of %1, so they cannot share a window.")
                        .arg(first->name),
                    "shared-window");
            timesS[index] = event.startS + *shiftS;
        } catch (const InputError& error) {
            clocks[index].failure = error.message();
        }
    }
    return timesS;
}

} // namespace

qint64 eventNumberFor(const Recording& recording, const SamplingSettings& settings)
{
    return settings.event.value_or(recording.eventNumberAt(settings.disturbanceS));
}

std::vector<ProviderClock> providerClocks(const std::vector<RecordingPtr>& recordings,
                                          const SamplingSettings& settings)
{
    std::vector<ProviderClock> clocks;
    for (const std::optional<double> errorS :
         oneForEach(settings.clockErrorsS, recordings.size(), "clock-error"))
        clocks.push_back({errorS.value_or(0)});
    if (!settings.sharesWindow)
        return clocks;

    const std::vector<double> timesS = disturbanceTimesS(recordings, settings, clocks);
    std::vector<double> known = timesS;
    std::erase_if(known, [](double timeS) { return std::isnan(timeS); });
    constexpr double furthestS = 5;
    // Records of another event must not drag the median away from all of them.
    std::ranges::sort(known);
    const double middleS = known.empty() ? missing : known[(known.size() - 1) / 2];
    std::erase_if(known, [&](double timeS) { return std::abs(timeS - middleS) > furthestS; });
    const double sharedS = known.empty() ? missing : Distribution(known).quantile(0.5);
    for (std::size_t index = 0; index < clocks.size(); ++index) {
        const double errorS = std::round(1e6 * (timesS[index] - sharedS)) / 1e6;
        clocks[index].errorS += errorS;
        if (std::abs(errorS) > furthestS)
            clocks[index].failure =
                recordings[index]
                    ->error(
                        Tr::tr("its disturbance is %1 from the median one, so it seems to be of another event.")
                            .arg(format::duration(std::abs(errorS))),
                        "shared-window")
                    .message();
    }
    return clocks;
}

} // namespace fcas::sampling
