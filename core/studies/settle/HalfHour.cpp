#include "core/studies/settle/HalfHour.h"

#include "core/stats/Sums.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace fcas::settle {
namespace {

double sizeOf(const Six& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0,
                           [](double sum, double value) { return sum + std::abs(value); });
}

/// Charging and discharging that cancel leave rounding behind.
bool sumsToZero(const Six& values)
{
    return std::abs(sumOf(values)) <= 1e-12 * sizeOf(values);
}

Six product(const Six& first, const Six& second)
{
    Six result{};
    std::ranges::transform(first, second, result.begin(), std::multiplies());
    return result;
}

} // namespace

Dollars& Dollars::operator+=(const Dollars& other)
{
    return *this = {thirtyMinute + other.thirtyMinute, fiveMinute + other.fiveMinute, profiled + other.profiled,
                    ras + other.ras};
}

double sumOf(const Six& values)
{
    return stats::sum(values);
}

Six scadaMwh(const Six& trueMwh, double capacityMw, MeterError error)
{
    Six read{};
    std::ranges::transform(trueMwh, read.begin(), [&](double mwh) {
        return error.offset * capacityMw / 12 + (1 + error.scale) * mwh;
    });
    return read;
}

Six rasIncrements(const Six& prices, const Six& scada)
{
    const double meanPrice = sumOf(prices) / 6;
    const double meanMwh = sumOf(scada) / 6;
    Six increments{};
    std::ranges::transform(prices, scada, increments.begin(),
                           [&](double price, double mwh) { return (price - meanPrice) * (mwh - meanMwh); });
    return increments;
}

Dollars settleHalfHour(const Six& prices, const Six& trueMwh, const Six& scada, double phaseIn)
{
    const double thirtyMinute = sumOf(prices) / 6 * sumOf(trueMwh);
    return {thirtyMinute, sumOf(product(prices, trueMwh)),
            sumsToZero(scada) ? thirtyMinute : sumOf(trueMwh) * sumOf(product(prices, scada)) / sumOf(scada),
            thirtyMinute + phaseIn * sumOf(rasIncrements(prices, scada))};
}

Errors errorsOf(const HalfHour& halfHour, double capacityMw, MeterError error, double phaseIn)
{
    const Dollars& dollars = halfHour.dollars;
    Errors errors;
    errors.capacityFactor = sumOf(halfHour.trueMwh) / (capacityMw / 2);
    errors.blowsUp =
        sizeOf(halfHour.trueMwh) > 0 &&
        std::abs(sumOf(halfHour.scada)) < 0.1 * std::max(sizeOf(halfHour.scada), sizeOf(halfHour.trueMwh));
    if (sumsToZero(halfHour.trueMwh) || sumsToZero(product(halfHour.prices, halfHour.trueMwh)))
        return errors;

    // The energies cancel, so the ratio of the two prices is that of the two amounts.
    const double ratio = dollars.thirtyMinute / dollars.fiveMinute;
    errors.profiled = dollars.profiled / dollars.fiveMinute - 1;
    errors.ras = dollars.ras / dollars.fiveMinute - 1;
    errors.boundFails = std::abs(*errors.ras) > std::abs(error.scale) + 1e-9;
    errors.rasFormula = (phaseIn * (1 + error.scale) - 1) * (1 - ratio);
    errors.profiledPaper = -error.offset / errors.capacityFactor * (1 - ratio);
    if (!sumsToZero(halfHour.scada))
        errors.profiledExact =
            -error.offset / (error.offset + (1 + error.scale) * errors.capacityFactor) * (1 - ratio);
    return errors;
}

} // namespace fcas::settle
