#include "core/studies/settle/Samples.h"

#include "core/base/Tr.h"
#include "core/stats/Random.h"

#include <cmath>
#include <numbers>

namespace fcas::settle {
namespace {

/// Midnight on 1 January 2030: an arbitrary day.
constexpr double dayStartS = 1'893'456'000;
constexpr std::size_t intervals = 288;

/// An evening peak, with dispatch prices scattered about it; spikes or a solar glut are added by the example.
double priceOf(const QString& key, std::size_t interval)
{
    const double hour = static_cast<double>(interval) / 12;
    const double usual =
        70 + 30 * std::sin(2 * std::numbers::pi * (hour - 12) / 24) + 12 * normalDraw({1}, interval);
    if (key == "battery")
        return hour >= 9 && hour < 15 && uniformDraw({2}, interval) < 0.55
                   ? -40 - 200 * uniformDraw({3}, interval)
                   : usual + (hour >= 17 && hour < 20 ? 150 * uniformDraw({3}, interval) : 0);
    const bool isSpike = interval == 101 || interval == 175 || (interval >= 206 && interval <= 208) ||
                         interval == 221 || interval == 236;
    return isSpike ? 2000 + 10'000 * uniformDraw({4}, interval) : usual;
}

/// MW at the start of an interval, which answers the price of the interval before.
double outputOf(const QString& key, std::size_t interval, double previousMw)
{
    const double price = interval > 0 ? priceOf(key, interval - 1) : 70;
    if (key == "flat")
        return -100;
    if (key == "battery")
        return price < 30 ? -50 : price > 110 ? 50 : 0;
    return price > 300 ? std::min(100.0, previousMw + 60) : std::max(0.0, previousMw - 25);
}

} // namespace

std::vector<Example> examples()
{
    const auto example = [](const QString& key, const QString& title, const QString& capacity) {
        return Example{key,
                       title,
                       {{"sample", key},
                        {"capacity", capacity},
                        {"without-scada", "Retailer A=600, Retailer B=300, Smelter=100"}}};
    };
    return {example("fast-start", Tr::tr("Fast start in a price spike"), "100"),
            example("battery", Tr::tr("Battery, negative prices"), "50"),
            example("flat", Tr::tr("Flat load"), "100")};
}

MarketData sampleData(const QString& key)
{
    const std::vector<Example> known = examples();
    const auto example = std::ranges::find(known, key, &Example::key);
    if (example == known.end())
        throw UsageError(Tr::tr("Both prices and SCADA are needed."), "prices");
    std::vector<double> prices;
    std::vector<double> output{outputOf(key, 0, 0)};
    for (std::size_t interval = 0; interval < intervals; ++interval) {
        prices.push_back(std::round(100 * priceOf(key, interval)) / 100);
        output.push_back(outputOf(key, interval + 1, output.back()));
    }
    // Settings refer to these names, so they are the same in every language.
    return {.prices = {{"Invented region",
                        Trace(evenTimes(dayStartS + dispatchIntervalS, dispatchIntervalS, intervals), prices)}},
            .output = {{key == "flat"      ? "Flat load"
                        : key == "battery" ? "Battery"
                                           : "Fast-start unit",
                        Trace(evenTimes(dayStartS, dispatchIntervalS, intervals + 1), output)}},
            .synthetic = true};
}

} // namespace fcas::settle
