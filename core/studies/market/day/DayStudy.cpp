#include "core/studies/market/day/DayStudy.h"

#include "core/base/Format.h"
#include "core/settings/Offers.h"
#include "core/stats/Sums.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/day/DayViews.h"
#include "core/studies/market/day/IntervalCase.h"

namespace fcas::market {
namespace {

QString takingsText(double dollars)
{
    return format::dollars(dollars, std::abs(dollars) < 100 ? 2 : 0);
}

/// Null unless it has been sought, and has a secure interval.
const Sequence* comparableWhole(const DayResult& result)
{
    return result.whole && result.whole->secureCount() > 0 ? result.whole.get() : nullptr;
}

/// `subject` is the whole area, or one unit.
QString inertiaFinding(const QString& subject, double linearDollars, std::optional<double> wholeDollars)
{
    if (!wholeDollars)
        return Tr::tr("The inertia of %1 earns %2 at the linear prices.")
            .arg(subject, takingsText(linearDollars));
    if (std::max(linearDollars, *wholeDollars) < 0.005)
        return Tr::tr(
                   "The inertia of %1 earns nothing, at the linear prices or with every unit fully on or off.")
            .arg(subject);
    return (tellDifferentStories(linearDollars, *wholeDollars)
                ? Tr::tr("The two prices disagree: the inertia of %1 earns %2 at linear prices, but %3 with "
                         "units fully on or off.")
                : Tr::tr("The inertia of %1 earns %2 at the linear prices, and %3 with every unit fully on or "
                         "off."))
        .arg(subject, takingsText(linearDollars), takingsText(*wholeDollars));
}

QStringList dayFindings(const DayResult& result)
{
    const Day& day = *result.day;
    const Sequence* whole = comparableWhole(result);
    QStringList inertia;
    QStringList others;
    for (std::size_t index = 0; index < day.earners.size(); ++index) {
        const Earner& earner = day.earners[index];
        const Takings& takings = result.linear->takings[index];
        if (!earner.isAdded())
            continue;
        if (earner.inertiaMws > 0)
            inertia << inertiaFinding(format::quoted(earner.name), takings.inertiaDollars,
                                      whole != nullptr ? std::optional(whole->takings[index].inertiaDollars)
                                                       : std::nullopt);
        others << Tr::tr("At the linear prices, %1 earns %2 from energy and %3 from response. It draws %4 MWh "
                         "and supplies %5 MWh.")
                      .arg(format::quoted(earner.name), takingsText(takings.energyDollars),
                           takingsText(takings.responseDollars), format::grouped(takings.drawnMwh, 0),
                           format::grouped(takings.energyMwh + takings.drawnMwh, 0));
    }
    inertia << inertiaFinding(day.area, result.linear->total().inertiaDollars,
                              whole != nullptr ? std::optional(whole->total().inertiaDollars) : std::nullopt);
    others << Tr::tr("Energy clears at a mean of %1/MWh, where the published mean was %2/MWh.")
                  .arg(format::dollars(result.linear->mean(&Step::energyPrice)),
                       format::dollars(result.linear->mean(&Step::publishedEnergyPrice)));
    return inertia + others;
}

/// A new unit is paid the prices that it has itself brought down.
QString unaidedSentence(const DayResult& result)
{
    if (!result.unaided)
        return {};
    return (result.unaided->secureCount() == result.linear->secureCount()
                ? Tr::tr("The additions take the linear payment for all inertia from %1 to %2.")
                      .arg(takingsText(result.unaided->total().inertiaDollars),
                           takingsText(result.linear->total().inertiaDollars))
                : Tr::tr("Without the additions, %1 of the intervals would be secure.")
                      .arg(format::count(result.unaided->secureCount()))) +
           ' ';
}

QString dayConditions(const Day& day)
{
    QStringList losses;
    for (const Contingency& contingency : day.contingencies) {
        if (contingency.credible)
            losses << (contingency.sizeMw ? Tr::tr("%1 (%2)").arg(format::inSentence(contingency.name),
                                                                  format::power(*contingency.sizeMw))
                                          : format::inSentence(contingency.name));
    }
    return Tr::tr("It covers %1. The prices depend strongly on the assumed inertia and contingencies: %2. This "
                  "market is a proposal.")
        .arg(day.period.inWords(), format::list(losses, 3));
}

std::vector<Card> dayCards(const DayResult& result)
{
    const Sequence& linear = *result.linear;
    const Sequence* whole = comparableWhole(result);
    const auto beside = [&](const auto& textOf) {
        return whole != nullptr ? Tr::tr("with units on or off: %1").arg(textOf(*whole))
                                : Tr::tr("at the linear prices");
    };
    const auto inertiaText = [](const Sequence& each) { return takingsText(each.total().inertiaDollars); };
    const auto responseText = [](const Sequence& each) { return takingsText(each.total().responseDollars); };
    return {
        {Tr::tr("Paid for inertia"), inertiaText(linear), beside(inertiaText), "inertia-price"},
        {Tr::tr("Paid for response"), responseText(linear), beside(responseText), "earnings"},
        {Tr::tr("Mean energy price"), format::dollars(linear.mean(&Step::energyPrice)),
         Tr::tr("per MWh; published: %1").arg(format::dollars(linear.mean(&Step::publishedEnergyPrice))),
         "energy-price"},
        {Tr::tr("Secure intervals"),
         Tr::tr("%1 of %2").arg(format::count(linear.secureCount()), format::count(std::ssize(linear.steps))),
         beside([](const Sequence& each) { return format::count(each.secureCount()); }), "intervals"}};
}

void warnOfSequence(const Sequence& sequence, const QString& name, const Day& day, Report& report)
{
    if (const auto first = std::ranges::find(sequence.steps, false, &Step::isSecure);
        first != sequence.steps.end()) {
        report.undermining
            << Tr::tr("%1: %2 of the intervals are not secure, and earn nothing. In the first, which ends at "
                      "%3, %4.")
                   .arg(
                       name, format::count(std::ssize(sequence.steps) - sequence.secureCount()),
                       nem::endingText(
                           day.period.intervals[static_cast<std::size_t>(first - sequence.steps.begin())].endS),
                       sequence.firstFailure);
        report.warnings.push_back({report.undermining.back()});
    }
    if (sequence.unproven > 0)
        report.warnings.push_back(
            {Tr::tr("%1: in %2 of the intervals, the mix is secure but was not proved to be the cheapest.")
                 .arg(name, format::count(sequence.unproven))});
}

void warnOfPeaks(const Sequence& sequence, Report& report)
{
    std::vector<double> paid;
    for (const Step& step : sequence.steps)
        paid.push_back(step.isSecure ? step.inertiaPrice * step.inertiaMws : 0);
    std::ranges::sort(paid, std::greater());
    const std::size_t few = paid.size() / 5;
    const double share = stats::sum(std::span(paid).first(few)) / stats::sum(paid);
    if (share > 0.8 && sequence.total().inertiaDollars > 1)
        report.warnings.push_back(
            {Tr::tr(
                 "%1 of the linear payment for inertia falls in %2 of the intervals, so another period could "
                 "give a very different total.")
                 .arg(format::percent(std::min(share, 1.0), 0), format::count(static_cast<qint64>(few)))});
}

std::vector<Offer> dayOffers(const Day& day, std::size_t shown, const MarketSettings& settings)
{
    const bool hasUsualLosses = day.additions.contingencies.empty();
    std::vector<Offer> offers{
        offerOf("region", settings.region.isEmpty() ? day.area : QString(),
                day.period.tables->namesOf(~nem::Regions())),
        day.period.offer("show-interval", shown),
        {"loss", format::power(day.contingencies.front().sizeMw.value_or(0)), {}, hasUsualLosses},
        {"rate-limit", {}, {}, hasUsualLosses},
        {"time-limit", {}, {}, settings.whole},
        {"whole-gap", {}, {}, settings.whole}};
    for (const char* key : {"show-contingency", "inertia-payment", "normal-band", "compare", "mandate", "sweep",
                            "sweep-from", "sweep-to", "sweep-steps"})
        offers.push_back({key, {}, {}, false});
    return offers;
}

Report dayReport(const DayResult& result, const MarketSettings& settings)
{
    const Day& day = *result.day;
    const Sequence& linear = *result.linear;
    const auto dearest = std::ranges::max_element(
        linear.steps, {}, [](const Step& step) { return step.isSecure ? step.inertiaPrice : -1; });
    const std::size_t shown = settings.shownInterval
                                  ? day.period.placeOf(*settings.shownInterval, "show-interval")
                                  : static_cast<std::size_t>(dearest - linear.steps.begin());
    Report made;
    made.question = Tr::tr("What would inertia and frequency response have earned on these offers?");
    made.findings = dayFindings(result);
    made.conditions = unaidedSentence(result) + dayConditions(day);
    made.cards = dayCards(result);
    warnOfSequence(linear, Tr::tr("Linear"), day, made);
    warnOfPeaks(linear, made);
    if (result.whole)
        warnOfSequence(*result.whole, Tr::tr("Unit commitment"), day, made);
    std::ranges::copy(day.warnings, std::back_inserter(made.warnings));
    day.period.describe(
        Tr::tr("Inertia, storage and the contingencies are assumed. The market is a proposal, not a live one."),
        made);
    addDayViews(result, shown, made);
    made.json = dayJson(result);
    made.offers = dayOffers(day, shown, settings);
    made.keyFigures = {
        {"inertia_dollars", Tr::tr("Paid for inertia"), "$", linear.total().inertiaDollars},
        {"response_dollars", Tr::tr("Paid for response"), "$", linear.total().responseDollars},
        {"energy_price", Tr::tr("Mean energy price"), "$/MWh", linear.mean(&Step::energyPrice), Worse::Higher},
        {"secure_intervals",
         Tr::tr("Secure intervals"),
         {},
         static_cast<double>(linear.secureCount()),
         Worse::Lower}};
    if (const Sequence* whole = comparableWhole(result))
        made.keyFigures.push_back({"whole_inertia_dollars", Tr::tr("Paid for inertia with unit commitment"),
                                   "$", whole->total().inertiaDollars});

    const Case opened = caseOf(day, shown, carriedInto(shown, day, linear)).stated;
    const QByteArray text = toToml(opened);
    const QString ending = nem::endingText(day.period.intervals[shown].endS);
    made.links = {{.label = Tr::tr("Open %1 as a case").arg(ending),
                   .command = "market",
                   .changes = {{"case", QString::fromUtf8(text)}, {"case-name", opened.system.name}},
                   .handsOver = ending}};
    made.attachments = {{{}, "case.toml", [text] { return text; }}};
    return made;
}

Analysis analysisOfDay(const DayResult& result)
{
    if (result.linear->secureCount() == 0)
        throw InputError(
            Tr::tr("No interval can be made secure. In the first, %1.").arg(result.linear->firstFailure),
            "loss");
    return [result](const Settings& view) { return dayReport(result, view.as<MarketSettings>()); };
}

std::shared_ptr<const Sequence> sequenceOf(const Day& day, const MarketSettings& settings,
                                           Commitment commitment, Job& job)
{
    return std::make_shared<const Sequence>(clearInSequence(day, settings, commitment, job));
}

void addLinear(DayResult& result, const MarketSettings& settings, Job& job)
{
    result.linear = sequenceOf(*result.day, settings, Commitment::Linear, job);
    if (const std::optional<Day> unaided = withoutAddedUnits(*result.day))
        result.unaided = sequenceOf(*unaided, settings, Commitment::Linear, job);
}

} // namespace

Draft draftDay(const Settings& settings, Job& job)
{
    const auto& own = settings.as<MarketSettings>();
    DayResult first{std::make_shared<const Day>(openDay(own, job)), {}};
    addLinear(first, own, job);
    if (!own.whole)
        return {analysisOfDay(first)};
    return {analysisOfDay(first),
            [first, own](Job& later) {
                return analysisOfDay({first.day, first.linear,
                                      sequenceOf(*first.day, own, Commitment::Whole, later), first.unaided});
            },
            Tr::tr("Solving the unit commitment…")};
}

Analysis analyseDay(const Settings& settings, Job& job)
{
    const auto& own = settings.as<MarketSettings>();
    DayResult result{std::make_shared<const Day>(openDay(own, job)), {}};
    job.forEach(own.whole ? 2 : 1, [&](std::size_t index) {
        // The slower of the two shows the progress.
        Job quiet(job, 2);
        if (index == 0)
            addLinear(result, own, own.whole ? quiet : job);
        else
            result.whole = sequenceOf(*result.day, own, Commitment::Whole, job);
    });
    return analysisOfDay(result);
}

} // namespace fcas::market
