#include "core/stats/BoundedFit.h"

#include <Eigen/Cholesky>

#include <cmath>
#include <utility>

namespace fcas {
namespace {

/// The variance of sums over blocks, as a multiple of what independent residuals would give.
double blockInflation(const Eigen::VectorXd& residuals, Eigen::Index length)
{
    double squares = 0;
    for (Eigen::Index first = 0; first < residuals.size(); first += length)
        squares += std::pow(residuals.segment(first, std::min(length, residuals.size() - first)).sum(), 2);
    return std::fmax(1.0, squares / residuals.squaredNorm());
}

struct Slopes {
    Eigen::MatrixXd curvature;
    Eigen::VectorXd downhill;
};

Slopes slopesAt(std::span<const Unknown> unknowns, const Residuals& residuals, const Eigen::VectorXd& errors)
{
    const auto count = std::ssize(unknowns);
    Slopes found{Eigen::MatrixXd(count, count), Eigen::VectorXd(count)};
    std::vector<Eigen::VectorXd> columns;
    for (Eigen::Index row = 0; const auto& [value, bounds, probe] : unknowns) {
        const double was = std::exchange(*value, *value + probe);
        Eigen::VectorXd& column = columns.emplace_back((errors - residuals()) / probe);
        *value = was;
        // One that presses against a bound stays out of this step.
        if (const double pull = column.dot(errors); pull < 0 ? was <= bounds.least : was >= bounds.most)
            column.setZero();
        found.downhill[row] = column.dot(errors);
        for (Eigen::Index other = 0; const Eigen::VectorXd& earlier : columns) {
            found.curvature(row, other) = found.curvature(other, row) = column.dot(earlier);
            ++other;
        }
        if (found.curvature(row, row) == 0)
            found.curvature(row, row) = 1;
        ++row;
    }
    return found;
}

} // namespace

double fitWithinBounds(std::span<const Unknown> unknowns, const Residuals& residuals, int mostSteps)
{
    Eigen::VectorXd errors = residuals();
    double misfit = errors.squaredNorm();
    double damping = 1e-4;
    std::vector<double> start(unknowns.size());
    for (int step = 0; step < mostSteps && !unknowns.empty(); ++step) {
        const auto [curvature, downhill] = slopesAt(unknowns, residuals, errors);
        std::ranges::transform(unknowns, start.begin(), [](const Unknown& each) { return *each.value; });
        const double before = misfit;
        for (; misfit == before && damping < 1e3; damping *= misfit < before ? 0.1 : 10) {
            Eigen::MatrixXd damped = curvature;
            damped.diagonal() *= 1 + damping;
            const Eigen::VectorXd change = damped.ldlt().solve(downhill);
            for (Eigen::Index index = 0; const Unknown& each : unknowns) {
                if (const double by = change[index++]; by != 0 && std::isfinite(by))
                    *each.value = std::clamp(*each.value + by, each.bounds.least, each.bounds.most);
            }
            if (Eigen::VectorXd tried = residuals(); tried.squaredNorm() < before) {
                misfit = tried.squaredNorm();
                errors = std::move(tried);
            } else {
                for (std::size_t index = 0; index < start.size(); ++index)
                    *unknowns[index].value = start[index];
            }
        }
        // A gain of a twentieth of one sample's share can decide nothing.
        if ((before - misfit) * static_cast<double>(std::min<Eigen::Index>(errors.size(), 5000)) <=
            0.05 * before)
            break;
        damping = std::max(damping, 1e-9);
    }
    return misfit;
}

double varianceWithMemory(const Eigen::VectorXd& residuals, double counted)
{
    return residuals.squaredNorm() / counted * blockInflation(residuals, blockLength(residuals));
}

Eigen::Index blockLength(const Eigen::VectorXd& residuals)
{
    const Eigen::Index longest = std::max<Eigen::Index>(1, residuals.size() / 10);
    auto length =
        std::min(longest, static_cast<Eigen::Index>(std::cbrt(static_cast<double>(residuals.size()))));
    while (length < longest && static_cast<double>(length) < 5 * blockInflation(residuals, length))
        length = std::min(longest, 2 * length);
    return length;
}

} // namespace fcas
