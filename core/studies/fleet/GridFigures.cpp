#include "core/studies/fleet/GridFigures.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/answers/Surprises.h"
#include "core/study/DistributionViews.h"

namespace fcas::fleet {

Figure heatMapFigure(const FleetView& view, std::size_t method)
{
    const FleetResult& result = view.result;
    const Statistic statistic = view.settings.statistic;
    HeatMap map{errorClasses(), std::vector<std::vector<HeatCell>>(result.sizes.size()), "cell-histogram"};
    for (const CellIndex cell : result.indices()) {
        if (cell.method != method)
            continue;
        if (view.isVoid(cell)) {
            map.rows[cell.size].push_back({"–", std::nullopt, Tr::tr("No site of this fleet responds."),
                                           cell == view.chosen, view.choose(cell)});
            continue;
        }
        const Distribution& errors = result.errors(cell, view.measure);
        const double value = statisticOf(errors, statistic);
        const QString description =
            Tr::tr("%1\nMean %2, standard deviation %3\n%5 is within tolerance in %4 of trials")
                .arg(view.describe(cell), format::signedPercent(errors.mean()),
                     format::percent(errors.standardDeviation()),
                     format::percent(errors.shareWithin(view.settings.tolerance), 1), labelOf(view.measure));
        map.rows[cell.size].push_back({format::fixed(100 * value, 2), errorClass(value), description,
                                       cell == view.chosen, view.choose(cell)});
    }
    return {"grid-" + result.methods[method].key(),
            Tr::tr("%1: %2").arg(statisticTitle(view.measure, statistic),
                                 format::inSentence(result.methods[method].label())),
            {.label = Tr::tr("Sampling interval"), .categories = view.intervalLabels()},
            {.label = Tr::tr("Sites"), .categories = view.sizeLabels()},
            {std::move(map)},
            sentences({view.measure == Measure::Energy ? explainSlowerIsBetter(view, method) : QString(),
                       view.marksNote()})};
}

Figure boxFigure(const FleetView& view, std::size_t method)
{
    const FleetResult& result = view.result;
    // Every method gets the same scale, so that they can be compared by eye.
    Interval range{-view.settings.tolerance, view.settings.tolerance};
    for (const CellIndex cell : result.indices())
        range = {std::min(range.least, result.errors(cell, view.measure).least()),
                 std::max(range.most, result.errors(cell, view.measure).most())};
    const double margin = 0.04 * range.width();

    Figure figure{"boxes-" + result.methods[method].key(),
                  Tr::tr("%1 by fleet size: %2")
                      .arg(labelOf(view.measure), format::inSentence(result.methods[method].label())),
                  {.label = Tr::tr("Sites"), .categories = view.sizeLabels()},
                  {view.errorAxisLabel(), Interval{100 * (range.least - margin), 100 * (range.most + margin)}},
                  {toleranceBand(Along::Y, view.settings.tolerance)},
                  sentences({boxNote(), view.marksNote()})};
    for (CellIndex cell{method, 0, 0}; cell.interval < result.meters.size(); ++cell.interval) {
        const double intervalS = result.meters[cell.interval].intervalS;
        Boxes boxes{view.intervalLabel(cell.interval),
                    {},
                    groupedWidth(result.meters.size()),
                    intervalStyle(intervalS).ink};
        for (cell.size = 0; cell.size < result.sizes.size(); ++cell.size) {
            boxes.boxes.push_back(boxOf(result.errors(cell, view.measure),
                                        groupedPosition(cell.size, cell.interval, result.meters.size()),
                                        view.describe(cell)));
            boxes.boxes.back().onClick = view.choose(cell);
        }
        figure.layers.emplace_back(std::move(boxes));
    }
    return figure;
}

Figure comparisonFigure(const FleetView& view)
{
    const FleetResult& result = view.result;
    Figure figure{"methods",
                  Tr::tr("Error of each method: %1").arg(sitesText(view.sites())),
                  {.label = Tr::tr("Sampling interval"), .categories = view.intervalLabels()},
                  {view.errorAxisLabel()},
                  {toleranceBand(Along::Y, view.settings.tolerance)},
                  sentences({Tr::tr("Lines join the means. Every method meters the same simulated fleets."),
                             view.tooFineNote()})};
    for (CellIndex cell{0, 0, view.chosen.size}; cell.method < result.methods.size(); ++cell.method) {
        const Style style = seriesStyle(cell.method, true);
        const QString label = result.methods[cell.method].label();
        Boxes boxes{{}, {}, groupedWidth(result.methods.size()) / 2, style.ink};
        std::vector<double> x;
        std::vector<double> means;
        for (cell.interval = 0; cell.interval < result.meters.size(); ++cell.interval) {
            x.push_back(groupedPosition(cell.interval, cell.method, result.methods.size()));
            boxes.boxes.push_back(
                boxOf(result.errors(cell, view.measure), x.back(), label + '\n' + view.describe(cell)));
            boxes.boxes.back().onClick = view.choose(cell);
            means.push_back(boxes.boxes.back().mean);
        }
        figure.layers.emplace_back(std::move(boxes));
        figure.layers.emplace_back(Line{label, Trace(x, means), style});
    }
    return figure;
}

Figure interactionFigure(const FleetView& view)
{
    const std::vector<std::optional<Aggregation>> columns{Aggregation::Truncated, Aggregation::Rounded,
                                                          Aggregation::Interpolated, std::nullopt};
    Figure figure{
        "interaction",
        Tr::tr("Exact energy bias (%) of every method at %1").arg(view.intervalLabel(view.chosen.interval)),
        {Tr::tr("Aggregation or window")},
        {Tr::tr("Rule")},
        {},
        sentences({Tr::tr("Bias does not shrink as a fleet grows. Truncated time stamps lag by about half an "
                          "interval, and the right Riemann sum leads by as much."),
                   view.isTooFine(view.chosen.interval) ? view.tooFineNote() : QString()})};
    for (const std::optional<Aggregation>& aggregation : columns)
        figure.x.categories << (aggregation ? labelOf(*aggregation) : labelOf(Window::Relative));

    HeatMap map{errorClasses()};
    for (const Rule rule : allOf<Rule>()) {
        figure.y.categories << labelOf(rule);
        map.rows.emplace_back();
        for (const std::optional<Aggregation>& aggregation : columns) {
            const Method method{rule, aggregation};
            try {
                const double bias = energyBiasOf(view, view.meter(), method);
                map.rows.back().push_back({format::signedPercent(bias).chopped(1), errorClass(bias),
                                           method.label(), method == view.method()});
            } catch (const InputError& error) {
                // A method that nobody asked for may need more of the recording than there is.
                map.rows.back().push_back({Tr::tr("no data"), std::nullopt, error.message().text});
            }
        }
    }
    figure.layers.emplace_back(std::move(map));
    return figure;
}

} // namespace fcas::fleet
