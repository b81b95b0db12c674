#include "core/studies/verify/causes/Behaviour.h"

#include <cmath>

namespace fcas::verify {

Evidence::Evidence(const Assessment& assessment, const VerifySettings& settings, double untilS)
    : m_disturbanceS(assessment.disturbanceS), m_sign(signOf(assessment.direction)),
      m_nominalHz(assessment.recording->band.nominalHz),
      m_registered{.switches = settings.registered() == ControllerType::Switching,
                   .deadbandHz = settings.deadbandHz,
                   .rangeHz = std::max(0.01, settings.fullResponseHz - settings.deadbandHz)}
{
    const Trace& basic = assessment.basic;
    const Trace& frequency = assessment.recording->frequency();
    const double stepS = assessment.recording->powerStepS;
    // A switch may or may not let go once frequency has recovered.
    const double lastS =
        std::min({m_disturbanceS + untilS, frequency.span().toS,
                  m_registered.switches ? assessment.recoveredS.value_or(unlimited) : unlimited});
    const IndexRange range = basic.within({std::max(assessment.eventTimeS - 12, m_disturbanceS - 30), lastS});
    const double firstS = basic.timesS()[std::min(range.first, basic.size() - 1)] - stepS / 2;
    constexpr double mostPeriods = 400;
    m_periodS = stepS * std::ceil(std::max(0.1, (lastS - firstS) / mostPeriods) / stepS - 0.01);
    const auto periods = static_cast<Eigen::Index>(
        std::max(1.0, (std::min(lastS, basic.span().toS) + stepS / 2 - firstS) / m_periodS + 1e-6));
    m_timesS = Eigen::VectorXd::NullaryExpr(periods, [&](Eigen::Index period) {
        return firstS + (static_cast<double>(period) + 0.5) * m_periodS - m_disturbanceS;
    });
    m_measuredMw = m_weights = Eigen::VectorXd::Zero(periods);
    for (std::size_t index = range.first; index < range.last; ++index) {
        const auto period = static_cast<Eigen::Index>((basic.timesS()[index] - firstS) / m_periodS);
        if (period < periods && !std::isnan(basic.values()[index])) {
            m_measuredMw[period] += m_sign * basic.values()[index];
            ++m_weights[period];
        }
        if (m_registered.switches && m_sign * assessment.demand.values()[index] > 0.5)
            m_switchedOnS = std::min(m_switchedOnS, basic.timesS()[index] - stepS / 2 - m_disturbanceS);
    }
    m_measuredMw.array() /= m_weights.array().max(1);
    m_weights = m_weights.cwiseMin(1);

    m_integralStepS = std::max(m_periodS / 8, std::min(m_periodS, assessment.recording->stepS) / 2);
    m_integralFromS = m_timesS[0] - delaysSoughtS.most - 2 * m_periodS;
    m_integralHzS = {0};
    double heldHz = 0;
    const double integralLengthS =
        m_timesS[periods - 1] - delaysSoughtS.least + 2 * m_periodS - m_integralFromS;
    for (int step = 0; step * m_integralStepS < integralLengthS; ++step) {
        const double hz = frequency.at(m_disturbanceS + m_integralFromS + (step + 0.5) * m_integralStepS);
        heldHz = std::isnan(hz) ? heldHz : m_sign * (m_nominalHz - hz);
        m_integralHzS.push_back(m_integralHzS.back() + heldHz * m_integralStepS);
    }
    for (const double timeS : m_timesS)
        m_deepestHz = std::max(m_deepestHz, deviationHz(timeS));

    // The last seconds are left out, in case the clock of power is early.
    const auto calm =
        (m_timesS.array() < assessment.eventTimeS - m_disturbanceS - 2).cast<double>() * m_weights.array();
    if (const double count = calm.sum(); count > 1) {
        const double meanMw = (calm * m_measuredMw.array()).sum() / count;
        m_noiseMw = std::sqrt((calm * (m_measuredMw.array() - meanMw).square()).sum() / (count - 1));
    }
}

Behaviour Evidence::registered(double sizeMw) const
{
    Behaviour behaviour = m_registered;
    behaviour.sizeMw = sizeMw;
    return behaviour;
}

double Evidence::deviationHz(double timeS) const
{
    const auto integralTo = [this](double endS) {
        const double place = std::clamp((endS - m_integralFromS) / m_integralStepS, 0.0,
                                        static_cast<double>(m_integralHzS.size()) - 1.000001);
        const auto index = static_cast<std::size_t>(place);
        return m_integralHzS[index] +
               (place - static_cast<double>(index)) * (m_integralHzS[index + 1] - m_integralHzS[index]);
    };
    return (integralTo(timeS + m_periodS / 2) - integralTo(timeS - m_periodS / 2)) / m_periodS;
}

double Evidence::shareAfter(double timeS, double fromS) const
{
    return std::clamp((timeS - fromS) / m_periodS + 0.5, 0.0, 1.0);
}

Eigen::VectorXd Evidence::respond(const Behaviour& plant) const
{
    // The lag is exact for a demand that runs in straight lines between periods.
    const double decay = plant.lagS > 0 ? std::exp(-m_periodS / plant.lagS) : 0;
    const double meanDecay = plant.lagS / m_periodS * (1 - decay);
    const double mostChangeMw = plant.rampMwPerS * m_periodS;
    Eigen::VectorXd responseMw(m_timesS.size());
    double demandMw = 0;
    double laggedMw = 0;
    double outputMw = 0;
    for (Eigen::Index period = 0; period < m_timesS.size(); ++period) {
        const double timeS = m_timesS[period];
        const double hz = plant.switches ? 0 : deviationHz(timeS - plant.delayS);
        const double share =
            plant.switches
                ? shareAfter(timeS - plant.delayS, m_switchedOnS)
                : std::copysign(std::clamp((std::abs(hz) - plant.deadbandHz) / plant.rangeHz, 0.0, 1.0), hz);
        const double faded = std::clamp((timeS - plant.stopS) / (plant.fadeS + m_periodS), 0.0, 1.0);
        const double beforeMw = std::exchange(demandMw, std::min(plant.sizeMw * share, plant.limitMw) *
                                                            (1 - faded * (1 - plant.shareLeft)));
        laggedMw = period == 0 ? demandMw
                               : decay * laggedMw + (1 - meanDecay) * demandMw + (meanDecay - decay) * beforeMw;
        // This keeps a response that has died away out of the slow range of subnormal numbers.
        laggedMw += 1e-100;
        outputMw =
            period == 0 ? laggedMw : std::clamp(laggedMw, outputMw - mostChangeMw, outputMw + mostChangeMw);
        double mw = outputMw + plant.offsetMw;
        if (plant.inertiaMws != 0)
            mw += 2 * plant.inertiaMws / m_nominalHz *
                  (deviationHz(timeS + m_periodS / 2) - deviationHz(timeS - m_periodS / 2)) / m_periodS;
        responseMw[period] = mw + shareAfter(timeS, plant.tripS) * (plant.trippedMw - mw);
    }
    return responseMw;
}

Eigen::VectorXd Evidence::residuals(const Behaviour& behaviour) const
{
    return (m_measuredMw - respond(behaviour)).cwiseProduct(m_weights);
}

Trace Evidence::asTrace(const Eigen::VectorXd& valuesMw) const
{
    std::vector<double> times;
    std::vector<double> values;
    for (Eigen::Index period = 0; period < m_timesS.size(); ++period) {
        times.push_back(m_disturbanceS + m_timesS[period]);
        values.push_back(m_weights[period] > 0 ? m_sign * valuesMw[period] : missing);
    }
    return {std::move(times), std::move(values)};
}

double Evidence::meanOver(const Eigen::VectorXd& valuesMw, TimeSpan afterDisturbance) const
{
    const Eigen::VectorXd within = m_timesS.unaryExpr([&](double timeS) {
        return shareAfter(timeS, afterDisturbance.fromS) - shareAfter(timeS, afterDisturbance.toS);
    });
    return within.dot(valuesMw) / within.sum();
}

} // namespace fcas::verify
