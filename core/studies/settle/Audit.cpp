#include "core/studies/settle/Audit.h"

#include <Eigen/Dense>

#include <cmath>

namespace fcas::settle {
namespace {

using Eigen::VectorXd;

/// The meter's intervals that SCADA covers at every delay tried.
class Comparison {
public:
    Comparison(const Trace& scadaMw, const Metered& meter, double reachS) : m_scadaMw(scadaMw)
    {
        const auto times = meter.outputMw.timesS();
        const auto mw = meter.outputMw.values();
        for (std::size_t index = 1; index < times.size(); ++index) {
            const TimeSpan span{times[index - 1], times[index]};
            if (span.lengthS() > 0 && !std::isnan(mw[index] + mw[index - 1]) &&
                energyMwh(scadaMw, {span.fromS - reachS, span.toS + reachS})) {
                m_spans.push_back(span);
                m_meterMw.push_back(mw[index]);
            }
        }
    }

    /// Leaves out where SCADA repeats itself while the meter moves, and the intervals in which that began and
    /// ended. Gives how many.
    std::size_t dropFrozen(double leastMoveMw)
    {
        const VectorXd read = scadaMw(0);
        std::vector<bool> isFrozen(m_spans.size());
        for (std::size_t index = 1; index < m_spans.size(); ++index) {
            const auto row = static_cast<Eigen::Index>(index);
            if (std::abs(read[row] - read[row - 1]) > 1e-9 * std::abs(read[row]) ||
                std::abs(m_meterMw[index] - m_meterMw[index - 1]) < leastMoveMw)
                continue;
            for (std::size_t near = std::max<std::size_t>(index, 3) - 3;
                 near < std::min(index + 3, m_spans.size()); ++near)
                isFrozen[near] = true;
        }
        const auto drop = [&](auto& items) {
            return std::erase_if(items, [&, first = items.data()](const auto& item) {
                return isFrozen[static_cast<std::size_t>(&item - first)];
            });
        };
        drop(m_meterMw);
        return drop(m_spans);
    }

    const std::vector<double>& meterMw() const { return m_meterMw; }

    VectorXd scadaMw(double delayS) const
    {
        VectorXd means(m_spans.size());
        for (Eigen::Index row = 0; const TimeSpan span : m_spans)
            means[row++] = 3600 * energyMwh(m_scadaMw, {span.fromS + delayS, span.toS + delayS}).value_or(0) /
                           span.lengthS();
        return means;
    }

    /// What is left of a series once its best straight line against the meter is taken out.
    VectorXd beyondLine(const VectorXd& values) const
    {
        const auto meter = VectorXd::Map(m_meterMw.data(), values.size());
        const VectorXd centred = meter.array() - meter.mean();
        return (values.array() - values.mean()).matrix() -
               centred * centred.dot(values) / centred.squaredNorm();
    }

private:
    const Trace& m_scadaMw;
    std::vector<TimeSpan> m_spans;
    std::vector<double> m_meterMw;
};

/// Over a coarse grid, and then over ever finer ones about its best.
double bestDelayS(const Comparison& comparison, const Job& job)
{
    constexpr int rounds = 6;
    double bestS = 0;
    double stepS = furthestDelayS / 12;
    for (int round = 0; round < rounds; ++round, stepS /= 4) {
        const int reach = round == 0 ? 12 : 3;
        std::vector<double> misfits(static_cast<std::size_t>(2 * reach + 1));
        const auto delayAt = [&](std::size_t index) {
            return std::clamp(bestS + (static_cast<double>(index) - reach) * stepS, -furthestDelayS,
                              furthestDelayS);
        };
        job.forEach(misfits.size(), [&](std::size_t index) {
            misfits[index] = comparison.beyondLine(comparison.scadaMw(delayAt(index))).squaredNorm();
        });
        bestS = delayAt(static_cast<std::size_t>(std::ranges::min_element(misfits) - misfits.begin()));
    }
    return bestS;
}

} // namespace

Audit auditScada(const Trace& scadaMw, double scadaStepS, const Metered& meter, double capacityMw,
                 const Job& job)
{
    constexpr Eigen::Index leastIntervals = 6;
    const bool seeksDelay = scadaStepS <= slowestScadaS;
    Comparison comparison(scadaMw, meter, seeksDelay ? furthestDelayS + scadaStepS : 0);
    const std::size_t frozen = comparison.dropFrozen(0.005 * capacityMw);
    const auto count = std::ssize(comparison.meterMw());
    const auto truth = VectorXd::Map(comparison.meterMw().data(), count);
    Audit audit{.meterMw = comparison.meterMw(), .frozen = frozen};
    const bool canFit =
        count >= leastIntervals && truth.maxCoeff() - truth.minCoeff() > 1e-6 * truth.cwiseAbs().maxCoeff();
    const double delayS = seeksDelay && canFit ? bestDelayS(comparison, job) : 0;
    const VectorXd read = comparison.scadaMw(delayS);
    audit.scadaMw.assign(read.begin(), read.end());
    if (!canFit)
        return audit;

    // About the best delay the model is linear in all three, which gives their covariance.
    const VectorXd perSecond =
        seeksDelay
            ? VectorXd((comparison.scadaMw(delayS + scadaStepS) - comparison.scadaMw(delayS - scadaStepS)) /
                       (2 * scadaStepS))
            : VectorXd::Zero(count);
    const bool hasDelay = comparison.beyondLine(perSecond).norm() > 1e-9 * truth.norm();
    Eigen::MatrixXd design(count, 3);
    design << VectorXd::Ones(count), truth, perSecond;
    const Eigen::MatrixXd used = design.leftCols(hasDelay ? 3 : 2);
    const Eigen::MatrixXd inverse = (used.transpose() * used).inverse();
    const VectorXd line = design.leftCols(2).colPivHouseholderQr().solve(read);
    const auto degrees = count - used.cols();
    const double variance = comparison.beyondLine(read).squaredNorm() / static_cast<double>(degrees);
    const auto estimate = [&](Eigen::Index index, double value, double per) {
        const double half =
            student975(static_cast<std::size_t>(degrees)) * std::sqrt(variance * inverse(index, index));
        return Estimate{value / per, {(value - half) / per, (value + half) / per}};
    };
    audit.offset = estimate(0, line[0], capacityMw);
    audit.scale = estimate(1, line[1] - 1, 1);
    audit.isDelayOutOfReach = hasDelay && std::abs(delayS) > furthestDelayS - 1;
    if (hasDelay && !audit.isDelayOutOfReach)
        audit.delayS = estimate(2, delayS, 1);
    return audit;
}

} // namespace fcas::settle
