#include "core/studies/fit/FitFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Trip.h"

#include <QJsonArray>

#include <cmath>

namespace fcas::fit {
namespace {

QString wordsFor(const ControllerFit& fit, Parameter parameter)
{
    return format::inSentence(labelIn(fit, parameter).section(" (", 0, 0));
}

/// An estimate of zero is no firmer than its interval.
QString amountText(const ControllerFit& fit, Parameter parameter)
{
    const double most = fit.intervals[parameter].value_or(Interval()).most;
    if (fit.controller[parameter] >= 1e-9 &&
        valueText(parameter, fit.controller[parameter]) != valueText(parameter, 0))
        return Tr::tr("a %1 of %2")
            .arg(wordsFor(fit, parameter), valueText(parameter, fit.controller[parameter]));
    return valueText(parameter, most) == valueText(parameter, 0)
               ? Tr::tr("a %1 too small to see").arg(wordsFor(fit, parameter))
               : Tr::tr("a %1 of at most %2").arg(wordsFor(fit, parameter), valueText(parameter, most));
}

QString headline(const ControllerFit& fit)
{
    const Controller& controller = fit.controller;
    QStringList parts;
    const bool isSlownessSplit =
        fit.clockOffsetS || (!fit.isUnknown[Parameter::Delay] && !fit.isUnknown[Parameter::Lag]);
    for (const Parameter parameter : controller.parameters()) {
        const bool isSlowness = parameter == Parameter::Delay || parameter == Parameter::Lag;
        if (!fit.isUnknown[parameter] && std::isfinite(controller[parameter]) &&
            (isSlownessSplit || !isSlowness))
            parts << amountText(fit, parameter);
    }
    if (!isSlownessSplit && !fit.isUnknown[Parameter::Deadband] && !fit.isUnknown[Parameter::Gain])
        parts << Tr::tr("about %1 of delay and lag together")
                     .arg(valueText(Parameter::Delay, controller.delayS + controller.lagS));
    const QString explained = format::percent(fit.explained, 1);
    if (parts.isEmpty())
        return Tr::tr("Power follows frequency, but this record fixes none of the controller's settings.");
    const QString text =
        explainsTooLittle(fit) ? Tr::tr("No controller describes this plant well. The best has %1, and "
                                        "explains only %2 of the variance of power.")
        : fit.mismatch != Mismatch::None
            ? Tr::tr("The nearest controller has %1. It explains %2 of the variance of power, but not the "
                     "shape of the response, so its figures are only a guide.")
        : fit.isReversed ? Tr::tr("Power moves with frequency, not against it. Negated, it fits %1, which "
                                  "explains %2 of its variance.")
        : fit.isSwitching()
            ? Tr::tr("The plant switches to full power in one step, with %1. That explains %2 of "
                     "the variance of power.")
            : Tr::tr("The controller has %1. That explains %2 of the variance of power.");
    return text.arg(format::list(parts), explained);
}

QStringList whatCannotBeTold(const Fitted& fitted, const ControllerFit& fit)
{
    QStringList unknown;
    for (const Parameter parameter : fit.controller.parameters()) {
        const std::optional<Interval>& range = fit.intervals[parameter];
        if (!range || !fit.isUnknown[parameter] || (parameter == Parameter::Gain && fit.isSwitching()))
            continue;
        // The search for the upper end gave up, so it has none.
        const bool isOpen = (parameter == Parameter::Gain || parameter >= Parameter::Limit) &&
                            range->most > openEnded / 2 * fit.controller[parameter];
        unknown << (isOpen ? Tr::tr("the %1 (at least %2)")
                                 .arg(wordsFor(fit, parameter), valueText(parameter, range->least))
                           : Tr::tr("the %1 (%2 to %3)")
                                 .arg(wordsFor(fit, parameter), valueText(parameter, range->least),
                                      valueText(parameter, range->most)));
    }
    if (!fit.isFormKnown && fit.controller.deadbandHz > 0.002 && !fit.isSwitching())
        unknown << Tr::tr("the deadband's form");
    QStringList found;
    if (!unknown.isEmpty())
        found << Tr::tr("The record cannot tell %1.").arg(format::list(unknown));
    if (fit.isSwitching() && fit.isUnknown[Parameter::Deadband]) {
        found << Tr::tr("In one event, a trigger nearer to nominal and a longer delay look the same.");
    } else if (fit.isUnknown[Parameter::Deadband]) {
        const double nearestHz =
            std::abs(std::ranges::min(fitted.seen.belowHz, {}, [](double hz) { return std::abs(hz); }));
        found << (nearestHz > 0.8 * fit.intervals[Parameter::Deadband].value_or(Interval()).most
                      ? Tr::tr("Frequency never enters the deadband, as it comes no nearer to nominal than %1.")
                            .arg(valueText(Parameter::Deadband, nearestHz))
                  : fit.isUnknown[Parameter::Delay] && !fit.isUnknown[Parameter::Gain]
                      ? Tr::tr("On a steady ramp, a wider deadband and a longer delay look the same.")
                      : QString());
    }
    if (fit.testedSides.size() == 1 && !fit.isSwitching())
        found << (fit.testedSides.front() == Direction::Raise
                      ? Tr::tr("Only its response to low frequency was tested.")
                      : Tr::tr("Only its response to high frequency was tested."));
    if (!fit.controller.hasLimit() && !std::isfinite(fit.controller.rampMwPerS))
        found << Tr::tr("No limit was reached, up to %1.")
                     .arg(format::power(
                         std::max(fit.controller.demandMw(fitted.seen.deepestHz(Direction::Raise)),
                                  -fit.controller.demandMw(-fitted.seen.deepestHz(Direction::Lower)))));
    found.removeAll(QString());
    return found;
}

QString changeText(const Change& change, const Clock& clock)
{
    const Parameter like =
        std::array{Parameter::Gain, Parameter::Deadband, Parameter::Delay, Parameter::Limit}.at(
            static_cast<std::size_t>(change.tracked));
    const double timeS = std::round(change.timeS);
    const QString when = clock.kind == Clock::Kind::Elapsed ? format::seconds(timeS) : clock.text(timeS);
    if (change.tracked == Tracked::Gain && (change.before == 0 || change.after == 0))
        return (change.after == 0 ? Tr::tr("the response stopped near %1")
                                  : Tr::tr("the response started near %1"))
            .arg(when);
    return Tr::tr("the %1 from %2 to %3 near %4")
        .arg(format::inSentence(labelOf(change.tracked).section(" (", 0, 0)), valueText(like, change.before),
             valueText(like, change.after), when);
}

std::optional<double> capacityFor(const ControllerFit& fit, std::optional<double> givenMw)
{
    return givenMw || !fit.controller.hasLimit() || fit.isUnknown[Parameter::Limit] ? givenMw
                                                                                    : fit.controller.limitMw;
}

QJsonValue toJson(const std::optional<ControllerFit>& fit, double nominalHz, std::optional<double> givenMw)
{
    if (!fit)
        return {};
    QJsonObject json;
    QJsonObject intervals;
    QJsonArray unknown;
    for (const Parameter parameter : allOf<Parameter>()) {
        // It appears below, under the name of its side.
        if (parameter == Parameter::OtherGain)
            continue;
        json[keyOf(parameter)] = jsonNumber(fit->controller[parameter]);
        if (const std::optional<Interval>& range = fit->intervals[parameter])
            intervals[keyOf(parameter)] = QJsonArray{range->least, range->most};
        if (fit->isUnknown[parameter])
            unknown.append(keyOf(parameter));
    }
    for (const Direction side : allOf<Direction>()) {
        const QString key = keyOf(side) + "_gain_mw_per_hz";
        const bool isTold = std::ranges::count(fit->testedSides, side) > 0 && !fit->isSwitching();
        json[key] = jsonNumber(isTold ? fit->controller.gainFor(side) : missing);
        const bool isOwn = side != fit->controller.mainSide && !std::isnan(fit->controller.otherGainMwPerHz);
        if (const std::optional<Interval>& range =
                fit->intervals[isOwn ? Parameter::OtherGain : Parameter::Gain];
            range && isTold)
            intervals[key] = QJsonArray{range->least, range->most};
    }
    if (const std::optional<Interval>& range = fit->clockOffsetInterval)
        intervals["clock_offset_s"] = QJsonArray{range->least, range->most};
    json["clock_offset_s"] = jsonNumber(fit->clockOffsetS);
    json["trigger_hz"] = jsonNumber(fit->isSwitching() ? fit->controller.deadbandHz : missing);
    json["latches"] = fit->latches ? QJsonValue(*fit->latches) : QJsonValue();
    json["fits"] = fit->mismatch == Mismatch::None && !explainsTooLittle(*fit);
    if (!fit->isFormKnown)
        unknown.append("form");
    const std::optional<double> capacityMw = capacityFor(*fit, givenMw);
    json["form"] = keyOf(fit->controller.form);
    json["intervals"] = intervals;
    json["cannot_tell"] = unknown;
    json["deadband_assumed"] = fit->isUnknown[Parameter::Deadband];
    json["droop_pct"] = capacityMw && !fit->isUnknown[Parameter::Gain]
                            ? QJsonValue(100 * droopOf(fit->controller, *capacityMw, nominalHz))
                            : QJsonValue();
    json["constant_mw"] = fit->constantMw;
    json["inertia_mws"] = jsonNumber(fit->inertiaMws);
    json["explained_pct"] = 100 * fit->explained;
    json["residual_mw"] = fit->residualMw;
    json["reversed"] = fit->isReversed;
    return json;
}

} // namespace

bool explainsTooLittle(const ControllerFit& fit)
{
    return fit.explained < leastShareExplained && !fit.leavesOnlyNoise;
}

std::optional<double> unexplainedTripS(const Fitted& fitted)
{
    const std::optional<ControllerFit>& fit = fitted.fit;
    const bool isExplained = fit && fit->mismatch == Mismatch::None && fit->explained > 0.97;
    return isExplained ? std::nullopt : findTripS({fitted.seen.timesS, fitted.seen.powerMw});
}

double droopOf(const Controller& controller, double capacityMw, double nominalHz)
{
    return capacityMw / controller.gainMwPerHz / nominalHz;
}

QStringList findings(const Fitted& fitted, const Pieces& pieces, const Clock& clock,
                     std::optional<double> capacityMw)
{
    QStringList found;
    QStringList changes;
    for (const Change& change : pieces.changes)
        changes << changeText(change, clock);
    if (!changes.isEmpty())
        found << Tr::tr("The controller changed: %1.").arg(format::list(changes, 4))
              << Tr::tr("The fit to the whole mixes those settings.");
    if (!fitted.fit)
        return found << Tr::tr(
                   "No controller fits: power follows frequency no more than chance would have it.");

    const ControllerFit& fit = *fitted.fit;
    found << headline(fit) << whatCannotBeTold(fitted, fit);
    if (fit.latches.value_or(false))
        found << (fit.controller.releaseHz < 0
                      ? Tr::tr("It latches: it stayed switched to the end of the recording, although frequency "
                               "came back.")
                      : Tr::tr("It latches: it stayed switched until frequency was near nominal again."));
    if (!fit.isUnknown[Parameter::Delay] && fit.controller.delayS > std::max(1.0, 2 * fitted.seen.stepS) &&
        fit.controller.delayS > 2 * fit.controller.lagS)
        found << Tr::tr("A power meter whose clock is late would look the same as that delay.");
    if (fit.isFormKnown && fit.controller.form == Form::ThroughNominal && !fit.isSwitching())
        found << Tr::tr("At the deadband's edge it jumps onto the line through nominal.");
    if (const std::optional<double> onMw = capacityFor(fit, capacityMw);
        onMw && !fit.isUnknown[Parameter::Gain])
        found << Tr::tr("That is a droop of %1 on %2.")
                     .arg(format::percent(droopOf(fit.controller, *onMw, fitted.nominalHz)),
                          format::power(*onMw));
    if (fit.inertiaMws && !fit.isUnknown[Parameter::Gain])
        found << Tr::tr("Part of the power is an inertial response, as from about %1 MWs.")
                     .arg(format::significant(*fit.inertiaMws, 3));
    if (changes.isEmpty() && !pieces.pieces.empty())
        found << (!pieces.areEnoughToCompare()
                      ? Tr::tr("Only %1 of the %2 pieces show the gain, which is too few to look for a change.")
                      : Tr::tr("No change of setting shows in the %1 of %2 pieces that could be fitted."))
                     .arg(pieces.tellingCount())
                     .arg(pieces.pieces.size());
    return found;
}

QJsonObject toJson(const Fitted& fitted, const Pieces& pieces, std::optional<double> capacityMw)
{
    QJsonArray parts;
    for (const Piece& piece : pieces.pieces)
        parts.append(QJsonObject{{"from_s", piece.span.fromS},
                                 {"to_s", piece.span.toS},
                                 {"fit", toJson(piece.fit, fitted.nominalHz, capacityMw)}});
    QJsonArray changes;
    for (const Change& change : pieces.changes)
        changes.append(QJsonObject{{"parameter", keyOf(change.tracked)},
                                   {"time_s", change.timeS},
                                   {"before", change.before},
                                   {"after", change.after}});
    return {{"fit", toJson(fitted.fit, fitted.nominalHz, capacityMw)},
            {"samples", static_cast<qint64>(fitted.seen.counted)},
            {"pieces", parts},
            {"changes", changes}};
}

} // namespace fcas::fit
