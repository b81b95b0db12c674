#include "core/studies/verify/DroopFit.h"

#include <cmath>

namespace fcas::verify {
namespace {

std::optional<DroopFit> fitOver(const Assessment& assessment, TimeSpan span, double registeredDeadbandHz,
                                const Job& job)
{
    using fit::Parameter;
    // A plant may answer an event on the other side differently, or not at all.
    for (const Event& event : assessment.recording->events) {
        if (event.direction != assessment.direction && event.startS > assessment.disturbanceS)
            span.toS = std::min(span.toS, event.startS);
    }
    const auto details = std::make_shared<fit::Fitted>(
        fit::Fitted{assessment.recording->band.nominalHz, observeResponse(assessment, span), {}});
    const std::optional<fit::ControllerFit>& found = details->fit = fit::fitController(
        details->seen, {registeredDeadbandHz, {}, {Parameter::Gain, Parameter::Deadband}, false}, job);
    constexpr double fairShare = 0.8;
    if (!found || found->isReversed || found->isUnknown[Parameter::Gain] || found->explained < fairShare)
        return std::nullopt;
    const fit::Controller& controller = found->controller;
    return DroopFit{controller.deadbandHz,
                    controller.gainMwPerHz,
                    controller.delayS,
                    controller.hasLimit() ? std::optional(controller.limitMw) : std::nullopt,
                    controller.demandMw(details->seen.deepestHz()),
                    found->explained,
                    found->isUnknown[Parameter::Deadband],
                    controller.lagS,
                    controller.form,
                    span,
                    details};
}

} // namespace

double DroopFit::responseMw(double deviationHz) const
{
    const fit::Controller controller{
        form, gainMwPerHz, deadbandHz, delayS, lagS, limitMw.value_or(std::numeric_limits<double>::infinity())};
    return controller.demandMw(std::max(0.0, deviationHz));
}

TimeSpan fittedSpan(const Assessment& assessment)
{
    return {std::min(assessment.baselineSpan.fromS, assessment.eventTimeS - 5), assessment.disturbanceS + 60};
}

fit::Observations observeResponse(const Assessment& assessment, TimeSpan span)
{
    constexpr std::size_t mostSamples = 2000;
    const Recording& recording = *assessment.recording;
    return fit::observe(recording.frequency(), recording.band.nominalHz, assessment.basic, span, mostSamples);
}

std::optional<DroopFit> fitDroop(const Assessment& assessment, double registeredDeadbandHz, const Job& job)
{
    std::optional<DroopFit> brief = fitOver(assessment, fittedSpan(assessment), registeredDeadbandHz, job);
    const TimeSpan whole = assessment.basic.span();
    if ((brief && !brief->deadbandAssumed) || whole.toS < fittedSpan(assessment).toS + 60)
        return brief;
    // The minutes that follow may show what the first could not, if the plant kept to the same controller.
    std::optional<DroopFit> extended = fitOver(assessment, whole, registeredDeadbandHz, job);
    if (!brief || !extended)
        return brief ? brief : extended;
    return extended->explained > brief->explained + (extended->deadbandAssumed ? 0.01 : -0.02) ? extended
                                                                                               : brief;
}

std::optional<DroopFit> fitDroop(const Assessment& assessment)
{
    return fitDroop(assessment, assessment.recording->band.halfWidthHz, Job(1));
}

} // namespace fcas::verify
