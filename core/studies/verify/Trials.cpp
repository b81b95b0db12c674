#include "core/studies/verify/Trials.h"

#include "core/base/Tr.h"
#include "core/signal/Noise.h"
#include "core/stats/BoundedFit.h"
#include "core/studies/verify/Baselines.h"
#include "core/studies/verify/Registered.h"
#include "core/studies/verify/Windows.h"

#include <cmath>

namespace fcas::verify {
namespace {

constexpr double standardErrors = 3;

std::span<const double> readingsIn(const Trace& trace, TimeSpan span)
{
    const IndexRange range = trace.within(span);
    return trace.values().subspan(range.first, range.size());
}

/// What noise on frequency could add to the mean demand of a droop controller of unit size.
double demandNoise(const Assessment& assessment, TimeSpan span, const VerifySettings& settings)
{
    const MeterNoise& noise = assessment.noise;
    const std::span<const double> hertz = readingsIn(assessment.recording->frequency(), span);
    if (hertz.empty())
        return 0;
    // Rounding errs alike for as long as the reading stands still.
    const auto [least, most] = std::ranges::minmax(hertz);
    const double rounding =
        noise.resolutionHz > 0 ? std::pow(noise.resolutionHz, 3) / 12 / (most - least + noise.resolutionHz) : 0;
    return standardErrors * std::sqrt(noise.frequencyVariance / static_cast<double>(hertz.size()) + rounding) /
           (settings.fullResponseHz - settings.deadbandHz);
}

double meanNoiseMw(const Assessment& assessment, TimeSpan span)
{
    const auto count = [&](TimeSpan part) {
        return std::max(1.0, static_cast<double>(assessment.basic.within(part).size()));
    };
    return standardErrors *
           std::sqrt(assessment.noise.powerVariance * (1 / count(span) + 1 / count(assessment.baselineSpan)) +
                     std::pow(assessment.noise.resolutionMw, 2) / 12);
}

/// The baseline period, moved earlier if frequency leaves the band during it. A response is not noise.
TimeSpan quietSpan(const Assessment& assessment)
{
    const TimeSpan span = assessment.baselineSpan;
    const Recording& recording = *assessment.recording;
    const std::span<const double> hertz = readingsIn(recording.frequency(), span);
    const auto outside = std::ranges::find_if(hertz, [&](double hz) { return recording.band.isOutside(hz); });
    if (outside == hertz.begin() || outside == hertz.end())
        return span;
    const double endS = recording.frequency().timesS()[recording.frequency().within(span).first +
                                                       static_cast<std::size_t>(outside - hertz.begin()) - 1];
    return {endS - span.lengthS(), endS};
}

} // namespace

MeterNoise measureNoise(const Assessment& assessment)
{
    const Trace& power = assessment.adjusted;
    const TimeSpan quiet = quietSpan(assessment);
    const double levelMw =
        quiet == assessment.baselineSpan ? assessment.baselineMw : sampleMean(power, quiet).value_or(missing);
    const Trend trend = trendOf(power, quiet);
    const IndexRange range = power.within(quiet);
    Eigen::VectorXd scatter(static_cast<Eigen::Index>(range.size()));
    for (std::size_t index = range.first; double& mw : scatter) {
        mw = power.values()[index] - levelMw - trend.changeBy(power.timesS()[index]);
        ++index;
    }
    const TimeSpan around{assessment.baselineSpan.fromS, assessment.disturbanceS + 60};
    const std::span<const double> hertz = readingsIn(assessment.recording->frequency(), around);
    MeterNoise noise{.frequencyVariance = whiteNoiseVariance(hertz), .resolutionHz = resolutionOf(hertz)};
    if (scatter.size() > 2 && scatter.allFinite())
        noise.powerVariance = varianceWithMemory(scatter, static_cast<double>(scatter.size()));
    // Noise that is wider than the meter's step averages the rounding away.
    if (const double stepMw = resolutionOf(readingsIn(assessment.measured, around));
        stepMw * stepMw > 4 * noise.powerVariance)
        noise.resolutionMw = stepMw;
    return noise;
}

Trial tryService(const Assessment& assessment, const Service& service, const Trace& responseMw,
                 const Trace& demand, const VerifySettings& settings)
{
    const ServiceResult given = layWindows(assessment, service, responseMw, settings.rule);
    const ServiceResult asked = layWindows(assessment, service, demand, settings.rule);
    Trial trial{
        given.deliveredMw.value_or(missing), asked.deliveredMw.value_or(missing),
        deliveredOnRamp(service, assessment.rules.rampOf(service), assessment.recording->band, settings)};
    const auto afterDisturbance = [&](TimeSpan span) {
        return TimeSpan{span.fromS - assessment.disturbanceS, span.toS - assessment.disturbanceS};
    };
    // Where frequency creeps up to a trigger, noise can fire the registered switch long before the real one.
    const double oneReadingHz =
        standardErrors * std::sqrt(assessment.noise.frequencyVariance) + assessment.noise.resolutionHz / 2;
    const bool isDroop = settings.registered() == ControllerType::Droop;
    VerifySettings wary = settings;
    wary.triggerHz += oneReadingHz;
    const ServiceResult surelyAsked =
        isDroop ? asked : layWindows(assessment, service, registeredOutput(assessment, wary), settings.rule);
    for (std::size_t place = 0; place < given.windows.size(); ++place) {
        const WindowResult& window = given.windows[place];
        if (const double factor = window.window.factor; window.meanMw)
            trial.windows.push_back(
                {place, afterDisturbance(window.assessed), factor * *window.meanMw,
                 factor * asked.windows[place].meanMw.value_or(missing),
                 factor * meanNoiseMw(assessment, window.assessed),
                 factor * (isDroop ? demandNoise(assessment, window.assessed, settings)
                                   : std::fdim(asked.windows[place].meanMw.value_or(0),
                                               surelyAsked.windows[place].meanMw.value_or(0)))});
    }
    if (service.capAtPeak) {
        // The highest of some thousands of readings lies half as far out again.
        constexpr double highestOfMany = 1.5;
        // One reading of frequency sets the peak that is required.
        trial.windows.push_back({std::nullopt, afterDisturbance(assessedSpan(given)), given.peakMw,
                                 asked.peakMw, highestOfMany * meanNoiseMw(assessment, {}),
                                 isDroop ? oneReadingHz / (settings.fullResponseHz - settings.deadbandHz)
                                         : std::fdim(asked.peakMw, surelyAsked.peakMw)});
    }
    constexpr double nothing = 1e-6;
    if (std::isnan(trial.onEvent))
        trial.obstacle =
            Tr::tr("frequency is missing for part of the windows, so the required response is not known");
    else if (trial.onStandardRamp < nothing)
        trial.obstacle = Tr::tr("the standard ramp would draw nothing from the registered controller");
    else if (trial.mostTested() < leastShareJudged)
        trial.obstacle = Tr::tr("this event required nothing of the registered controller, or next to nothing");
    return trial;
}

} // namespace fcas::verify
