#include "core/studies/market/MarketFindings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Sums.h"
#include "core/studies/market/ReplayFigures.h"
#include "core/studies/market/whole/WholeViews.h"

#include <cmath>

namespace fcas::market {
namespace {

QString headline(const MarketResult& outcome)
{
    const Clearing& cleared = outcome.cleared;
    const QString cost = format::dollars(cleared.costPerH, 0);
    if (!cleared.converged)
        return Tr::tr("The clearing did not converge. The best mix that was found costs %1 an hour, and may "
                      "not be the cheapest.")
            .arg(cost);
    if (!cleared.isSecure())
        return Tr::tr("The cheapest mix costs %1 an hour, but it is not secure: frequency breaks its limit "
                      "between the times that were checked.")
            .arg(cost);
    if (outcome.whole && outcome.whole->status == WholeStatus::Infeasible)
        return Tr::tr("No mix of units that are fully on or off is secure. Only partly committed units would "
                      "be, at %1 an hour.")
            .arg(cost);
    return (cleared.isCheapest() ? Tr::tr("The cheapest secure mix costs %1 an hour, with %2 MW of frequency "
                                          "response and %3 MWs of inertia.")
                                 : Tr::tr("The best secure mix that was found costs %1 an hour, with %2 MW of "
                                          "frequency response and %3 MWs of inertia."))
        .arg(cost, format::grouped(stats::sum(cleared.dispatch.responseMw), 0),
             format::grouped(committedInertiaMws(outcome.market.stated, cleared.dispatch), 0));
}

QString priceText(double dollars, int digits)
{
    return (dollars < 0 ? "-$" : "$") + format::significant(std::abs(dollars), digits);
}

QString pricesFinding(const Market& market, const Clearing& cleared)
{
    const double price = inertiaPrice(market, cleared);
    const QString inertia = priceText(price, 4);
    for (const Region& region : market.stated.regions) {
        if (price > inertiaPriceIn(market, cleared, {}) &&
            inertiaPriceIn(market, cleared, region.name) == price)
            return Tr::tr("Energy clears at %1/MWh, and inertia at %2/h per MWs in %3, where it is dearest.")
                .arg(format::dollars(cleared.energyPrice), inertia, region.name);
    }
    return Tr::tr("Energy clears at %1/MWh and inertia at %2/h per MWs.")
        .arg(format::dollars(cleared.energyPrice), inertia);
}

/// Empty unless the two solutions pay inertia very differently.
QString disagreement(const MarketResult& outcome)
{
    if (!outcome.whole || !outcome.whole->clearing)
        return {};
    const auto paid = [&](const Clearing& clearing) {
        return stats::sum(paymentsOf(outcome.market, clearing, InertiaPayment::Committed).inertia);
    };
    const double linear = paid(outcome.cleared);
    const double whole = paid(*outcome.whole->clearing);
    return tellDifferentStories(linear, whole)
               ? Tr::tr("Inertia earns %1 an hour at these prices, but %2 if units are fully on or off.")
                     .arg(format::dollars(linear, 0), format::dollars(whole, 0))
               : QString();
}

/// The least cost often leaves a little unmet at the horizon. A lot means that the horizon is doing the work.
std::optional<Message> unmetAtHorizon(const Hazard& hazard, const Replay& replay, double sizeMw)
{
    const double unmetMw = sizeMw - replay.deliveredMw(hazard.horizonS) -
                           hazard.reliefMwPerHz * replay.deviationHz(hazard.horizonS);
    if (unmetMw <= 0.1 * sizeMw + 1e-6 || !replay.isSecure())
        return std::nullopt;
    return Message{Tr::tr("After %1, frequency is secure only to the horizon of %2: it is then still moving "
                          "away, with %3 MW unmet.")
                       .arg(format::quoted(hazard.stated.name), format::seconds(hazard.horizonS),
                            format::significant(unmetMw, 3))};
}

} // namespace

std::vector<Message> underminingWarnings(const MarketResult& outcome)
{
    const Market& market = outcome.market;
    std::vector<Message> found;
    const Clearing& whole =
        outcome.whole && outcome.whole->clearing ? *outcome.whole->clearing : outcome.cleared;
    for (std::size_t index = 0; const Hazard& hazard : market.credible) {
        const auto lacksInertia = [&](const Clearing& clearing) {
            return clearing.dispatch.inertiaMws(market, hazard) < 1 && clearing.dispatch.sizeMw(hazard) > 0;
        };
        if (lacksInertia(outcome.cleared) || lacksInertia(whole))
            found.push_back(
                {Tr::tr("After %1 next to no inertia is left, where the swing equation means nothing. Its "
                        "replay and the price of inertia cannot be relied on; a rate limit would keep some.")
                     .arg(format::quoted(hazard.stated.name))});
        if (const std::optional<Message> unmet = unmetAtHorizon(hazard, outcome.cleared.replays[index++],
                                                                outcome.cleared.dispatch.sizeMw(hazard)))
            found.push_back(*unmet);
    }
    return found;
}

QStringList findings(const MarketResult& outcome)
{
    const Clearing& cleared = outcome.cleared;
    QStringList found{headline(outcome), pricesFinding(outcome.market, cleared)};
    if (cleared.converged && !cleared.isCheapest() && std::isfinite(cleared.boundPerH))
        found.insert(1, Tr::tr("No other can be more than %1/h cheaper.")
                            .arg(format::dollars(cleared.costPerH - cleared.boundPerH)));
    if (const QString whole = wholeFinding(outcome); !whole.isEmpty())
        found << whole;
    for (const Design& design : outcome.designs) {
        const double extra = design.clearing.costPerH - cleared.costPerH;
        if (design.clearing.shortfalls)
            found << (design.clearing.isProvenInfeasible()
                          ? Tr::tr("The design “%1” is infeasible.")
                          : Tr::tr("No feasible mix was found for the design “%1”."))
                         .arg(design.label);
        else if (design.clearing.isSecure())
            found << (std::abs(extra) < 0.005
                          ? Tr::tr("The design “%1” is secure, at the same cost.").arg(design.label)
                          : (extra < 0 ? Tr::tr("The design “%1” is secure, at %2/h less.")
                                       : Tr::tr("The design “%1” is secure, at %2/h more."))
                                .arg(design.label, format::dollars(std::abs(extra))));
        else
            found << Tr::tr("The design “%1” is not secure.").arg(design.label);
    }
    return found;
}

QString conditions(const MarketResult& outcome)
{
    QString caveat = disagreement(outcome);
    if (outcome.cleared.costPerH < 0)
        caveat = (Tr::tr("The cost is below zero because many offers are.") + ' ' + caveat).trimmed();
    return (caveat.isEmpty() ? caveat : caveat + ' ') +
           (outcome.market.credible.empty()
                ? Tr::tr("This case has no credible contingency, so nothing tests whether the mix is secure.")
                : Tr::tr("Secure means that frequency stays within its limits after each credible contingency, "
                         "such as the loss of a generator.")) +
           ' ' + Tr::tr("This market is a proposal.");
}

std::vector<Card> cards(const MarketResult& outcome, std::size_t shownContingency)
{
    const Market& market = outcome.market;
    const Clearing& cleared = outcome.cleared;
    const QString prices = market.credible.empty() ? "units" : "prices";
    std::vector<Card> made{
        {Tr::tr("Energy price"), format::dollars(cleared.energyPrice), Tr::tr("per MWh"), prices},
        {Tr::tr("Inertia price"), priceText(inertiaPrice(market, cleared), 3),
         Tr::tr("per megawatt-second, for an hour"), prices}};
    if (!market.credible.empty()) {
        const Hazard& hazard = market.credible[shownContingency];
        const auto closest = cleared.replays[shownContingency].worst();
        made.push_back(
            {Tr::tr("Frequency nearest its limit"), format::hertz(shownHz(hazard, closest.deviationHz)),
             Tr::tr("The limit there is %1").arg(format::hertz(hazard.frequencyHz(closest.marginHz))),
             "frequency"});
    }
    if (const Clearing* whole = outcome.whole && outcome.whole->clearing ? &*outcome.whole->clearing : nullptr)
        made.push_back({Tr::tr("Cost if units are fully on or off"), format::dollars(whole->costPerH, 0),
                        Tr::tr("an hour; the answer may commit part of a unit"), "commitments"});
    return made;
}

std::vector<KeyFigure> keyFigures(const MarketResult& outcome)
{
    const Clearing& cleared = outcome.cleared;
    // A mix that is not secure is cheap for that reason.
    const QString basis = !cleared.isSecure() ? Tr::tr("not secure")
                          : cleared.converged ? QString()
                                              : Tr::tr("not settled");
    std::vector<KeyFigure> figures{
        {"cost_per_h", Tr::tr("Cost"), "$/h", cleared.costPerH, Worse::Higher, basis, 0, Tr::tr("%1 cheaper"),
         Tr::tr("%1 dearer")},
        {"energy_price", Tr::tr("Energy price"), "$/MWh", cleared.energyPrice, Worse::Higher, basis},
        {"inertia_price", Tr::tr("Inertia price"), Tr::tr("$/h per MWs"), inertiaPrice(outcome.market, cleared),
         Worse::Higher, basis},
        {"response_mw", Tr::tr("Response enabled"), "MW", stats::sum(cleared.dispatch.responseMw),
         Worse::Neither, basis},
        {"inertia_mws", Tr::tr("Inertia committed"), "MWs",
         committedInertiaMws(outcome.market.stated, cleared.dispatch), Worse::Neither, basis}};
    if (outcome.whole)
        figures.push_back({"whole_cost_per_h", Tr::tr("Cost with unit commitment"), "$/h",
                           outcome.whole->clearing ? outcome.whole->clearing->costPerH : missing, Worse::Higher,
                           outcome.whole->status == WholeStatus::Unfinished ? Tr::tr("unfinished") : basis});
    return figures;
}

std::vector<Message> warnings(const MarketResult& outcome, const MarketSettings& settings)
{
    const Market& market = outcome.market;
    std::vector<Message> found = underminingWarnings(outcome);
    for (std::size_t index = 0; const Hazard& hazard : market.credible) {
        const Replay& replay = outcome.cleared.replays[index++];
        if (!replay.isSecure()) {
            found.push_back({Tr::tr("After %1, frequency is at %2 at %3, past its limit of %4.")
                                 .arg(format::quoted(hazard.stated.name),
                                      format::trimmed(shownHz(hazard, replay.worst().deviationHz), 4) + " Hz",
                                      format::seconds(replay.worst().timeS),
                                      format::hertz(hazard.frequencyHz(replay.worst().marginHz))),
                             settings.refine ? "" : "refine"});
        }
    }
    if (!outcome.cleared.converged)
        found.push_back({Tr::tr(
            "The refinement did not converge. This is the best clearing found, and may not be the cheapest.")});
    std::ranges::copy(wholeWarnings(outcome), std::back_inserter(found));
    for (std::size_t index = 0; const Emergency& emergency : outcome.emergencies) {
        const QString name = format::quoted(market.nonCredible[index++].stated.name);
        if (!emergency.isSecure)
            found.push_back(
                {(emergency.collapses ? Tr::tr("After the non-credible %1, frequency collapses.")
                                      : Tr::tr("After the non-credible %1, frequency goes past its limit."))
                     .arg(name)});
    }
    if (!std::ranges::all_of(outcome.designs, &Clearing::isSettled, &Design::clearing) ||
        !std::ranges::all_of(outcome.sweep, &SweepPoint::isSettled))
        found.push_back({Tr::tr("One of the other designs or the sweep's points did not settle, and shows the "
                                "best that was found.")});
    return found;
}

} // namespace fcas::market
