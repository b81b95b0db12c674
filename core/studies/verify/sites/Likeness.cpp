#include "core/studies/verify/sites/Likeness.h"

#include <cmath>

namespace fcas::verify {
namespace {

constexpr double furthestShiftS = 40;

double heldAt(const Trace& trace, double timeS)
{
    const double value = trace.at(std::clamp(timeS, trace.span().fromS, trace.span().toS));
    return std::isnan(value) ? 0 : value;
}

} // namespace

FleetShape::FleetShape(const Assessment& fleet) : m_disturbanceS(fleet.disturbanceS)
{
    constexpr double finestStepS = 0.2;
    const auto stride = static_cast<std::size_t>(std::ceil(finestStepS / fleet.recording->powerStepS - 0.01));
    m_stepS = static_cast<double>(stride) * fleet.recording->powerStepS;
    const IndexRange range =
        fleet.basic.within({fleet.disturbanceS - furthestShiftS - 5, fleet.disturbanceS + 60});
    for (std::size_t stamp = range.first; stamp < range.last; stamp += stride)
        m_stamps.push_back(stamp);
    const auto sampled = [&](const Trace& trace, double shiftS) {
        Eigen::VectorXd values(std::ssize(m_stamps));
        std::ranges::transform(m_stamps, values.data(), [&](std::size_t stamp) {
            return heldAt(trace, fleet.basic.timesS()[stamp] - shiftS);
        });
        return values;
    };
    const auto direction = [&](const Trace& trace) -> Eigen::VectorXd {
        const Eigen::VectorXd values = sampled(trace, 0);
        return (values.array() - values.mean()).matrix().normalized();
    };
    // A fleet that hardly responds has no shape of its own, so what was asked stands in.
    const double agreement = direction(fleet.basic).dot(direction(fleet.demand));
    m_shape = std::abs(agreement) < 0.6 && direction(fleet.demand).norm() > 0
                  ? fleet.demand
                  : fleet.basic.mapped([&](double, double mw) { return agreement < 0 ? -mw : mw; });

    const auto reach = static_cast<Eigen::Index>(furthestShiftS / m_stepS);
    m_shifted.resize(std::ssize(m_stamps), 2 * reach + 1);
    for (Eigen::Index shift = -reach; shift <= reach; ++shift)
        m_shifted.col(shift + reach) = sampled(m_shape, static_cast<double>(shift) * m_stepS);
}

Likeness FleetShape::compare(std::span<const double> responseMw) const
{
    Eigen::VectorXd own(std::ssize(m_stamps));
    std::ranges::transform(m_stamps, own.data(), [&](std::size_t stamp) { return responseMw[stamp]; });
    const Eigen::VectorXd counts = (!own.array().isNaN()).cast<double>();
    own = own.array().isNaN().select(0, own);
    own = (own.array() - own.sum() / counts.sum()) * counts.array();
    const auto spreadOf = [&](Eigen::Index column) {
        const auto shape = m_shifted.col(column);
        return shape.cwiseAbs2().dot(counts) - std::pow(shape.dot(counts), 2) / counts.sum();
    };
    const Eigen::Index middle = m_shifted.cols() / 2;
    // A shift that moves the event out of a short log would leave only ripples to be matched.
    const double leastSpread = std::max(1e-24, 0.1 * spreadOf(middle));
    const auto at = [&](Eigen::Index column) {
        const double spread = spreadOf(column);
        const double overlap = m_shifted.col(column).dot(own);
        return spread > leastSpread && own.squaredNorm() > 1e-24
                   ? Likeness{overlap / std::sqrt(spread * own.squaredNorm()), 0, overlap / spread}
                   : Likeness();
    };
    const auto unexplained = [](const Likeness& each) { return 1 - each.correlation * each.correlation; };

    const Likeness unshifted = at(middle);
    Likeness best = unshifted;
    Eigen::Index bestColumn = middle;
    // Every few shifts are tried, and then all of those around the best.
    const auto stride = std::max<Eigen::Index>(1, std::lround(1 / m_stepS));
    const auto scan = [&](Eigen::Index first, Eigen::Index last, Eigen::Index step) {
        for (Eigen::Index column = std::max<Eigen::Index>(0, first); column <= std::min(last, 2 * middle);
             column += step) {
            if (const Likeness shifted = at(column); unexplained(shifted) < unexplained(best)) {
                best = {shifted.correlation, static_cast<double>(column - middle) * m_stepS, shifted.size};
                bestColumn = column;
            }
        }
    };
    scan(0, 2 * middle, stride);
    scan(bestColumn - stride, bestColumn + stride, 1);
    // Sites differ by a poll, and by their own delays, without any fault.
    const bool isShifted = std::abs(best.shiftS) > std::max(0.7, 1.5 * m_stepS) &&
                           std::abs(best.correlation) > 0.85 &&
                           unexplained(best) < 0.7 * unexplained(unshifted);
    const auto explains = [&](const Likeness& fault) {
        return fault.correlation > 0.85 && unexplained(fault) < 0.6 * unexplained(unshifted);
    };
    // A site that follows the fleet this closely has nothing more to show.
    const bool isPlain = unexplained(unshifted) < 0.004;
    const Likeness stopped = isPlain ? Likeness() : bestStop(own, counts);
    Likeness capped = isPlain ? Likeness() : bestCap(own, counts);
    // A little lateness or earliness is no fault, so a cap must do better than that too.
    const bool isCapped = explains(capped) && unexplained(capped) < (isShifted ? 1.3 : 0.7) * unexplained(best);
    if (explains(stopped) && unexplained(stopped) < 0.8 * std::min(unexplained(best), unexplained(capped)))
        return stopped;
    if (isCapped && isShifted && unexplained(capped) > unexplained(best) / 1.3) {
        capped.shiftS = best.shiftS;
        capped.isShiftOrCap = true;
    }
    return isCapped ? capped : isShifted ? best : unshifted;
}

Likeness FleetShape::bestStop(const Eigen::VectorXd& own, const Eigen::VectorXd& counts) const
{
    const auto shape = m_shifted.col(m_shifted.cols() / 2);
    const double all = shape.cwiseAbs2().dot(counts);
    const double count = counts.sum();
    const double ownSquares = own.squaredNorm();
    Likeness best;
    double sum = 0;
    double squares = 0;
    double overlap = 0;
    // A stop matters only if a tenth of the response was still to come.
    for (Eigen::Index last = 0; last < own.size() && squares < 0.9 * all; ++last) {
        sum += counts[last] * shape[last];
        squares += counts[last] * shape[last] * shape[last];
        overlap += shape[last] * own[last];
        const double spread = squares - sum * sum / count;
        const double timeS = m_shape.timesS()[m_stamps[static_cast<std::size_t>(last)]];
        if (timeS > m_disturbanceS && spread > 1e-24 &&
            overlap / std::sqrt(spread * ownSquares) > best.correlation)
            best = {overlap / std::sqrt(spread * ownSquares), 0, overlap / spread, timeS};
    }
    return best;
}

Likeness FleetShape::bestCap(const Eigen::VectorXd& own, const Eigen::VectorXd& counts) const
{
    const auto shape = m_shifted.col(m_shifted.cols() / 2);
    const double peak = shape.cwiseAbs().maxCoeff();
    Likeness best;
    for (const double share : {0.1, 0.17, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75}) {
        const Eigen::VectorXd capped =
            shape.cwiseMin(share * peak).cwiseMax(-share * peak).cwiseProduct(counts);
        const double spread = capped.squaredNorm() - std::pow(capped.sum(), 2) / counts.sum();
        const double overlap = capped.dot(own);
        if (const double correlation = overlap / std::sqrt(spread * own.squaredNorm());
            correlation > best.correlation)
            best = {
                .correlation = correlation, .size = overlap / spread, .capMw = overlap / spread * share * peak};
    }
    return best;
}

} // namespace fcas::verify
