#include "core/studies/verify/VerifyFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Trip.h"
#include "core/studies/verify/Baselines.h"
#include "core/studies/verify/VerifyTables.h"
#include "core/studies/verify/Windows.h"
#include "core/studies/verify/sites/SiteViews.h"
#include "core/study/EventViews.h"
#include "core/study/Study.h"

#include <cmath>

namespace fcas::verify {
namespace {

QString testedText(double share)
{
    return format::percent(share, share < 0.1 || (share > 0.99 && share < 1) ? 1 : 0);
}

/// What the baseline's slope, carried on, would add to the delivered amount; empty if that is little.
std::optional<double> slopeWorthMw(const Conclusion& conclusion)
{
    const Assessment& assessment = conclusion.assessment();
    const WindowResult* least = leastWindow(conclusion.shown());
    const Trend trend = trendOf(assessment.adjusted, assessment.baselineSpan);
    if (least == nullptr || !trend.isClear() || assessment.baseline == Baseline::Trend)
        return std::nullopt;
    const double changeMw =
        signOf(assessment.direction) * trend.changeBy((least->assessed.fromS + least->assessed.toS) / 2);
    return std::abs(changeMw) > 0.2 * std::abs(least->meanMw.value_or(0))
               ? std::optional(least->window.factor * changeMw)
               : std::nullopt;
}

QString verdictText(const QString& service, const Trial& trial, const Judgement& judgement,
                    const Conclusion& conclusion)
{
    QString lead = service + ": " + (judgement.verdict == Verdict::Short ? Tr::tr("short") : Tr::tr("meets"));
    if (std::ranges::any_of(conclusion.outcomes, &SensitivityResult::flips))
        lead = Tr::tr("%1, but sensitive to assumptions").arg(lead);
    QStringList parts;
    for (const auto& [window, requiredMw, verdict] : judgement.windows) {
        if (verdict)
            parts << Tr::tr("%1 against the %2 required %3")
                         .arg(window.deliveredMw > 0 ? format::roughPower(window.deliveredMw)
                                                     : Tr::tr("nothing"),
                              format::roughPower(requiredMw), whereText(window));
    }
    const QString enabled = format::power(conclusion.settings.enabledMw.value_or(0));
    return Tr::tr("%1. It is credited with %2.").arg(lead, format::list(parts)) + ' ' +
           (trial.tested() > 0.9995 ? Tr::tr("This event tested all of the %1 enabled.").arg(enabled)
                                    : Tr::tr("At its hardest, this event tested %1 of the %2 enabled.")
                                          .arg(testedText(trial.mostTested()), enabled));
}

QStringList causeFindings(const Diagnosis& diagnosis)
{
    if (diagnosis.reasons.empty())
        return {
            Tr::tr("Cause not identified: no single model of a fault explains this response closely enough.")};
    QStringList found;
    if (diagnosis.isEitherOr)
        found << Tr::tr("Two causes fit equally well, and this recording cannot choose between them.");
    for (const Reason& reason : diagnosis.reasons)
        found << reason.text;
    return found + diagnosis.remarks;
}

/// A credit above anything that the plant put out would otherwise look like a mistake.
std::optional<QString> factorFinding(const ServiceResult& shown)
{
    if (!shown.binding || !shown.deliveredMw || !(shown.peakMw > 0) || *shown.deliveredMw < 1.02 * shown.peakMw)
        return std::nullopt;
    return Tr::tr("The credit of %1 is more than the largest response, which was %2. The rules multiply the "
                  "mean by %3, "
                  "because they picture a response that rises steadily from zero, so a faster plant is "
                  "credited with more than its size.")
        .arg(format::roughPower(*shown.deliveredMw), format::roughPower(shown.peakMw),
             format::trimmed(shown.windows[*shown.binding].window.factor));
}

QStringList leadingFindings(const Conclusion& conclusion)
{
    const ServiceResult& shown = conclusion.shown();
    const QString service =
        shown.service.name + ' ' + format::inSentence(labelOf(conclusion.assessment().direction));
    if (!shown.deliveredMw || !shown.trial)
        return {Tr::tr("%1 %2.").arg(service, outcomeText(shown))};
    const Trial& trial = *shown.trial;
    const QString delivered = format::power(*shown.deliveredMw);
    QStringList found;
    if (conclusion.judgement && conclusion.verdict())
        found << verdictText(service, trial, *conclusion.judgement, conclusion);
    else if (conclusion.judgement && !conclusion.obstacle().isEmpty())
        found << Tr::tr("%1: no verdict, because %2.").arg(service, conclusion.obstacle());

    if (isMirrored(conclusion))
        found << Tr::tr("%1: nothing was delivered, because the response went the wrong way (%2; %3).")
                     .arg(service, delivered, outcomeText(shown));
    else if (found.isEmpty())
        found << Tr::tr("%1: %2 credited; %3.").arg(service, delivered, outcomeText(shown));
    else if (!conclusion.verdict())
        found << Tr::tr("As recorded, it is credited with %1; %2.").arg(delivered, outcomeText(shown));
    else if (conclusion.settings.scaling != Scaling::None)
        found << Tr::tr("Scaled to the standard ramp, it is credited with %1; %2.")
                     .arg(delivered, outcomeText(shown));
    if (conclusion.diagnosis && !isMirrored(conclusion))
        found << causeFindings(*conclusion.diagnosis);
    if (const std::optional<QString> factor = factorFinding(shown))
        found << *factor;
    if (!conclusion.judgement && trial.obstacle.isEmpty())
        found << Tr::tr("This event tests %1 of whatever is enabled. Give that amount for a verdict.")
                     .arg(testedText(trial.mostTested()));
    if (shown.discount > 0)
        found << Tr::tr(
                     "Less the discount of %1 for a small aggregation with slow meters, %2 is credited (%3).")
                     .arg(
                         format::roundPercent(shown.discount),
                         format::power(*shown.deliveredMw * (1 - shown.discount)),
                         sourceInSentence(shown.service.samplingProvenance.value_or(shown.service.provenance)));
    return found;
}

QString firmnessFinding(const Conclusion& conclusion)
{
    QStringList flips;
    for (const Aspect aspect : allOf<Aspect>()) {
        QStringList choices;
        for (const SensitivityResult& outcome : conclusion.outcomes) {
            if (outcome.flips && outcome.alternative->aspect == aspect)
                choices << outcome.alternative->label;
        }
        if (!choices.isEmpty())
            flips << QString("%1 (%2)").arg(format::inSentence(labelOf(aspect)), choices.join("; "));
    }
    if (flips.isEmpty() && conclusion.verification.lead)
        return Tr::tr(
            "No assumption that was tried reverses the verdict, but do not rely on it until the timing "
            "of power is explained.");
    if (flips.isEmpty())
        return Tr::tr("The verdict does not change with any of the other assumptions that were tried.");
    return Tr::tr("The verdict changes with another choice of %1.").arg(format::list(flips));
}

QString fitFinding(const Conclusion& conclusion)
{
    const std::optional<DroopFit>& fit = conclusion.verification.fit;
    if (!fit)
        return Tr::tr("No droop controller fits this response.");
    const std::optional<double> givenMw = conclusion.settings.capacityMw;
    const double capacityMw = givenMw.value_or(fit->peakMw);
    const auto rounded = [](double seconds) { return format::duration(std::round(100 * seconds) / 100); };
    QString text =
        (fit->deadbandAssumed
             ? Tr::tr("Assuming a deadband of %1, the response fits a droop of %2 on %3 and a delay of %4.")
             : Tr::tr("The response fits a deadband of %1, a droop of %2 on %3 and a delay of %4."))
            .arg(format::hertz(fit->deadbandHz),
                 format::percent(fit->droop(capacityMw, conclusion.assessment().recording->band.nominalHz)),
                 format::power(capacityMw), rounded(fit->delayS));
    if (fit->lagS >= 0.005)
        text += ' ' + Tr::tr("It also lags by %1.").arg(rounded(fit->lagS));
    if (!givenMw && !fit->limitMw)
        text +=
            ' ' +
            Tr::tr("It never flattened out, so the plant's capacity, and with it the droop, may be higher.");
    return text;
}

void warnOfCoarseRecord(const Conclusion& conclusion, std::vector<Message>& found)
{
    const ServiceResult& shown = conclusion.shown();
    const Recording& recording = *conclusion.assessment().recording;
    if (shown.trial && !shown.trial->obstacle.isEmpty() && !conclusion.judgement)
        found.push_back({Tr::tr("There can be no verdict, because %1.").arg(shown.trial->obstacle)});
    else if (!shown.trial && shown.service.longestStepS &&
             recording.powerStepS > 1.01 * *shown.service.longestStepS)
        found.push_back(
            {Tr::tr("Power is recorded every %1, and this service calls for %2 or finer.")
                 .arg(format::duration(recording.powerStepS), format::duration(*shown.service.longestStepS))});
    const bool hasVerdictElsewhere =
        std::ranges::any_of(conclusion.outcomes, [&](const SensitivityResult& outcome) {
            return outcome.alternative->aspect == Aspect::RuleSet &&
                   outcome.alternative->trials[shown.service.key].obstacle.isEmpty();
        });
    if (shown.trial && !shown.trial->obstacle.isEmpty() && hasVerdictElsewhere &&
        conclusion.verification.siteCount > 1)
        found.push_back(
            {Tr::tr("The other rule set allows an aggregation to be sampled this slowly."), "rules"});
}

void warnOfRecovery(const Conclusion& conclusion, std::vector<Message>& found)
{
    const Assessment& assessment = conclusion.assessment();
    const ServiceResult& shown = conclusion.shown();
    if (!assessment.recoveredS || *assessment.recoveredS >= assessment.disturbanceS + shown.service.span().toS)
        return;
    const QString after = format::seconds(*assessment.recoveredS - assessment.disturbanceS);
    if (assessment.recoveryS)
        found.push_back(
            {Tr::tr("The assessment stopped when frequency recovered, %1 after the disturbance.").arg(after) +
             ' ' +
             (assessment.rules.recoveryProvenance.standing == RuleSource::Unconfirmed
                  ? Tr::tr("This rule has not been confirmed against the MASS.")
                  : Tr::tr("Source of this rule: %1.")
                        .arg(sourceInSentence(assessment.rules.recoveryProvenance)))});
    else
        found.push_back({Tr::tr("Frequency recovered %1 after the disturbance, but assessment is set to go on. "
                                "That counts against a plant that rightly stopped.")
                             .arg(after),
                         "recovery"});
}

std::optional<Message> leadWarning(const Verification& verification)
{
    if (!verification.lead)
        return std::nullopt;
    const auto& [clockEarlyS, inertiaMws, mayActSooner] = *verification.lead;
    QStringList causes;
    if (clockEarlyS)
        causes << Tr::tr("a power meter whose clock is at least %1 early").arg(format::duration(*clockEarlyS));
    if (inertiaMws)
        causes << Tr::tr("an inertial response of about %1 MWs that has not been taken out")
                      .arg(format::significant(*inertiaMws, 2));
    if (mayActSooner)
        causes << Tr::tr("a controller that acts nearer to nominal than is registered");
    return Message{Tr::tr("Power moves ahead of what frequency asks for, which raises the credit in the first "
                          "seconds. That fits %1.")
                       .arg(causes.join(Tr::tr(", or "))),
                   clockEarlyS ? "clock-correction" : "inertia"};
}

std::optional<Message> tripWarning(const Conclusion& conclusion)
{
    const Assessment& assessment = conclusion.assessment();
    const std::optional<double> tripS = findTripS(assessment.measured);
    // A switching controller may be meant to do just that, and a trip that caused a shortfall is named as its
    // cause.
    if (!tripS || *tripS > assessedSpan(conclusion.shown()).toS ||
        conclusion.settings.registered() == ControllerType::Switching ||
        std::ranges::count(conclusion.reasons, Cause::Tripped, &Reason::cause) > 0)
        return std::nullopt;
    return Message{Tr::tr("Power drops to zero at %1, as in a trip or a switched response. The result counts "
                          "that drop, although no droop controller would make it.")
                       .arg(assessment.recording->timeText(*tripS)),
                   "controller"};
}

} // namespace

std::vector<Message> doubts(const Conclusion& conclusion)
{
    std::vector<Message> found;
    for (const std::optional<Message>& doubt :
         {leadWarning(conclusion.verification), tripWarning(conclusion)}) {
        if (doubt)
            found.push_back(*doubt);
    }
    if (conclusion.judgement && conclusion.judgement->isOutOfScale)
        found.push_back({Tr::tr("Check the unit of the recorded power, and that of the enabled amount."),
                         conclusion.settings.sites.isEmpty() ? "power-unit" : "site-unit"});
    return found;
}

bool isMirrored(const Conclusion& conclusion)
{
    return goesWrongWay(conclusion.shown()) && mirrorsDemand(conclusion.assessment(), conclusion.shown()) &&
           !slopeWorthMw(conclusion) && !findTripS(conclusion.assessment().measured);
}

QStringList findings(const Conclusion& conclusion)
{
    QStringList found = leadingFindings(conclusion);
    if (conclusion.verdict() && !conclusion.outcomes.empty())
        found << firmnessFinding(conclusion);
    if (!conclusion.verification.sites.empty())
        found << sitesFinding(conclusion.verification.sites, conclusion.position);
    // A droop can be bent to fit such a response, but its numbers would mean nothing.
    const bool isNoDroop =
        conclusion.verification.lead ||
        (conclusion.diagnosis &&
         (conclusion.reasons.empty() || std::ranges::any_of(conclusion.reasons, [](const Reason& reason) {
              return reason.cause == Cause::RampLimited || reason.cause == Cause::PowerLimited ||
                     reason.cause == Cause::NotSustained || reason.cause == Cause::Tripped;
          })));
    return isNoDroop || tripWarning(conclusion) ? found : found << fitFinding(conclusion);
}

std::vector<Message> warnings(const Conclusion& conclusion)
{
    const Assessment& assessment = conclusion.assessment();
    const Recording& recording = *assessment.recording;
    const ServiceResult& shown = conclusion.shown();
    const VerifySettings& settings = conclusion.settings;
    std::vector<Message> found = assessment.warnings;
    if (isMirrored(conclusion))
        found.push_back({Tr::tr("The response goes the wrong way. If the power column counts consumption, "
                                "change the sign convention."),
                         settings.sites.isEmpty() ? "power-sign" : "site-sign"});
    std::ranges::copy(doubts(conclusion), std::back_inserter(found));
    if (!shown.deliveredMw)
        found.push_back({Tr::tr("%1 %2.").arg(shown.service.name, outcomeText(shown))});
    if (const std::optional<double> worthMw = slopeWorthMw(conclusion))
        found.push_back(
            {(*worthMw > 0
                  ? Tr::tr("Power was already sloping before the event. Carried on, that slope alone would be "
                           "credited with %1. Name the trajectory, or let the baseline follow the trend.")
                  : Tr::tr("Power was already sloping before the event. Carried on, that slope alone would "
                           "take away %1. Name the trajectory, or let the baseline follow the trend."))
                 .arg(format::power(std::abs(*worthMw))),
             "baseline"});
    std::ranges::copy(recordingWarnings(recording, Uses::FrequencyAndPower), std::back_inserter(found));
    if (!settings.eventTimeS && !settings.disturbanceS)
        warnOfDeeperEvent(recording, settings.event, found);
    for (const FlawGroup& group : groupByFlaw(conclusion.verification.sites, conclusion.position)) {
        if (group.flaw == SiteFlaw::OutOfScale)
            found.push_back({(settings.keepsOutsizedSites
                                  ? Tr::tr("The sum includes sites that are hundreds of times the usual one, "
                                           "so check their unit: %1.")
                                  : Tr::tr("Sites that are hundreds of times the usual one were left out of "
                                           "the sum, as their unit is probably wrong: %1."))
                                 .arg(format::list(group.names, 4)),
                             "keep-outsized"});
    }
    warnOfCoarseRecord(conclusion, found);
    if (assessment.eventNumber > 1 &&
        recording.event(assessment.eventNumber - 1).endS > assessment.baselineSpan.fromS)
        found.push_back(
            {Tr::tr(
                 "An earlier event reaches into the baseline period, so the baseline may hold some response."),
             "event-time"});
    if (conclusion.verdict() && shown.trial && shown.trial->mostTested() < 0.1)
        found.push_back({Tr::tr(
            "So small a test says little about the enabled amount, and the meter's noise may decide it.")});
    if (settings.scaling != Scaling::None)
        found.push_back({Tr::tr("The scaling of step 5 is our own reading, not a confirmed rule.")});
    warnOfRecovery(conclusion, found);
    return found;
}

} // namespace fcas::verify
