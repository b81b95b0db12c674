#include "core/study/OutcomeGrid.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <QJsonArray>

namespace fcas {
namespace {

struct Place {
    qsizetype row;
    qsizetype column;
    QString name;
    SettingChanges choose;
};

std::vector<Place> placesOf(const OutcomeGrid& grid)
{
    std::vector<Place> places;
    for (qsizetype row = 0; row < grid.rows.size(); ++row) {
        for (qsizetype column = 0; column < grid.columns.size(); ++column)
            places.push_back({row,
                              column,
                              Tr::tr("%1, %2").arg(grid.rows[row], grid.columns[column]),
                              {{"show-cell", QString::number(places.size() + 1)}}});
    }
    return places;
}

Figure heatMap(const OutcomeGrid& grid, const std::vector<Place>& places, const Place& chosen, double tolerance)
{
    // What is small differs from study to study, so the classes follow the tolerance.
    const std::array bounds{tolerance / 2, tolerance, 2 * tolerance, 5 * tolerance};
    QStringList classes;
    for (const double bound : bounds)
        classes << Tr::tr("Under %1").arg(format::roundPercent(bound));
    classes << Tr::tr("%1 or more").arg(format::roundPercent(bounds.back()));
    HeatMap map{classes, std::vector<std::vector<HeatCell>>(static_cast<std::size_t>(grid.rows.size())),
                grid.id + "-histogram"};
    for (const Place& place : places) {
        const double size = grid.at(place.row, place.column).meanAbsolute();
        map.rows[static_cast<std::size_t>(place.row)].push_back(
            {format::fixed(100 * size, 2),
             static_cast<std::size_t>(std::ranges::upper_bound(bounds, size) - bounds.begin()), place.name,
             &place == &chosen, place.choose});
    }
    return {grid.id + "-grid",
            Tr::tr("%1, mean absolute").arg(grid.quantity),
            {.label = grid.columnAxis, .categories = grid.columns},
            {.categories = grid.rows},
            {std::move(map)}};
}

Figure boxPlots(const OutcomeGrid& grid, const std::vector<Place>& places, double tolerance)
{
    const auto count = static_cast<std::size_t>(grid.columns.size());
    std::vector<Boxes> series;
    for (const QString& column : grid.columns)
        series.push_back({column, {}, groupedWidth(count), grid.columnInks[series.size()]});
    for (const Place& place : places) {
        const auto column = static_cast<std::size_t>(place.column);
        series[column].boxes.push_back(
            boxOf(grid.at(place.row, place.column),
                  groupedPosition(static_cast<std::size_t>(place.row), column, count), place.name));
        series[column].boxes.back().onClick = place.choose;
    }
    Figure figure{grid.id + "-boxes",
                  Tr::tr("%1 over all trials of each case").arg(grid.quantity),
                  {.categories = grid.rows},
                  {grid.quantity},
                  {toleranceBand(Along::Y, tolerance)},
                  boxNote()};
    figure.layers.insert(figure.layers.end(), series.begin(), series.end());
    return figure;
}

} // namespace

SettingInfo cellSetting()
{
    return viewSetting("show-cell", Tr::tr("Case shown in detail"),
                       Tr::tr("The Monte Carlo case that is shown in detail, counted row by row from 1."),
                       Prominence::Folded);
}

Codec<std::optional<qint64>> cellCodec()
{
    return codec::offered(codec::optionalOf(codec::whole(1, 1'000'000), Tr::tr("the last")));
}

void addOutcomeGrid(Report& report, const OutcomeGrid& grid, std::optional<qint64> chosenCell, double tolerance)
{
    const std::vector<Place> places = placesOf(grid);
    const Place& chosen =
        places[std::min(static_cast<std::size_t>(chosenCell.value_or(std::ssize(places))), places.size()) - 1];
    Table table{grid.id,
                Tr::tr("%1 over all trials of each case").arg(grid.quantity),
                {{Tr::tr("Case")},
                 {grid.columnAxis},
                 {Tr::tr("Mean"), 3},
                 {Tr::tr("Mean absolute"), 3},
                 {Tr::tr("Standard deviation"), 3},
                 {Tr::tr("Minimum"), 3},
                 {Tr::tr("Maximum"), 3},
                 {Tr::tr("In tolerance (%)"), 1}}};
    Offer offer{"show-cell", chosen.name};
    QJsonArray cells;
    for (const Place& place : places) {
        const Distribution& values = grid.at(place.row, place.column);
        table.rows.push_back({{grid.rows[place.row], grid.columns[place.column], 100 * values.mean(),
                               100 * values.meanAbsolute(), 100 * values.standardDeviation(),
                               100 * values.least(), 100 * values.most(), 100 * values.shareWithin(tolerance)},
                              place.choose,
                              &place == &chosen});
        offer.choices.push_back({place.choose.front().text, place.name});
        QJsonObject entry = grid.keys[static_cast<std::size_t>(cells.size())];
        for (const auto& [key, value] : {std::pair{"mean_pct", values.mean()},
                                         {"mean_abs_pct", values.meanAbsolute()},
                                         {"sd_pct", values.standardDeviation()},
                                         {"min_pct", values.least()},
                                         {"max_pct", values.most()}})
            entry[key] = 100 * value;
        cells.append(entry);
    }

    const Distribution& values = grid.at(chosen.row, chosen.column);
    const DistributionView view{
        grid.id,  chosen.name, grid.quantity, 100, grid.columnInks[static_cast<std::size_t>(chosen.column)],
        tolerance};
    report.summary.push_back(panel(std::move(table)));
    report.sections.push_back(
        {Tr::tr("All cases"),
         {{panel(heatMap(grid, places, chosen, tolerance)), panel(histogramFigure(values, view))},
          {panel(boxPlots(grid, places, tolerance))}},
         Tr::tr("Monte Carlo")});
    report.sections.push_back({Tr::tr("Trials"),
                               {{report.summary.back()},
                                {panel(cumulativeFigure(values, view)), panel(percentileTable(values, view))}},
                               Tr::tr("Monte Carlo")});
    report.offers.push_back(offer);
    report.json["monte_carlo"] = cells;
}

} // namespace fcas
