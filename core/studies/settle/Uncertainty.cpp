#include "core/studies/settle/Uncertainty.h"

#include "core/base/Tr.h"
#include "core/stats/Random.h"

#include <cmath>

namespace fcas::settle {
namespace {

struct Causes {
    QString key;
    QString label;
    bool offset;
    bool scale;
    bool delay;
    bool noise;
};

/// Delays are drawn from this many even levels, so that the readings need integrating only once for each.
constexpr std::size_t delayLevels = 16;

/// The energies that SCADA would show this late. Where nothing was recorded that early, they are left
/// undelayed.
std::vector<Six> delayed(const Ledger& ledger, const Trace& outputMw, double delayS)
{
    std::vector<Six> all;
    for (const HalfHour& halfHour : ledger.halfHours) {
        Six& energies = all.emplace_back(halfHour.trueMwh);
        for (double startS = halfHour.endS - tradingIntervalS - delayS; double& mwh : energies) {
            mwh = energyMwh(outputMw, {startS, startS + dispatchIntervalS}).value_or(mwh);
            startS += dispatchIntervalS;
        }
    }
    return all;
}

} // namespace

std::optional<OutcomeGrid> simulateErrors(const Ledger& ledger, const Trace& outputMw,
                                          const SettleSettings& settings, Job& job)
{
    if (settings.trials == 0 || std::abs(ledger.dollars.fiveMinute) < 0.005)
        return std::nullopt;
    const std::vector<Causes> rows{{"offset", Tr::tr("Offset"), true, false, false, false},
                                   {"scale", Tr::tr("Scale"), false, true, false, false},
                                   {"delay", Tr::tr("Delay"), false, false, true, false},
                                   {"noise", Tr::tr("Noise"), false, false, false, true},
                                   {"all", Tr::tr("All four"), true, true, true, true}};
    std::vector<std::vector<Six>> byDelay(delayLevels);
    job.forEach(delayLevels, [&](std::size_t level) {
        byDelay[level] =
            delayed(ledger, outputMw, settings.delayS * (static_cast<double>(level) + 0.5) / delayLevels);
    });

    const auto trials = static_cast<std::size_t>(settings.trials);
    std::vector errors(2 * rows.size(), std::vector<double>(trials));
    std::atomic<std::size_t> done = 0;
    job.forEach(trials, [&](std::size_t trial) {
        const StreamKey key{static_cast<std::uint64_t>(settings.seed), {trial}};
        const MeterError drawn{settings.offset * (2 * uniformDraw(key, 0) - 1),
                               settings.scale * (2 * uniformDraw(key, 1) - 1)};
        const std::vector<Six>& late = byDelay[static_cast<std::size_t>(uniformDraw(key, 2) * delayLevels)];
        std::uint64_t draws = 3;
        std::vector<Dollars> totals(rows.size());
        for (std::size_t index = 0; const HalfHour& halfHour : ledger.halfHours) {
            Six noise{};
            std::ranges::generate(
                noise, [&] { return settings.noise * ledger.capacityMw / 12 * normalDraw(key, draws++); });
            for (std::size_t row = 0; const Causes& causes : rows) {
                Six scada = scadaMwh(causes.delay ? late[index] : halfHour.trueMwh, ledger.capacityMw,
                                     {causes.offset ? drawn.offset : 0, causes.scale ? drawn.scale : 0});
                if (causes.noise)
                    std::ranges::transform(scada, noise, scada.begin(), std::plus());
                totals[row++] += settleHalfHour(halfHour.prices, halfHour.trueMwh, scada, settings.phaseIn);
            }
            ++index;
        }
        for (std::size_t row = 0; row < rows.size(); ++row) {
            errors[2 * row][trial] = totals[row].profiled / totals[row].fiveMinute - 1;
            errors[2 * row + 1][trial] = totals[row].ras / totals[row].fiveMinute - 1;
        }
        job.setProgress(static_cast<double>(++done) / static_cast<double>(trials));
    });

    OutcomeGrid grid{"monte-carlo",
                     Tr::tr("Settlement error (%)"),
                     Tr::tr("Method"),
                     {},
                     {Tr::tr("Profiled"), Tr::tr("RAS")},
                     {Ink::Orange, Ink::Blue}};
    for (const Causes& causes : rows) {
        grid.rows << causes.label;
        for (const char* method : {"profiled", "ras"}) {
            grid.keys.push_back({{"cause", causes.key}, {"method", method}});
            grid.cells.emplace_back(std::move(errors[grid.cells.size()]));
        }
    }
    return grid;
}

} // namespace fcas::settle
