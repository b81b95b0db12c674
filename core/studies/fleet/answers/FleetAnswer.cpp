#include "core/studies/fleet/answers/FleetAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Wording.h"
#include "core/studies/fleet/answers/Shortfall.h"

namespace fcas::fleet {
namespace {

/// What the table of the proposed rule comes to.
struct Decision {
    const FleetRequirements& needs;
    std::vector<SchemeKey> schemes = needs.shownSchemes();
    std::optional<SchemeKey> slowest = needs.slowestThatPasses();

    explicit Decision(const FleetRequirements& found) : needs(found) {}

    MinimumFleetSize sizeAt(SchemeKey key) const { return needs.least(key, needs.judged()); }
    bool isOpen() const
    {
        return std::ranges::any_of(schemes, [&](SchemeKey key) { return sizeAt(key).isTooCloseToCall(); });
    }
    /// The one that the cards are about. If none passes, it is the fastest, which had the best chance.
    SchemeKey telling() const { return slowest.value_or(schemes.front()); }
    QString interval() const { return format::duration(telling().intervalS); }
    qint64 discountedSites() const
    {
        const MinimumFleetSize size = sizeAt(telling());
        return std::max(size.high ? size.sites.value_or(1) : 1, needs.sitesToRegister());
    }
    double discount() const { return needs.discountAt(telling(), needs.judged(), discountedSites()); }
    bool isFinerThanRecording() const
    {
        return std::ranges::any_of(
            needs.runs(), [&](const FleetRequirements::Run& run) { return run.entry(telling())->isTooFine; });
    }

    /// The next slower interval if that fails, or else a faster one that does, which a reader would not expect.
    std::optional<SchemeKey> failing() const
    {
        const auto at = std::ranges::find(schemes, telling());
        if (at + 1 != schemes.end() && !sizeAt(*(at + 1)).low)
            return *(at + 1);
        const auto faster = std::find_if(schemes.begin(), at, [&](SchemeKey key) { return !sizeAt(key).low; });
        return faster != at ? std::optional(*faster) : std::nullopt;
    }
};

QString decisionSentence(const Decision& decision, const QString& where)
{
    if (!decision.slowest) {
        const bool isOpen = decision.isOpen();
        const std::optional<Cause> source =
            decision.needs.binding(decision.telling(), decision.needs.judged()).need->source;
        if (!isOpen && source == Cause::Unavailable && !decision.needs.first().comparesWithDelivered)
            return Tr::
                tr("%1, no sampling interval passes, mainly because sites are unavailable. That is a shortfall "
                   "in delivery, not a metering error.")
                    .arg(where);
        if (!isOpen && source == Cause::Outage)
            return Tr::tr(
                       "%1, no sampling interval is accurate enough, mainly because of communications outages.")
                .arg(where);
        return (!isOpen
                    ? Tr::tr("%1, none of the sampling intervals is accurate enough, however large the fleet.")
                : decision.needs.first().mustAllPass
                    ? Tr::tr("%1, no number of trials can show that every fleet is accurate enough.")
                    : Tr::tr("%1, it is too close to call whether any sampling interval is accurate enough. "
                             "More trials may decide it."))
            .arg(where);
    }
    if (decision.isFinerThanRecording())
        return Tr::tr("%1, %2 sampling appears accurate enough, but only a recording with finer samples could "
                      "confirm it.")
            .arg(where, decision.interval());
    const MinimumFleetSize size = decision.sizeAt(*decision.slowest);
    const qint64 toRegister = decision.needs.sitesToRegister();
    const QString passing =
        size.high <= toRegister ? Tr::tr("%1, %2 sampling is accurate enough for fleets from 1 MW (%3) up.")
                                      .arg(where, decision.interval(), sitesText(toRegister))
        : size.sites <= toRegister
            ? Tr::tr("%1, %2 sampling is probably accurate enough for fleets from 1 MW (%3) up.")
                  .arg(where, decision.interval(), sitesText(toRegister))
            : Tr::tr("%1, %2 sampling is accurate enough for fleets of about %3 or more.")
                  .arg(where, decision.interval(), sitesText(size.sites.value_or(1)));
    const std::optional<SchemeKey> failing = decision.failing();
    return firstThatFits(
        {failing ? passing + ' ' + Tr::tr("At %1, no fleet passes.").arg(format::duration(failing->intervalS))
                 : QString(),
         passing});
}

/// The interval of the answer is not that of the sites that keep their own.
QString withFixedGroups(const QString& where, const Digest& fleet)
{
    if (fleet.fixedShare == 0 || fleet.fixedShare > 1 - 1e-9)
        return where;
    const QString share = format::roundPercent(fleet.fixedShare);
    return fleet.fastestFixedS == fleet.slowestFixedS
               ? Tr::tr("%1, with %2 of sites at %3").arg(where, share, format::duration(fleet.slowestFixedS))
               : Tr::tr("%1, with %2 at fixed intervals").arg(where, share);
}

QString judgedText(const Decision& decision)
{
    QStringList judged;
    for (const Measure measure : decision.needs.judged())
        judged << (measure == Measure::Energy  ? Tr::tr("energy")
                   : measure == Measure::Power ? Tr::tr("peak power")
                                               : Tr::tr("credited MW"));
    return format::list(judged);
}

QString decisionConditions(const Decision& decision)
{
    const Method method = decision.telling().method;
    const QString name = format::inSentence(method.label());
    return Tr::tr("Accurate enough means that the error in %1 is %2. The fleet is simulated, and takes %4 to "
                  "reach the 1 MW for registration. Method: %3.")
        .arg(judgedText(decision), decision.needs.standard(),
             method.aggregation == Aggregation::Truncated ? Tr::tr("%1 (last reading)").arg(name) : name,
             sitesText(decision.needs.sitesToRegister()));
}

QString ruleSetLimitText(const Crediting& crediting)
{
    const std::optional<double> requiredS = crediting.service.longestStepS;
    if (!requiredS)
        return {};
    if (const std::optional<AggregateSampling>& easier = crediting.service.aggregateSampling)
        return Tr::tr("%1 requires %2, or %3 for a fleet")
            .arg(crediting.rules.name, format::duration(*requiredS), format::duration(easier->longestStepS));
    return Tr::tr("%1 requires %2").arg(crediting.rules.name, format::duration(*requiredS));
}

QString slowestLabel(const Decision& decision)
{
    if (decision.slowest && decision.isFinerThanRecording())
        return Tr::tr("Slowest that appears to pass");
    return decision.slowest == decision.schemes.back() ? Tr::tr("Slowest tried, and it passes")
                                                       : Tr::tr("Slowest sampling that passes");
}

std::vector<Card> decisionCards(const Decision& decision)
{
    const FleetRequirements& needs = decision.needs;
    const MinimumFleetSize size = decision.sizeAt(decision.telling());
    const qint64 sites = decision.discountedSites();
    return {{slowestLabel(decision),
             decision.slowest    ? decision.interval()
             : decision.isOpen() ? Tr::tr("Too close to call")
                                 : Tr::tr("None passes"),
             ruleSetLimitText(needs.first().crediting), "rule",
             decision.slowest && decision.isFinerThanRecording() ? QString()
                                                                 : Tr::tr("Slowest sampling that passes")},
            {Tr::tr("Minimum fleet size at %1").arg(decision.interval()),
             size.high ? sitesText(size.sites.value_or(1)) : needs.fleetText(size),
             !size.low ? Tr::tr("The error remains in any fleet")
             : size.low == size.high
                 ? Tr::tr("with 95% confidence")
                 : Tr::tr("%1, with 95% confidence").arg(FleetRequirements::rangeText(size)),
             "frontier", Tr::tr("Minimum fleet size") + ", " + decision.interval()},
            {Tr::tr("Discount for over-crediting"), format::percent(decision.discount()),
             Tr::tr("off the reading of %1").arg(sitesText(sites)), "rule"}};
}

/// What the actual response, as a reference, leaves out of the error. Empty if it leaves out nothing.
std::optional<Card> shortfallCard(const FleetView& view)
{
    const Mix& mix = view.mix();
    Shortfall whole;
    for (const Shortfall& each : shortfallsOf(mix, Rule::Trapezoid, mix.shares()))
        whole = {whole.delay + each.delay, whole.unavailable + each.unavailable};
    const bool isLate = mix.hasAny([](const Group& group) { return group.site.delayS() > 0; });
    if (!mix.comparesWithDelivered() || (!isLate && whole.unavailable == 0) || !std::isfinite(whole.total()))
        return std::nullopt;
    return Card{
        whole.unavailable != 0 ? Tr::tr("Shortfall in delivery")
        : view.hasGroups()
            ? Tr::tr("Effect of the response delays")
            : Tr::tr("Effect of the %1 response delay").arg(format::duration(view.result.site.delayS())),
        format::signedPercent(whole.total(), 1), Tr::tr("on energy; only metering error is judged"),
        view.hasGroups() ? "groups" : "response",
        whole.unavailable != 0 ? QString() : Tr::tr("Effect of the response delays")};
}

} // namespace

void addAnswer(const FleetRequirements& needs, const QString& where, Report& report)
{
    const Decision decision(needs);
    // An error that was measured but not judged may be large, so the answer says what it rests on.
    const QString counting = needs.judged() == needs.measures()
                                 ? where
                                 : Tr::tr("%1, counting only %2").arg(where, judgedText(decision));
    report.findings.prepend(
        firstThatFits({decisionSentence(decision, withFixedGroups(counting, needs.first())),
                       decisionSentence(decision, counting), decisionSentence(decision, where)}));
    report.conditions = sentences({decisionConditions(decision), needs.first().fixedIntervals});
    report.cards = decisionCards(decision);
}

Card causeCard(const FleetView& view, const FleetRequirements& needs)
{
    if (const std::optional<Card> card = shortfallCard(view))
        return *card;

    const Decision decision(needs);
    CellIndex cell = view.chosen;
    cell.interval = static_cast<std::size_t>(
        std::ranges::find(view.result.meters, decision.telling().intervalS, &Meter::intervalS) -
        view.result.meters.begin());
    // Where no fleet is enough, the cause is whatever remains in the error that fails.
    const bool isUnmet = !decision.sizeAt(decision.telling()).low;
    const Measure measure =
        isUnmet ? needs.binding(decision.telling(), needs.judged()).measure : Measure::Energy;
    const BudgetLine* cause = view.result.scheme(cell).budget.mainCause(
        measure, isUnmet ? std::nullopt : std::optional(needs.sitesToRegister()), view.settings.share);
    const QString label = Tr::tr("Main source of %1").arg(format::inSentence(labelOf(measure)));
    if (cause == nullptr)
        return {label, Tr::tr("Not identified"), {}, "budget"};
    if (cause->cause == Cause::Unavailable)
        return {label, labelOf(cause->cause), Tr::tr("A shortfall in delivery, not a metering error"),
                "budget"};
    const Moments& floor = cause->floor(measure);
    const Moments own = measure == Measure::Energy ? cause->energy.at(needs.sitesToRegister()) : floor;
    const auto reach = [](const Moments& moments) {
        return std::abs(moments.mean) + 2 * moments.standardDeviation;
    };
    return {label, cause->cause == Cause::Polling ? Tr::tr("Sample timing") : labelOf(cause->cause),
            reach(floor) > reach(own) / 2 ? Tr::tr("More sites do not remove it")
                                          : Tr::tr("It averages out with more sites"),
            "budget"};
}

std::optional<Link> discountLink(const FleetRequirements& needs)
{
    const double discount = std::round(1e4 * Decision(needs).discount()) / 1e4;
    if (!(discount > 0 && discount < 1))
        return std::nullopt;
    return Link{Tr::tr("Price this discount in the FCAS market"),
                "replay",
                {{"discount", "aggregators=" + format::percent(discount)}}};
}

Card limitingRunCard(const FleetRequirements& needs)
{
    const Decision decision(needs);
    const SchemeKey key = decision.failing().value_or(decision.telling());
    const FleetRequirements::Binding limit = needs.binding(key, needs.judged());
    const QString label = Tr::tr("Limit at %1").arg(format::duration(key.intervalS));
    if (limit.need->least.sites == 1)
        return {label, Tr::tr("No limit"), Tr::tr("One site is enough in every run"), "rule"};
    return {label, labelOf(limit.measure), limit.run->summary->label, "rule"};
}

} // namespace fcas::fleet
