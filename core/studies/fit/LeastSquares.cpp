#include "core/studies/fit/LeastSquares.h"

#include <Eigen/Cholesky>

#include <cmath>

namespace fcas::fit {
namespace {

using Square = Eigen::Matrix<double, parameterCount, parameterCount>;
using Vector = Eigen::Matrix<double, parameterCount, 1>;

constexpr std::array parameters{Parameter::Gain, Parameter::Deadband, Parameter::Lag, Parameter::Limit,
                                Parameter::Delay};

Eigen::VectorXd zeroIfMissing(const std::vector<double>& values)
{
    return Eigen::VectorXd::Map(values.data(), std::ssize(values)).unaryExpr([](double value) {
        return std::isnan(value) ? 0 : value;
    });
}

/// Wide enough to reach across the corners that sampling leaves in the misfit.
double probeFor(Parameter parameter, const Controller& controller, double stepS)
{
    switch (parameter) {
    case Parameter::Deadband:
        return controller.form == Form::FromEdge ? 1e-4 : 2e-3;
    case Parameter::Delay:
    case Parameter::Lag:
        return std::max(0.02 * stepS, 1e-3);
    default:
        return 1e-3 * controller[parameter] + 1e-12;
    }
}

} // namespace

Problem::Problem(const Observations& seen, double sign, const Job& job)
    : m_seen(seen), m_job(job), m_simulator(seen), m_weights(std::ssize(seen.timesS)),
      m_power(sign * zeroIfMissing(seen.powerMw)), m_deepestHz(seen.deepestHz())
{
    std::ranges::transform(seen.powerMw, m_weights.data(),
                           [](double mw) { return std::isnan(mw) ? 0.0 : 1.0; });
    if (!seen.inertialMw.empty()) {
        Eigen::VectorXd inertial = zeroIfMissing(seen.inertialMw);
        project(inertial);
        m_inertial = inertial.normalized();
    }
    project(m_power);
}

Interval Problem::boundsOf(Parameter parameter) const
{
    constexpr double longestDelayS = 30;
    constexpr double longestLagS = 120;
    switch (parameter) {
    case Parameter::Deadband:
        return {0, m_deepestHz};
    case Parameter::Delay:
        // A meter that averages over its step, or a simulator that steps, seems up to half a step early.
        return {-m_seen.stepS / 2, longestDelayS};
    case Parameter::Lag:
        return {0, longestLagS};
    default:
        return {0, 1e12};
    }
}

void Problem::project(Eigen::VectorXd& values) const
{
    const double mean = values.dot(m_weights) / static_cast<double>(m_seen.counted);
    values = (values.array() - mean) * m_weights.array();
    if (m_inertial.size() > 0)
        values -= m_inertial * m_inertial.dot(values);
}

Eigen::VectorXd Problem::response(const Controller& controller)
{
    m_job.checkpoint();
    Eigen::VectorXd values(m_power.size());
    m_simulator.respond(controller, {values.data(), m_seen.timesS.size()});
    project(values);
    return values;
}

Eigen::VectorXd Problem::residuals(const Controller& controller)
{
    return m_power - response(controller);
}

Candidate Problem::rescaled(Controller unit)
{
    const Eigen::VectorXd shape = response(unit);
    const double overlap = shape.dot(m_power);
    const double size = overlap / shape.squaredNorm();
    if (!(shape.squaredNorm() > 1e-18))
        return {unit};
    unit.gainMwPerHz *= size;
    unit.limitMw *= std::abs(size);
    return {unit, totalSquares() - size * overlap};
}

Jacobian Problem::slopes(const Controller& controller, const Held& held)
{
    return slopesFrom(response(controller), controller, held);
}

Jacobian Problem::slopesFrom(const Eigen::VectorXd& here, const Controller& controller, const Held& held)
{
    Jacobian jacobian = Jacobian::Zero(m_power.size(), parameterCount);
    for (const Parameter parameter : parameters) {
        if (held[parameter] || !std::isfinite(controller[parameter]))
            continue;
        Controller moved = controller;
        const double probe = probeFor(parameter, controller, m_seen.stepS);
        moved[parameter] += probe;
        jacobian.col(static_cast<Eigen::Index>(parameter)) = (response(moved) - here) / probe;
    }
    return jacobian;
}

/// Levenberg-Marquardt. Eigen's own knows no bounds, and here the best fit often lies on one.
Candidate Problem::descend(Controller start, const Held& held, int mostSteps)
{
    Eigen::VectorXd errors = residuals(start);
    Candidate best{start, errors.squaredNorm()};
    double damping = 1e-4;
    for (int step = 0; step < mostSteps; ++step) {
        const Jacobian jacobian = slopesFrom(m_power - errors, best.controller, held);
        Square curvature;
        for (Eigen::Index row = 0; row < curvature.rows(); ++row) {
            for (Eigen::Index column = 0; column <= row; ++column)
                curvature(row, column) = curvature(column, row) = jacobian.col(row).dot(jacobian.col(column));
        }
        Vector downhill = jacobian.transpose() * errors;
        for (const Parameter parameter : parameters) {
            const auto index = static_cast<Eigen::Index>(parameter);
            if (curvature(index, index) == 0 ||
                (best.controller[parameter] <= boundsOf(parameter).least && downhill[index] < 0)) {
                curvature.row(index).setZero();
                curvature.col(index).setZero();
                curvature(index, index) = 1;
                downhill[index] = 0;
            }
        }
        const double before = best.misfit;
        for (; best.misfit == before && damping < 1e3; damping *= best.misfit < before ? 0.1 : 10) {
            const Vector change =
                (curvature + Square(damping * curvature.diagonal().asDiagonal())).ldlt().solve(downhill);
            Controller trial = best.controller;
            for (const Parameter parameter : parameters) {
                const auto [least, most] = boundsOf(parameter);
                if (const double by = change[static_cast<Eigen::Index>(parameter)];
                    by != 0 && std::isfinite(by))
                    trial[parameter] = std::clamp(trial[parameter] + by, least, most);
            }
            if (Eigen::VectorXd tried = residuals(trial); tried.squaredNorm() < before) {
                best = {trial, tried.squaredNorm()};
                errors = std::move(tried);
            }
        }
        // A gain of a twentieth of one sample's share can decide nothing.
        if ((before - best.misfit) * static_cast<double>(std::min<std::size_t>(m_seen.counted, 5000)) <=
            0.05 * before)
            break;
        damping = std::max(damping, 1e-9);
    }
    return best;
}

/// A jump has no slope to follow, so its place is found by trying either side at ever smaller steps.
Candidate Problem::feelForDeadband(Candidate best)
{
    for (double reachHz = std::max(0.004, best.controller.deadbandHz / 4); reachHz > 2e-4;) {
        const Candidate before = best;
        for (const double side : {-1.0, 1.0}) {
            Controller trial = before.controller;
            trial.deadbandHz = std::clamp(trial.deadbandHz + side * reachHz, 0.0, m_deepestHz);
            if (const double misfit = misfitOf(trial); misfit < best.misfit)
                best = {trial, misfit};
        }
        reachHz /= best.misfit < before.misfit ? 1.2 : 2.5;
    }
    return best;
}

Candidate Problem::refine(Controller start, Held held, int mostSteps)
{
    if (start.form == Form::FromEdge || std::exchange(held[Parameter::Deadband], true))
        return descend(start, held, mostSteps);
    Candidate best = descend(start, held, mostSteps / 3);
    for (int round = 0; round < mostSteps / 8; ++round) {
        const Candidate felt = feelForDeadband(best);
        if (felt.misfit == best.misfit)
            return descend(felt.controller, held, mostSteps);
        best = descend(felt.controller, held, mostSteps / 3);
    }
    return best;
}

} // namespace fcas::fit
