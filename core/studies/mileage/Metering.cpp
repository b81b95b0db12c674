#include "core/studies/mileage/Metering.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Correlation.h"
#include "core/studies/mileage/LoneEvent.h"
#include "core/studies/mileage/RecordedStations.h"

#include <cmath>
#include <numeric>

namespace fcas::mileage {
namespace {

std::vector<Station> simulatedStations(const Grid& grid, const MileageSettings& settings, Metering& made,
                                       const Job& job)
{
    const std::vector<double> disturbance = grid.disturbanceMw(settings.lengthS, 0);
    Run run = grid.run(disturbance, settings.deadbandHz, job);
    made.disturbanceMw = Trace(evenTimes(0, settings.stepS, disturbance.size()), disturbance);
    const std::vector<double> times = evenTimes(0, settings.stepS, disturbance.size() + 1);
    const Trace clock(times, times);
    std::vector<Station> stations;
    for (std::size_t index = 0; index < run.powerMw.size(); ++index) {
        for (double& hz : run.deviationHz[index])
            hz += settings.gridHz;
        stations.push_back({Tr::tr("Station %1").arg(index + 1), settings.stationMw,
                            clock.withValues(std::move(run.powerMw[index])),
                            clock.withValues(std::move(run.deviationHz[index])), settings.stepS, true,
                            grid.droops()[index]});
    }
    return stations;
}

void meterStations(Metering& made, const std::vector<Station>& stations, const MileageSettings& settings,
                   const Job& job)
{
    double endS = 0;
    for (const Station& station : stations)
        endS = std::max(endS, station.powerMw.span().toS);
    made.periodS = settings.periodS.value_or(endS);
    const double periods = settings.periodS ? std::max(1.0, std::ceil(endS / made.periodS - 1e-9)) : 1;
    constexpr double mostBills = 200'000;
    if (periods * static_cast<double>(stations.size()) > mostBills)
        throw UsageError(
            Tr::tr("This would make more than the limit of %1 bills.").arg(format::grouped(mostBills, 0)),
            "period");
    made.weights = settings.weights(stations.front().stepS);
    made.accounts.resize(stations.size());
    job.forEach(stations.size(), [&](std::size_t index) {
        made.accounts[index] = meterStation(stations[index], settings.weights(stations[index].stepS),
                                            made.periodS, static_cast<std::size_t>(periods), job);
        if (const Station& station = stations[index]; station.hasFrequency) {
            const std::optional<Weights> weights = settings.isTooCoarseToWeight(station.stepS)
                                                       ? std::nullopt
                                                       : std::optional(settings.weights(station.stepS));
            made.accounts[index].verdict = judgeLoneEvent(station, judgeStation(station, weights, job), job);
        }
    });
    settleBills(made.accounts);
}

void chooseDrawn(Metering& made)
{
    std::vector<const Account*> chosen;
    for (const Account& account : made.accounts)
        chosen.push_back(&account);
    if (made.isSimulated()) {
        chosen.erase(chosen.begin());
        std::ranges::sort(chosen, std::greater(),
                          [](const Account* account) { return account->station.droop; });
        chosen = {chosen.front(), chosen[chosen.size() / 2], chosen.back()};
    }
    constexpr std::size_t mostDrawn = 6;
    chosen.resize(std::min(chosen.size(), mostDrawn));
    for (const Account* account : chosen) {
        const Station& station = account->station;
        made.drawn.push_back({station.droop
                                  ? Tr::tr("%1, droop %2").arg(station.name, format::fixed(*station.droop, 1))
                                  : station.name,
                              station.powerMw, station.frequencyHz, account->accumulatedMw});
    }
}

void addOpposites(Metering& made, const Job& job)
{
    const Station& model = made.accounts[made.isSimulated() ? 1 : 0].station;
    const Trace frequency = model.frequencyHz.slice(
        {model.frequencyHz.span().fromS, model.frequencyHz.span().fromS + 1200 * model.stepS});
    const Envelope::Extremes extremes = Envelope(frequency).extremes({0, frequency.size()});
    if (!(extremes.most > extremes.least))
        return;
    for (const double sign : {-1.0, 1.0}) {
        // Each answers a sample late, and moves over 1 MW in all.
        const Trace power = frequency.mapped([&](double timeS, double) {
            return sign * (frequency.at(timeS - model.stepS) - (extremes.least + extremes.most) / 2) /
                   (extremes.most - extremes.least);
        });
        made.opposites.push_back(
            meterStation({sign < 0 ? Tr::tr("Helping") : Tr::tr("Harming"), 1, power, frequency, model.stepS},
                         made.weights, 0, 1, job));
    }
}

} // namespace

Metering meterAll(const Inputs& inputs, const MileageSettings& settings, Job& job)
{
    Metering made;
    if (!inputs.recordings.empty()) {
        const std::vector<Station> stations = recordedStations(inputs, settings, made.warnings);
        meterStations(made, stations, settings, job);
        if (settings.robustness)
            made.robustness = testRobustness(stations, settings, job);
        made.source = describeSources(inputs.recordings);
        made.isOfRealData = std::ranges::none_of(inputs.recordings, &Recording::synthetic);
    } else {
        const Grid grid(settings, job);
        meterStations(made, simulatedStations(grid, settings, made, job), settings, job);
        std::vector<double> earned;
        for (const Account& account : made.accounts)
            earned.push_back(account.totals.weightedNet);
        made.rankCorrelation =
            rankCorrelation(std::span(grid.droops()).subspan(1), std::span(earned).subspan(1));
        made.source = Tr::tr("Synthetic data: a simulated grid of %1 stations, coupling %2, seed %3.")
                          .arg(QString::number(settings.stations), format::trimmed(settings.coupling),
                               QString::number(settings.seed));
        if (settings.robustness)
            made.robustness = testRobustness(grid, settings, job);
    }
    chooseDrawn(made);
    addOpposites(made, job);
    return made;
}

} // namespace fcas::mileage
