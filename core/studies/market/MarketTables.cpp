#include "core/studies/market/MarketTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Sums.h"
#include "core/studies/market/PriceFigures.h"
#include "core/studies/market/ReplayFigures.h"

namespace fcas::market {
namespace {

QString unprovenNote()
{
    return Tr::tr("No small change makes these mixes cheaper, but not every other inertia was ruled out.");
}

QString yesOrNo(bool yes)
{
    return yes ? Tr::tr("Yes") : Tr::tr("No");
}

} // namespace

Table unitsTable(const MarketResult& outcome, const Payments& payments)
{
    const Dispatch& dispatch = outcome.cleared.dispatch;
    Table table{"units",
                Tr::tr("Dispatch and commitment of each unit"),
                {{Tr::tr("Unit")},
                 {Tr::tr("Energy (MW)"), 1},
                 {Tr::tr("Commitment"), 3},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("Energy payment ($/h)")},
                 {Tr::tr("Inertia payment ($/h)")}}};
    for (std::size_t index = 0; const Unit& unit : outcome.market.stated.units) {
        table.rows.push_back(
            {{unit.name, dispatch.energyMw[index], dispatch.commitment[index],
              dispatch.commitment[index] * unit.inertiaMws,
              dispatch.energyMw[index] * outcome.cleared.energyPrice, payments.inertia[index]}});
        ++index;
    }
    return table;
}

Table offersTable(const MarketResult& outcome, const Payments& payments)
{
    const Dispatch& dispatch = outcome.cleared.dispatch;
    Table table{"offers",
                Tr::tr("Response and reserves"),
                {{Tr::tr("Offer")},
                 {Tr::tr("Service")},
                 {Tr::tr("Offered (MW)"), 1},
                 {Tr::tr("Offer price ($/MW/h)")},
                 {Tr::tr("Enabled (MW)")},
                 {Tr::tr("Payment ($/h)")},
                 {Tr::tr("Paid ($/MW/h)")}}};
    const auto add = [&](const auto& offer, const QString& service, double mw, double dollars) {
        table.rows.push_back(
            {{offer.name, service, offer.maxMw, offer.price, mw, dollars, mw > 0 ? dollars / mw : missing}});
    };
    for (std::size_t index = 0; const Response& response : outcome.market.stated.responses) {
        add(response, labelOf(response.direction), dispatch.responseMw[index], payments.responses[index]);
        ++index;
    }
    for (std::size_t index = 0; const Reserve& reserve : outcome.market.stated.reserves) {
        add(reserve, labelOf(reserve.service), dispatch.reserveMw[index], payments.reserves[index]);
        ++index;
    }
    return table;
}

Table contingenciesTable(const MarketResult& outcome, std::size_t shown)
{
    const Market& market = outcome.market;
    Table table{"contingencies",
                Tr::tr("Contingencies, replayed"),
                {{Tr::tr("Contingency")},
                 {Tr::tr("Size (MW)"), 0},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("First rate (Hz/s)"), 3},
                 {Tr::tr("Extreme (Hz)"), 3},
                 {Tr::tr("At (s)")},
                 {Tr::tr("Within limits")}}};
    const auto add = [&](const Hazard& hazard, const Dispatch& dispatch, Moment extreme, bool isSecure) {
        const double inertiaMws = dispatch.inertiaMws(market, hazard);
        table.rows.push_back(
            {{hazard.stated.credible ? hazard.stated.name : Tr::tr("%1 (non-credible)").arg(hazard.stated.name),
              dispatch.sizeMw(hazard), inertiaMws, dispatch.sizeMw(hazard) / market.perHertz() / inertiaMws,
              shownHz(hazard, extreme.deviationHz), extreme.timeS, yesOrNo(isSecure)}});
    };
    for (std::size_t index = 0; const Hazard& hazard : market.credible) {
        add(hazard, outcome.cleared.dispatch, outcome.cleared.replays[index].extreme(),
            outcome.cleared.replays[index].isSecure());
        table.rows.back().onClick = {{"show-contingency", hazard.stated.name}};
        table.rows.back().chosen = index++ == shown;
    }
    for (std::size_t index = 0; const Emergency& emergency : outcome.emergencies)
        add(market.nonCredible[index++], outcome.committed(), emergency.extreme, emergency.isSecure);
    return table;
}

Table pricesTable(const MarketResult& outcome)
{
    return pricesTable(outcome.market, outcome.cleared);
}

Table pricesTable(const Market& market, const Clearing& cleared)
{
    Table table{
        "prices", Tr::tr("Market clearing prices"), {{Tr::tr("For")}, {Tr::tr("Price"), 4}, {Tr::tr("Unit")}}};
    const auto add = [&](const QString& what, double price, const QString& unit) {
        table.rows.push_back({{what, price, unit}});
    };
    add(Tr::tr("Energy"), cleared.energyPrice, "$/MWh");
    if (const double price = reliefPrice(market, cleared); price != 0)
        add(Tr::tr("Load relief of demand"), price, "$/MWh");
    add(market.stated.regions.empty() ? Tr::tr("Inertia") : Tr::tr("Inertia anywhere"),
        inertiaPriceIn(market, cleared, {}), Tr::tr("$/h per MWs"));
    for (const Region& region : market.stated.regions)
        add(Tr::tr("Inertia in %1").arg(region.name), inertiaPriceIn(market, cleared, region.name),
            Tr::tr("$/h per MWs"));
    for (std::size_t index = 0; const Requirement& requirement : market.stated.requirements)
        add((labelOf(requirement.service) + ' ' + requirement.region).trimmed(),
            cleared.requirementPrices[index++], "$/MW/h");
    for (std::size_t index = 0; index < market.credible.size(); ++index) {
        const QString& name = market.credible[index].stated.name;
        if (cleared.ratePrices[index] != 0)
            add(Tr::tr("%1: rate limit").arg(name), cleared.ratePrices[index], "$/MW/h");
        for (const TimePoint& point : reportedTimePoints(cleared, index)) {
            const QString when =
                point.span.fromS > 0
                    ? Tr::tr("%1 to %2").arg(format::seconds(point.span.fromS), format::seconds(point.span.toS))
                    : format::seconds(point.span.toS);
            if (point.shadowPrice != 0)
                add((point.isOpposite ? Tr::tr("%1: opposite bound at %2") : Tr::tr("%1: %2")).arg(name, when),
                    point.shadowPrice, Tr::tr("$/h per MWs"));
        }
    }
    return table;
}

Table designsTable(const MarketResult& outcome)
{
    Table table{"designs",
                Tr::tr("Cost and security of each design"),
                {{Tr::tr("Design")},
                 {Tr::tr("Cost ($/h)")},
                 {Tr::tr("Extra cost ($/h)")},
                 {Tr::tr("Response (MW)"), 0},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("Simulated frequency")}}};
    std::vector<Design> designs{{{}, Tr::tr("This market"), outcome.cleared},
                                {{}, Tr::tr("Commitments rounded up"), outcome.rounded}};
    if (outcome.whole && outcome.whole->clearing)
        designs.insert(designs.begin() + 1,
                       {{}, Tr::tr("Unit commitment (integer solution)"), *outcome.whole->clearing});
    designs.insert(designs.end(), outcome.designs.begin(), outcome.designs.end());
    const QString mandateNote =
        outcome.designs.empty()
            ? QString()
            : Tr::tr("Under the mandate, a unit that offers too little holds the rest at its cost of wear, and "
                     "delivers it over 6 s.");
    table.note = mandateNote;
    for (const auto& [key, label, clearing] : designs) {
        if (clearing.shortfalls) {
            table.rows.push_back(
                {{label, missing, missing, missing, missing,
                  (clearing.isProvenInfeasible() ? Tr::tr("Infeasible: %1") : Tr::tr("None found: %1"))
                      .arg(explainInfeasible(outcome.market, clearing))}});
            continue;
        }
        if (!key.isEmpty() && !clearing.isCheapest())
            table.note = mandateNote + ' ' + unprovenNote();
        const QString replay =
            clearing.isSecure()
                ? Tr::tr("Within limits")
                : Tr::tr("Out by %1 Hz")
                      .arg(format::significant(
                          std::min(clearing.worstExcessHz(), outcome.market.stated.system.nominalHz), 3));
        table.rows.push_back({{label, clearing.costPerH, clearing.costPerH - outcome.cleared.costPerH,
                               stats::sum(clearing.dispatch.responseMw),
                               committedInertiaMws(outcome.market.stated, clearing.dispatch), replay}});
    }
    return table;
}

Table sweepTable(const MarketResult& outcome, SweepKind kind)
{
    Table table{"sweep",
                Tr::tr("Sweep"),
                {{sweepAxisLabel(kind), 0},
                 {Tr::tr("Cost ($/h)")},
                 {Tr::tr("Energy ($/MWh)")},
                 {Tr::tr("Inertia ($/h per MWs)"), 4},
                 {Tr::tr("Inertia (MWs)"), 0},
                 {Tr::tr("Response (MW)"), 1}}};
    for (const SweepPoint& point : outcome.sweep) {
        const Solution& solution = point.solution;
        if (point.isFeasible && !point.isCheapest)
            table.note = unprovenNote();
        table.rows.push_back(point.isFeasible
                                 ? Row{{point.x, solution.costPerH, solution.energyPrice, point.inertiaPrice,
                                        point.committedInertiaMws, stats::sum(solution.dispatch.responseMw)}}
                                 : Row{{point.x, Tr::tr("Infeasible"), missing, missing, missing, missing}});
    }
    return table;
}

} // namespace fcas::market
