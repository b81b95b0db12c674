#include "core/studies/mileage/Meter.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/stats/Sums.h"

#include <Eigen/Core>

#include <cmath>
#include <utility>

namespace fcas::mileage {
namespace {

/// Changes that cancel leave rounding behind, which must not count as a direction.
double signOf(double changeHz)
{
    constexpr double roundingHz = 1e-13;
    return static_cast<double>(static_cast<int>(changeHz > roundingHz) -
                               static_cast<int>(changeHz < -roundingHz));
}

} // namespace

Names<WeightForm> namesOf(WeightForm)
{
    return {{WeightForm::Truncated, "truncated", Tr::tr("Five time constants")},
            {WeightForm::Recursive, "recursive", Tr::tr("Recursive")}};
}

Weights Weights::exponential(double tauS, double stepS, WeightForm form)
{
    constexpr double mostWeights = 20'000;
    const double count = std::max(1.0, std::ceil(5 * tauS / stepS - 1e-6));
    if (count > mostWeights && form == WeightForm::Truncated)
        throw UsageError(
            Tr::tr(
                "This time constant needs over 20,000 weights at this sampling rate. Use the recursive form."),
            "tau");
    const double decay = std::exp(-stepS / tauS);
    std::vector<double> values{1 - decay};
    while (static_cast<double>(values.size()) < std::min(count, mostWeights))
        values.push_back(values.back() * decay);
    return form == WeightForm::Recursive ? Weights{values, decay} : given(values);
}

Weights Weights::given(std::vector<double> proportions)
{
    const double sum = stats::sum(proportions);
    if (sum <= 0)
        throw UsageError(Tr::tr("At least one weight must be above zero."), "weights");
    for (double& weight : proportions)
        weight /= sum;
    return {std::move(proportions)};
}

Meter::Meter(Weights weights)
    : m_weights(std::move(weights)), m_changes(m_weights.decay ? 0 : 2 * m_weights.values.size())
{
}

double Meter::weightedChange() const
{
    if (m_weights.decay)
        return m_recursiveChange;
    const auto count = std::ssize(m_weights.values);
    return Eigen::VectorXd::Map(m_weights.values.data(), count)
        .dot(Eigen::VectorXd::Map(&m_changes[m_newest], count));
}

void Meter::add(double frequencyHz, double powerMw)
{
    const double powerChange = powerMw - std::exchange(m_powerMw, powerMw);
    if (!std::isnan(powerChange))
        m_totals.movement += std::abs(powerChange);
    if (std::isnan(frequencyHz) || std::isnan(powerMw)) {
        forgetFrequency();
        return;
    }
    const double frequencyChange = frequencyHz - std::exchange(m_frequencyHz, frequencyHz);
    if (std::isnan(frequencyChange))
        return;
    m_totals.net -= signOf(frequencyChange) * powerChange;
    m_totals.weightedNet -= signOf(weightedChange()) * powerChange;

    if (m_weights.decay) {
        m_recursiveChange = std::lerp(frequencyChange, m_recursiveChange, *m_weights.decay);
        return;
    }
    const std::size_t count = m_weights.values.size();
    m_newest = (m_newest == 0 ? count : m_newest) - 1;
    m_changes[m_newest] = m_changes[m_newest + count] = frequencyChange;
}

void Meter::forgetFrequency()
{
    if (!std::isnan(std::exchange(m_frequencyHz, missing)))
        std::ranges::fill(m_changes, 0.0);
    m_recursiveChange = 0;
}

void Meter::breakRecord()
{
    m_powerMw = missing;
    forgetFrequency();
}

} // namespace fcas::mileage
