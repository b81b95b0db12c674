#include "core/studies/fleet/mixed/MixedModel.h"

#include "core/studies/fleet/field/LargeFleet.h"

#include <numeric>
#include <set>

namespace fcas::fleet {
namespace {

/// Each trial has one draw from (0, 1), and the groups whose chance of an outage is above it have one.
double heardShare(const Conditions& conditions, double outageDraw)
{
    return outageDraw < conditions.outageChance ? 1 - conditions.outageShare : 1;
}

double countedShare(const Conditions& conditions, bool comparesWithDelivered)
{
    return comparesWithDelivered ? 1 - conditions.unavailable : 1;
}

/// The same for the trials that have this draw for the outage.
EnergyMoments momentsGiven(double outageDraw, const std::vector<GroupEnergy>& groups,
                           std::span<const double> sites, bool comparesWithDelivered)
{
    const double allSites = std::accumulate(sites.begin(), sites.end(), 0.0);
    double readMws = 0;
    double dueMws = 0;
    for (std::size_t index = 0; const GroupEnergy& group : groups) {
        const double share = sites[index++] / allSites;
        readMws += share * (1 - group.conditions.unavailable) * heardShare(group.conditions, outageDraw) *
                   group.meanMws;
        dueMws += share * countedShare(group.conditions, comparesWithDelivered) * group.referenceMws;
    }
    if (dueMws <= negligibleMw)
        return {};
    EnergyMoments moments{readMws / dueMws - 1};
    for (std::size_t index = 0; const GroupEnergy& group : groups) {
        const double share = sites[index++] / allSites;
        const double responds = 1 - group.conditions.unavailable;
        const double heard = heardShare(group.conditions, outageDraw);
        const double counts = responds * heard;
        // A site that drops out of the reference takes this much with it.
        const double withdrawn = comparesWithDelivered ? readMws / dueMws * group.referenceMws : 0;
        const double own = counts * group.ownVariance + heard * group.noiseVariance +
                           counts * (1 - counts) * (std::pow(group.meanMws, 2) + group.sharedVariance) +
                           responds * (1 - responds) * withdrawn * (withdrawn - 2 * heard * group.meanMws);
        moments.ownVariance += share * std::max(0.0, own) / std::pow(dueMws, 2);
        moments.sharedVariance += std::pow(share * counts / dueMws, 2) * group.sharedVariance;
    }
    return moments;
}

} // namespace

double turnoutOf(const Conditions& conditions)
{
    return (1 - conditions.unavailable) * (1 - conditions.outageChance * conditions.outageShare);
}

EnergyMoments energyMoments(const std::vector<GroupEnergy>& groups, std::span<const double> sites,
                            bool comparesWithDelivered)
{
    std::set<double> edges{1};
    for (const GroupEnergy& group : groups)
        edges.insert(group.conditions.outageChance);
    std::vector<std::pair<double, EnergyMoments>> cases;
    EnergyMoments all;
    for (double last = 0; const double edge : edges) {
        const auto& [chance, given] = cases.emplace_back(
            edge - last, momentsGiven((last + edge) / 2, groups, sites, comparesWithDelivered));
        all = {all.bias + chance * given.bias, all.sharedVariance + chance * given.sharedVariance,
               all.ownVariance + chance * given.ownVariance};
        last = edge;
    }
    for (const auto& [chance, given] : cases)
        all.sharedVariance += chance * std::pow(given.bias - all.bias, 2);
    return all;
}

MixedModel::MixedModel(const Mix& fleet, const Summation& sums, std::optional<Aggregation> aggregation,
                       const std::vector<Setup>& setups)
    : mix(fleet), summation(sums)
{
    for (std::size_t group = 0; group < setups.size(); ++group)
        groups.emplace_back(mix.groups[group].site, setups[group].meter, aggregation,
                            summation.yardsticks[group], setups[group].conditions);
}

std::vector<GroupEnergy> MixedModel::groupEnergies(const Job& job) const
{
    std::vector<GroupEnergy> all;
    for (const FieldModel& model : groups) {
        const Conditions& conditions = model.conditions;
        const EnergyMoments whole = energyMoments(model, job);
        double ownVariance = whole.ownVariance;
        if (conditions.unavailable > 0 && (conditions.offsetError > 0 || conditions.loadDriftMw > 0)) {
            FieldModel quiet = model;
            quiet.conditions.offsetError = quiet.conditions.loadDriftMw = 0;
            ownVariance = energyMoments(quiet, job).ownVariance;
        }
        all.push_back({conditions, whole.bias + 1, whole.sharedVariance, ownVariance,
                       std::max(0.0, whole.ownVariance - ownVariance),
                       summation.reference.energyMws(all.size())});
    }
    return all;
}

TrialErrors MixedModel::floorErrors(std::size_t trials, const Job& job) const
{
    std::vector<SharedReadings> readings;
    std::vector<double> counted;
    bool varies = false;
    for (std::size_t index = 0; const FieldModel& model : groups) {
        const Group& group = mix.groups[index++];
        readings.emplace_back(model, static_cast<std::uint64_t>(group.settings.seed));
        counted.push_back(group.share * countedShare(model.conditions, mix.comparesWithDelivered()));
        varies = varies || model.conditions.sharesAny() || model.conditions.outageChance > 0;
    }
    const Amounts due = summation.reference.of(counted);
    TrialErrors errors(varies ? trials : 1, summation.windows() > 0);
    std::vector<std::vector<double>> sumsMw(groups.size());
    std::vector<double> lastHeard(groups.size(), missing);
    Errors found;
    for (std::size_t trial = 0; trial < errors.energy.size(); ++trial) {
        job.checkpoint();
        // Evenly spaced draws give each outage its due share of the trials.
        const double outageDraw =
            (static_cast<double>(trial) + 0.5) / static_cast<double>(errors.energy.size());
        bool hasChanged = false;
        for (std::size_t group = 0; group < groups.size(); ++group) {
            const Conditions& conditions = groups[group].conditions;
            const double heard = heardShare(conditions, outageDraw);
            if (std::exchange(lastHeard[group], heard) == heard && !conditions.sharesAny())
                continue;
            hasChanged = true;
            sumsMw[group] = readings[group].inTrial(trial);
            for (double& mw : sumsMw[group])
                mw *= mix.groups[group].share * (1 - conditions.unavailable) * heard;
        }
        found = hasChanged ? summation.amountsOf(sumsMw).errorsAgainst(due) : found;
        errors.set(trial, found);
    }
    return errors;
}

Contribution MixedModel::contribution(const Job& job) const
{
    return contributionOf(energyMoments(groupEnergies(job), mix.shares(), mix.comparesWithDelivered()),
                          floorErrors(contributionTrials, job));
}

std::vector<double> MixedModel::expectedReadingsMw() const
{
    const Polls common = summation.common;
    std::vector<double> totalMw(
        static_cast<std::size_t>(common.lastUntil(mix.groups.front().site.window().toS)) + 1);
    for (std::size_t group = 0; const FieldModel& model : groups) {
        const std::vector<double> ownMw = fleet::expectedReadingsMw(model);
        const double weight = mix.groups[group++].share * turnoutOf(model.conditions);
        for (int stamp = 0; double& mw : totalMw)
            mw += weight * tapAt({common.originS, model.intervalS}, common.timeS(stamp++)).of([&](int own) {
                return own < model.yardstick.needed.first ? missing : ownMw[static_cast<std::size_t>(own)];
            });
    }
    return totalMw;
}

double energyBiasOf(const Mix& mix, Method method, double studiedS)
{
    const double readMws = mix.meanOf([&](const Group& group) {
        const Meter meter = group.meterAt(studiedS);
        const FieldModel model(group.site, meter, method.aggregation,
                               energyYardstick(group.site, meter.intervalS, method.rule), group.conditions());
        const std::vector<double> readingsMw = expectedReadingsMw(model);
        return turnoutOf(model.conditions) * model.yardstick.sums.front().apply([&](int stamp) {
            return readingsMw[static_cast<std::size_t>(stamp)];
        });
    });
    const double dueMws = mix.meanOf([&](const Group& group) {
        return countedShare(group.conditions(), mix.comparesWithDelivered()) *
               group.site.signedEnergyMws(method.rule);
    });
    return readMws / dueMws - 1;
}

} // namespace fcas::fleet
