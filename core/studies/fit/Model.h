#pragma once

#include "core/base/Names.h"
#include "core/signal/Events.h"

#include <array>
#include <cmath>

/// power = constant + lagged(delayed(demand(frequency)))
namespace fcas::fit {

/// What demand does at the edge of the deadband: rise from zero, or jump onto the line through nominal.
enum class Form { FromEdge, ThroughNominal };
Names<Form> namesOf(Form);

enum class Parameter { Gain, Deadband, Delay, Lag, Limit, OtherGain, Ramp };
/// The keys are those of the JSON, and the labels carry the unit.
Names<Parameter> namesOf(Parameter);
inline constexpr std::size_t parameterCount = 7;

/// An interval for a size that has no upper end is given one at about this many times the estimate.
inline constexpr double openEnded = 20;

/// One value for each parameter.
template <class Value>
struct PerParameter {
    std::array<Value, parameterCount> values{};

    Value& operator[](Parameter parameter) { return values.at(static_cast<std::size_t>(parameter)); }
    const Value& operator[](Parameter parameter) const
    {
        return values.at(static_cast<std::size_t>(parameter));
    }
};

struct Controller {
    Form form = Form::FromEdge;
    double gainMwPerHz = 1;
    double deadbandHz = 0;
    double delayS = 0;
    /// The time constant of a first-order lag.
    double lagS = 0;
    double limitMw = std::numeric_limits<double>::infinity();
    /// If the two sides differ, the gain above is that of the main side, and this is that of the other.
    double otherGainMwPerHz = missing;
    Direction mainSide = Direction::Raise;
    /// The fastest that its output can change.
    double rampMwPerS = std::numeric_limits<double>::infinity();
    /// Set for a latching switch. That goes to its limit at the deadband's edge, and stays there until
    /// frequency is this near nominal. Negative if it never lets go.
    double releaseHz = missing;

    double& operator[](Parameter parameter);
    double operator[](Parameter parameter) const;
    bool hasLimit() const { return limitMw < std::numeric_limits<double>::infinity(); }
    bool latches() const { return !std::isnan(releaseHz); }
    double gainFor(Direction side) const;
    /// The five that every controller has, and any other that this one uses.
    std::vector<Parameter> parameters() const;
    /// The steady response to frequency that is this far below nominal.
    double demandMw(double belowHz) const;
    /// The deviation at which the limit is reached.
    double fullResponseHz() const;
};

/// A record made ready for fitting.
struct Observations {
    std::vector<double> timesS;
    /// `missing` where a sample does not count, as in the lead-in that settles the lag.
    std::vector<double> powerMw;
    /// The response of one MWs of inertia at those times; empty if inertia is not to be looked for.
    std::vector<double> inertialMw;
    /// How far frequency is below nominal, at times of its own, with its gaps closed up.
    std::vector<double> frequencyTimesS;
    std::vector<double> belowHz;
    double stepS = 0;
    std::size_t counted = 0;
    /// How far power may be ahead of frequency, if its clock is in doubt.
    double longestLeadS = 0;
    /// If frequency has been smoothed, the variance of the noise that remains on each of its readings.
    std::vector<double> leftoverNoise = {};

    double deepestHz() const;
    /// The furthest that frequency goes on the side that calls for this.
    double deepestHz(Direction side) const;
    /// The variance of white noise on the readings of frequency.
    double frequencyNoise() const;
};

/// Keeps every so many samples of a longer stretch, to stay within `mostSamples`.
Observations observe(const Trace& frequencyHz, double nominalHz, const Trace& powerMw, TimeSpan span,
                     std::size_t mostSamples);

/// Runs controllers on one record, which must outlive it. It remembers the last delay, as a search seldom
/// changes that.
class Simulator {
public:
    explicit Simulator(const Observations& seen) : m_seen(seen) {}

    /// At each of the record's times, starting from a steady state.
    void respond(const Controller& controller, std::span<double> responseMw);
    /// How far frequency was below nominal one delay before each of them.
    std::span<const double> delayed(double delayS);

private:
    void switchAndHold(const Controller& controller, std::span<double> demandMw) const;

    const Observations& m_seen;
    double m_delayS = missing;
    std::vector<double> m_delayedHz;
};

} // namespace fcas::fit
