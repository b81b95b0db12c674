#include "core/studies/mileage/Performance.h"

#include "core/stats/Correlation.h"

#include <algorithm>
#include <cmath>

namespace fcas::mileage {
namespace {

constexpr double sampleS = 10;
constexpr std::size_t windowSamples = 30;

bool isWhole(std::span<const double> values)
{
    return std::ranges::none_of(values, [](double value) { return std::isnan(value); });
}

/// `response` runs on from the window's start to the end of the record.
std::optional<double> scoreOf(std::span<const double> signal, std::span<const double> response)
{
    if (!isWhole(signal) || !isWhole(response.first(windowSamples)) || !correlation(signal, signal))
        return std::nullopt;
    double timing = 0;
    for (std::size_t shift = 0; shift <= windowSamples && shift + windowSamples <= response.size() &&
                                isWhole(response.subspan(shift, windowSamples));
         ++shift) {
        const double likeness =
            std::clamp(correlation(signal, response.subspan(shift, windowSamples)).value_or(0), 0.0, 1.0);
        timing = std::max(timing, likeness + 1 - static_cast<double>(shift) / windowSamples);
    }
    double error = 0;
    double size = 0;
    for (std::size_t index = 0; index < windowSamples; ++index) {
        error += std::abs(response[index] - signal[index]);
        size += std::abs(signal[index]);
    }
    return (timing + std::clamp(1 - error / size, 0.0, 1.0)) / 3;
}

} // namespace

Performance performanceOf(const Trace& signalMw, const Trace& powerMw, std::optional<double> baselineMw)
{
    constexpr double mostSamples = 1e7;
    std::vector<double> signal;
    std::vector<double> response;
    double meanDifference = 0;
    double pairs = 0;
    const auto samples =
        static_cast<std::size_t>(std::min(powerMw.span().lengthS() / sampleS + 1e-9, mostSamples)) + 1;
    for (const double timeS : evenTimes(powerMw.span().fromS, sampleS, samples)) {
        signal.push_back(signalMw.at(timeS));
        response.push_back(powerMw.at(timeS));
        if (const double difference = response.back() - signal.back(); !std::isnan(difference))
            meanDifference += (difference - meanDifference) / ++pairs;
    }
    for (double& mw : response)
        mw -= baselineMw.value_or(meanDifference);

    Performance result;
    for (std::size_t first = 0; first + windowSamples <= signal.size(); first += windowSamples) {
        if (const std::optional<double> score =
                scoreOf(std::span(signal).subspan(first, windowSamples), std::span(response).subspan(first)))
            result.factor = result.factor.value_or(0) + (*score - result.factor.value_or(0)) / ++result.windows;
        else
            ++result.skipped;
    }
    return result;
}

} // namespace fcas::mileage
