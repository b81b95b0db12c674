#include "tests/support/SimulatedPlant.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fcas::bench {
namespace {

constexpr double tickS = 0.01;
constexpr double turn = 2 * std::numbers::pi;

/// Straight lines between values that are a tick apart.
Signal joining(std::vector<double> values)
{
    return [values = std::move(values)](double timeS) {
        const double place = std::clamp(timeS / tickS, 0.0, static_cast<double>(values.size()) - 1.001);
        const auto index = static_cast<std::size_t>(place);
        return values[index] + (place - static_cast<double>(index)) * (values[index + 1] - values[index]);
    };
}

Signal tabulated(const Signal& signal)
{
    std::vector<double> values;
    for (int tick = 0; tick * tickS < recordS + 5; ++tick)
        values.push_back(signal(tick * tickS));
    return joining(std::move(values));
}

double dipHz(double ageS, double depthHz, double nadirS)
{
    return ageS > 0 ? depthHz * ageS / nadirS * std::exp(1 - ageS / nadirS) : 0;
}

Signal deviationOf(EventKind kind, Dice& dice)
{
    const double depthHz = dice.between(0.35, 0.9);
    const double nadirS = dice.between(2.5, 7);
    const double part = dice.between(0, 1);
    const auto settling = [=](double ageS, double toHz) {
        return ageS > 0 ? toHz * (1 - std::exp(-ageS / nadirS)) : 0;
    };
    switch (kind) {
    case EventKind::Brief:
        return [=](double ageS) { return dipHz(ageS, depthHz, 1.5 + part); };
    case EventKind::Long:
        return
            [=](double ageS) { return dipHz(ageS, 0.6 * depthHz, nadirS) + settling(ageS, 0.25 + 0.2 * part); };
    case EventKind::Shallow:
        return [=](double ageS) { return dipHz(ageS, 0.1, nadirS) + settling(ageS, 0.2 + 0.06 * part); };
    case EventKind::Double:
        return [=](double ageS) {
            return dipHz(ageS, 0.7 * depthHz, nadirS) + settling(ageS, 0.14) +
                   dipHz(ageS - 15 - 20 * part, 0.6 * depthHz, 4);
        };
    case EventKind::Recovering:
        return [=](double ageS) { return dipHz(ageS, depthHz, nadirS + 2); };
    case EventKind::TestRamp:
        break;
    }
    return [=](double ageS) { return std::clamp(0.125 * ageS, 0.0, part < 0.5 ? 0.5 : depthHz); };
}

double follow(double& output, double input, double lagS)
{
    return output += lagS > 0 ? (input - output) * (1 - std::exp(-tickS / lagS)) : input - output;
}

double roundedTo(double value, double resolution)
{
    return resolution > 0 ? resolution * std::round(value / resolution) : value;
}

} // namespace

double Dice::between(double least, double most)
{
    return least + (most - least) * (static_cast<double>(m_engine()) + 0.5) / 4294967296.0;
}

double Dice::normal()
{
    const double radius = std::sqrt(-2 * std::log(between(0, 1)));
    return radius * std::cos(between(0, turn));
}

Signal inventEvent(EventKind kind, double sign, Dice& dice)
{
    const Signal deviationHz = deviationOf(kind, dice);
    const double startS = eventS + dice.between(0, 1);
    // A test signal is clean, and a grid wanders and swings.
    const double wanderHz = kind == EventKind::TestRamp ? 0 : dice.between(0.003, 0.015);
    const double swingS = dice.between(1.5, 4);
    const double phase = dice.between(0, turn);
    return tabulated([=](double timeS) {
        const double ageS = timeS - startS;
        const double swing = ageS > 0 ? std::exp(-ageS / 8) * std::sin(turn * ageS / swingS) : 0;
        return 50 - sign * deviationHz(ageS) + wanderHz * (std::sin(timeS / 3.7 + phase) + swing);
    });
}

Signal simulate(const Plant& plant, const Signal& frequencyHz)
{
    std::vector<double> powerMw;
    double switched = 0;
    double first = 0;
    double second = 0;
    double water = 0;
    double responseMw = 0;
    double slopeHzPerS = 0;
    for (int tick = 0; tick * tickS < recordS + 5; ++tick) {
        const double timeS = tick * tickS;
        const double scannedS = plant.scanS > 0 ? plant.scanS * std::floor(timeS / plant.scanS) : timeS;
        const double belowHz = 50 - frequencyHz(scannedS - plant.delayS);
        const double side = belowHz > 0 ? 1 : -1;
        if (switched == 0 && std::abs(belowHz) >= plant.triggerHz)
            switched = side;
        else if (std::abs(belowHz) <= plant.releaseHz)
            switched = 0;
        const double share = plant.triggerHz < never
                                 ? switched
                                 : side * std::clamp((std::abs(belowHz) - plant.deadbandHz) /
                                                         (plant.fullResponseHz - plant.deadbandHz),
                                                     0.0, 1.0);
        double wantedMw = plant.sizeMw * share * (share > 0 ? plant.raiseShare : plant.lowerShare);
        wantedMw = std::clamp(wantedMw, -plant.headroomMw, plant.headroomMw);
        if (timeS > plant.stopS)
            wantedMw *= std::max(0.0, 1 - (timeS - plant.stopS) / std::max(plant.fadeS, tickS));
        const double gateMw = follow(second, follow(first, wantedMw, plant.lagS), plant.secondLagS);
        // The classical water column, (1 - sT) / (1 + sT / 2).
        const double turbineMw = 3 * follow(water, gateMw, plant.waterS / 2) - 2 * gateMw;
        responseMw += std::clamp(turbineMw - responseMw, -plant.rampMwPerS * tickS, plant.rampMwPerS * tickS);

        follow(slopeHzPerS, (frequencyHz(timeS) - frequencyHz(timeS - tickS)) / tickS, 0.1);
        const double shade = std::clamp((timeS - plant.cloudS) / plant.cloudLengthS, 0.0, 1.0);
        const double cloudMw = plant.cloudMw * std::pow(std::sin(turn / 2 * shade), 2);
        powerMw.push_back(timeS >= plant.tripS ? 0
                                               : plant.restingMw + responseMw -
                                                     2 * plant.inertiaMws / 50 * slopeHzPerS - cloudMw);
    }
    return joining(std::move(powerMw));
}

Meter inventMeter(double sizeMw, Dice& dice)
{
    const auto sometimes = [&](double share, double least, double most) {
        const double value = dice.between(least, most);
        return dice.chance(share) ? value : 0;
    };
    return {.stepS = dice.chance(0.7) ? 0.05 : 0.02,
            .jitterS = sometimes(0.5, 0.002, 0.01),
            .frequencyNoiseHz = sometimes(0.7, 0.0005, 0.003),
            .frequencyResolutionHz = dice.chance(0.2) ? 0.0025 : 0.001,
            .powerNoiseMw = sizeMw * sometimes(0.9, 0.001, 0.015),
            .wanderMw = sizeMw * sometimes(0.4, 0.001, 0.004),
            .powerResolutionMw = sizeMw * sometimes(0.4, 0.001, 0.005)};
}

Log record(const Signal& frequencyHz, const Signal& powerMw, const Meter& meter, Dice& dice)
{
    Log log;
    const double memory = std::exp(-meter.stepS / 2);
    double wander = dice.normal();
    for (int row = 0; row * meter.stepS <= recordS; ++row) {
        const double timeS =
            log.timesS.emplace_back(row * meter.stepS) + dice.between(-meter.jitterS, meter.jitterS);
        wander = memory * wander + std::sqrt(1 - memory * memory) * dice.normal();
        log.frequencyHz.push_back(roundedTo(frequencyHz(timeS) + meter.frequencyNoiseHz * dice.normal(),
                                            meter.frequencyResolutionHz));
        log.powerMw.push_back(roundedTo(powerMw(timeS + meter.clockEarlyS) + meter.wanderMw * wander +
                                            meter.powerNoiseMw * dice.normal(),
                                        meter.powerResolutionMw));
    }
    return log;
}

double disturbanceOf(const Signal& frequencyHz)
{
    double timeS = 0;
    while (timeS < recordS && std::abs(frequencyHz(timeS) - 50) <= 0.15)
        timeS += tickS;
    return timeS;
}

double worstShare(const Plant& plant, const Plant& registered, double enabledMw, const Signal& frequencyHz)
{
    const double startS = disturbanceOf(frequencyHz);
    const double sign = frequencyHz(startS) < 50 ? 1 : -1;
    double endS = startS;
    while (endS < startS + 60 && std::abs(frequencyHz(endS) - 50) > 0.1)
        endS += tickS;
    const auto creditMw = [&](const Signal& powerMw, double restingMw, double fromS, double toS) {
        constexpr int points = 600;
        double sum = 0;
        for (int point = 0; point < points; ++point)
            sum += powerMw(std::lerp(fromS, toS, (point + 0.5) / points)) - restingMw;
        return 2 * sign * sum / points;
    };
    const Signal givenMw = simulate(plant, frequencyHz);
    const Signal askedMw = simulate(registered, frequencyHz);
    double worst = never;
    for (const auto& [fromS, toS] : {std::pair{startS, std::min(startS + 6, endS)}, {startS + 6, endS}}) {
        const double requiredMw = std::min(enabledMw, creditMw(askedMw, registered.restingMw, fromS, toS));
        if (toS > fromS + 0.15 && requiredMw > 0.01 * enabledMw)
            worst = std::min(worst, creditMw(givenMw, plant.restingMw, fromS, toS) / requiredMw);
    }
    return worst;
}

} // namespace fcas::bench
