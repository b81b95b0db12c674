#include "core/studies/fleet/value/ValueViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/value/RuleValue.h"
#include "core/study/DistributionViews.h"

#include <QJsonArray>

namespace fcas::fleet {
namespace {

/// The standard error of the value of the bias.
double biasNoise(const Valuation& valuation, CellIndex cell)
{
    const Distribution& errors = valuation.view.result.errors(cell, valuation.measure());
    return valuation.worthOf(cell).payment * errors.standardDeviation() /
           std::sqrt(static_cast<double>(errors.size()));
}

bool countsShortfall(const FleetView& view)
{
    return !view.mix().comparesWithDelivered() && view.mix().hasAny([](const Group& group) {
        return group.site.delayS() > 0 || group.settings.unavailable > 0;
    });
}

QString termsOf(const Valuation& valuation)
{
    const FleetView& view = valuation.view;
    return sentences(
        {Tr::tr("The dollars are for the %1 of %2, enabled for %3 over %4 hours a year at %5/MW/h (%6).")
             .arg(format::inSentence(labelOf(valuation.measure())), sitesText(view.sites()),
                  format::roughPower(valuation.enabledMw(view.sites())),
                  format::grouped(view.settings.hoursEnabled, 0), format::dollars(valuation.price),
                  valuation.priceSource),
         countsShortfall(view)
             ? Tr::tr("They include the shortfall in delivery, which is not a metering error.")
             : QString()});
}

QString basisOf(const Valuation& valuation)
{
    return termsOf(valuation) + ' ' +
           Tr::tr("They assume that this event's error applies to the whole year's payment.");
}

/// Those that have a cost of metering, the cheapest first.
std::vector<CellIndex> byTotalCost(const Valuation& valuation)
{
    std::vector<CellIndex> cells = valuation.shownCells();
    std::erase_if(cells, [&](CellIndex cell) { return !valuation.worthOf(cell).metering; });
    std::ranges::stable_sort(cells, {}, [&](CellIndex cell) { return valuation.worthOf(cell).totalCost(); });
    return cells;
}

Table valueTable(const Valuation& valuation)
{
    const FleetView& view = valuation.view;
    const bool hasCosts = !byTotalCost(valuation).empty();
    Table table{"value",
                Tr::tr("Value of the errors, in dollars a year: %1, %2")
                    .arg(sitesText(view.sites()), format::inSentence(view.method().label())),
                {{Tr::tr("Interval")},
                 {Tr::tr("Accurate enough")},
                 {Tr::tr("Bias ($)"), 0},
                 {Tr::tr("95th percentile ($)"), 0},
                 {Tr::tr("Discount ($)"), 0}}};
    double noise = 0;
    for (const CellIndex cell : valuation.shownCells())
        noise = std::max(noise, biasNoise(valuation, cell));
    if (hasCosts)
        table.columns.insert(
            table.columns.end(),
            {{Tr::tr("Unpaid service ($)"), 0}, {Tr::tr("Metering ($)"), 0}, {Tr::tr("Total cost ($)"), 0}});
    table.note =
        sentences({Tr::tr("A positive bias or percentile is over-credited. Monte Carlo noise in the bias is up "
                          "to about %1. The discount covers every error that the rule judges.")
                       .arg(yearly(2 * noise)),
                   basisOf(valuation), view.tooFineNote()});
    for (const CellIndex cell : valuation.shownCells()) {
        const Worth worth = valuation.worthOf(cell);
        Row row{{view.intervalLabel(cell.interval), labelOf(valuation.accuracyOf(cell)), worth.bias, worth.p95,
                 worth.discount},
                view.choose(cell),
                cell == view.chosen};
        if (hasCosts)
            row.cells.insert(row.cells.end(), {worth.unpaid, worth.metering.value_or(missing),
                                               worth.totalCost().value_or(missing)});
        table.rows.push_back(std::move(row));
    }
    return table;
}

struct DollarSeries {
    QString label;
    Ink ink;
    std::function<double(const Worth&)> dollarsOf;
};

Figure dollarBars(const Valuation& valuation, Figure figure, const std::vector<CellIndex>& cells,
                  const std::vector<DollarSeries>& all)
{
    const FleetView& view = valuation.view;
    figure.x = {Tr::tr("Sampling interval")};
    figure.y = {Tr::tr("Dollars a year")};
    figure.note = sentences({figure.note, basisOf(valuation), view.tooFineNote()});
    for (const CellIndex cell : cells)
        figure.x.categories << std::array{QString("%1"), Tr::tr("%1 (too close)"), Tr::tr("%1 (fails)")}
                                   .at(static_cast<std::size_t>(valuation.accuracyOf(cell)))
                                   .arg(view.intervalLabel(cell.interval));
    for (std::size_t index = 0; index < all.size(); ++index) {
        Bars bars{all[index].label, {}, {}, groupedWidth(all.size()), all[index].ink};
        for (const CellIndex cell : cells) {
            bars.x.push_back(groupedPosition(bars.x.size(), index, all.size()));
            bars.heights.push_back(all[index].dollarsOf(valuation.worthOf(cell)));
            bars.onClick.push_back(view.choose(cell));
        }
        figure.layers.emplace_back(std::move(bars));
    }
    return figure;
}

Figure valueFigure(const Valuation& valuation)
{
    return dollarBars(
        valuation,
        {"value-bars", Tr::tr("What the errors are worth: %1").arg(sitesText(valuation.view.sites())), {}, {}},
        valuation.shownCells(),
        {{Tr::tr("Bias"), Ink::Vermilion, &Worth::bias},
         {Tr::tr("95th percentile"), Ink::Blue, &Worth::p95},
         {Tr::tr("Proposed discount"), Ink::Grey, &Worth::discount}});
}

Figure costFigure(const Valuation& valuation, std::vector<CellIndex> costed)
{
    const CellIndex cheapest = costed.front();
    std::ranges::sort(costed, {}, &CellIndex::interval);
    Figure figure = dollarBars(
        valuation,
        {"total-cost",
         Tr::tr("Total cost of each sampling interval: %1").arg(sitesText(valuation.view.sites())),
         {},
         {},
         {},
         Tr::tr("Unpaid service is what is due but not credited, on average, after the proposed discount.")},
        costed,
        {{Tr::tr("Metering"), Ink::Blue, [](const Worth& worth) { return worth.metering.value_or(0); }},
         {Tr::tr("Unpaid service"), Ink::Vermilion, &Worth::unpaid}});
    std::vector<double> totals;
    for (const CellIndex cell : costed)
        totals.push_back(valuation.worthOf(cell).totalCost().value_or(missing));
    const auto least = static_cast<std::size_t>(std::ranges::find(costed, cheapest) - costed.begin());
    figure.layers.emplace_back(Line{Tr::tr("Total"),
                                    Trace(evenTimes(0, 1, totals.size()), totals),
                                    {Ink::Foreground, Dash::Solid, Symbol::Circle}});
    figure.layers.emplace_back(Points{Tr::tr("Least"),
                                      {static_cast<double>(least)},
                                      {totals[least]},
                                      {Ink::Green, Dash::None, Symbol::Diamond}});
    return figure;
}

QString biasSentence(const Valuation& valuation, CellIndex cell)
{
    const FleetResult& result = valuation.view.result;
    const Worth worth = valuation.worthOf(cell);
    if (valuation.measure() == Measure::Energy && result.hasExactMoments() &&
        std::abs(result.cell(cell).exact.mean) < 1e-7)
        return Tr::tr("There is no bias, apart from Monte Carlo noise.");
    if (std::abs(worth.bias) <= std::max(0.5, 2 * biasNoise(valuation, cell)))
        return Tr::tr("The bias is too small for these trials to tell from zero.");
    return countsShortfall(valuation.view)
               ? Tr::tr("The bias, with the shortfall in delivery, is worth %1.").arg(yearly(worth.bias))
           : worth.bias > 0 ? Tr::tr("The bias over-credits it by %1.").arg(yearly(worth.bias))
                            : Tr::tr("The bias under-credits it by %1.").arg(yearly(-worth.bias));
}

QString worthFinding(const Valuation& valuation, CellIndex cell)
{
    const Worth worth = valuation.worthOf(cell);
    return Tr::tr("At %1, the fleet is paid %2 a year. %3 The 95th percentile of the error is worth %4, and "
                  "the proposed discount costs %5.")
        .arg(valuation.view.describe(cell), yearly(worth.payment), biasSentence(valuation, cell),
             yearly(worth.p95), yearly(worth.discount));
}

Pricing pricingOf(const Valuation& valuation)
{
    const FleetView& view = valuation.view;
    Pricing pricing{view.sites(), valuation.worthOf(view.chosen).payment, termsOf(valuation)};
    for (const CellIndex cell : valuation.shownCells())
        pricing.intervals.push_back({view.result.meters[cell.interval].intervalS,
                                     view.result.errors(cell, valuation.measure()).mean(),
                                     valuation.worthOf(cell).metering});
    return pricing;
}

void addValueJson(const Valuation& valuation, const std::vector<CellIndex>& costed, QJsonObject& json)
{
    const FleetView& view = valuation.view;
    QJsonArray cells = json["cells"].toArray();
    for (const CellIndex cell : view.result.indices()) {
        const Worth worth = valuation.worthOf(cell);
        const auto position = static_cast<qsizetype>(view.result.position(cell));
        QJsonObject own = cells[position].toObject();
        own["value"] = QJsonObject{{"payment_dollars_per_year", worth.payment},
                                   {"bias_dollars_per_year", worth.bias},
                                   {"p95_dollars_per_year", worth.p95},
                                   {"discount_dollars_per_year", worth.discount},
                                   {"unpaid_dollars_per_year", worth.unpaid},
                                   {"metering_dollars_per_year", jsonNumber(worth.metering)},
                                   {"total_cost_dollars_per_year", jsonNumber(worth.totalCost())}};
        cells[position] = own;
    }
    json["cells"] = cells;
    json["value"] =
        QJsonObject{{"price_dollars_per_mw_h", valuation.price},
                    {"hours_per_year", view.settings.hoursEnabled},
                    {"error", keyOf(valuation.measure())},
                    {"cheapest_interval_ms",
                     costed.empty() ? QJsonValue()
                                    : toMilliseconds(view.result.meters[costed.front().interval].intervalS)}};
}

} // namespace

void addValue(const Valuation& valuation, Report& report)
{
    const FleetView& view = valuation.view;
    const std::vector<CellIndex> costed = byTotalCost(valuation);
    const Pricing pricing = pricingOf(valuation);
    if (auto* digest = std::any_cast<Digest>(&report.digest))
        digest->pricing = pricing;
    const RuleValue rule(valuation.needs, {&pricing});
    report.findings.insert(1, worthFinding(valuation, {view.chosen.method, rule.proposed(), view.chosen.size}));
    report.findings << basisOf(valuation);
    rule.addCards(report);
    const TablePtr table = panel(valueTable(valuation));
    report.summary.push_back(table);
    report.sections.insert(
        report.sections.begin(),
        {Tr::tr("Value in dollars"), {{panel(valueFigure(valuation))}, {table}}, Tr::tr("Summary")});
    if (!costed.empty()) {
        report.findings.insert(2, rule.costFinding());
        report.sections.insert(
            report.sections.begin(),
            {Tr::tr("Total cost"), {{panel(costFigure(valuation, costed))}, {table}}, Tr::tr("Summary")});
    } else if (!view.settings.meterCosts.empty()) {
        report.warnings.push_back(
            {Tr::tr("None of the intervals that have a metering cost is among those studied."), "meter-cost"});
    }
    const Worth chosen = valuation.worthOf(view.chosen);
    const QString basis =
        Tr::tr("%1, at %2/MW/h").arg(view.describe(view.chosen), format::dollars(valuation.price));
    report.keyFigures.push_back({"bias_dollars_per_year", Tr::tr("Yearly value of the bias"), "$", chosen.bias,
                                 Worse::FurtherFromZero, basis, biasNoise(valuation, view.chosen)});
    report.keyFigures.push_back({"discount_dollars_per_year", Tr::tr("Yearly cost of the discount"), "$",
                                 chosen.discount, Worse::Higher, basis});
    addValueJson(valuation, costed, report.json);
}

} // namespace fcas::fleet
