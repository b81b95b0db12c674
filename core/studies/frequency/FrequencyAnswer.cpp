#include "core/studies/frequency/FrequencyAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/frequency/Calendar.h"
#include "core/study/QualityViews.h"

#include <QTimeZone>

#include <cmath>

namespace fcas::frequency {
namespace {

/// It is never rounded up to the share that the standard requires, or to all of the time.
QString shareText(const Assessment& assessment, double share)
{
    const double rounded = std::round(share * 1e4) / 1e4;
    const auto reaches = [&](double mark) { return share < mark - 1e-12 && rounded >= mark - 1e-12; };
    return format::percent(reaches(1) || reaches(assessment.standard().normalShare) ? rounded - 1e-4 : rounded,
                           share >= 1 ? 0 : 2);
}

QString breachAnswer(const Assessment& assessment)
{
    const Period& whole = assessment.whole;
    const QString where =
        whole.events == 1
            ? Tr::tr("in its one event")
            : Tr::tr("in %1 of %2 events").arg(format::count(whole.breaches), format::count(whole.events));
    if (!whole.mayMeetShare)
        return Tr::tr("Frequency missed the standard %1, and was within the normal band only %2 of the time.")
            .arg(where, shareText(assessment, whole.testedShare));
    if (whole.excusable == whole.breaches)
        return Tr::tr("Frequency missed the standard %1, unless the cause was more severe than a generation or "
                      "load event.")
            .arg(where);
    if (whole.excusable > 0)
        return Tr::tr("Frequency missed the standard in %1 of %2 events, and in %3 more unless their cause was "
                      "more severe than a generation or load event.")
            .arg(format::count(whole.breaches - whole.excusable), format::count(whole.events),
                 format::count(whole.excusable));
    if (whole.breaches > 1)
        return Tr::tr("Frequency missed the standard %1.").arg(where);
    const JudgedEvent& event = *std::ranges::find(assessment.events, Outcome::Missed, &JudgedEvent::outcome);
    return (event.breaches.ofContainment
                ? Tr::tr("Frequency missed the standard %1, in which it went too far from nominal.")
            : event.breaches.ofStabilisation
                ? Tr::tr("Frequency missed the standard %1, in which it was too slow to stabilise.")
                : Tr::tr("Frequency missed the standard %1, in which it was too slow to recover."))
        .arg(where);
}

QString metAnswer(const Assessment& assessment)
{
    const Period& whole = assessment.whole;
    const QString share = shareText(assessment, whole.tally->shareInBand());
    if (assessment.isBrief())
        return Tr::tr("For the %1 that were recorded, frequency met the standard.")
            .arg(lengthInWords(whole.tally->coveredS));
    if (whole.events == 0)
        return Tr::tr("Frequency met the standard: it was within the normal band %1 of the time, and there was "
                      "no event.")
            .arg(share);
    if (whole.tally->shareInBand() < assessment.standard().normalShare)
        return Tr::tr(
                   "Frequency met the standard: contingencies apart, it was within the normal band %1 of the "
                   "time, and every event stayed within its limits.")
            .arg(shareText(assessment, whole.testedShare));
    return Tr::tr("Frequency met the standard: it was within the normal band %1 of the time, and every event "
                  "stayed within its limits.")
        .arg(share);
}

QString verdictOn(const Assessment& assessment)
{
    const Period& period = assessment.whole;
    const QString share = shareText(assessment, period.testedShare);
    // A test of another band says nothing of whether the standard itself was met.
    if (const double bandHz = assessment.band().halfWidthHz;
        bandHz != assessment.standard().normalBandHz &&
        (period.outcome == Outcome::Met || period.outcome == Outcome::Missed))
        return (period.outcome == Outcome::Met
                    ? Tr::tr("If the normal band were ±%1, frequency would have met the standard.")
                    : Tr::tr("If the normal band were ±%1, frequency would have missed the standard, with its "
                             "events categorised as they are."))
            .arg(format::hertz(bandHz));
    if (period.breaches > 0)
        return breachAnswer(assessment);
    if (!period.meetsShare)
        return (period.mayMeetShare
                    ? Tr::tr("Frequency missed the standard, being within the normal band only %1 of the "
                             "time, unless enough of its excursions were contingency events.")
                    : Tr::tr(
                          "Frequency missed the standard: it was within the normal band only %1 of the time."))
            .arg(share);
    if (const std::optional<double> stepS = assessment.coarseStepS())
        return Tr::tr("Readings %1 apart show no breach of the standard, but only faster ones could confirm "
                      "that it was met.")
            .arg(lengthInWords(*stepS));
    if (period.unjudged > 0)
        return Tr::
            tr("The readings show no breach of the standard, but gaps leave %1 of %2 events without a verdict.")
                .arg(format::count(period.unjudged), format::count(period.events));
    return metAnswer(assessment);
}

QString comparisonAnswer(const Assessment& assessment)
{
    const double beforeHz = assessment.periods[0].tally->standardDeviationHz();
    const double afterHz = assessment.periods[1].tally->standardDeviationHz();
    const Steadiness change = compareSteadiness(beforeHz, afterHz);
    return (change == Steadiness::Steadier
                ? Tr::tr("Frequency was steadier from %1: its standard deviation fell from %2 mHz to %3 mHz.")
            : change == Steadiness::LessSteady
                ? Tr::tr(
                      "Frequency was less steady from %1: its standard deviation rose from %2 mHz to %3 mHz.")
                : Tr::tr("Frequency was about as steady from %1 as before: its standard deviation went from %2 "
                         "mHz to %3 mHz."))
        .arg(instantInWords(assessment.periods[1].span.fromS, assessment.facts()), millihertzText(beforeHz),
             millihertzText(afterHz));
}

const JudgedEvent* deepestOf(const Assessment& assessment)
{
    const auto found = std::ranges::max_element(
        assessment.events, {}, [](const JudgedEvent& event) { return std::abs(event.deviationHz); });
    return found != assessment.events.end() ? &*found : nullptr;
}

QString shareFinding(const Assessment& assessment)
{
    const Period& whole = assessment.whole;
    const QString text =
        Tr::tr("Frequency was within ±%1 of nominal for %2 of the time, and the standard requires %3.")
            .arg(format::hertz(assessment.band().halfWidthHz),
                 shareText(assessment, whole.tally->shareInBand()),
                 format::roundPercent(assessment.standard().normalShare));
    if (!assessment.standard().exemptsEvents || whole.events == 0 || std::isnan(whole.shareWithoutEvents))
        return text;
    return text + ' ' +
           (std::ranges::any_of(assessment.events, &JudgedEvent::isContingency)
                ? Tr::tr(
                      "Without the events that are marked as contingencies, which it exempts, the share is %1.")
                      .arg(shareText(assessment, whole.shareWithoutEvents))
                : Tr::tr("It exempts contingency events, and none has been marked as one."));
}

QStringList otherFindings(const Assessment& assessment)
{
    const timeline::Tally& all = *assessment.whole.tally;
    QStringList found{shareFinding(assessment),
                      Tr::tr("Its mean was %1 Hz, and its standard deviation was %2 mHz.")
                          .arg(format::fixed(assessment.band().nominalHz + all.meanDeviationHz(), 4),
                               millihertzText(all.standardDeviationHz()))};
    const auto shareOf = [](const Slice& slice) { return slice.tally.shareInBand(); };
    const std::vector<Slice> months = monthsOf(assessment);
    const std::vector<Slice> days = daysOf(assessment);
    if (months.size() > 1 && all.outsideS > 0) {
        const Slice worst = std::ranges::min(months, {}, shareOf);
        found << Tr::tr("The worst month was %1, with %2 of its time in the band.")
                     .arg(worst.name, shareText(assessment, shareOf(worst)));
    }
    if (days.size() > 1 && all.outsideS > 0) {
        const Slice worst = std::ranges::max(days, {}, [](const Slice& day) { return day.tally.outsideS; });
        found << Tr::tr("The worst day was %1, with %2 outside the band.")
                     .arg(worst.name, lengthInWords(worst.tally.outsideS));
    }
    if (const JudgedEvent* deepest = deepestOf(assessment))
        found << Tr::tr("The furthest that it went was %1, in event %2 at %3.")
                     .arg(format::hertz(deepest->measured->extremeHz), QString::number(deepest->number),
                          assessment.facts().timeText(deepest->measured->extremeS));
    if (const qint64 marginal = assessment.survey().marginalExcursions; marginal > 0)
        found
            << Tr::tr(
                   "Marginal excursions, which go no more than %1 past the band, count as time outside it but "
                   "not as events. Their number is %2.")
                   .arg(format::hertz(assessment.band().grazeHz), format::count(marginal));
    return found;
}

std::vector<Card> cardsOfWhole(const Assessment& assessment)
{
    const Period& whole = assessment.whole;
    const timeline::Tally& all = *whole.tally;
    const JudgedEvent* deepest = deepestOf(assessment);
    const double nominalHz = assessment.band().nominalHz;
    return {{Tr::tr("Time within the normal band"), shareText(assessment, all.shareInBand()),
             Tr::tr("The standard requires %1").arg(format::roundPercent(assessment.standard().normalShare)),
             "archive"},
            {Tr::tr("Events that broke a limit"),
             whole.events == 0
                 ? Tr::tr("No events")
                 : Tr::tr("%1 of %2").arg(format::count(whole.breaches), format::count(whole.events)),
             whole.unassigned > 0 ? Tr::tr("%1 without a category").arg(format::count(whole.unassigned))
                                  : Tr::tr("containment and recovery"),
             whole.events == 0 ? "archive" : "events"},
            {Tr::tr("Furthest from nominal"),
             format::hertz(nominalHz - all.leastHz > all.mostHz - nominalHz ? all.leastHz : all.mostHz),
             deepest == nullptr              ? Tr::tr("not an event")
             : deepest->entry.name.isEmpty() ? assessment.facts().timeText(deepest->measured->extremeS)
                                             : deepest->entry.name,
             deepest != nullptr ? "event" : "archive"},
            {Tr::tr("Standard deviation"), Tr::tr("%1 mHz").arg(millihertzText(all.standardDeviationHz())),
             Tr::tr("about a mean of %1 Hz").arg(format::fixed(nominalHz + all.meanDeviationHz(), 3)),
             "histogram"}};
}

std::vector<Card> cardsOfPeriods(const Assessment& assessment)
{
    const Period& before = assessment.periods[0];
    const Period& after = assessment.periods[1];
    const auto deviation = [](const Period& period) {
        return Tr::tr("%1 mHz").arg(millihertzText(period.tally->standardDeviationHz()));
    };
    const auto verdict = [](const Period& period) {
        if (period.outcome == Outcome::Missed && period.mayMeetShare && period.excusable == period.breaches)
            return Tr::tr("Missed unless exempt");
        return period.outcome == Outcome::Met      ? Tr::tr("Met")
               : period.outcome == Outcome::Missed ? Tr::tr("Missed")
                                                   : Tr::tr("No verdict");
    };
    const QString was = Tr::tr("before: %1");
    return {{Tr::tr("Standard deviation after"), deviation(after), was.arg(deviation(before)), "histogram"},
            {Tr::tr("Time within the band after"), shareText(assessment, after.tally->shareInBand()),
             was.arg(shareText(assessment, before.tally->shareInBand())), "periods"},
            {Tr::tr("The standard after"), verdict(after), was.arg(format::inSentence(verdict(before))),
             "periods"}};
}

QString conditionsOf(const Assessment& assessment)
{
    const timeline::Facts& facts = assessment.facts();
    QString text = Tr::tr("The readings cover %1 from %2, and the normal band is ±%3.")
                       .arg(lengthInWords(assessment.whole.tally->coveredS), instantInWords(0, facts),
                            format::hertz(assessment.band().halfWidthHz));
    if (const std::optional<int> offsetS = facts.clock.writtenOffsetS; offsetS.value_or(0) != 0)
        text +=
            ' ' + Tr::tr("All times are in %1.").arg(QString::fromLatin1(QTimeZone(offsetS.value_or(0)).id()));
    if (!assessment.periods.empty())
        return text + ' ' + Tr::tr("Two periods do not show why they differ.");
    if (assessment.whole.unassigned > 0 && assessment.standard().exemptsEvents)
        text += ' ' + Tr::tr("An event that has no category in the event library is tested as a generation "
                             "or load event, and is not exempt.");
    return text;
}

} // namespace

void addAnswer(const Assessment& assessment, Report& report)
{
    const Period& whole = assessment.whole;
    report.findings = QStringList{verdictOn(assessment)} + otherFindings(assessment);
    report.conditions = conditionsOf(assessment);
    report.cards = assessment.periods.empty() ? cardsOfWhole(assessment) : cardsOfPeriods(assessment);
    if (!assessment.periods.empty()) {
        report.question = Tr::tr("Did the quality of frequency change between the two periods?");
        report.findings.prepend(Tr::tr("Its time within the normal band went from %1 to %2.")
                                    .arg(shareText(assessment, assessment.periods[0].tally->shareInBand()),
                                         shareText(assessment, assessment.periods[1].tally->shareInBand())));
        report.findings.prepend(comparisonAnswer(assessment));
    }
    const double nominalHz = assessment.band().nominalHz;
    const timeline::Tally& all = *whole.tally;
    report.keyFigures = {
        {"within_band_pct", Tr::tr("Time within the band"), "%", 100 * all.shareInBand(), Worse::Lower},
        {"sd_hz", Tr::tr("Standard deviation"), "Hz", all.standardDeviationHz(), Worse::Higher},
        {"events", Tr::tr("Events"), {}, static_cast<double>(whole.events), Worse::Higher},
        {"breaches",
         Tr::tr("Events that broke a limit"),
         {},
         static_cast<double>(whole.breaches),
         Worse::Higher},
        {"deviation_hz", Tr::tr("Largest deviation"), "Hz",
         (nominalHz - all.leastHz > all.mostHz - nominalHz ? all.leastHz : all.mostHz) - nominalHz,
         Worse::FurtherFromZero}};
}

} // namespace fcas::frequency
