#include "core/studies/fit/FitExamples.h"

#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/generate/Plant.h"

#include <cmath>

namespace fcas::fit {
namespace {

Recording governor(const QString& title)
{
    const Recording quiet = quietGrid(120, 0.05, 1);
    const Trace frequency = quiet.frequency().mapped([](double timeS, double hz) {
        const double since = std::max(0.0, timeS - 40) / 7;
        return 50 + 0.4 * (hz - 50) - 0.6 * since * std::exp(1 - since);
    });
    const generate::Plant plant{.capacityMw = 60,
                                .baselineMw = 300,
                                .deadbandHz = 0.015,
                                .fullResponseHz = 0.415,
                                .delayS = 0.3,
                                .lagS = 2,
                                .noise = 0.01,
                                .stepS = 0.05};
    return generate::drivenProfile(title, plant, syntheticRecording(title, frequency), {0, 120});
}

/// Part way through, the deadband is widened and the gain halved.
Recording updatedBattery(const QString& title)
{
    constexpr double durationS = 6 * 3600;
    const Recording grid = quietGrid(durationS, 1, 2);
    const auto run = [&](double deadbandHz, double rangeHz) {
        return generate::drivenProfile(title,
                                       {.capacityMw = 10,
                                        .baselineMw = 0,
                                        .deadbandHz = deadbandHz,
                                        .fullResponseHz = deadbandHz + rangeHz,
                                        .delayS = 1,
                                        .noise = 0.003,
                                        .stepS = 1},
                                       grid, {0, durationS});
    };
    const Recording before = run(0.015, 0.25);
    const Recording after = run(0.025, 0.5);
    return syntheticRecording(title, before.frequency(), before.power().mapped([&](double timeS, double mw) {
        return timeS < 13'000 ? mw : after.power().at(timeS);
    }));
}

} // namespace

Recording quietGrid(double durationS, double stepS, std::uint64_t seed)
{
    // White noise through two lags, so that frequency is smooth from one second to the next.
    constexpr double slowS = 30;
    constexpr double fastS = 3;
    const double kickHz = 0.025 * std::sqrt(-std::expm1(-2 * stepS / slowS) * (1 + fastS / slowS));
    const std::vector<double> times =
        evenTimes(0, stepS, static_cast<std::size_t>(std::lround(durationS / stepS)) + 1);
    std::vector<double> hertz;
    double wanderHz = 0;
    double smoothHz = 0;
    while (hertz.size() < times.size()) {
        wanderHz = std::exp(-stepS / slowS) * wanderHz + kickHz * normalDraw({seed, {1}}, hertz.size());
        smoothHz -= std::expm1(-stepS / fastS) * (wanderHz - smoothHz);
        hertz.push_back(50 + smoothHz);
    }
    return syntheticRecording({}, {times, hertz});
}

std::vector<Example> examples()
{
    const QString first = Tr::tr("Governor in an event");
    const QString second = Tr::tr("Battery, firmware updated");
    return {{"governor", first, {}, [=] { return std::vector{governor(first)}; }},
            {"update", second, {}, [=] { return std::vector{updatedBattery(second)}; }}};
}

} // namespace fcas::fit
