#include "core/studies/verify/Assessment.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/EventTime.h"
#include "core/studies/verify/Baselines.h"
#include "core/studies/verify/Registered.h"
#include "core/studies/verify/Trials.h"
#include "core/studies/verify/Windows.h"
#include "core/study/Response.h"

#include <cmath>

namespace fcas::verify {
namespace {

/// Steps 1 and 2. The trajectory's change is taken out before the disturbance as well, or a unit that was
/// already ramping would have its ramp counted into the baseline.
void adjust(Assessment& made, const VerifySettings& settings)
{
    const Recording& recording = *made.recording;
    const TimeSpan span = spanOfInterest(made);
    const double correctionS = settings.clockCorrectionS;
    made.measured = recording.power().slice({span.fromS - correctionS, span.toS - correctionS});
    if (correctionS != 0)
        made.measured = made.measured.shifted(correctionS);
    made.adjusted = made.measured;

    if (!settings.trajectory.isEmpty()) {
        const Trace trajectory =
            recording.asPowerMw(recording.channel(settings.trajectory, "trajectory")).slice(span);
        recording.requireReadings(trajectory, {made.disturbanceS, made.disturbanceS}, Tr::tr("the trajectory"),
                                  "trajectory");
        const double atDisturbanceMw = trajectory.at(made.disturbanceS);
        made.trajectoryChange =
            made.measured.mapped([&](double timeS, double) { return trajectory.at(timeS) - atDisturbanceMw; });
        made.adjusted =
            made.adjusted.mapped([&](double timeS, double mw) { return mw - made.trajectoryChange.at(timeS); });
    }
    if (settings.inertiaMws > 0) {
        const Trace perMws = inertialResponse(recording, span, settings.smoothingS);
        made.inertial =
            made.measured.mapped([&](double timeS, double) { return settings.inertiaMws * perMws.at(timeS); });
        made.adjusted =
            made.adjusted.mapped([&](double timeS, double mw) { return mw - made.inertial.at(timeS); });
    }
}

/// Sets the discount, and says why the record is too coarse for a verdict if it is.
QString checkSampling(ServiceResult& result, const Recording& recording, const VerifySettings& settings)
{
    const Service& service = result.service;
    if (!service.longestStepS)
        return {};
    constexpr double jitter = 1.01;
    const double stepS = std::max(recording.powerStepS, recording.stepS);
    double allowedS = *service.longestStepS;
    if (const std::optional<AggregateSampling>& easier = service.aggregateSampling;
        easier && settings.siteCount > 1 && settings.inertiaMws == 0 && stepS > jitter * allowedS) {
        allowedS = easier->longestStepS;
        if (stepS <= jitter * allowedS && *settings.siteCount < easier->discountBelowSites)
            result.discount = easier->discount;
    }
    if (stepS <= jitter * allowedS)
        return {};
    return (stepS > recording.powerStepS
                ? Tr::tr("frequency is recorded every %1, and this service calls for %2 or finer")
                : Tr::tr("power is recorded every %1, and this service calls for %2 or finer"))
        .arg(format::duration(stepS), format::duration(allowedS));
}

ServiceResult assessService(const Assessment& made, const Service& service, const VerifySettings& settings)
{
    const Ramp ramp = made.rules.rampOf(service);
    const Trace scaled = scaledResponse(made, ramp, settings);
    ServiceResult result = layWindows(made, service, scaled, settings.rule, [&](TimeSpan window) {
        return settings.scaling == Scaling::Switching ? switchingScale(made, ramp, window, settings.triggerHz)
                                                      : 1;
    });
    if (!result.deliveredMw)
        return result;

    Trial trial = tryService(made, service, made.basic, made.demand, settings);
    if (const QString tooCoarse = checkSampling(result, *made.recording, settings);
        !tooCoarse.isEmpty() && !std::isnan(trial.onEvent))
        trial.obstacle = tooCoarse;
    result.trial = trial;
    return result;
}

} // namespace

double Trial::tested() const
{
    return onStandardRamp > 0 ? std::clamp(onEvent / onStandardRamp, 0.0, 1.0) : missing;
}

double Trial::testedIn(const WindowTrial& window) const
{
    return onStandardRamp > 0 ? std::clamp(window.onEvent / onStandardRamp, 0.0, 1.0) : missing;
}

double Trial::mostTested() const
{
    double most = tested();
    for (const WindowTrial& window : windows)
        most = std::max(most, testedIn(window));
    return most;
}

Assessment locateEvent(const RecordingPtr& recording, const RuleSet& rules, const VerifySettings& settings)
{
    Assessment made;
    made.recording = recording;
    made.rules = rules;
    made.eventNumber = settings.event.value_or(
        recording->eventNumberAt(settings.disturbanceS ? settings.disturbanceS : settings.eventTimeS));
    const Event& event = recording->event(made.eventNumber);
    made.direction = event.direction;
    made.disturbanceS = settings.disturbanceS.value_or(event.startS);
    if (made.disturbanceS >= recording->durationS)
        throw recording->error(Tr::tr("the disturbance time is at or past the end of the recording."),
                               "disturbance-time");
    const double calmFromS =
        made.eventNumber > 1 ? recording->event(made.eventNumber - 1).endS + recording->stepS : 0;
    made.eventTimeS = settings.eventTimeS
                          ? *settings.eventTimeS
                          : std::min(made.disturbanceS,
                                     estimateEventTimeS(recording->frequency(), {calmFromS, event.startS}));
    if (made.eventTimeS > made.disturbanceS + timeToleranceS)
        throw recording->error(Tr::tr("the event time cannot come after the disturbance time of %1.")
                                   .arg(recording->timeText(made.disturbanceS)),
                               "event-time");
    Event moved = event;
    moved.startS = std::max(made.disturbanceS, event.startS);
    made.recoveredS = findRecoveryS(recording->frequency(), recording->band, moved, rules.recoveryHz);
    if (settings.stopAtRecovery)
        made.recoveryS = made.recoveredS;
    return made;
}

TimeSpan spanOfInterest(const Assessment& located)
{
    TimeSpan span{located.eventTimeS + located.rules.baseline.fromS - 15, located.disturbanceS + 90};
    for (const Service& service : located.rules.services)
        span.toS = std::max(span.toS, located.disturbanceS + service.span().toS + 30);
    return span;
}

Assessment assess(const RecordingPtr& recording, const RuleSet& rules, const VerifySettings& settings)
{
    Assessment made = locateEvent(recording, rules, settings);
    adjust(made, settings);
    takeBaseline(made, settings);
    made.basic = lessBaseline(made, made.adjusted, settings.rule);
    made.demand = lessBaseline(made, registeredOutput(made, settings), settings.rule);
    made.noise = measureNoise(made);
    made.scaled = scaledResponse(made, rules.standardRamp(), settings);
    for (const Service& service : rules.services)
        made.services.push_back(assessService(made, service, settings));
    return made;
}

} // namespace fcas::verify
