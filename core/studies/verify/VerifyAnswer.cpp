#include "core/studies/verify/VerifyAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/studies/verify/VerifyFindings.h"

namespace fcas::verify {
namespace {

/// "fast raise"
QString serviceWords(const Conclusion& conclusion)
{
    return format::inSentence(conclusion.shown().service.name) + ' ' +
           format::inSentence(labelOf(conclusion.assessment().direction));
}

bool isSensitive(const Conclusion& conclusion)
{
    return std::ranges::any_of(conclusion.outcomes, &SensitivityResult::flips);
}

/// With the digits that it takes to tell two amounts apart.
std::pair<QString, QString> amountTexts(double oneMw, double otherMw)
{
    const auto text =
        format::roughPower(oneMw) == format::roughPower(otherMw) ? format::power : format::roughPower;
    return {text(oneMw), text(otherMw)};
}

QString verdictSentence(const Conclusion& conclusion, const WindowJudgement& deciding, const QString& who)
{
    const auto [credited, required] = amountTexts(deciding.trial.deliveredMw, deciding.requiredMw);
    const bool isShort = deciding.verdict == Verdict::Short;
    if (isSensitive(conclusion))
        return (isShort ? Tr::tr("%1 appears to fall short, with %2 of the %3 required, but another reasonable "
                                 "assumption reverses that verdict.")
                        : Tr::tr("%1 appears to comply, with %2 against the %3 required, but another "
                                 "reasonable assumption reverses that verdict."))
            .arg(who, credited, required);
    if (isShort && std::ranges::count(conclusion.reasons, Cause::Tripped, &Reason::cause) > 0 &&
        deciding.trial.deliveredMw < 0)
        return Tr::tr(
                   "%1 fell short: it tripped during the event, and lost the %2 that it had been running at.")
            .arg(who, format::roughPower(std::abs(conclusion.assessment().baselineMw)));
    const QString where = whereText(deciding.trial);
    if (isShort && std::abs(deciding.shareGiven()) < 0.05)
        return Tr::tr("%1 fell short: %2 it gave next to nothing, and this event required %3.")
            .arg(who, where, required);
    if (isShort && deciding.shareGiven() < 0)
        return Tr::tr("%1 fell short: %2 its power moved the wrong way, where this event required %3.")
            .arg(who, where, required);
    if (isShort)
        return Tr::tr("%1 fell short: %2 it is credited with %3, and this event required %4.")
            .arg(who, where, credited, required);
    if (deciding.trial.deliveredMw >= deciding.requiredMw * (1 - 1e-6))
        return Tr::tr(
                   "%1 complied in every window. At the closest, it is credited with %2 where %3 was required.")
            .arg(who, credited, required);
    return deciding.trial.deliveredMw >= deciding.requiredMw * (1 - conclusion.settings.tolerance)
               ? Tr::tr("%1 complied: it is credited with %2, which is within %4 of the %3 that this event "
                        "required.")
                     .arg(who, credited, required, format::roundPercent(conclusion.settings.tolerance))
               : Tr::tr("%1 is not shown to fall short: its %2 is within the meters' noise of the %3 required.")
                     .arg(who, credited, required);
}

QString verificationSentence(const Conclusion& conclusion)
{
    const ServiceResult& shown = conclusion.shown();
    const QString who = conclusion.verification.siteCount > 1 ? Tr::tr("The fleet") : Tr::tr("The plant");
    if (!shown.deliveredMw || !shown.trial)
        return firstThatFits({Tr::tr("This service cannot be assessed, because %1.").arg(shown.obstacle),
                              Tr::tr("This service cannot be assessed from this recording.")});
    if (conclusion.judgement && conclusion.judgement->isOutOfScale)
        return Tr::
            tr("There is no verdict, because a unit is probably wrong: the response reads as %1, and %2 was "
               "enabled.")
                .arg(format::roughPower(*shown.deliveredMw),
                     format::power(conclusion.settings.enabledMw.value_or(0)));
    if (isMirrored(conclusion))
        return Tr::tr("Nothing was delivered, because the recorded power moved the wrong way. Check whether "
                      "its column counts consumption.");
    if (conclusion.judgement && conclusion.judgement->deciding)
        return verdictSentence(conclusion, *conclusion.judgement->deciding, who);
    return (conclusion.obstacle().isEmpty()
                ? Tr::tr("%1 is credited with %2. Enter the amount that it was enabled for to get a verdict.")
                : Tr::tr("%1 is credited with %2, but this recording cannot support a verdict."))
        .arg(who, format::roughPower(*shown.deliveredMw));
}

QString verificationConditions(const Conclusion& conclusion, const QString& answer)
{
    const ServiceResult& shown = conclusion.shown();
    const QString obstacle = conclusion.obstacle();
    const QString rules =
        Tr::tr("This is the %1 service under the rule set “%2”, for the event at %3.")
            .arg(serviceWords(conclusion), conclusion.assessment().rules.name,
                 conclusion.assessment().recording->timeText(conclusion.assessment().disturbanceS));
    if (!obstacle.isEmpty() && !answer.contains(obstacle))
        return Tr::tr("The reason is that %1.").arg(obstacle) + ' ' + rules;
    if (conclusion.verdict() == Verdict::Meets && shown.trial && shown.trial->mostTested() < 0.9)
        return rules + ' ' +
               Tr::tr("It tested only %1 of the amount that was enabled.")
                   .arg(format::percent(shown.trial->mostTested(), 0));
    const std::optional<std::size_t> place = conclusion.judgement && conclusion.judgement->deciding
                                                 ? conclusion.judgement->deciding->trial.place
                                                 : shown.binding;
    // Otherwise the amount would seem to disagree with the trace below it.
    if (!place || shown.windows[*place].window.factor == 1)
        return rules;
    const ServiceWindow& window = shown.windows[*place].window;
    return rules + ' ' +
           Tr::tr("The rules credit %1 times the mean response from %2 to %3.")
               .arg(format::trimmed(window.factor), format::trimmed(window.span.fromS),
                    format::seconds(window.span.toS));
}

Card causeCard(const Diagnosis& diagnosis)
{
    const QString label = Tr::tr("Likely cause");
    if (diagnosis.reasons.empty())
        return {label, Tr::tr("Not identified"), Tr::tr("No single model explains the response"), "cause"};
    const QString first = labelOf(diagnosis.reasons.front().cause);
    if (diagnosis.reasons.size() == 1)
        return {label, first, Tr::tr("from the model that fits the response"), "cause"};
    return {label, first,
            (diagnosis.isEitherOr ? Tr::tr("or else: %1") : Tr::tr("and also: %1"))
                .arg(format::inSentence(labelOf(diagnosis.reasons[1].cause))),
            "cause"};
}

std::vector<Card> verificationCards(const Conclusion& conclusion)
{
    const ServiceResult& shown = conclusion.shown();
    if (!shown.deliveredMw || !shown.trial || (conclusion.judgement && conclusion.judgement->isOutOfScale))
        return {};
    if (!conclusion.judgement || !conclusion.judgement->deciding) {
        std::vector<Card> cards{
            {Tr::tr("Credited"), format::roughPower(*shown.deliveredMw), serviceWords(conclusion), "windows"}};
        if (shown.trial->obstacle.isEmpty())
            cards.push_back({Tr::tr("Share that this event tests"),
                             format::percent(shown.trial->mostTested(), 0),
                             Tr::tr("of whatever amount is enabled"), "services"});
        return cards;
    }
    const WindowJudgement& deciding = *conclusion.judgement->deciding;
    const auto [credited, required] = amountTexts(deciding.trial.deliveredMw, deciding.requiredMw);
    std::vector<Card> cards{
        {Tr::tr("Credited %1").arg(whereText(deciding.trial)),
         deciding.trial.deliveredMw > 0 ? credited : Tr::tr("Nothing"),
         deciding.shareGiven() < -0.05
             ? Tr::tr("Power moved the wrong way")
             : Tr::tr("%1 of what was required").arg(format::percent(std::max(0.0, deciding.shareGiven()), 0)),
         "windows"},
        {Tr::tr("Required by this event"), required,
         Tr::tr("of the %1 that was enabled").arg(format::power(conclusion.settings.enabledMw.value_or(0))),
         "judged"}};
    if (conclusion.diagnosis && !isMirrored(conclusion))
        cards.push_back(causeCard(*conclusion.diagnosis));
    if (!conclusion.outcomes.empty())
        cards.push_back(
            {Tr::tr("With other assumptions"),
             isSensitive(conclusion)        ? Tr::tr("Verdict changes")
             : conclusion.verification.lead ? Tr::tr("Check the timing")
                                            : Tr::tr("Same verdict"),
             Tr::tr("%1 of %2 changes of method reverse it")
                 .arg(format::count(std::ranges::count_if(conclusion.outcomes, &SensitivityResult::flips)),
                      format::count(std::ssize(conclusion.outcomes))),
             "alternatives"});
    return cards;
}

} // namespace

void addAnswer(const Conclusion& conclusion, Report& report)
{
    report.findings.prepend(verificationSentence(conclusion));
    report.conditions = verificationConditions(conclusion, report.findings.front());
    report.cards = verificationCards(conclusion);
}

} // namespace fcas::verify
