#include "core/studies/verify/Assessment.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Controller.h"
#include "core/signal/EventTime.h"
#include "core/signal/Smoothing.h"
#include "core/study/Response.h"

#include <cmath>

namespace fcas::verify {
namespace {

void findTimes(Assessment& made, const VerifySettings& settings)
{
    const Recording& recording = *made.recording;
    made.eventNumber = settings.event.value_or(
        recording.eventNumberAt(settings.disturbanceS ? settings.disturbanceS : settings.eventTimeS));
    const Event& event = recording.event(made.eventNumber);
    made.direction = event.direction;
    made.disturbanceS = settings.disturbanceS.value_or(event.startS);
    if (made.disturbanceS >= recording.durationS)
        throw recording.error(Tr::tr("the disturbance time is at or past the end of the recording."),
                              "disturbance-time");
    const double calmFromS =
        made.eventNumber > 1 ? recording.event(made.eventNumber - 1).endS + recording.stepS : 0;
    made.eventTimeS = settings.eventTimeS.value_or(
        std::min(made.disturbanceS, estimateEventTimeS(recording.frequency(), {calmFromS, event.startS})));
    if (made.eventTimeS > made.disturbanceS + timeToleranceS)
        throw recording.error(Tr::tr("the event time cannot come after the disturbance time of %1.")
                                  .arg(format::seconds(made.disturbanceS)),
                              "event-time");

    const Trace& frequency = recording.frequency();
    const IndexRange after = frequency.within({std::max(made.disturbanceS, event.startS), recording.durationS});
    for (std::size_t index = after.first; index < after.last && settings.stopAtRecovery && !made.recoveryS;
         ++index) {
        if (signOf(made.direction) * (recording.band.nominalHz - frequency.values()[index]) <=
            made.rules.recoveryHz)
            made.recoveryS = frequency.timesS()[index];
    }
}

/// Steps 1 and 2. The trajectory's change is taken out before the disturbance as well, or a unit that was
/// already ramping would have its ramp counted into the baseline.
void adjust(Assessment& made, const VerifySettings& settings)
{
    const Recording& recording = *made.recording;
    TimeSpan span{made.eventTimeS + made.rules.baseline.fromS - 15, made.disturbanceS + 90};
    for (const Service& service : made.rules.services)
        span.toS = std::max(span.toS, made.disturbanceS + service.span().toS + 30);
    made.measured = recording.power().slice(span);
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
        const Trace slope =
            smoothedSlope(recording.frequency().slice({span.fromS - 10, span.toS + 10}), settings.smoothingS);
        made.inertial = made.measured.mapped([&](double timeS, double) {
            return -2 * settings.inertiaMws / recording.band.nominalHz * slope.at(timeS);
        });
        made.adjusted =
            made.adjusted.mapped([&](double timeS, double mw) { return mw - made.inertial.at(timeS); });
    }
}

void takeBaseline(Assessment& made, const VerifySettings& settings)
{
    const Recording& recording = *made.recording;
    const TimeSpan wanted{made.eventTimeS + made.rules.baseline.fromS,
                          made.eventTimeS + made.rules.baseline.toS};
    const double firstS = made.adjusted.span().fromS;
    // The event time is known only to a sample, so a record that falls short by less still counts.
    made.baselineSpan = {std::max(wanted.fromS, firstS), wanted.toS};
    const bool isCovered = wanted.fromS >= firstS - recording.powerStepS - timeToleranceS &&
                           made.baselineSpan.lengthS() > recording.powerStepS;
    const Polls polls{made.baselineSpan.fromS, recording.powerStepS};
    made.baselineMw = isCovered ? integrate(made.adjusted, settings.rule, polls, made.baselineSpan) /
                                      made.baselineSpan.lengthS()
                                : missing;
    if (!std::isnan(made.baselineMw))
        return;
    made.warnings.push_back(
        {Tr::tr("The record has no unbroken readings from %1 to %2 before the event time, so the baseline is "
                "the mean of the 3 s before the disturbance time.")
             .arg(format::seconds(-made.rules.baseline.fromS), format::seconds(-made.rules.baseline.toS))});
    made.baselineSpan = {std::max(firstS, made.disturbanceS - 3), made.disturbanceS};
    made.baselineMw = shortBaselineMw(recording, made.adjusted, made.disturbanceS, made.warnings);
}

/// The deviation towards the event, had frequency left the band along the standard ramp.
double onStandardRampHz(const Assessment& made, double timeS)
{
    return std::min(made.recording->band.halfWidthHz + made.rules.rampHzPerS * (timeS - made.disturbanceS),
                    made.rules.rampDeviationHz);
}

double realDeviationHz(const Assessment& made, double timeS)
{
    return signOf(made.direction) * (made.recording->band.nominalHz - made.recording->frequency().at(timeS));
}

Trace scaledForDroop(const Assessment& made, const Droop& droop)
{
    return made.basic.mapped([&](double timeS, double mw) {
        const double realHz = realDeviationHz(made, timeS);
        if (timeS < made.disturbanceS || std::isnan(realHz))
            return timeS < made.disturbanceS ? mw : missing;
        const double asked = droop.demand(-realHz);
        // Where nothing was asked for there is no response to scale, only noise.
        return asked > 0 ? mw * std::clamp(droop.demand(-onStandardRampHz(made, timeS)) / asked, 1.0,
                                           made.rules.scalingCap)
                         : mw;
    });
}

double switchingScale(const Assessment& made, TimeSpan window, double triggerHz)
{
    const Trace& frequency = made.recording->frequency();
    const double standardS =
        made.disturbanceS + (triggerHz - made.recording->band.halfWidthHz) / made.rules.rampHzPerS;
    const IndexRange range = frequency.within({made.disturbanceS, window.toS - 2 * timeToleranceS});
    for (std::size_t index = range.first; index < range.last; ++index) {
        const double timeS = frequency.timesS()[index];
        if (switchingDemand(-realDeviationHz(made, timeS), triggerHz) > 0)
            return std::max(1.0, (window.toS - std::max(window.fromS, standardS)) /
                                     (window.toS - std::max(window.fromS, timeS)));
    }
    return 1;
}

WindowResult assessWindow(const Assessment& made, const ServiceWindow& window, const VerifySettings& settings)
{
    WindowResult result{
        window, {made.disturbanceS + window.span.fromS, made.disturbanceS + window.span.toS}, 1, {}, {}};
    result.assessed.toS = std::min(result.assessed.toS, made.recoveryS.value_or(result.assessed.toS));
    if (result.assessed.lengthS() < 10 * timeToleranceS)
        return result;
    if (settings.scaling == Scaling::Switching)
        result.scale = switchingScale(made, result.assessed, settings.triggerHz);

    const std::vector<TimeSpan> gaps = made.scaled.gaps(result.assessed);
    const double energyMws =
        integrate(made.scaled, settings.rule, {made.disturbanceS, made.recording->powerStepS}, result.assessed);
    if (!gaps.empty() && made.scaled.span().toS >= result.assessed.toS)
        result.obstacle = Tr::tr("there is a gap from %1 to %2")
                              .arg(format::seconds(gaps.front().fromS), format::seconds(gaps.front().toS));
    else if (std::isnan(energyMws))
        result.obstacle = Tr::tr("the record ends %1 after the disturbance, and %2 is needed")
                              .arg(format::seconds(made.scaled.span().toS - made.disturbanceS),
                                   format::seconds(window.span.toS));
    else if (result.assessed.lengthS() < made.recording->powerStepS - timeToleranceS && !made.recoveryS)
        result.obstacle = Tr::tr("the samples are further apart than the window is long");
    else
        result.meanMw = result.scale * signOf(made.direction) * energyMws / result.assessed.lengthS();
    return result;
}

ServiceResult assessService(const Assessment& made, const Service& service, const VerifySettings& settings)
{
    ServiceResult result{service, {}, {}, {}, {}};
    double peakMw = -std::numeric_limits<double>::infinity();
    for (const ServiceWindow& window : service.windows) {
        const WindowResult& added = result.windows.emplace_back(assessWindow(made, window, settings));
        if (!added.obstacle.isEmpty())
            result.obstacle = added.obstacle;
        if (!added.meanMw)
            continue;
        if (!result.deliveredMw || window.factor * *added.meanMw < *result.deliveredMw) {
            result.deliveredMw = window.factor * *added.meanMw;
            result.binding = result.windows.size() - 1;
        }
        const IndexRange range = made.scaled.around(added.assessed);
        for (const double mw : made.scaled.values().subspan(range.first, range.size()))
            peakMw = std::max(peakMw, added.scale * signOf(made.direction) * mw);
    }
    if (!result.deliveredMw && result.obstacle.isEmpty())
        result.obstacle = Tr::tr("frequency had recovered before its windows began");
    if (!result.obstacle.isEmpty()) {
        result.deliveredMw.reset();
        result.binding.reset();
    } else if (service.capAtPeak && peakMw < result.deliveredMw) {
        result.deliveredMw = peakMw;
        result.binding.reset();
    }
    return result;
}

} // namespace

Assessment assess(const RecordingPtr& recording, const RuleSet& rules, const VerifySettings& settings)
{
    Assessment made;
    made.recording = recording;
    made.rules = rules;
    findTimes(made, settings);
    adjust(made, settings);
    takeBaseline(made, settings);
    made.basic = made.adjusted.mapped([&](double, double mw) { return mw - made.baselineMw; });
    made.scaled = settings.scaling == Scaling::Variable
                      ? scaledForDroop(made, checkedDroop(settings.deadbandHz, settings.fullResponseHz))
                      : made.basic;
    for (const Service& service : rules.services)
        made.services.push_back(assessService(made, service, settings));
    return made;
}

} // namespace fcas::verify
