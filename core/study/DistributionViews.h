#pragma once

#include "core/study/Report.h"

/// The views that every Monte Carlo study shares.
namespace fcas {

enum class Observations { Trials, Time };

/// How to present one distribution.
struct DistributionView {
    /// Starts the ids of its figures.
    QString id;
    /// What it is a distribution of: "1 s, 200 sites".
    QString subject;
    /// With its unit: "Energy error (%)".
    QString axisLabel;
    /// Turns a value into the axis's unit.
    double scale = 100;
    Ink ink = Ink::Blue;
    /// The band either side of zero that counts as good enough.
    std::optional<double> tolerance = {};
    /// Only trials are independent, so only they get confidence intervals.
    Observations observations = Observations::Trials;
};

Figure histogramFigure(const Distribution& values, const DistributionView& view);
Figure cumulativeFigure(const Distribution& values, const DistributionView& view);
Table percentileTable(const Distribution& values, const DistributionView& view);

Box boxOf(const Distribution& values, double x, const QString& subject, double scale = 100);
/// Where the box of series `index` of `count` stands within the group at `group`, and how wide each is.
double groupedPosition(std::size_t group, std::size_t index, std::size_t count);
double groupedWidth(std::size_t count);
QString boxNote();

/// The shaded band of plus and minus a tolerance, in percent.
Span toleranceBand(Along along, double tolerance);

/// The paper's classes of error: negligible, minimal, acceptable, and two beyond.
QStringList errorClasses();
std::size_t errorClass(double error);

} // namespace fcas
