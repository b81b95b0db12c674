#include "core/studies/fleet/FleetTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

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
            {"discount_pct", 100 * discountFor(errors, standard.share)}};
}

} // namespace

Table answerTable(const FleetView& view)
{
    const FleetResult& result = view.result;
    Table table{
        "answer",
        Tr::tr("Smallest fleet that keeps %1 of trials within ±%2")
            .arg(format::roundPercent(view.settings.share), format::roundPercent(view.settings.tolerance)),
        {{Tr::tr("Method")},
         {Tr::tr("Interval")},
         {Tr::tr("For energy")},
         {Tr::tr("For power")},
         {Tr::tr("Energy bias (%)")},
         {Tr::tr("Energy discount (%)")},
         {Tr::tr("Power discount (%)")}}};
    table.note =
        Tr::tr("Each is the smallest size studied from which all larger ones pass too. The discounts cover "
               "over-crediting in %1 of trials of %2. %3")
            .arg(format::roundPercent(view.settings.share), sitesText(view.sites()), view.smallFleetNote())
            .trimmed();
    for (const CellIndex cell : result.indices()) {
        if (cell.size != view.chosen.size)
            continue;
        const auto fleet = [&](Measure measure) {
            const std::optional<qint64> sites = smallestAdequateFleet(result, cell, measure, view.standard());
            return sites ? sitesText(*sites) + (canRegister(result.site, *sites) ? "" : "*")
                         : Tr::tr("None studied");
        };
        const CellErrors& errors = result.cell(cell);
        table.rows.push_back(
            {{result.methods[cell.method].label(), format::duration(result.meters[cell.interval].intervalS),
              fleet(Measure::Energy), fleet(Measure::Power), 100 * errors.exact.mean,
              100 * discountFor(errors.energy, view.settings.share),
              100 * discountFor(errors.power, view.settings.share)},
             view.choose(cell),
             cell == view.chosen});
    }
    return table;
}

Table cellTable(const FleetView& view)
{
    const FleetResult& result = view.result;
    Table table{"cells",
                Tr::tr("Errors of every cell"),
                {{Tr::tr("Method")},
                 {Tr::tr("Interval (ms)"), 0},
                 {Tr::tr("Sites"), 0},
                 {Tr::tr("Energy mean absolute (%)")},
                 {Tr::tr("Energy mean (%)"), 3},
                 {Tr::tr("Exact mean (%)"), 3},
                 {Tr::tr("Energy SD (%)"), 3},
                 {Tr::tr("Exact SD (%)"), 3},
                 {Tr::tr("Energy least (%)")},
                 {Tr::tr("Energy greatest (%)")},
                 {Tr::tr("Energy in tolerance (%)"), 1},
                 {Tr::tr("Power mean absolute (%)")},
                 {Tr::tr("Power mean (%)")},
                 {Tr::tr("Power SD (%)")},
                 {Tr::tr("Power least (%)")},
                 {Tr::tr("Power greatest (%)")},
                 {Tr::tr("Power in tolerance (%)"), 1},
                 {Tr::tr("Can register")}}};
    table.note = Tr::tr("SD is the standard deviation. Exact values follow from the list of polling phases, "
                        "without simulation.");
    const double tolerance = view.settings.tolerance;
    for (const CellIndex cell : result.indices()) {
        const auto& [energy, power, exact] = result.cell(cell);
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
              canRegister(result.site, result.sizes[cell.size]) ? Tr::tr("Yes") : Tr::tr("No")},
             view.choose(cell),
             cell == view.chosen});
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
    for (CellIndex cell{method, 0, 0}; cell.size < result.sizes.size(); ++cell.size) {
        Row row{{static_cast<double>(result.sizes[cell.size])}};
        for (cell.interval = 0; cell.interval < result.meters.size(); ++cell.interval)
            row.cells.emplace_back(100 * statisticOf(result.cell(cell).of(measure), view.settings.statistic));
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
    for (const CellIndex cell : result.indices()) {
        const CellErrors& errors = result.cell(cell);
        QJsonObject energy = errorsJson(errors.energy, view.standard());
        energy["exact_mean_pct"] = 100 * errors.exact.mean;
        energy["exact_sd_pct"] = 100 * errors.exact.standardDeviation;
        QJsonObject entry = columnJson(result.methods[cell.method], result.meters[cell.interval].intervalS);
        if (cell.size == 0) {
            QJsonObject answer = entry;
            for (const Measure measure : allOf<Measure>()) {
                const std::optional<qint64> sites =
                    smallestAdequateFleet(result, cell, measure, view.standard());
                answer[keyOf(measure) + "_sites"] = sites ? QJsonValue(*sites) : QJsonValue();
            }
            answers.append(answer);
        }
        entry["sites"] = result.sizes[cell.size];
        entry["can_register"] = canRegister(result.site, result.sizes[cell.size]);
        entry["unseen_pct"] = 100 * result.table(cell).unseenShare;
        entry["energy"] = energy;
        entry["power"] = errorsJson(errors.power, view.standard());
        cells.append(entry);
    }
    const Site& site = result.site;
    return {{"cells", cells},
            {"answers", answers},
            {"start_s", site.window().fromS},
            {"length_s", view.settings.lengthS},
            {"disturbance_s", site.event().startS},
            {"direction", keyOf(site.event().direction)},
            {"response", keyOf(site.response())},
            {"delay_s", site.delayS()},
            {"rating_mw", site.ratingMw()},
            {"trials", view.settings.trials},
            {"seed", view.settings.seed}};
}

} // namespace fcas::fleet
