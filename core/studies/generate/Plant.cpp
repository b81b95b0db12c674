#include "core/studies/generate/Plant.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Integration.h"
#include "core/stats/Random.h"

#include <array>
#include <cmath>
#include <numbers>

namespace fcas::generate {
namespace {

/// `deviationHz` must be defined from one delay before time zero.
template <class Deviation>
Recording simulate(const QString& name, const Plant& plant, Band band, double durationS,
                   const Deviation& deviationHz)
{
    const std::vector<double> times =
        evenTimes(0, plant.stepS, static_cast<std::size_t>(Polls{0, plant.stepS}.lastUntil(durationS)) + 1);
    const Droop droop{plant.deadbandHz, plant.fullResponseHz};
    const double follows = plant.lagS > 0 ? -std::expm1(-plant.stepS / plant.lagS) : 1;
    std::vector<double> frequency;
    std::vector<double> power;
    double demand = 0;
    double output = 0;
    for (const double timeS : times) {
        const double seenHz = deviationHz(timeS - plant.delayS);
        if (plant.shape == Shape::Ramp)
            demand = droop.demand(seenHz);
        else if (demand == 0)
            demand = switchingDemand(seenHz, plant.triggerHz);
        output += follows * (demand - output);
        const double wobble = 1 + plant.oscillation * std::sin(2 * std::numbers::pi * timeS / plant.periodS);
        const double noise =
            plant.noise > 0 ? plant.noise * normalDraw({static_cast<std::uint64_t>(plant.seed)}, power.size())
                            : 0;
        frequency.push_back(band.nominalHz + deviationHz(timeS));
        power.push_back(plant.baselineMw + plant.capacityMw * (output * wobble + noise));
    }
    const Trace frequencyHz(times, std::move(frequency));
    return syntheticRecording(name, frequencyHz, frequencyHz.withValues(std::move(power)), band);
}

} // namespace

Names<Shape> namesOf(Shape)
{
    return {{Shape::Ramp, "ramp", Tr::tr("Ramp (droop)")}, {Shape::Step, "step", Tr::tr("Step (switching)")}};
}

Recording inventedProfile(const QString& name, const Plant& plant, const Disturbance& disturbance)
{
    // Late enough for the full baseline, and off the samples, as a real event would be.
    constexpr double onsetS = 25.01;
    const double recoveryS = onsetS + disturbance.deviationHz / disturbance.rateHzPerS + disturbance.holdS;
    return simulate(name, plant, {}, disturbance.durationS, [&](double timeS) {
        const double awayHz =
            std::clamp(disturbance.rateHzPerS * (timeS - onsetS), 0.0, disturbance.deviationHz);
        const double backHz =
            std::clamp(disturbance.rateHzPerS / 10 * (timeS - recoveryS), 0.0, disturbance.deviationHz);
        return -signOf(disturbance.direction) * (awayHz - backHz);
    });
}

Recording drivenProfile(const QString& name, const Plant& plant, const Recording& driver, TimeSpan span)
{
    const Trace& frequency = driver.frequency();
    driver.requireReadings(frequency, span, Tr::tr("the modelled plant"), "duration");
    return simulate(name, plant, driver.band, span.lengthS(), [&](double timeS) {
        return frequency.at(span.fromS + std::max(timeS, 0.0)) - driver.band.nominalHz;
    });
}

std::vector<Recording> profileLibrary()
{
    struct Variety {
        Shape shape;
        double rateHzPerS;
        double delayS;
        double lagS;
        double oscillation;
    };
    constexpr std::array<Variety, 14> varieties{{{Shape::Ramp, 0.125, 0.1, 0, 0},
                                                 {Shape::Ramp, 0.125, 0.25, 0.3, 0},
                                                 {Shape::Ramp, 0.06, 0.2, 0, 0},
                                                 {Shape::Ramp, 0.25, 0.5, 0.8, 0},
                                                 {Shape::Ramp, 0.09, 0.15, 0.1, 0},
                                                 {Shape::Ramp, 0.18, 0.8, 1.5, 0},
                                                 {Shape::Ramp, 0.125, 0.2, 0, 0.3},
                                                 {Shape::Ramp, 0.075, 0.4, 0.2, 0.3},
                                                 {Shape::Step, 0.125, 1.0, 0, 0},
                                                 {Shape::Step, 0.125, 2.1, 0.05, 0},
                                                 {Shape::Step, 0.05, 1.3, 0, 0},
                                                 {Shape::Step, 0.04, 1.2, 0.1, 0},
                                                 {Shape::Step, 0.08, 1.9, 0, 0},
                                                 {Shape::Step, 0.06, 0.9, 0, 0.3}}};
    std::vector<Recording> library;
    for (const Variety& variety : varieties) {
        for (const Direction direction : allOf<Direction>()) {
            const std::size_t index = library.size();
            const bool isLower = direction == Direction::Lower;
            const Plant plant{.shape = variety.shape,
                              .capacityMw = 2.0 + 3.0 * static_cast<double>(index * 5 % 9),
                              .baselineMw = static_cast<double>(index % 4),
                              .delayS = variety.delayS + (isLower ? 0.13 : 0),
                              .lagS = variety.lagS,
                              .oscillation = variety.oscillation,
                              .noise = 0.002 * static_cast<double>(index % 5),
                              .seed = static_cast<qint64>(index),
                              .stepS = (index + index / 2) % 2 == 0 ? 0.02 : 0.05};
            const QString name =
                QString("%1 %2 %3")
                    .arg(variety.oscillation > 0        ? Tr::tr("Wavy")
                         : variety.shape == Shape::Ramp ? Tr::tr("Ramp")
                                                        : Tr::tr("Step"),
                         QString::number(index / 2 + 1), format::inSentence(labelOf(direction)));
            library.push_back(inventedProfile(
                name, plant, {.direction = direction, .rateHzPerS = variety.rateHzPerS * (isLower ? 1.1 : 1)}));
        }
    }
    return library;
}

} // namespace fcas::generate
