#include "core/studies/fit/LeastSquares.h"

#include "core/stats/BoundedFit.h"

#include <cmath>

namespace fcas::fit {
namespace {

/// Delay is last, as the simulator remembers it.
constexpr std::array parameters{Parameter::Gain,      Parameter::Deadband, Parameter::Lag,  Parameter::Limit,
                                Parameter::OtherGain, Parameter::Ramp,     Parameter::Delay};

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
    case Parameter::OtherGain:
        return 1e-3 * controller.gainMwPerHz + 1e-12;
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
        return {-std::max(m_seen.stepS / 2, m_seen.longestLeadS), longestDelayS};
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
    unit.otherGainMwPerHz *= std::abs(size);
    unit.limitMw *= std::abs(size);
    unit.rampMwPerS *= std::abs(size);
    return {unit, totalSquares() - size * overlap};
}

Jacobian Problem::slopes(const Controller& controller, const Held& held)
{
    const Eigen::VectorXd here = response(controller);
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

Candidate Problem::descend(Controller controller, const Held& held, int mostSteps)
{
    std::vector<Unknown> unknowns;
    for (const Parameter parameter : parameters) {
        if (!held[parameter] && std::isfinite(controller[parameter]))
            unknowns.push_back(
                {&controller[parameter], boundsOf(parameter), probeFor(parameter, controller, m_seen.stepS)});
    }
    const double misfit = fitWithinBounds(unknowns, [&] { return residuals(controller); }, mostSteps);
    // The main side is the stronger.
    if (controller.otherGainMwPerHz > controller.gainMwPerHz && !held[Parameter::Gain] &&
        !held[Parameter::OtherGain]) {
        std::swap(controller.gainMwPerHz, controller.otherGainMwPerHz);
        controller.mainSide = controller.mainSide == Direction::Raise ? Direction::Lower : Direction::Raise;
    }
    return {controller, misfit};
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
