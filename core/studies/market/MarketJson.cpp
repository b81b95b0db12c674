#include "core/studies/market/MarketJson.h"

#include "core/studies/market/PriceFigures.h"
#include "core/studies/market/ReplayFigures.h"

#include <QJsonArray>

namespace fcas::market {
namespace {

/// One object for each item, made from the item and its position.
template <class Items, class Describe>
QJsonArray arrayOf(const Items& items, const Describe& describe)
{
    QJsonArray array;
    for (std::size_t index = 0; index < items.size(); ++index)
        array.append(describe(items[index], index));
    return array;
}

QJsonObject replayJson(const Hazard& hazard, Moment extreme, bool isSecure)
{
    return {{"name", hazard.stated.name},
            {"extreme_hz", shownHz(hazard, extreme.deviationHz)},
            {"extreme_s", extreme.timeS},
            {"secure", isSecure}};
}

QJsonArray contingenciesJson(const Market& market, const Clearing& clearing)
{
    return arrayOf(market.credible, [&](const Hazard& hazard, std::size_t index) {
        QJsonObject entry =
            replayJson(hazard, clearing.replays[index].extreme(), clearing.replays[index].isSecure());
        entry["size_mw"] = clearing.dispatch.sizeMw(hazard);
        entry["inertia_mws"] = clearing.dispatch.inertiaMws(market, hazard);
        entry["rate_limit_price"] = clearing.ratePrices[index];
        entry["time_points"] =
            arrayOf(reportedTimePoints(clearing, index), [](const TimePoint& point, std::size_t) {
                return QJsonObject{{"time_s", point.span.toS},          {"from_s", point.span.fromS},
                                   {"shadow_price", point.shadowPrice}, {"added", point.isAdded},
                                   {"opposite", point.isOpposite},      {"load_relief_mws", point.reliefMws}};
            });
        return entry;
    });
}

QJsonObject designJson(const Market& market, const Clearing& clearing)
{
    if (clearing.shortfalls)
        return {{"feasible", false}, {"cause", explainInfeasible(market, clearing)}};
    return {{"feasible", true},
            {"cost_per_h", clearing.costPerH},
            {"contingencies", contingenciesJson(market, clearing)}};
}

QJsonArray sweepJson(const Outcome& outcome, SweepKind kind)
{
    return arrayOf(outcome.sweep, [&](const SweepPoint& point, std::size_t) {
        QJsonObject entry{{kind == SweepKind::Inertia ? "inertia_mws" : "contingency_mw", point.x},
                          {"feasible", point.isFeasible}};
        if (point.isFeasible) {
            entry["cost_per_h"] = point.solution.costPerH;
            entry["energy_price"] = point.solution.energyPrice;
            entry["inertia_price"] = point.inertiaPrice;
            entry["enabled_mw"] =
                arrayOf(point.solution.dispatch.responseMw, [](double mw, std::size_t) { return mw; });
        }
        return entry;
    });
}

} // namespace

QJsonObject toJson(const Outcome& outcome, const Payments& payments, SweepKind kind)
{
    const Market& market = outcome.market;
    const Clearing& cleared = outcome.cleared;
    const Dispatch& dispatch = cleared.dispatch;
    QJsonObject json{{"cost_per_h", cleared.costPerH},
                     {"energy_price", cleared.energyPrice},
                     {"inertia_price", inertiaPrice(market, cleared)},
                     {"converged", cleared.converged}};
    json["units"] = arrayOf(market.stated.units, [&](const Unit& unit, std::size_t index) {
        return QJsonObject{{"name", unit.name},
                           {"energy_mw", dispatch.energyMw[index]},
                           {"commitment", dispatch.commitment[index]},
                           {"inertia_payment_per_h", payments.inertia[index]}};
    });
    json["responses"] = arrayOf(market.stated.responses, [&](const Response& response, std::size_t index) {
        return QJsonObject{{"name", response.name},
                           {"enabled_mw", dispatch.responseMw[index]},
                           {"payment_per_h", payments.responses[index]}};
    });
    json["reserves"] = arrayOf(market.stated.reserves, [&](const Reserve& reserve, std::size_t index) {
        return QJsonObject{{"name", reserve.name},
                           {"enabled_mw", dispatch.reserveMw[index]},
                           {"payment_per_h", payments.reserves[index]}};
    });
    json["requirements"] =
        arrayOf(market.stated.requirements, [&](const Requirement& requirement, std::size_t index) {
            return QJsonObject{{"service", keyOf(requirement.service)},
                               {"required_mw", requirement.mw},
                               {"shadow_price", cleared.requirementPrices[index]}};
        });
    json["regions"] = arrayOf(market.stated.regions, [&](const Region& region, std::size_t) {
        return QJsonObject{{"name", region.name},
                           {"inertia_price", inertiaPriceIn(market, cleared, region.name)}};
    });
    json["contingencies"] = contingenciesJson(market, cleared);
    json["non_credible"] = arrayOf(outcome.emergencies, [&](const Emergency& emergency, std::size_t index) {
        QJsonObject entry = replayJson(market.nonCredible[index], emergency.extreme, emergency.isSecure);
        entry["shed_mw"] = emergency.shedMw.values().back();
        entry["collapses"] = emergency.collapses;
        return entry;
    });
    json["rounded"] = designJson(market, outcome.rounded);
    for (const Design& design : outcome.designs)
        json[design.key] = designJson(market, design.clearing);
    if (!outcome.sweep.empty())
        json["sweep"] = sweepJson(outcome, kind);
    return json;
}

} // namespace fcas::market
