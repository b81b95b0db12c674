#pragma once

#include "core/studies/fit/LeastSquares.h"

namespace fcas::fit {

/// The variance of the residuals, times the number of samples over which they stay alike. A rise in misfit of
/// about this much is what chance alone would bring.
double chanceMisfit(Problem& problem, const Candidate& best);

/// What the noise that is left on a smoothed frequency adds to the misfit. A wrong controller could gain that
/// much by clipping or filtering it.
double leftoverMisfit(const Observations& seen, const Controller& controller);

/// 95% intervals by profile likelihood: how far a parameter can be moved, the others being fitted again, before
/// the misfit rises by more than chance allows. Unlike a curvature, that holds at bounds, corners and ridges.
/// What chance allows is found for each parameter by resampling the residuals in blocks.
class Profiler {
public:
    Profiler(Problem problem, const Candidate& best);

    /// Safe to call from several threads. `towards` is -1 for the lower end and 1 for the upper.
    double endOf(Parameter parameter, double towards) const;

private:
    Problem m_problem;
    Candidate m_best;
    /// The inverse of the curvature, which says how the others move when one is moved.
    Eigen::Matrix<double, parameterCount, parameterCount> m_covariance;
    PerParameter<double> m_allowedRise;
};

} // namespace fcas::fit
