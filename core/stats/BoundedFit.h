#pragma once

#include "core/stats/Distribution.h"

#include <Eigen/Core>

#include <functional>

namespace fcas {

/// A number that a fit may move.
struct Unknown {
    double* value;
    Interval bounds;
    /// A change that is small, but wide enough to reach across the corners that sampling leaves in the misfit.
    double probe;
};

/// What a model leaves unexplained, with the unknowns as they stand.
using Residuals = std::function<Eigen::VectorXd()>;

/// Moves the unknowns downhill within their bounds, and gives the sum of the squared residuals there. The
/// method is Levenberg-Marquardt. Eigen's own knows no bounds, and the best fit often lies on one.
double fitWithinBounds(std::span<const Unknown> unknowns, const Residuals& residuals, int mostSteps = 30);

/// The variance of the residuals, times the number of samples over which they stay alike. Chance alone would
/// change the misfit by about this much.
double varianceWithMemory(const Eigen::VectorXd& residuals, double counted);
/// Several times the span over which residuals stay alike, but leaving ten blocks at least.
Eigen::Index blockLength(const Eigen::VectorXd& residuals);

} // namespace fcas
