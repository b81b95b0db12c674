#include "core/studies/settle/Ledger.h"

#include <cmath>
#include <numeric>

namespace fcas::settle {
namespace {

/// The ends of the trading intervals that the samples fall in. Prices are stamped at the end of their interval
/// and readings at its start, which `shiftS` allows for.
void addHalfHours(std::vector<double>& ends, const Trace& trace, double shiftS)
{
    double lastS = 0;
    for (const double timeS : trace.timesS()) {
        if (timeS + shiftS > lastS)
            ends.push_back(lastS = tradingIntervalS * std::ceil((timeS + shiftS) / tradingIntervalS));
    }
}

} // namespace

std::optional<double> energyMwh(const Trace& outputMw, TimeSpan span)
{
    const auto times = outputMw.timesS();
    const auto mw = outputMw.values();
    const IndexRange range = outputMw.around(span);
    if (range.size() < 2 || times[range.first] > span.fromS + timeToleranceS ||
        times[range.last - 1] < span.toS - timeToleranceS)
        return std::nullopt;
    double mws = 0;
    for (std::size_t index = range.first + 1; index < range.last; ++index) {
        const double stepS = times[index] - times[index - 1];
        const TimeSpan part{std::max(span.fromS, times[index - 1]), std::min(span.toS, times[index])};
        if (part.lengthS() <= timeToleranceS)
            continue;
        const double middle = (part.fromS - times[index - 1] + part.lengthS() / 2) / stepS;
        mws += stepS > outputMw.longestStepS()
                   ? missing
                   : part.lengthS() * (mw[index - 1] + middle * (mw[index] - mw[index - 1]));
    }
    return std::isnan(mws) ? std::nullopt : std::optional(mws / 3600);
}

Trace asSteps(const Trace& meansMw, double intervalS)
{
    std::vector<double> times;
    std::vector<double> values;
    for (std::size_t index = 0; const double endS : meansMw.timesS()) {
        const double lastS = times.empty() ? endS - intervalS : times.back();
        const bool followsHole = endS - lastS > 1.5 * intervalS;
        if (followsHole) {
            times.push_back(std::midpoint(lastS, endS - intervalS));
            values.push_back(missing);
        }
        times.insert(times.end(), {followsHole ? endS - intervalS : lastS, endS});
        values.insert(values.end(), 2, meansMw.values()[index++]);
    }
    return {std::move(times), std::move(values)};
}

std::optional<Six> pricesOf(const Trace& prices, double endS)
{
    const IndexRange range = prices.within({endS - 5 * dispatchIntervalS, endS});
    Six found{};
    if (range.size() != found.size())
        return std::nullopt;
    std::ranges::copy(prices.values().subspan(range.first, found.size()), found.begin());
    return std::isnan(sumOf(found)) ? std::nullopt : std::optional(found);
}

Ledger settleUnit(const QString& unit, const Trace& prices, const Trace& outputMw, double capacityMw,
                  MeterError error, double phaseIn)
{
    std::vector<double> ends;
    addHalfHours(ends, prices, 0);
    addHalfHours(ends,
                 outputMw.slice(
                     {outputMw.span().fromS, outputMw.timesS()[std::max<std::size_t>(outputMw.size(), 2) - 2]}),
                 0.001);
    std::ranges::sort(ends);
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());

    Ledger ledger{unit, capacityMw};
    for (const double endS : ends) {
        const std::optional<Six> six = pricesOf(prices, endS);
        HalfHour halfHour{endS, six.value_or(Six())};
        for (double startS = endS - tradingIntervalS; double& mwh : halfHour.trueMwh) {
            mwh = six ? energyMwh(outputMw, {startS, startS + dispatchIntervalS}).value_or(missing) : missing;
            startS += dispatchIntervalS;
        }
        if (std::isnan(sumOf(halfHour.trueMwh))) {
            ledger.incompleteS.push_back(endS);
            continue;
        }
        halfHour.scada = scadaMwh(halfHour.trueMwh, capacityMw, error);
        halfHour.dollars = settleHalfHour(halfHour.prices, halfHour.trueMwh, halfHour.scada, phaseIn);
        ledger.dollars += halfHour.dollars;
        ledger.energyMwh += sumOf(halfHour.trueMwh);
        ledger.halfHours.push_back(halfHour);
    }
    return ledger;
}

Ledger settleMetered(const QString& unit, const Trace& prices, const Trace& scadaMw, const Metered& meter,
                     double capacityMw, double phaseIn)
{
    const Ledger read = settleUnit(unit, prices, scadaMw, capacityMw, {}, phaseIn);
    Ledger ledger{unit, capacityMw, {}, read.incompleteS};
    for (HalfHour halfHour : read.halfHours) {
        for (double startS = halfHour.endS - tradingIntervalS; double& mwh : halfHour.trueMwh) {
            mwh = energyMwh(meter.outputMw, {startS, startS + dispatchIntervalS}).value_or(missing);
            startS += dispatchIntervalS;
        }
        if (std::isnan(sumOf(halfHour.trueMwh))) {
            ledger.incompleteS.push_back(halfHour.endS);
            continue;
        }
        halfHour.dollars = settleHalfHour(halfHour.prices, halfHour.trueMwh, halfHour.scada, phaseIn);
        if (!meter.givesTruth())
            halfHour.dollars.fiveMinute = missing;
        ledger.dollars += halfHour.dollars;
        ledger.energyMwh += sumOf(halfHour.trueMwh);
        ledger.halfHours.push_back(halfHour);
    }
    std::ranges::sort(ledger.incompleteS);
    return ledger;
}

} // namespace fcas::settle
