#pragma once

#include "core/base/Names.h"
#include "core/signal/Events.h"

#include <array>

/// power = constant + lagged(delayed(demand(frequency)))
namespace fcas::fit {

/// What demand does at the edge of the deadband: rise from zero, or jump onto the line through nominal.
enum class Form { FromEdge, ThroughNominal };
Names<Form> namesOf(Form);

enum class Parameter { Gain, Deadband, Delay, Lag, Limit };
/// The keys are those of the JSON, and the labels carry the unit.
Names<Parameter> namesOf(Parameter);
inline constexpr std::size_t parameterCount = 5;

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

    double& operator[](Parameter parameter);
    double operator[](Parameter parameter) const;
    bool hasLimit() const { return limitMw < std::numeric_limits<double>::infinity(); }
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

    double deepestHz() const;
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
    const Observations& m_seen;
    double m_delayS = missing;
    std::vector<double> m_delayedHz;
};

} // namespace fcas::fit
