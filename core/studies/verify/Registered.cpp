#include "core/studies/verify/Registered.h"

#include "core/study/Response.h"

#include <cmath>

namespace fcas::verify {
namespace {

/// The deviation towards the event, so long after frequency left the band along the ramp.
double onRampHz(Ramp ramp, Band band, double afterS)
{
    return std::min(band.halfWidthHz + ramp.hzPerS * afterS, ramp.deviationHz);
}

double reachesS(Ramp ramp, Band band, double deviationHz)
{
    return (deviationHz - band.halfWidthHz) / ramp.hzPerS;
}

double realDeviationHz(const Assessment& assessment, double timeS)
{
    const Recording& recording = *assessment.recording;
    return signOf(assessment.direction) * (recording.band.nominalHz - recording.frequency().at(timeS));
}

std::optional<double> triggerTimeS(const Assessment& assessment, TimeSpan span, double triggerHz)
{
    const Trace& frequency = assessment.recording->frequency();
    const IndexRange range = frequency.within(span);
    for (const double timeS : frequency.timesS().subspan(range.first, range.size())) {
        if (switchingDemand(-realDeviationHz(assessment, timeS), triggerHz) > 0)
            return timeS;
    }
    return std::nullopt;
}

} // namespace

Trace registeredOutput(const Assessment& assessment, const VerifySettings& settings)
{
    const Recording& recording = *assessment.recording;
    constexpr double never = std::numeric_limits<double>::infinity();
    const double releaseS = assessment.recoveredS.value_or(never);
    const TimeSpan armed{std::min(assessment.disturbanceS, recording.event(assessment.eventNumber).startS),
                         std::min(releaseS, assessment.measured.span().toS)};
    const bool switches = settings.registered() == ControllerType::Switching;
    const double onS = switches ? triggerTimeS(assessment, armed, settings.triggerHz).value_or(never) : never;
    const Droop droop = switches ? Droop() : checkedDroop(settings.deadbandHz, settings.fullResponseHz);
    return assessment.measured.mapped([&](double timeS, double) {
        const double deviationHz = recording.frequency().at(timeS) - recording.band.nominalHz;
        // Before the event, frequency that was not recorded is taken to have asked for nothing.
        if (std::isnan(deviationHz))
            return timeS < assessment.disturbanceS ? 0 : missing;
        if (!switches)
            return droop.demand(deviationHz);
        return timeS >= onS - timeToleranceS && timeS <= releaseS + timeToleranceS
                   ? signOf(assessment.direction)
                   : 0;
    });
}

double deliveredOnRamp(const Service& service, Ramp ramp, Band band, const VerifySettings& settings)
{
    const bool switches = settings.registered() == ControllerType::Switching;
    const auto demandAt = [&](double afterS) {
        const double hz = onRampHz(ramp, band, afterS);
        return switches ? switchingDemand(-hz, settings.triggerHz)
                        : Droop{settings.deadbandHz, settings.fullResponseHz}.demand(-hz);
    };
    double delivered =
        service.capAtPeak ? demandAt(service.span().toS) : std::numeric_limits<double>::infinity();
    for (const auto& [span, factor] : service.windows) {
        // Demand is straight between these corners, so its value midway between two is its mean.
        std::vector cornersS{span.fromS, span.toS};
        for (const double hz :
             {settings.deadbandHz, settings.fullResponseHz, settings.triggerHz, ramp.deviationHz})
            cornersS.push_back(std::clamp(reachesS(ramp, band, hz), span.fromS, span.toS));
        std::ranges::sort(cornersS);
        double area = 0;
        for (std::size_t index = 1; index < cornersS.size(); ++index)
            area +=
                (cornersS[index] - cornersS[index - 1]) * demandAt((cornersS[index] + cornersS[index - 1]) / 2);
        delivered = std::min(delivered, factor * area / span.lengthS());
    }
    return delivered;
}

Trace scaledResponse(const Assessment& assessment, Ramp ramp, const VerifySettings& settings)
{
    if (settings.scaling != Scaling::Variable)
        return assessment.basic;
    const Droop droop = checkedDroop(settings.deadbandHz, settings.fullResponseHz);
    return assessment.basic.mapped([&](double timeS, double mw) {
        const double realHz = realDeviationHz(assessment, timeS);
        if (timeS < assessment.disturbanceS || std::isnan(realHz))
            return timeS < assessment.disturbanceS ? mw : missing;
        const double asked = droop.demand(-realHz);
        const double standard =
            droop.demand(-onRampHz(ramp, assessment.recording->band, timeS - assessment.disturbanceS));
        // Where nothing was asked for there is no response to scale, only noise.
        return asked > 0 ? mw * std::clamp(standard / asked, 1.0, assessment.rules.scalingCap) : mw;
    });
}

double switchingScale(const Assessment& assessment, Ramp ramp, TimeSpan window, double triggerHz)
{
    const double standardS = assessment.disturbanceS + reachesS(ramp, assessment.recording->band, triggerHz);
    const std::optional<double> realS =
        triggerTimeS(assessment, {assessment.disturbanceS, window.toS - 2 * timeToleranceS}, triggerHz);
    return realS ? std::max(1.0, (window.toS - std::max(window.fromS, standardS)) /
                                     (window.toS - std::max(window.fromS, *realS)))
                 : 1;
}

} // namespace fcas::verify
