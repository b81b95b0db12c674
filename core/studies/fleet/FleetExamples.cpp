#include "core/studies/fleet/FleetExamples.h"

#include "core/base/Tr.h"
#include "core/studies/fleet/SimulatedEvent.h"
#include "core/studies/fleet/Site.h"
#include "core/studies/fleet/groups/FleetFile.h"

#include <cmath>
#include <numbers>

namespace fcas::fleet {
namespace {

Example example(const QString& key, const QString& title, double durationS, double (*frequencyHz)(double),
                const SettingChanges& presets)
{
    const auto make = [=] {
        std::vector<double> times =
            evenTimes(0, gridStepS, static_cast<std::size_t>(std::lround(durationS / gridStepS)) + 1);
        std::vector<double> values(times.size());
        std::ranges::transform(times, values.begin(), frequencyHz);
        return std::vector{syntheticRecording(title, Trace(std::move(times), std::move(values)))};
    };
    return {key, title, presets, make, key == "ramp"};
}

Example simulatedExample(const QString& key, const QString& title, const std::vector<Variation>& varied)
{
    return {key,
            title,
            {{"length", "6s"}, {"reference", "delivered"}},
            [] { return std::vector{simulateEvent({}, Job())}; },
            false,
            varied};
}

double publishedRamp(double timeS)
{
    return std::clamp(49.85 - 0.125 * (timeS - 0.5), 49.5, 49.85);
}

/// About 2 s outside the band, asking for half power at its lowest.
double shortDip(double timeS)
{
    const double progress = std::clamp((timeS - 4) / 3.8, 0.0, 1.0);
    return 50 - 0.325 * std::pow(std::sin(std::numbers::pi * progress), 2);
}

/// About 15 s outside the band, and beyond full power for much of that.
double longDip(double timeS)
{
    const double sinceS = std::max(0.0, timeS - 4);
    return 50 - 0.9 * (1 - std::exp(-std::pow(sinceS / 1.1, 2))) / (1 + std::exp((sinceS - 12.5) / 1.8));
}

} // namespace

std::vector<Example> examples()
{
    return {example("ramp", Tr::tr("Published ramp"), 80, publishedRamp,
                    {{"start", "0s"}, {"length", "6s"}, {"delay", "0ms"}}),
            example("short-dip", Tr::tr("Short shallow dip"), 40, shortDip, {{"length", "3s"}}),
            example("long-dip", Tr::tr("Long deep dip"), 80, longDip, {{"length", "15s"}}),
            example("realistic", Tr::tr("Ramp, realistic fleet"), 80, publishedRamp,
                    {{"start", "0s"},
                     {"length", "6s"},
                     {"delay", "240ms"},
                     {"reference", "delivered"},
                     {"delay-spread", "100ms"},
                     {"clock-error", "50ms"},
                     {"loss", "1%"},
                     {"load-drift", "50W"},
                     {"shared", "phase"}}),
            example("mixed", Tr::tr("Ramp, invented mixed fleet"), 80, publishedRamp,
                    {{"start", "0s"}, {"length", "6s"}, {"reference", "delivered"}, {"fleet", exampleFleet()}}),
            simulatedExample("simulated", Tr::tr("Simulated contingency"), {}),
            simulatedExample(
                "falling-inertia", Tr::tr("As inertia falls"),
                {{"inertia", "100GWs,70GWs,40GWs,20GWs,10GWs"}, {"contingency", "350MW,400MW,500MW,750MW"}})};
}

} // namespace fcas::fleet
