#include "core/studies/fit/Intervals.h"

#include "core/stats/BoundedFit.h"
#include "core/stats/Random.h"

#include <Eigen/LU>

#include <cmath>

namespace fcas::fit {
namespace {

using Vector = Eigen::Matrix<double, parameterCount, 1>;

/// No meter or model is better than a thousandth of the response, whatever a made-up record suggests.
double varianceOf(const Problem& problem, double misfit)
{
    constexpr double fittedNumbers = 6;
    return std::max(misfit, 1e-6 * problem.totalSquares()) /
           (static_cast<double>(problem.seen().counted) - fittedNumbers);
}

/// The variance of each estimate, given how much each residual moves it.
Vector resampledVariance(const Jacobian& influence, const Eigen::VectorXd& residuals)
{
    const Eigen::Index count = residuals.size();
    const Eigen::Index length = blockLength(residuals);
    constexpr std::uint64_t resamples = 100;
    Vector moved = Vector::Zero();
    for (std::uint64_t resample = 0; resample < resamples; ++resample) {
        Vector shift = Vector::Zero();
        for (Eigen::Index first = 0; first < count; first += length) {
            const Eigen::Index size = std::min(length, count - first);
            const double draw = uniformDraw({.path = {resample}}, static_cast<std::uint64_t>(first));
            const auto from = static_cast<Eigen::Index>(draw * static_cast<double>(count - size));
            shift += influence.middleRows(first, size).transpose().lazyProduct(residuals.segment(from, size));
        }
        moved += shift.cwiseAbs2() / static_cast<double>(resamples);
    }
    // Moving blocks about assumes that the model errs alike everywhere. Giving each a random sign where it lies
    // does not, and its variance has a closed form.
    Vector inPlace = Vector::Zero();
    for (Eigen::Index first = 0; first < count; first += length) {
        const Eigen::Index size = std::min(length, count - first);
        inPlace += influence.middleRows(first, size)
                       .transpose()
                       .lazyProduct(residuals.segment(first, size))
                       .cwiseAbs2();
    }
    return moved.cwiseMax(inPlace);
}

/// The square of Student's t at 95%. An estimate's variance is known only from the blocks that bear on it, and
/// a limit, say, may rest on a handful.
double criticalRise(const Eigen::VectorXd& influence, Eigen::Index length)
{
    double squares = 0;
    for (Eigen::Index first = 0; first < influence.size(); first += length)
        squares +=
            std::pow(influence.segment(first, std::min(length, influence.size() - first)).squaredNorm(), 2);
    const double blocks = std::fmax(5.0, std::pow(influence.squaredNorm(), 2) / squares);
    return std::pow(student975(static_cast<std::size_t>(blocks)), 2);
}

} // namespace

double chanceMisfit(Problem& problem, const Candidate& best)
{
    const Eigen::VectorXd residuals = problem.residuals(best.controller);
    const double variance = varianceOf(problem, best.misfit);
    return std::max(variance, varianceWithMemory(residuals, static_cast<double>(problem.seen().counted)));
}

double leftoverMisfit(const Observations& seen, const Controller& controller)
{
    constexpr double marginHz = 0.005;
    double variances = 0;
    for (std::size_t reading = 0; reading < seen.leftoverNoise.size(); ++reading) {
        if (const double hz = std::abs(seen.belowHz[reading]);
            hz > controller.deadbandHz - marginHz && hz < controller.fullResponseHz() + marginHz)
            variances += seen.leftoverNoise[reading];
    }
    // Its average is doubled, as a few independent errors often come to that much.
    return 2 * variances * std::pow(controller.gainMwPerHz, 2) * static_cast<double>(seen.timesS.size()) /
           static_cast<double>(seen.belowHz.size());
}

Profiler::Profiler(Problem problem, const Candidate& best) : m_problem(std::move(problem)), m_best(best)
{
    const Jacobian jacobian = m_problem.slopes(best.controller, {});
    Eigen::Matrix<double, parameterCount, parameterCount> curvature =
        jacobian.transpose().lazyProduct(jacobian);
    // A parameter with no effect, or two with the same, must not make it singular.
    curvature.diagonal() = (curvature.diagonal().array() > 0).select(curvature.diagonal() * (1 + 1e-7), 1e-12);
    m_covariance = curvature.inverse();
    const Jacobian influence = jacobian.lazyProduct(m_covariance);
    const Eigen::VectorXd residuals = m_problem.residuals(best.controller);
    const Vector variances = resampledVariance(influence, residuals);
    const Eigen::Index length = blockLength(residuals);

    for (const Parameter parameter : best.controller.parameters()) {
        const auto index = static_cast<Eigen::Index>(parameter);
        m_allowedRise[parameter] = criticalRise(influence.col(index), length) *
                                   std::fmax(varianceOf(m_problem, best.misfit),
                                             variances[index] / influence.col(index).squaredNorm());
    }
}

double Profiler::endOf(Parameter parameter, double towards) const
{
    Problem problem = m_problem;
    const auto index = static_cast<Eigen::Index>(parameter);
    const double centre = m_best.controller[parameter];
    const Interval bounds = problem.boundsOf(parameter);
    const bool isSize = parameter == Parameter::Gain || parameter >= Parameter::Limit;
    const double size = parameter == Parameter::OtherGain ? m_best.controller.gainMwPerHz : centre;
    const double room = towards < 0 ? centre - bounds.least : isSize ? openEnded * size : bounds.most - centre;
    Held held;
    held[parameter] = true;

    // The rise grows as the square of the distance, so its root is nearly a straight line to search along.
    const auto rootOf = [&](const Candidate& moved) {
        return std::sqrt(std::max(0.0, moved.misfit - m_best.misfit) /
                         (m_allowedRise[parameter] + leftoverMisfit(problem.seen(), moved.controller)));
    };
    struct Point {
        double distance;
        double root;
        Controller controller;
    };
    const auto visit = [&](double distance, const Point& from) {
        Controller led = from.controller;
        for (const Parameter other : allOf<Parameter>()) {
            const double slope =
                m_covariance(static_cast<Eigen::Index>(other), index) / m_covariance(index, index);
            if (std::isfinite(led[other]))
                led[other] = std::clamp(led[other] + towards * (distance - from.distance) * slope,
                                        problem.boundsOf(other).least, problem.boundsOf(other).most);
        }
        Controller alone = from.controller;
        led[parameter] = alone[parameter] = centre + towards * distance;
        const double ledMisfit = problem.misfitOf(led);
        // Where the curvature foretold the rise, fitting the others again would find nothing more.
        if (from.distance == 0 && std::abs(rootOf({led, ledMisfit}) - 1) < 0.07)
            return Point{distance, rootOf({led, ledMisfit}), led};
        const Candidate found = problem.refine(ledMisfit < problem.misfitOf(alone) ? led : alone, held, 15);
        return Point{distance, rootOf(found), found.controller};
    };

    Point inside{0, 0, m_best.controller};
    std::optional<Point> outside;
    const double widestFirst = isSize                             ? size / 4
                               : parameter == Parameter::Deadband ? 0.02
                                                                  : std::max(0.2, problem.seen().stepS / 2);
    double distance = std::fmin(std::sqrt(m_allowedRise[parameter] * m_covariance(index, index)), widestFirst);
    constexpr int mostVisits = 12;
    for (int visits = 0; visits < mostVisits && inside.distance < room; ++visits) {
        const Point point = visit(std::min(distance, room), inside);
        if (std::abs(point.root - 1) < 0.07)
            return centre + towards * std::min(room, point.distance / point.root);
        (point.root < 1 ? inside : outside.emplace()) = point;
        if (outside && outside->distance - inside.distance < 0.1 * outside->distance)
            break;
        distance = outside ? std::lerp(inside.distance, outside->distance,
                                       std::clamp((1 - inside.root) / (outside->root - inside.root), 0.2, 0.8))
                           : inside.distance * std::min(3.0, 1 / inside.root);
    }
    return centre + towards * (outside ? outside->distance : room);
}

} // namespace fcas::fit
