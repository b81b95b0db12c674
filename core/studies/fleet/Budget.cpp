#include "core/studies/fleet/Budget.h"

#include "core/base/Tr.h"
#include "core/stats/Distribution.h"
#include "core/studies/fleet/field/LargeFleet.h"

namespace fcas::fleet {
namespace {

Contribution contributionOf(const FieldModel& model, std::uint64_t seed, const Job& job)
{
    constexpr std::size_t trials = 500;
    Contribution made{energyMoments(model, job)};
    made.floors.front() = {made.energy.bias, std::sqrt(made.energy.sharedVariance)};
    TrialErrors errors = floorErrors(model, seed, trials, job);
    for (const Measure measure : {Measure::Power, Measure::Credit}) {
        if (const Distribution floor(std::move(errors.of(measure))); !floor.empty())
            made.floors.at(static_cast<std::size_t>(measure)) = {floor.mean(), floor.standardDeviation()};
    }
    return made;
}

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

std::vector<BudgetLine> linesOf(const FieldModel& whole, const Site& site, const Meter& meter, Method method,
                                std::uint64_t seed, const Job& job)
{
    const Conditions& all = whole.conditions;
    // Other sources are measured with phases that differ, or a shared phase would lend them its floor.
    Conditions none{.lostFill = all.lostFill, .shared = all.shared};
    std::erase(none.shared, Shared::Phase);
    Meter prompt = meter;
    prompt.delayS = site.referenceLagS();
    const auto measured = [&](const Meter& polled, const Conditions& conditions) {
        return contributionOf({site, polled, method.aggregation, whole.yardstick, conditions}, seed, job);
    };
    const Contribution polling = measured(prompt, none);
    const bool isLate = std::abs(meter.delayS - prompt.delayS) > timeToleranceS;
    const Contribution delayed = isLate ? measured(meter, none) : polling;

    std::vector<BudgetLine> lines{
        {all.shares(Shared::Phase) ? measured(prompt, {.shared = {Shared::Phase}}) : polling, Cause::Polling}};
    if (isLate)
        lines.push_back({beyond(delayed, polling), Cause::Delay});
    const auto add = [&](Cause cause, auto Conditions::* source) {
        if (all.*source == none.*source)
            return;
        Conditions alone = none;
        alone.*source = all.*source;
        // How far a delay can spread depends on the delay itself.
        lines.push_back({cause == Cause::DelaySpread ? beyond(measured(meter, alone), delayed)
                                                     : beyond(measured(prompt, alone), polling),
                         cause});
    };
    add(Cause::Gain, &Conditions::gainError);
    add(Cause::Offset, &Conditions::offsetError);
    add(Cause::Clock, &Conditions::clockErrorS);
    add(Cause::DelaySpread, &Conditions::delaySpreadS);
    add(Cause::Averaging, &Conditions::meter);
    add(Cause::Loss, &Conditions::loss);
    add(Cause::Drift, &Conditions::loadDriftMw);
    return lines;
}

} // namespace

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
            {Cause::Drift, "load-drift", Tr::tr("Load drift")}};
}

const BudgetLine* Budget::mainCause(Measure measure, std::optional<qint64> sites) const
{
    const auto size = [&](const Contribution& line) {
        const Moments moments =
            sites && measure == Measure::Energy ? line.energy.at(*sites) : line.floor(measure);
        return std::abs(moments.mean) + 2 * moments.standardDeviation;
    };
    const auto largest = std::ranges::max_element(lines, {}, size);
    constexpr double negligible = 1e-6;
    // Sources that are each small can add up, or act together, and then none is the main one.
    constexpr double leastShare = 0.4;
    return largest != lines.end() && size(*largest) > std::max(negligible, leastShare * size(total)) ? &*largest
                                                                                                     : nullptr;
}

Budget budgetOf(const FieldModel& whole, const Site& site, const Meter& meter, Method method,
                std::uint64_t seed, const Job& job)
{
    const Contribution total = contributionOf(whole, seed, job);
    try {
        return {linesOf(whole, site, meter, method, seed, job), total};
    } catch (const InputError&) {
        // Without its delay, a site's last poll can fall past the end of the recording.
        return {{}, total};
    }
}

} // namespace fcas::fleet
