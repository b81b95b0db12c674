#pragma once

#include "core/stats/Distribution.h"
#include "core/studies/verify/Assessment.h"

#include <Eigen/Core>

namespace fcas::verify {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

/// One way in which a plant might answer an event. Power is positive in the helpful direction, and times count
/// from the disturbance.
struct Behaviour {
    double sizeMw = 0;
    /// It switches when the registered switching controller does. Otherwise it follows the droop below.
    bool switches = false;
    double deadbandHz = 0;
    /// From the deadband to full power.
    double rangeHz = 0;
    /// Negative if power moves first.
    double delayS = 0;
    double lagS = 0;
    double limitMw = unlimited;
    double rampMwPerS = unlimited;
    /// From this time the response fades, until only a share of it is left.
    double stopS = unlimited;
    double fadeS = 0;
    double shareLeft = 0;
    /// From this time the plant stands at `trippedMw`.
    double tripS = unlimited;
    double trippedMw = 0;
    double inertiaMws = 0;
    /// The error of the baseline.
    double offsetMw = 0;
};

/// The response around one event, averaged over a few hundred short periods, and what any behaviour would have
/// made of it.
class Evidence {
public:
    /// It reaches from the baseline until `untilS` after the disturbance.
    Evidence(const Assessment& assessment, const VerifySettings& settings, double untilS);

    /// The registered controller, of this size and with no delay.
    Behaviour registered(double sizeMw) const;
    Eigen::VectorXd respond(const Behaviour& behaviour) const;
    /// They are zero where power was not recorded.
    Eigen::VectorXd residuals(const Behaviour& behaviour) const;
    /// In the recording's time and sign, to set beside the measured response.
    Trace asTrace(const Eigen::VectorXd& valuesMw) const;
    double meanOver(const Eigen::VectorXd& valuesMw, TimeSpan afterDisturbance) const;

    const Eigen::VectorXd& timesS() const { return m_timesS; }
    const Eigen::VectorXd& measuredMw() const { return m_measuredMw; }
    double periodS() const { return m_periodS; }
    double deepestHz() const { return m_deepestHz; }
    /// The standard deviation of one period's mean before the event.
    double noiseMw() const { return m_noiseMw; }

private:
    /// The mean deviation towards the event over the period around a time.
    double deviationHz(double timeS) const;
    /// The share of that period which lies after `fromS`.
    double shareAfter(double timeS, double fromS) const;

    double m_disturbanceS;
    double m_sign;
    double m_nominalHz;
    Behaviour m_registered;
    double m_switchedOnS = unlimited;
    double m_periodS = 0;
    Eigen::VectorXd m_timesS;
    Eigen::VectorXd m_measuredMw;
    /// One for each period that has readings, and otherwise zero.
    Eigen::VectorXd m_weights;
    /// The running integral of the deviation, at even steps from `m_integralFromS`.
    std::vector<double> m_integralHzS;
    double m_integralFromS = 0;
    double m_integralStepS = 0;
    double m_deepestHz = 0;
    double m_noiseMw = 0;
};

/// No behaviour is looked for that leads or lags by more.
inline constexpr Interval delaysSoughtS{-5, 20};

} // namespace fcas::verify
