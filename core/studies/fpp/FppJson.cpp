#include "core/studies/fpp/FppJson.h"

#include "core/io/aemo/Texts.h"

#include <QJsonArray>

namespace fcas::fpp {
namespace {

QJsonObject countsJson(const SampleCounts& counts)
{
    return {{"usable", counts.usable},    {"absent", counts.absent},   {"bad", counts.bad},
            {"not_used", counts.notUsed}, {"suspect", counts.suspect}, {"unscheduled", counts.unscheduled}};
}

QJsonObject besideJson(const Beside& pair)
{
    return {{"ours", jsonNumber(pair.ours)},
            {"published", jsonNumber(pair.published)},
            {"difference", jsonNumber(pair.difference())}};
}

QJsonObject standingJson(const FppView& view, const UnitResult& unit, bool isAssessed)
{
    const auto known = [&](double value) { return jsonNumber(isAssessed ? value : missing); };
    QJsonObject json{{"payment_dollars", known(view.payment(unit))}};
    for (const Direction direction : allOf<Direction>()) {
        json[keyOf(direction) + "_performance_mw_hz"] = known(unit.standing[direction].totalPerformanceMwHz());
        json[keyOf(direction) + "_factor"] = known(unit.standing[direction].meanFactor());
    }
    return json;
}

QJsonObject assessmentJson(const FppView& view)
{
    const Assessment& assessment = view.assessment;
    QJsonArray units;
    for (const UnitResult& unit : assessment.units) {
        QJsonObject json = standingJson(view, unit, unit.isAssessed());
        json["name"] = unit.name;
        json["net_mileage_mw"] = jsonNumber(unit.netMileageMw);
        json["net_mileage_verdict"] = unit.verdict.chanceMw ? keyOf(unit.verdict.help) : QJsonValue();
        json["disagrees"] = unit.disagrees();
        units.append(json);
    }
    QJsonArray requirements;
    for (std::size_t interval = 0; !assessment.units.empty() && interval < assessment.measures.size();
         ++interval)
        requirements.append(
            QJsonObject{{"ending", aemo::marketTime(static_cast<double>(assessment.measures[interval].endS))},
                        {"raise_mw", jsonNumber(assessment.requirementMw.raise[interval])},
                        {"lower_mw", jsonNumber(assessment.requirementMw.lower[interval])}});
    return {{"intervals", static_cast<qint64>(assessment.measures.size())},
            {"zeroed_intervals", assessment.zeroedIntervals},
            {"region", assessment.region},
            {"units", units},
            {"residual", standingJson(view, assessment.residual, !assessment.units.empty())},
            {"requirements", requirements},
            {"samples", QJsonObject{{"frequency", countsJson(assessment.frequencySamples)},
                                    {"units", countsJson(unitSamples(assessment))}}}};
}

} // namespace

QJsonObject toJson(const FppResult& outcome, const std::optional<FppView>& view)
{
    QJsonObject json = view ? assessmentJson(*view) : QJsonObject{{"intervals", 0}, {"units", QJsonArray()}};
    QJsonObject published;
    for (const Agreement& agreement : outcome.published.agreements)
        published[keyOf(agreement.quantity)] =
            QJsonObject{{"compared", agreement.compared},
                        {"unmatched", agreement.unmatched},
                        {"worst", agreement.compared > 0 ? besideJson(agreement.worst) : QJsonValue()}};
    json["published"] = published;
    return json;
}

} // namespace fcas::fpp
