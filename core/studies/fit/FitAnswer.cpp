#include "core/studies/fit/FitAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fit/FitFindings.h"

namespace fcas::fit {
namespace {

QString controllerSentence(const ControllerFit& fit)
{
    const auto text = [&](Parameter parameter) { return valueText(parameter, fit.controller[parameter]); };
    const bool knowsDeadband = !fit.isUnknown[Parameter::Deadband];
    if (explainsTooLittle(fit))
        return Tr::tr("No simple controller describes this plant well: the best explains only %1 of the "
                      "variation in its power.")
            .arg(format::percent(fit.explained, 0));
    if (fit.isReversed)
        return Tr::tr("This plant's power moves with frequency instead of against it. Check whether its column "
                      "counts consumption.");
    if (fit.mismatch == Mismatch::StartsWrongWay)
        return Tr::tr("None of the controller forms fits this plant: its power first moves the wrong way, as "
                      "that of a hydro unit does.");
    if (fit.mismatch == Mismatch::OtherShape)
        return Tr::tr("None of the controller forms follows the shape of this plant's largest response. The "
                      "figures are those of the nearest.");
    if (fit.controller.latches())
        return Tr::tr("This plant switches by %1 when frequency passes a trigger, and stays switched when "
                      "frequency comes back inside it.")
            .arg(format::roughPower(fit.controller.limitMw));
    if (fit.isSwitching())
        return knowsDeadband
                   ? Tr::tr("This plant switches to its full response once frequency is about %1 from nominal.")
                         .arg(text(Parameter::Deadband))
                   : Tr::tr(
                         "This plant switches to its full response in one step, but this recording cannot show "
                         "at what frequency.");
    if (fit.isUnknown[Parameter::Gain] && std::isfinite(fit.controller.rampMwPerS) &&
        !fit.isUnknown[Parameter::Ramp])
        return Tr::tr("This plant's output changes no faster than %1, which hides how strongly it would "
                      "otherwise respond.")
            .arg(text(Parameter::Ramp));
    if (fit.isUnknown[Parameter::Gain])
        return Tr::tr("This plant responds to frequency, but this recording cannot show how strongly. A larger "
                      "or more varied event would.");
    const QString gain = format::roughPower(fit.controller.gainMwPerHz);
    const bool raises = fit.controller.mainSide == Direction::Raise;
    if (fit.controller.otherGainMwPerHz == 0)
        return (raises ? Tr::tr("This plant raises its output by %1 per hertz when frequency is low, and does "
                                "not respond when it is high.")
                       : Tr::tr("This plant lowers its output by %1 per hertz when frequency is high, and does "
                                "not respond when it is low."))
            .arg(gain);
    if (fit.controller.otherGainMwPerHz > 0)
        return Tr::tr("This plant raises its output by %1 per hertz when frequency is low, and lowers it by %2 "
                      "per hertz when it is high.")
            .arg(format::roughPower(fit.controller.gainFor(Direction::Raise)),
                 format::roughPower(fit.controller.gainFor(Direction::Lower)));
    if (std::isfinite(fit.controller.rampMwPerS) && !fit.isUnknown[Parameter::Ramp])
        return Tr::tr("This plant changes its output by %1 per hertz, but no faster than %2.")
            .arg(gain, text(Parameter::Ramp));
    if (!knowsDeadband)
        return Tr::tr("This plant changes its output by %1 per hertz, beyond any deadband. This recording "
                      "cannot show how wide that is.")
            .arg(gain);
    return fit.controller.deadbandHz > 1e-9
               ? Tr::tr("This plant changes its output by %1 per hertz once frequency is more than %2 from "
                        "nominal.")
                     .arg(gain, text(Parameter::Deadband))
               : Tr::tr("This plant changes its output by %1 for each hertz that frequency moves.").arg(gain);
}

Card parameterCard(const ControllerFit& fit, Parameter parameter, const QString& label)
{
    const std::optional<Interval>& range = fit.intervals[parameter];
    if (!std::isfinite(fit.controller[parameter]))
        return {label, Tr::tr("Not reached"), Tr::tr("in this recording"), "parameters"};
    const bool isBounded = range && (parameter == Parameter::Deadband || parameter == Parameter::Delay) &&
                           fit.mismatch == Mismatch::None;
    if (fit.isUnknown[parameter])
        return {label, Tr::tr("Not identified"),
                isBounded ? Tr::tr("Anywhere from %1 to %2")
                                .arg(valueText(parameter, range->least), valueText(parameter, range->most))
                          : Tr::tr("This recording cannot show it"),
                "parameters"};
    if (fit.mismatch != Mismatch::None)
        return {label, valueText(parameter, fit.controller[parameter]),
                Tr::tr("Only a guide, as the form does not fit"), "model"};
    const QString least = range ? valueText(parameter, range->least) : QString();
    const QString most = range ? valueText(parameter, range->most) : QString();
    return {label, valueText(parameter, fit.controller[parameter]),
            !range          ? QString()
            : least == most ? Tr::tr("Certain to the digits shown, at 95% confidence")
                            : Tr::tr("95% confidence interval: %1").arg(Tr::tr("%1 to %2").arg(least, most)),
            "parameters"};
}

QString searchSentence(const Pieces& pieces)
{
    if (!pieces.changes.empty())
        return Tr::tr("The figures below mix the settings from before and after.");
    if (pieces.pieces.empty())
        return Tr::tr("To look for a change of settings, compare four periods or more.");
    if (!pieces.areEnoughToCompare())
        return Tr::tr("Too few periods could be fitted to look for a change of settings.");
    const qint64 fitted = pieces.tellingCount();
    return fitted == std::ssize(pieces.pieces)
               ? Tr::tr("No change of settings was found between its %1 periods.").arg(fitted)
               : Tr::tr("No change of settings was found, but only %1 of its %2 periods could be fitted.")
                     .arg(fitted)
                     .arg(pieces.pieces.size());
}

} // namespace

void addAnswer(const Fitted& fitted, const Pieces& pieces, const Recording& recording, Report& report)
{
    const std::optional<ControllerFit>& fit = fitted.fit;
    const std::optional<double> tripS = unexplainedTripS(fitted);
    report.findings.prepend(
        !pieces.changes.empty()
            ? Tr::tr("The controller's settings changed during this recording, first near %1.")
                  .arg(recording.timeText(std::round(pieces.changes.front().timeS)))
        : tripS ? Tr::tr("This plant's power drops to zero at %1, as in a trip. Fit only the part before that "
                         "to see its controller.")
                      .arg(recording.timeText(*tripS))
        : fit ? controllerSentence(*fit)
              : Tr::tr("No controller was found: this plant's power follows frequency no more than chance "
                       "would explain."));
    report.conditions =
        fit ? Tr::tr("The fitted controller explains %1 of the variation in power.")
                      .arg(format::percent(fit->explained, 1)) +
                  ' ' + searchSentence(pieces)
            : Tr::tr("A set point or other movement that is not taken out can hide a response.");
    if (!fit)
        return;
    if (!fit->isSwitching())
        report.cards.push_back(parameterCard(*fit, Parameter::Gain, Tr::tr("Response per hertz (gain)")));
    report.cards.insert(report.cards.end(),
                        {parameterCard(*fit, Parameter::Deadband,
                                       fit->isSwitching() ? Tr::tr("Switches at (trigger)")
                                                          : Tr::tr("No response within (deadband)")),
                         parameterCard(*fit, Parameter::Delay, Tr::tr("Delay before it responds")),
                         std::isfinite(fit->controller.rampMwPerS) && !fit->isSwitching()
                             ? parameterCard(*fit, Parameter::Ramp, Tr::tr("Fastest change (ramp limit)"))
                             : parameterCard(*fit, Parameter::Limit, Tr::tr("Largest response (limit)"))});
}

} // namespace fcas::fit
