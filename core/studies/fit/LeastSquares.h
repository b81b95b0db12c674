#pragma once

#include "core/base/Job.h"
#include "core/stats/Distribution.h"
#include "core/studies/fit/Model.h"

#include <Eigen/Core>

namespace fcas::fit {

using Held = PerParameter<bool>;
using Jacobian = Eigen::Matrix<double, Eigen::Dynamic, parameterCount>;

struct Candidate {
    Controller controller;
    /// The sum of the squared residuals.
    double misfit = std::numeric_limits<double>::infinity();
};

/// The misfit of controllers to one record. The constant, and inertia if the record has a column for it, enter
/// linearly and are projected out. A copy can be used on another thread.
class Problem {
public:
    /// `sign` is -1 to fit a plant whose power column counts consumption.
    Problem(const Observations& seen, double sign, const Job& job);

    const Observations& seen() const { return m_seen; }
    double totalSquares() const { return m_power.squaredNorm(); }
    Interval boundsOf(Parameter parameter) const;

    Eigen::VectorXd residuals(const Controller& controller);
    double misfitOf(const Controller& controller) { return residuals(controller).squaredNorm(); }
    /// The same shape of response at the size that fits best, which may be negative.
    Candidate rescaled(Controller unit);
    /// How the response moves with each parameter that is not held.
    Jacobian slopes(const Controller& controller, const Held& held);
    /// Downhill from `start`, within the bounds.
    Candidate refine(Controller start, Held held = {}, int mostSteps = 30);

private:
    void project(Eigen::VectorXd& values) const;
    Eigen::VectorXd response(const Controller& controller);
    Candidate descend(Controller controller, const Held& held, int mostSteps);
    Candidate feelForDeadband(Candidate best);

    const Observations& m_seen;
    const Job& m_job;
    Simulator m_simulator;
    /// One for each sample that counts, and otherwise zero.
    Eigen::VectorXd m_weights;
    /// Of unit length, or empty.
    Eigen::VectorXd m_inertial;
    Eigen::VectorXd m_power;
    double m_deepestHz;
};

} // namespace fcas::fit
