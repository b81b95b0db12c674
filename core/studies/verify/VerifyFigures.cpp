#include "core/studies/verify/VerifyFigures.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::verify {
namespace {

TimeSpan shownSpan(const Assessment& assessment, const ServiceResult& shown)
{
    const double reachS = shown.service.span().toS;
    const double fromS = reachS < 20 ? assessment.eventTimeS - 3
                                     : std::min(assessment.baselineSpan.fromS, assessment.eventTimeS) - 2;
    return {std::max(0.0, fromS),
            std::min(assessment.recording->durationS, assessment.disturbanceS + 1.04 * reachS + 1)};
}

Figure powerFigure(const QString& id, const QString& title, const QString& label, const Assessment& assessment,
                   const ServiceResult& shown)
{
    return {id, title, timeAxis(shownSpan(assessment, shown), assessment.recording->clock), {label}};
}

Trace level(TimeSpan span, double value)
{
    return {{span.fromS, span.toS}, {value, value}};
}

} // namespace

Figure timesFigure(const Assessment& assessment, const ServiceResult& shown)
{
    const Recording& recording = *assessment.recording;
    Figure figure = frequencyFigure(recording, shownSpan(assessment, shown));
    figure.layers.emplace_back(Marker{Tr::tr("Contingency event time"),
                                      Along::X,
                                      assessment.eventTimeS,
                                      {Ink::Orange, Dash::DashDot},
                                      Drag{"event-time", recording.stepS, 0, {0, assessment.disturbanceS}}});
    figure.layers.emplace_back(
        Marker{Tr::tr("Disturbance time"),
               Along::X,
               assessment.disturbanceS,
               {Ink::Blue, Dash::Dashed},
               Drag{"disturbance-time", recording.stepS, 0, {assessment.eventTimeS, recording.durationS}}});
    if (assessment.recoveryS) {
        figure.mark = Tr::tr("The rule for recovery is unconfirmed.");
        figure.layers.emplace_back(Marker{Tr::tr("Recovery (unconfirmed rule)"),
                                          Along::X,
                                          *assessment.recoveryS,
                                          {Ink::Green, Dash::Dotted}});
    }
    return figure;
}

Figure removedFigure(const Assessment& assessment, const ServiceResult& shown)
{
    Figure figure = powerFigure(
        "removed",
        assessment.inertial.empty() ? Tr::tr("Change in trajectory, taken out of the measured power")
        : assessment.trajectoryChange.empty()
            ? Tr::tr("Inertial response, taken out of the measured power")
            : Tr::tr("Trajectory and inertial response, taken out of the measured power"),
        Tr::tr("Taken out (MW)"), assessment, shown);
    const auto add = [&](const Trace& trace, const QString& label, Style style) {
        if (!trace.empty())
            figure.layers.emplace_back(Line{label, trace, style});
    };
    add(assessment.trajectoryChange, Tr::tr("Change in trajectory"), {Ink::Green, Dash::Dashed});
    add(assessment.inertial, Tr::tr("Inertial response"), {Ink::Purple});
    return figure;
}

Figure baselineFigure(const Assessment& assessment, const ServiceResult& shown)
{
    Figure figure = powerFigure(
        "baseline", Tr::tr("Measured power and its baseline of %1").arg(format::power(assessment.baselineMw)),
        Tr::tr("Power (MW)"), assessment, shown);
    const bool isAdjusted = !assessment.trajectoryChange.empty() || !assessment.inertial.empty();
    figure.layers.emplace_back(
        Line{Tr::tr("Measured"), assessment.measured, {isAdjusted ? Ink::Grey : Ink::Foreground}});
    if (!isAdjusted)
        figure.note = Tr::tr("No trajectory or inertial response was taken out.");
    else
        figure.layers.emplace_back(Line{Tr::tr("Adjusted"), assessment.adjusted, {Ink::Blue}});
    figure.layers.emplace_back(Span{Tr::tr("Baseline period"),
                                    Along::X,
                                    {assessment.baselineSpan.fromS, assessment.baselineSpan.toS},
                                    Ink::Orange});
    const Trace baseline =
        assessment.adjusted.mapped([&](double timeS, double mw) { return mw - assessment.basic.at(timeS); });
    figure.layers.emplace_back(Line{Tr::tr("Baseline"), baseline, {Ink::Vermilion, Dash::Dashed}});
    return figure;
}

Figure windowsFigure(const Assessment& assessment, const ServiceResult& shown, const VerifySettings& settings)
{
    Figure figure = powerFigure(
        "windows",
        Tr::tr("Response over the windows of the %1 service").arg(format::inSentence(shown.service.name)),
        Tr::tr("Response (MW)"), assessment, shown);
    const double sign = signOf(assessment.direction);
    if (const Trace asked = settings.enabledMw && shown.trial
                                ? askedResponse(assessment, *shown.trial, *settings.enabledMw)
                                : Trace();
        !asked.empty())
        figure.layers.emplace_back(
            Line{Tr::tr("Change expected of the controller"), asked, {Ink::Purple, Dash::Dashed}});
    figure.layers.emplace_back(Line{Tr::tr("Measured change in output"),
                                    assessment.basic,
                                    {settings.scaling == Scaling::None ? Ink::Foreground : Ink::Grey}});
    if (settings.scaling != Scaling::None) {
        const Trace scaled = shown.scaled.mapped([&](double timeS, double mw) {
            const auto window = std::ranges::find_if(shown.windows, [&](const WindowResult& each) {
                return timeS >= each.assessed.fromS && timeS < each.assessed.toS;
            });
            return window != shown.windows.end() ? window->scale * mw : mw;
        });
        figure.layers.emplace_back(Line{Tr::tr("Scaled (our own reading)"), scaled});
        figure.mark = Tr::tr("The scaling is our own reading of the rules.");
    }
    for (std::size_t index = 0; const WindowResult& window : shown.windows) {
        const Style style = seriesStyle(index++);
        const QString name =
            Tr::tr("%1 to %2")
                .arg(format::trimmed(window.window.span.fromS), format::seconds(window.window.span.toS));
        if (window.assessed.lengthS() > 0)
            figure.layers.emplace_back(
                Span{window.meanMw ? QString() : Tr::tr("%1: cannot be assessed").arg(name),
                     Along::X,
                     {window.assessed.fromS, window.assessed.toS},
                     style.ink});
        if (window.meanMw)
            figure.layers.emplace_back(
                Line{Tr::tr("Mean, %1").arg(name), level(window.assessed, sign * *window.meanMw), style});
    }
    const Judgement judgement = settings.enabledMw && shown.trial
                                    ? judge(*shown.trial, *settings.enabledMw, settings.tolerance)
                                    : Judgement();
    for (QString label = Tr::tr("Mean required");
         const auto& [window, requiredMw, verdict] : judgement.windows) {
        if (window.place && std::isfinite(requiredMw)) {
            const WindowResult& placed = shown.windows[*window.place];
            figure.layers.emplace_back(Line{std::exchange(label, {}),
                                            level(placed.assessed, sign * requiredMw / placed.window.factor),
                                            {Ink::Vermilion, Dash::Dotted}});
        }
    }
    if (shown.deliveredMw && judgement.windows.empty())
        figure.layers.emplace_back(Marker{Tr::tr("Credited, as the rules count it"),
                                          Along::Y,
                                          sign * *shown.deliveredMw,
                                          {Ink::Green, Dash::DashDot}});
    return figure;
}

Figure firmnessFigure(const Conclusion& conclusion)
{
    const bool isJudged = conclusion.verdict().has_value();
    Figure figure{"alternatives",
                  Tr::tr("The result with one choice made differently"),
                  {isJudged ? Tr::tr("Credited in the worst window, as a share of required (%)")
                            : Tr::tr("Credited (MW)")},
                  {}};
    Points results{{}, {}, {}, {Ink::Blue, Dash::None, Symbol::Circle}};
    const auto add = [&](const QString& label, double creditedMw, const Judgement& judgement) {
        if (isJudged && !judgement.verdict)
            return;
        results.x.push_back(isJudged ? 100 * judgement.shareGiven() : creditedMw);
        results.y.push_back(static_cast<double>(figure.y.categories.size()));
        figure.y.categories << label;
    };
    add(Tr::tr("As assessed"), conclusion.shown().trial.value_or(Trial()).unscaledMw,
        conclusion.judgement.value_or(Judgement()));
    for (const SensitivityResult& outcome : conclusion.outcomes)
        add(labelOf(outcome.alternative->aspect) + ": " + outcome.alternative->label, outcome.deliveredMw,
            outcome.judgement);
    figure.layers = {Marker{{}, Along::X, results.x.front(), {Ink::Grey, Dash::Dotted}}, results};
    if (isJudged)
        figure.layers.emplace_back(Marker{Tr::tr("The least that is within the tolerance"),
                                          Along::X,
                                          100 * (1 - conclusion.settings.tolerance),
                                          {Ink::Vermilion, Dash::Dashed}});
    return figure;
}

Figure causeFigure(const Conclusion& conclusion, const Diagnosis& diagnosis)
{
    Figure figure = powerFigure("cause",
                                diagnosis.reasons.empty()
                                    ? Tr::tr("The response and the nearest model, which names no cause")
                                    : Tr::tr("The response and the model that explains it"),
                                Tr::tr("Response (MW)"), conclusion.assessment(), conclusion.shown());
    figure.x.range = {diagnosis.measuredMw.span().fromS, diagnosis.measuredMw.span().toS};
    figure.layers = {Line{Tr::tr("Change expected of the controller"),
                          askedResponse(conclusion.assessment(), conclusion.shown().trial.value_or(Trial()),
                                        conclusion.settings.enabledMw.value_or(0)),
                          {Ink::Purple, Dash::Dashed}},
                     Line{Tr::tr("Measured"), diagnosis.measuredMw, {Ink::Foreground}},
                     Line{Tr::tr("Model"), diagnosis.modelMw, {Ink::Vermilion, Dash::DashDot}}};
    return figure;
}

Figure unexplainedFigure(const Conclusion& conclusion, const Diagnosis& diagnosis)
{
    Figure figure = powerFigure("unexplained", Tr::tr("What the model does not explain"),
                                Tr::tr("Residual (MW)"), conclusion.assessment(), conclusion.shown());
    figure.x.range = {diagnosis.measuredMw.span().fromS, diagnosis.measuredMw.span().toS};
    figure.layers = {Line{
        {},
        diagnosis.measuredMw.mapped([&](double timeS, double mw) { return mw - diagnosis.modelMw.at(timeS); }),
        {Ink::Blue}}};
    return figure;
}

Figure droopFigure(const Assessment& assessment, const std::optional<DroopFit>& fit)
{
    const QString label = Tr::tr("Basic response (MW)");
    if (fit && fit->details)
        return fit::characteristicFigure(*fit->details, "droop", label);
    return fit::characteristicFigure(
        {assessment.recording->band.nominalHz, observeResponse(assessment, fittedSpan(assessment)), {}},
        "droop", label);
}

} // namespace fcas::verify
