#include "core/studies/fit/Model.h"

#include "core/base/Tr.h"
#include "core/io/TimeBase.h"
#include "core/signal/Noise.h"

#include <cmath>
#include <numeric>

namespace fcas::fit {
namespace {

constexpr std::array members{&Controller::gainMwPerHz, &Controller::deadbandHz, &Controller::delayS,
                             &Controller::lagS,        &Controller::limitMw,    &Controller::otherGainMwPerHz,
                             &Controller::rampMwPerS};

/// Exact for a demand that runs in straight lines between samples. Each step waits on the last, and the demand
/// is worked out in that time.
template <class Demand>
void respondWithLag(double lagS, const Demand& demandAt, std::span<const double> timesS,
                    std::span<double> values)
{
    if (lagS <= 0) {
        for (std::size_t index = 0; index < values.size(); ++index)
            values[index] = demandAt(index);
        return;
    }
    // This keeps a response that has died away out of the slow range of subnormal numbers.
    constexpr double floorMw = 1e-100;
    double stepS = 0;
    double decay = 0;
    double meanDecay = 0;
    double demand = demandAt(0);
    double output = values.front() = demand;
    for (std::size_t index = 1; index < values.size(); ++index) {
        if (const double thisStepS = timesS[index] - timesS[index - 1];
            std::abs(thisStepS - stepS) > 0.002 * stepS) {
            stepS = thisStepS;
            decay = std::exp(-stepS / lagS);
            meanDecay = lagS / stepS * (1 - decay);
        }
        const double before = std::exchange(demand, demandAt(index));
        output = decay * output + ((1 - meanDecay) * demand + (meanDecay - decay) * before + floorMw);
        values[index] = output;
    }
}

} // namespace

Names<Form> namesOf(Form)
{
    return {{Form::FromEdge, "from-edge", Tr::tr("Rises from zero at the deadband's edge")},
            {Form::ThroughNominal, "through-nominal", Tr::tr("Jumps onto the line through nominal")}};
}

Names<Parameter> namesOf(Parameter)
{
    return {{Parameter::Gain, "gain_mw_per_hz", Tr::tr("Gain (MW/Hz)")},
            {Parameter::Deadband, "deadband_hz", Tr::tr("Deadband (Hz)")},
            {Parameter::Delay, "delay_s", Tr::tr("Delay (s)")},
            {Parameter::Lag, "lag_s", Tr::tr("Lag (s)")},
            {Parameter::Limit, "limit_mw", Tr::tr("Limit (MW)")},
            {Parameter::OtherGain, "other_gain_mw_per_hz", Tr::tr("Gain on the other side (MW/Hz)")},
            {Parameter::Ramp, "ramp_limit_mw_per_s", Tr::tr("Ramp limit (MW/s)")}};
}

double& Controller::operator[](Parameter parameter)
{
    return this->*members.at(static_cast<std::size_t>(parameter));
}

double Controller::operator[](Parameter parameter) const
{
    return this->*members.at(static_cast<std::size_t>(parameter));
}

double Controller::gainFor(Direction side) const
{
    return side == mainSide || std::isnan(otherGainMwPerHz) ? gainMwPerHz : otherGainMwPerHz;
}

std::vector<Parameter> Controller::parameters() const
{
    std::vector<Parameter> used = allOf<Parameter>();
    std::erase_if(used,
                  [this](Parameter each) { return each > Parameter::Limit && !std::isfinite((*this)[each]); });
    return used;
}

double Controller::demandMw(double belowHz) const
{
    constexpr double roundingHz = 1e-9;
    const double beyondHz = std::abs(belowHz) - deadbandHz;
    const double activeHz = form == Form::FromEdge ? beyondHz : std::abs(belowHz);
    return std::copysign(
               std::min(gainFor(belowHz > 0 ? Direction::Raise : Direction::Lower) * activeHz, limitMw),
               belowHz) *
           static_cast<double>(beyondHz > roundingHz);
}

double Controller::fullResponseHz() const
{
    return form == Form::FromEdge ? deadbandHz + limitMw / gainMwPerHz
                                  : std::max(deadbandHz, limitMw / gainMwPerHz);
}

double Observations::deepestHz() const
{
    double deepest = 0;
    for (const double hz : belowHz)
        deepest = std::max(deepest, std::abs(hz));
    return deepest;
}

double Observations::deepestHz(Direction side) const
{
    double deepest = 0;
    for (const double hz : belowHz)
        deepest = std::max(deepest, signOf(side) * hz);
    return deepest;
}

double Observations::frequencyNoise() const
{
    return leftoverNoise.empty() ? whiteNoiseVariance(belowHz)
                                 : std::reduce(leftoverNoise.begin(), leftoverNoise.end()) /
                                       static_cast<double>(leftoverNoise.size());
}

Observations observe(const Trace& frequencyHz, double nominalHz, const Trace& powerMw, TimeSpan span,
                     std::size_t mostSamples)
{
    const double leadInS = std::min(60.0, span.lengthS() / 2);
    const TimeSpan whole{span.fromS - leadInS, span.toS};
    Observations seen;
    const IndexRange readings = frequencyHz.around(whole);
    for (std::size_t index = readings.first; index < readings.last;
         index += readings.size() / (4 * mostSamples) + 1) {
        if (!std::isnan(frequencyHz.values()[index])) {
            seen.frequencyTimesS.push_back(frequencyHz.timesS()[index]);
            seen.belowHz.push_back(nominalHz - frequencyHz.values()[index]);
        }
    }
    if (seen.belowHz.size() < 2)
        return seen;

    // The plant goes on answering frequency that was not recorded, for as long as its delay.
    constexpr double shadowS = 2;
    const std::vector<TimeSpan> gaps = frequencyHz.gaps(whole);
    auto gap = gaps.begin();
    const IndexRange range = powerMw.within({std::max(whole.fromS, seen.frequencyTimesS.front()),
                                             std::min(whole.toS, seen.frequencyTimesS.back())});
    const std::size_t stride = powerMw.within(span).size() / mostSamples + 1;
    for (std::size_t index = range.first; index < range.last; index += stride) {
        const double timeS = powerMw.timesS()[index];
        while (gap != gaps.end() && gap->toS + shadowS < timeS)
            ++gap;
        const bool counts = timeS >= span.fromS - timeToleranceS &&
                            (gap == gaps.end() || timeS <= gap->fromS) && !std::isnan(powerMw.values()[index]);
        seen.timesS.push_back(timeS);
        seen.powerMw.push_back(counts ? powerMw.values()[index] : missing);
        seen.counted += counts ? 1 : 0;
    }
    seen.stepS = typicalStep(seen.timesS);
    return seen;
}

std::span<const double> Simulator::delayed(double delayS)
{
    if (delayS == std::exchange(m_delayS, delayS))
        return m_delayedHz;
    const std::vector<double>& times = m_seen.frequencyTimesS;
    const std::vector<double>& hertz = m_seen.belowHz;
    m_delayedHz.resize(m_seen.timesS.size());
    for (std::size_t index = 0, next = 1; index < m_delayedHz.size(); ++index) {
        const double timeS = std::clamp(m_seen.timesS[index] - delayS, times.front(), times.back());
        while (times[next] < timeS)
            ++next;
        m_delayedHz[index] = hertz[next] - (hertz[next] - hertz[next - 1]) * (times[next] - timeS) /
                                               (times[next] - times[next - 1]);
    }
    return m_delayedHz;
}

void Simulator::switchAndHold(const Controller& controller, std::span<double> demandMw) const
{
    const std::vector<double>& times = m_seen.timesS;
    // It holds the change at each sample until the end.
    std::ranges::fill(demandMw, 0);
    double sign = 0;
    for (std::size_t reading = 0; reading < m_seen.belowHz.size(); ++reading) {
        const double hz = m_seen.belowHz[reading];
        const double was = sign;
        if (sign == 0 && std::abs(hz) >= controller.deadbandHz)
            sign = std::copysign(1.0, hz);
        else if (controller.releaseHz >= 0 &&
                 sign * hz < std::min(controller.releaseHz, controller.deadbandHz / 2))
            sign = 0;
        if (sign == was)
            continue;
        // The step is spread over one sample, so that the misfit changes smoothly with the delay.
        const double actsS = m_seen.frequencyTimesS[reading] + controller.delayS;
        double done = 0;
        for (auto time = std::ranges::lower_bound(times, actsS - m_seen.stepS); time != times.end() && done < 1;
             ++time) {
            const double before =
                std::exchange(done, std::clamp((*time - actsS) / m_seen.stepS + 0.5, 0.0, 1.0));
            demandMw[static_cast<std::size_t>(time - times.begin())] +=
                (sign - was) * controller.limitMw * (done - before);
        }
    }
    std::partial_sum(demandMw.begin(), demandMw.end(), demandMw.begin());
}

void Simulator::respond(const Controller& controller, std::span<double> responseMw)
{
    if (responseMw.empty())
        return;
    if (controller.latches()) {
        switchAndHold(controller, responseMw);
        respondWithLag(
            controller.lagS, [responseMw](std::size_t index) { return responseMw[index]; }, m_seen.timesS,
            responseMw);
    } else {
        respondWithLag(
            controller.lagS,
            [controller, belowHz = delayed(controller.delayS)](std::size_t index) {
                return controller.demandMw(belowHz[index]);
            },
            m_seen.timesS, responseMw);
    }
    for (std::size_t index = 1; index < responseMw.size() && std::isfinite(controller.rampMwPerS); ++index) {
        const double mostMw = controller.rampMwPerS * (m_seen.timesS[index] - m_seen.timesS[index - 1]);
        responseMw[index] =
            std::clamp(responseMw[index], responseMw[index - 1] - mostMw, responseMw[index - 1] + mostMw);
    }
}

} // namespace fcas::fit
