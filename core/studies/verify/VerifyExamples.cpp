#include "core/studies/verify/VerifyExamples.h"

#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/generate/Plant.h"
#include "core/studies/verify/VerifySettings.h"

#include <cmath>

namespace fcas::verify {
namespace {

/// A synchronous unit that is ramping to a new dispatch target when the event comes.
Recording scheduledUnit(const QString& title)
{
    constexpr double inertiaMws = 1500;
    const Recording governed = generate::inventedProfile(
        title, {.capacityMw = 30, .baselineMw = 250, .delayS = 0.4, .lagS = 0.5, .noise = 0.005},
        {.holdS = 25});
    const Trace& frequency = governed.frequency();
    const Trace trajectory = frequency.mapped([](double timeS, double) { return 250 + 0.1 * timeS; });
    const Trace power = governed.power().mapped([&](double timeS, double mw) {
        const double slope = (frequency.at(timeS + 0.1) - frequency.at(timeS - 0.1)) / 0.2;
        return mw + 0.1 * timeS - (std::isnan(slope) ? 0 : 2 * inertiaMws / 50 * slope);
    });
    Recording unit = syntheticRecording(title, frequency, power);
    unit.channels.push_back({"Trajectory", "MW", trajectory});
    return unit;
}

/// Household batteries of about 5 kW, each polled every 200 ms on a phase of its own. A few have each kind of
/// fault.
Recording homes(const QString& title)
{
    constexpr std::uint64_t count = 180;
    constexpr double stepS = 0.2;
    const Trace frequency = generate::inventedProfile(title, {}, {.holdS = 25, .durationS = 100}).frequency();
    Recording fleet = syntheticRecording(title, frequency);
    for (std::uint64_t home = 1; home <= count; ++home) {
        const auto draw = [&](std::uint64_t index) { return uniformDraw({.path = {home}}, index); };
        const double sign = home % 60 == 17 ? -1 : 1;
        const double ratingKw = home % 25 == 9 ? 0 : 4.2 + 1.6 * draw(0);
        const double lateS = 0.1 + 0.2 * draw(1) + (home % 45 == 30 ? 6 : 0);
        const std::vector<double> timesS = evenTimes(stepS * draw(2), stepS, 499);
        const double restingKw = 3 * draw(3) - 2;
        std::uint64_t poll = 0;
        const Trace kw = Trace(timesS, timesS).mapped([&](double timeS, double) {
            const double demand = Droop().demand(frequency.at(std::max(0.0, timeS - lateS)) - 50);
            const bool isLost = home == 101 || (home % 36 == 4 && timeS > 33 && timeS < 52);
            return isLost ? missing
                          : sign * (restingKw + ratingKw * demand) +
                                0.03 * normalDraw({.path = {home, 1}}, poll++);
        });
        fleet.channels.push_back({Tr::tr("Home %1").arg(home), "kW", kw});
    }
    return fleet;
}

} // namespace

std::vector<Example> examples()
{
    const QString battery = Tr::tr("Battery, droop too high");
    const QString fleet = Tr::tr("Homes, some faulty");
    const QString unit = Tr::tr("Scheduled unit");
    return {{"battery",
             battery,
             {{"enabled", "10"}, {"capacity", "10"}},
             [=] {
                 return std::vector{generate::inventedProfile(
                     battery, {.capacityMw = 10, .fullResponseHz = 0.9, .delayS = 0.24, .noise = 0.004},
                     {.holdS = 45, .durationS = 640})};
             }},
            {"scheduled",
             unit,
             {{"enabled", "30"}, {"inertia", "1500"}, {"trajectory", "Trajectory"}},
             [=] { return std::vector{scheduledUnit(unit)}; }},
            {"homes", fleet, {{"enabled", "0.9"}, {"rules", "mass-8"}, {"sites", ownColumns}}, [=] {
                 return std::vector{homes(fleet)};
             }}};
}

} // namespace fcas::verify
