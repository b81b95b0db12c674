#include "core/studies/fleet/FleetTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/answers/BudgetViews.h"
#include "core/studies/fleet/answers/CreditViews.h"
#include "core/studies/fleet/answers/GroupViews.h"
#include "core/studies/fleet/answers/Proposal.h"
#include "core/studies/fleet/answers/Shortfall.h"

#include <QJsonArray>

#include <cmath>

namespace fcas::fleet {
namespace {

QJsonObject errorsJson(const Distribution& errors, Standard standard)
{
    return {{"mean_pct", 100 * errors.mean()},
            {"mean_abs_pct", 100 * errors.meanAbsolute()},
            {"sd_pct", 100 * errors.standardDeviation()},
            {"min_pct", 100 * errors.least()},
            {"max_pct", 100 * errors.most()},
            {"p5_pct", 100 * errors.quantile(0.05)},
            {"median_pct", 100 * errors.quantile(0.5)},
            {"p95_pct", 100 * errors.quantile(0.95)},
            {"within_tolerance_pct", 100 * errors.shareWithin(standard.tolerance)},
            {"discount_pct", 100 * discountFor(errors, standard.share)},
            {"too_close_to_call", standard.isTooCloseToCall(errors)},
            {"exact_mean_pct", QJsonValue()},
            {"exact_sd_pct", QJsonValue()}};
}

QJsonObject cellJson(const FleetView& view, CellIndex cell)
{
    const FleetResult& result = view.result;
    const CellErrors& errors = result.cell(cell);
    QJsonObject json = columnJson(result.methods[cell.method], result.meters[cell.interval].intervalS);
    json["sites"] = result.sizes[cell.size];
    json["can_register"] = view.canRegister(result.sizes[cell.size]);
    json["finer_than_recording"] = view.isTooFine(cell.interval);
    json["unseen_pct"] = 100 * result.table(cell).unseenShare;
    for (const Measure measure : view.settings.measures()) {
        QJsonObject own = errorsJson(result.errors(cell, measure), view.standard());
        if (measure == Measure::Energy && result.hasExactMoments()) {
            own["exact_mean_pct"] = 100 * errors.exact.mean;
            own["exact_sd_pct"] = 100 * errors.exact.standardDeviation;
        } else if (measure == Measure::Credit) {
            own["short_passed_pct"] =
                100 * chanceOf(WrongVerdict::ShortPassed, result.credit(cell), view.settings);
            own["sound_failed_pct"] =
                100 * chanceOf(WrongVerdict::SoundFailed, result.credit(cell), view.settings);
        }
        json[keyOf(measure)] = own;
    }
    if (result.isMixed())
        json["trials_without_response"] = result.trialsWithoutResponse(cell);
    if (view.mix().isFromTable())
        json["groups"] = groupsJson(view, cell);
    return json;
}

QJsonObject answerJson(const FleetView& view, CellIndex cell)
{
    const FleetResult& result = view.result;
    QJsonObject json = columnJson(result.methods[cell.method], result.meters[cell.interval].intervalS);
    for (const Measure measure : view.settings.measures()) {
        const std::optional<qint64> sites = smallestAdequateFleet(result, cell, measure, view.standard());
        json[keyOf(measure) + "_sites"] = sites ? QJsonValue(*sites) : QJsonValue();
        json[keyOf(measure) + "_least"] =
            toJson(result.scheme(cell).curve(measure).leastFleet(), sitesToRegister(result));
    }
    json["budget"] = budgetJson(view, cell);
    return json;
}

} // namespace

QString neededForHeading(Measure measure)
{
    return measure == Measure::Energy  ? Tr::tr("For energy")
           : measure == Measure::Power ? Tr::tr("For power")
                                       : Tr::tr("For credit");
}

Table answerTable(const FleetView& view)
{
    const FleetResult& result = view.result;
    const Digest digest = Digest::of(view);
    const FleetRequirements needs({{&digest}});
    Table table{
        "answer",
        Tr::tr("Minimum fleet size that keeps %1 of trials within ±%2")
            .arg(format::roundPercent(view.settings.share), format::roundPercent(view.settings.tolerance)),
        {{Tr::tr("Method")}, {Tr::tr("Interval")}}};
    for (const Measure measure : needs.measures())
        table.columns.push_back({neededForHeading(measure)});
    table.columns.insert(
        table.columns.end(),
        {{Tr::tr("Energy bias (%)")}, {Tr::tr("Energy discount (%)")}, {Tr::tr("Power discount (%)")}});
    table.note = sentences({Tr::tr("Every larger fleet passes too. The brackets hold the 95% confidence "
                                   "interval. The discounts cover over-crediting in %1 of trials of %2.")
                                .arg(format::roundPercent(view.settings.share), sitesText(view.sites())),
                            needs.marksNote()});
    for (CellIndex cell : result.schemeIndices()) {
        cell.size = view.chosen.size;
        Row row{{result.methods[cell.method].label(), view.intervalLabel(cell.interval)},
                view.choose(cell),
                cell == view.chosen};
        for (const Measure measure : needs.measures())
            row.cells.emplace_back(needs.fleetWithRange(result.scheme(cell).curve(measure).leastFleet()));
        const CellErrors& errors = result.cell(cell);
        row.cells.insert(row.cells.end(),
                         {100 * errors.exact.mean, 100 * discountFor(errors.energy, view.settings.share),
                          100 * discountFor(errors.power, view.settings.share)});
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table cellTable(const FleetView& view)
{
    const FleetResult& result = view.result;
    Table table{"cells",
                Tr::tr("Errors for every interval, fleet size and method"),
                {{Tr::tr("Method")},
                 {Tr::tr("Interval (ms)"), 0},
                 {Tr::tr("Sites"), 0},
                 {Tr::tr("Energy mean absolute (%)")},
                 {Tr::tr("Energy mean (%)"), 3},
                 {Tr::tr("Exact mean (%)"), 3},
                 {Tr::tr("Energy SD (%)"), 3},
                 {Tr::tr("Exact SD (%)"), 3},
                 {Tr::tr("Energy minimum (%)")},
                 {Tr::tr("Energy maximum (%)")},
                 {Tr::tr("Energy in tolerance (%)"), 1},
                 {Tr::tr("Power mean absolute (%)")},
                 {Tr::tr("Power mean (%)")},
                 {Tr::tr("Power SD (%)")},
                 {Tr::tr("Power minimum (%)")},
                 {Tr::tr("Power maximum (%)")},
                 {Tr::tr("Power in tolerance (%)"), 1},
                 {Tr::tr("Can register")}}};
    if (result.crediting.isOn) {
        table.columns.insert(table.columns.end(), {{Tr::tr("Credit mean (%)")},
                                                   {Tr::tr("Credit SD (%)")},
                                                   {Tr::tr("Short fleet passed (%)"), 1},
                                                   {Tr::tr("Sound fleet failed (%)"), 1}});
    }
    if (view.isTooFine(0))
        table.columns.push_back({Tr::tr("Finer than the recording")});
    table.note =
        Tr::tr("SD is the standard deviation. Exact values follow from the model, without simulation.");
    const double tolerance = view.settings.tolerance;
    for (const CellIndex cell : result.indices()) {
        const auto& [energy, power, calculated] = result.cell(cell);
        const Moments exact = result.hasExactMoments() ? calculated : Moments{missing, missing};
        if (view.isVoid(cell))
            continue;
        const double intervalMs = toMilliseconds(result.meters[cell.interval].intervalS);
        if (intervalMs != std::round(intervalMs))
            table.columns[1].decimals = 2;
        table.rows.push_back(
            {{result.methods[cell.method].label(), intervalMs, static_cast<double>(result.sizes[cell.size]),
              100 * energy.meanAbsolute(), 100 * energy.mean(), 100 * exact.mean,
              100 * energy.standardDeviation(), 100 * exact.standardDeviation, 100 * energy.least(),
              100 * energy.most(), 100 * energy.shareWithin(tolerance), 100 * power.meanAbsolute(),
              100 * power.mean(), 100 * power.standardDeviation(), 100 * power.least(), 100 * power.most(),
              100 * power.shareWithin(tolerance),
              view.canRegister(result.sizes[cell.size]) ? Tr::tr("Yes") : Tr::tr("No")},
             view.choose(cell),
             cell == view.chosen});
        std::vector<Cell>& cells = table.rows.back().cells;
        if (result.crediting.isOn) {
            const Distribution& credit = result.credit(cell).sound;
            cells.insert(cells.end(),
                         {100 * credit.mean(), 100 * credit.standardDeviation(),
                          100 * chanceOf(WrongVerdict::ShortPassed, result.credit(cell), view.settings),
                          100 * chanceOf(WrongVerdict::SoundFailed, result.credit(cell), view.settings)});
        }
        if (view.isTooFine(0))
            cells.emplace_back(view.isTooFine(cell.interval) ? Tr::tr("Yes") : Tr::tr("No"));
    }
    return table;
}

Table gridTable(const FleetView& view, std::size_t method, Measure measure)
{
    const FleetResult& result = view.result;
    Table table{keyOf(measure) + '-' + result.methods[method].key(),
                Tr::tr("%1: %2").arg(statisticTitle(measure, view.settings.statistic),
                                     format::inSentence(result.methods[method].label())),
                {{Tr::tr("Sites")}}};
    for (const QString& interval : view.intervalLabels())
        table.columns.push_back({interval});
    table.columns.front().decimals = 0;
    table.note = view.tooFineNote();
    for (CellIndex cell{method, 0, 0}; cell.size < result.sizes.size(); ++cell.size) {
        Row row{{static_cast<double>(result.sizes[cell.size])}};
        for (cell.interval = 0; cell.interval < result.meters.size(); ++cell.interval)
            row.cells.emplace_back(
                view.isVoid(cell) ? missing
                                  : 100 * statisticOf(result.errors(cell, measure), view.settings.statistic));
        table.rows.push_back(std::move(row));
    }
    return table;
}

QJsonObject columnJson(const Method& method, double intervalS)
{
    return {{"interval_ms", toMilliseconds(intervalS)},
            {"rule", keyOf(method.rule)},
            {"window", keyOf(method.window())},
            {"aggregation", method.aggregation ? QJsonValue(keyOf(*method.aggregation)) : QJsonValue()}};
}

QJsonObject toJson(const FleetView& view)
{
    const FleetResult& result = view.result;
    QJsonArray cells;
    QJsonArray answers;
    for (const CellIndex cell : result.indices())
        cells.append(cellJson(view, cell));
    for (const CellIndex cell : result.schemeIndices())
        answers.append(answerJson(view, cell));
    const Digest digest = Digest::of(view);
    const Site& site = result.site;
    const bool responsesDiffer =
        view.mix().hasAny([&](const Group& group) { return group.site.response() != site.response(); });
    const Shortfall shortfall = shortfallOf(view);
    return {{"cells", cells},
            {"answers", answers},
            {"proposed_rule", ruleJson(FleetRequirements({{&digest}}))},
            {"rules", result.crediting.rules.name},
            {"service", result.crediting.isOn ? result.crediting.service.key : QJsonValue()},
            {"reference", keyOf(view.settings.reference)},
            {"start_s", site.window().fromS},
            {"length_s", view.settings.lengthS},
            {"disturbance_s", site.event().startS},
            {"direction", keyOf(site.event().direction)},
            {"response", responsesDiffer ? "mixed" : keyOf(site.response())},
            {"delay_s", view.mix().meanOf([](const Group& group) { return group.site.delayS(); })},
            {"rating_mw", view.mix().meanRatingMw()},
            {"shortfall",
             QJsonObject{{"delay_pct", std::isnan(shortfall.delay) ? QJsonValue() : 100 * shortfall.delay},
                         {"unavailable_pct", 100 * shortfall.unavailable}}},
            {"trials", view.settings.trials},
            {"seed", view.settings.seed}};
}

} // namespace fcas::fleet
