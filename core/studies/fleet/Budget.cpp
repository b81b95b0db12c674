#include "core/studies/fleet/Budget.h"

#include "core/base/Tr.h"
#include "core/stats/Distribution.h"
#include "core/studies/fleet/field/LargeFleet.h"

namespace fcas::fleet {
namespace {

/// A source that narrows the spread, as averaging can, is shown as adding none.
Contribution beyond(Contribution with, const Contribution& without)
{
    const auto added = [](double after, double before) {
        return after - before > 1e-9 * after ? after - before : 0;
    };
    with.energy = {with.energy.bias - without.energy.bias,
                   added(with.energy.sharedVariance, without.energy.sharedVariance),
                   added(with.energy.ownVariance, without.energy.ownVariance)};
    for (std::size_t measure = 0; Moments & floor : with.floors) {
        const Moments& before = without.floors.at(measure++);
        floor = {floor.mean - before.mean,
                 std::sqrt(added(std::pow(floor.standardDeviation, 2), std::pow(before.standardDeviation, 2)))};
    }
    return with;
}

/// An outage either strikes or does not, so its moments give its chance.
double chanceOfOutage(Moments floor)
{
    return floor.mean == 0 ? 0 : 1 / (1 + std::pow(floor.standardDeviation / floor.mean, 2));
}

Moments without(Moments whole, Moments part)
{
    return {whole.mean - part.mean, std::sqrt(std::max(0.0, std::pow(whole.standardDeviation, 2) -
                                                                std::pow(part.standardDeviation, 2)))};
}

enum class Timing { Prompt, Delayed };

/// The same meters with no source of error but polling, and then whatever `restore` puts back.
std::vector<Setup> stripped(std::vector<Setup> setups, Timing timing,
                            const std::function<void(const Conditions& all, Conditions& alone)>& restore = {})
{
    for (Setup& setup : setups) {
        const Conditions all = std::exchange(setup.conditions, {});
        setup.conditions = {.lostFill = all.lostFill, .shared = all.shared, .outageShare = all.outageShare};
        // Other sources are measured with phases that differ, or a shared phase would lend them its floor.
        std::erase(setup.conditions.shared, Shared::Phase);
        if (restore)
            restore(all, setup.conditions);
        if (timing == Timing::Prompt)
            setup.meter.delayS = setup.referenceLagS;
    }
    return setups;
}

std::vector<BudgetLine> linesOf(const std::vector<Setup>& whole,
                                const std::function<Contribution(const std::vector<Setup>&)>& measured)
{
    const auto isSoOfAny = [&](const auto& test) { return std::ranges::any_of(whole, test); };
    const Contribution polling = measured(stripped(whole, Timing::Prompt));
    const bool isLate = isSoOfAny(
        [](const Setup& setup) { return std::abs(setup.meter.delayS - setup.referenceLagS) > timeToleranceS; });
    const Contribution delayed = isLate ? measured(stripped(whole, Timing::Delayed)) : polling;

    std::vector<BudgetLine> lines{{polling, Cause::Polling}};
    if (isSoOfAny([](const Setup& setup) { return setup.conditions.shares(Shared::Phase); }))
        lines = {
            {measured(stripped(whole, Timing::Prompt,
                               [](const Conditions& all, Conditions& alone) { alone.shared = all.shared; })),
             Cause::Polling}};
    if (isLate)
        lines.push_back({beyond(delayed, polling), Cause::Delay});
    const auto add = [&](Cause cause, auto Conditions::* source) {
        if (!isSoOfAny([&](const Setup& setup) { return setup.conditions.*source != Conditions().*source; }))
            return;
        // How far a delay can spread depends on the delay itself.
        const bool needsDelay = cause == Cause::DelaySpread;
        const std::vector<Setup> setups =
            stripped(whole, needsDelay ? Timing::Delayed : Timing::Prompt,
                     [&](const Conditions& all, Conditions& alone) { alone.*source = all.*source; });
        lines.push_back({beyond(measured(setups), needsDelay ? delayed : polling), cause});
    };
    add(Cause::Gain, &Conditions::gainError);
    add(Cause::Offset, &Conditions::offsetError);
    add(Cause::Clock, &Conditions::clockErrorS);
    add(Cause::DelaySpread, &Conditions::delaySpreadS);
    add(Cause::Averaging, &Conditions::meter);
    add(Cause::Loss, &Conditions::loss);
    add(Cause::Drift, &Conditions::loadDriftMw);
    add(Cause::Outage, &Conditions::outageChance);
    add(Cause::Unavailable, &Conditions::unavailable);
    return lines;
}

} // namespace

Contribution contributionOf(const EnergyMoments& energy, TrialErrors ofLargeFleet)
{
    Contribution made{energy};
    made.floors.front() = {energy.bias, std::sqrt(energy.sharedVariance)};
    for (const Measure measure : {Measure::Power, Measure::Credit}) {
        if (const Distribution floor(std::move(ofLargeFleet.of(measure))); !floor.empty())
            made.floors.at(static_cast<std::size_t>(measure)) = {floor.mean(), floor.standardDeviation()};
    }
    return made;
}

Names<Cause> namesOf(Cause)
{
    return {{Cause::Polling, "polling", Tr::tr("Sample timing and method")},
            {Cause::Delay, "delay", Tr::tr("Delay")},
            {Cause::Gain, "gain", Tr::tr("Gain error")},
            {Cause::Offset, "offset", Tr::tr("Offset error")},
            {Cause::Clock, "clock", Tr::tr("Clock error")},
            {Cause::DelaySpread, "delay-spread", Tr::tr("Delay variation")},
            {Cause::Averaging, "averaging", Tr::tr("Averaging meters")},
            {Cause::Loss, "loss", Tr::tr("Lost readings")},
            {Cause::Drift, "load-drift", Tr::tr("Load drift")},
            {Cause::Unavailable, "unavailable", Tr::tr("Unavailable sites")},
            {Cause::Outage, "outage", Tr::tr("Communications outages")}};
}

const BudgetLine* Budget::mainCause(Measure measure, std::optional<qint64> sites, double share) const
{
    const auto momentsOf = [&](const Contribution& line) {
        return sites && measure == Measure::Energy ? line.energy.at(*sites) : line.floor(measure);
    };
    const auto reach = [](Moments moments) { return std::abs(moments.mean) + 2 * moments.standardDeviation; };
    const auto outage = std::ranges::find(lines, Cause::Outage, &BudgetLine::cause);
    const bool isOutageRare =
        outage != lines.end() && chanceOfOutage(outage->floor(measure)) < 0.999 * (1 - share);
    const auto size = [&](const BudgetLine& line) {
        return line.cause == Cause::Outage && isOutageRare ? 0 : reach(momentsOf(line));
    };
    const double whole = reach(isOutageRare ? without(momentsOf(total), momentsOf(*outage)) : momentsOf(total));
    const auto largest = std::ranges::max_element(lines, {}, size);
    constexpr double negligible = 1e-6;
    // Sources that are each small can add up, or act together, and then none is the main one.
    constexpr double leastShare = 0.4;
    return largest != lines.end() && size(*largest) > std::max(negligible, leastShare * whole) ? &*largest
                                                                                               : nullptr;
}

Budget budgetOf(const std::vector<Setup>& whole, const Contribution& total,
                const std::function<Contribution(const std::vector<Setup>&)>& measured)
{
    try {
        return {linesOf(whole, measured), total};
    } catch (const InputError&) {
        // Without its delay, a site's last poll can fall past the end of the recording.
        return {{}, total};
    }
}

Budget budgetOf(const FieldModel& whole, const Site& site, const Meter& meter, Method method,
                std::uint64_t seed, const Job& job)
{
    const auto ofModel = [&](const FieldModel& model) {
        return contributionOf(energyMoments(model, job), floorErrors(model, seed, contributionTrials, job));
    };
    return budgetOf({{meter, whole.conditions, site.referenceLagS()}}, ofModel(whole),
                    [&](const std::vector<Setup>& setups) {
                        return ofModel({site, setups.front().meter, method.aggregation, whole.yardstick,
                                        setups.front().conditions});
                    });
}

} // namespace fcas::fleet
