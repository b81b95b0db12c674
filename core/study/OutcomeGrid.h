#pragma once

#include "core/study/DistributionViews.h"

namespace fcas {

/// The distributions of a Monte Carlo over two things, shown as the fleet study shows its own.
struct OutcomeGrid {
    /// Starts the ids of its figures and tables.
    QString id;
    /// With its unit: "Change in bills (%)". The values are fractions.
    QString quantity;
    QString columnAxis;
    QStringList rows = {};
    QStringList columns = {};
    std::vector<Ink> columnInks = {};
    /// Row by row.
    std::vector<Distribution> cells = {};
    /// What identifies each cell in JSON, the same in every language.
    std::vector<QJsonObject> keys = {};

    const Distribution& at(qsizetype row, qsizetype column) const
    {
        return cells[static_cast<std::size_t>(row * columns.size() + column)];
    }
};

/// The setting that picks a cell, counted row by row from 1; by default the last.
SettingInfo cellSetting();
Codec<std::optional<qint64>> cellCodec();

/// Adds the heat map, box plots, the chosen cell's histogram and cumulative curve, the table, and their JSON.
void addOutcomeGrid(Report& report, const OutcomeGrid& grid, std::optional<qint64> chosenCell,
                    double tolerance);

} // namespace fcas
