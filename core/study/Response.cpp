#include "core/study/Response.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Smoothing.h"

#include <cmath>

namespace fcas {

double shortBaselineMw(const Recording& recording, const Trace& powerMw, double disturbanceS,
                       std::vector<Message>& warnings)
{
    constexpr double wantedS = 3;
    constexpr double leastS = 1;
    const double availableS = std::clamp(disturbanceS - powerMw.span().fromS, leastS, wantedS);
    const TimeSpan span{disturbanceS - availableS, disturbanceS};
    recording.requireReadings(powerMw, span, Tr::tr("the baseline"));
    const std::optional<double> mean = sampleMean(powerMw, span);
    if (!mean)
        throw recording.error(
            Tr::tr("there is no power reading in the 3 s before the disturbance, so there is no baseline."));
    if (availableS < wantedS - timeToleranceS) {
        warnings.push_back({Tr::tr("%1: the record starts only %2 before the disturbance, so the baseline is "
                                   "the mean of that, not of 3 s.")
                                .arg(recording.name, format::duration(availableS))});
    }
    return *mean;
}

Trace inertialResponse(const Recording& recording, TimeSpan span, double smoothingS)
{
    return inertialResponse(recording, span, smoothingS, Job(1));
}

Trace inertialResponse(const Recording& recording, TimeSpan span, double smoothingS, const Job& job)
{
    return smoothedSlope(recording.frequency().slice({span.fromS - 10, span.toS + 10}), smoothingS, job)
        .mapped([&](double, double hzPerS) {
            job.checkpoint();
            return -2 / recording.band.nominalHz * hzPerS;
        });
}

void requireIntervalFits(double intervalS, double windowS)
{
    if (intervalS > windowS + timeToleranceS)
        throw UsageError(Tr::tr("An interval of %1 does not fit into a window of %2.")
                             .arg(format::duration(intervalS), format::duration(windowS)),
                         "length");
}

Droop checkedDroop(double deadbandHz, double fullResponseHz)
{
    if (fullResponseHz <= deadbandHz)
        throw UsageError(
            Tr::tr("Full power must be reached beyond the deadband of %1.").arg(format::hertz(deadbandHz)),
            "full-response");
    return {deadbandHz, fullResponseHz};
}

InputError wrongWayError(const Recording& recording, Direction direction, double meanResponseMw)
{
    if (std::abs(meanResponseMw) < 1e-9)
        return recording.error(
            Tr::tr("power does not change in the window, so there is no response to measure."), "power");
    const QString text = direction == Direction::Raise
                             ? Tr::tr("the response goes the wrong way: frequency is low, but power falls by "
                                      "%1 on average. Check the sign convention.")
                             : Tr::tr("the response goes the wrong way: frequency is high, but power rises by "
                                      "%1 on average. Check the sign convention.");
    return recording.error(text.arg(format::power(std::abs(meanResponseMw))), "power-sign");
}

} // namespace fcas
