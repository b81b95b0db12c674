#include "core/studies/settle/Samples.h"

#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/settle/Ledger.h"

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

/// The fast-start unit, with a ripple that five-minute snapshots would miss.
double trueOutputMw(const Trace& dispatchedMw, double timeS)
{
    const double mw = dispatchedMw.at(std::clamp(timeS, dispatchedMw.span().fromS, dispatchedMw.span().toS));
    return mw * (0.97 + 0.03 * std::sin((timeS - dayStartS) / 37));
}

Trace dispatchedOutput(const QString& key)
{
    std::vector<double> output{outputOf(key, 0, 0)};
    while (output.size() <= intervals)
        output.push_back(outputOf(key, output.size(), output.back()));
    return {evenTimes(dayStartS, dispatchIntervalS, intervals + 1), output};
}

/// Every 4 s and 12 s late, with an offset of 0.8 MW, a scale error of 1.5% and a little noise.
Trace flawedScada(const Trace& dispatchedMw)
{
    const std::vector<double> times = evenTimes(dayStartS, 4, 75 * intervals + 1);
    std::uint64_t draw = 0;
    return Trace(times, times).mapped([&](double timeS, double) {
        return 0.8 + 1.015 * trueOutputMw(dispatchedMw, timeS - 12) + 0.3 * normalDraw({5}, draw++);
    });
}

} // namespace

std::shared_ptr<const MarketData> sampleMeter(const QString& key)
{
    if (key != "metered")
        return nullptr;
    const Trace dispatchedMw = dispatchedOutput(key);
    const std::vector<double> ends = evenTimes(dayStartS + dispatchIntervalS, dispatchIntervalS, intervals);
    const Trace meansMw = Trace(ends, ends).mapped([&](double endS, double) {
        double sumMw = 0;
        for (int second = 0; second < dispatchIntervalS; ++second)
            sumMw += trueOutputMw(dispatchedMw, endS - second - 0.5);
        return sumMw / dispatchIntervalS;
    });
    return std::make_shared<const MarketData>(
        MarketData{.output = {{"Fast-start unit", asSteps(meansMw, dispatchIntervalS)}},
                   .synthetic = true,
                   .intervalsS = {{"Fast-start unit", dispatchIntervalS}}});
}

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
            example("flat", Tr::tr("Flat load"), "100"),
            example("metered", Tr::tr("Meter beside SCADA"), "100")};
}

MarketData sampleData(const QString& key)
{
    const std::vector<Example> known = examples();
    const auto example = std::ranges::find(known, key, &Example::key);
    if (example == known.end())
        throw UsageError(Tr::tr("Both prices and SCADA are needed."), "prices");
    std::vector<double> prices;
    for (std::size_t interval = 0; interval < intervals; ++interval)
        prices.push_back(std::round(100 * priceOf(key, interval)) / 100);
    // Settings refer to these names, so they are the same in every language.
    return {.prices = {{"Invented region",
                        Trace(evenTimes(dayStartS + dispatchIntervalS, dispatchIntervalS, intervals), prices)}},
            .output = {{key == "flat"      ? "Flat load"
                        : key == "battery" ? "Battery"
                                           : "Fast-start unit",
                        key == "metered" ? flawedScada(dispatchedOutput(key)) : dispatchedOutput(key)}},
            .synthetic = true};
}

} // namespace fcas::settle
