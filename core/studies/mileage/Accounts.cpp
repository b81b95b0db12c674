#include "core/studies/mileage/Accounts.h"

#include "core/stats/Sums.h"

#include <cmath>
#include <numeric>

namespace fcas::mileage {

double Account::billedMw() const
{
    return stats::sum(billsMw);
}

Account meterStation(const Station& station, const Weights& weights, double periodS, std::size_t periods,
                     const Job& job)
{
    constexpr std::size_t mostDrawn = 3000;
    const auto times = station.powerMw.timesS();
    const auto power = station.powerMw.values();
    const auto frequency = station.frequencyHz.values();
    const std::size_t stride = times.size() / mostDrawn + 1;

    Account account{station, {}, std::vector<std::optional<Totals>>(periods)};
    Meter meter(weights);
    std::vector<double> drawnTimes;
    std::vector<double> drawn;
    std::size_t index = 0;
    std::size_t nextDrawn = 0;
    for (std::size_t period = 0; period < periods; ++period) {
        const double endS = period + 1 < periods ? static_cast<double>(period + 1) * periodS + timeToleranceS
                                                 : std::numeric_limits<double>::infinity();
        const Totals before = meter.totals();
        bool isMetered = false;
        for (; index < times.size() && times[index] <= endS; ++index) {
            if (index > 0 && times[index] - times[index - 1] > station.powerMw.longestStepS())
                meter.breakRecord();
            meter.add(frequency[index], power[index]);
            isMetered = isMetered || !std::isnan(power[index] + frequency[index]);
            if (index == nextDrawn) {
                job.checkpoint();
                nextDrawn = std::min(index + stride, times.size() - 1);
                drawnTimes.push_back(times[index]);
                drawn.push_back(meter.totals().weightedNet);
            }
        }
        if (isMetered)
            account.periods[period] = meter.totals() - before;
    }
    account.totals = meter.totals();
    account.accumulatedMw = Trace(std::move(drawnTimes), std::move(drawn));
    return account;
}

Verdict judgeStation(const Station& station, const std::optional<Weights>& weights)
{
    return judgeStation(station, weights, Job(1));
}

Verdict judgeStation(const Station& station, const std::optional<Weights>& weights, const Job& job)
{
    const auto times = station.powerMw.timesS();
    const auto power = station.powerMw.values();
    std::vector<float> signs;
    std::vector<float> changesMw;
    // A meter whose power falls by 1 at each step earns just the sign that it gives that step.
    Meter meter(weights.value_or(Weights{{1}}));
    for (std::size_t index = 0; index < times.size(); ++index) {
        job.checkpoint();
        const bool followsGap = index == 0 || times[index] - times[index - 1] > station.powerMw.longestStepS();
        if (followsGap)
            meter.breakRecord();
        const Totals before = meter.totals();
        meter.add(station.frequencyHz.values()[index],
                  std::isnan(power[index]) ? missing : -static_cast<double>(index));
        if (followsGap || std::isnan(power[index] - power[index - 1]))
            continue;
        const Totals step = meter.totals() - before;
        signs.push_back(static_cast<float>(weights ? step.weightedNet : step.net));
        changesMw.push_back(static_cast<float>(power[index] - power[index - 1]));
    }
    Verdict verdict = judge(signs, changesMw, job);
    verdict.isWeighted = weights.has_value();
    return verdict;
}

void settleBills(std::vector<Account>& accounts)
{
    for (std::size_t period = 0; period < accounts.front().periods.size(); ++period) {
        double sum = 0;
        double metered = 0;
        for (const Account& account : accounts) {
            sum += account.periods[period].value_or(Totals()).weightedNet;
            metered += account.periods[period] ? 1 : 0;
        }
        for (Account& account : accounts) {
            const std::optional<Totals>& own = account.periods[period];
            account.billsMw.push_back(own ? own->weightedNet - sum / metered : 0);
        }
    }
}

} // namespace fcas::mileage
