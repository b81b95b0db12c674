#include "core/studies/fleet/answers/Surprises.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/field/LargeFleet.h"

namespace fcas::fleet {
namespace {

/// A smaller difference would not show in a heat map.
constexpr double noticeableBias = 0.001;

/// It is the cause only if the same meters, polling at random, would not be worse.
bool isDueToPollingTogether(const FleetView& view, CellIndex faster, double slowerBias)
{
    const Meter& meter = view.result.meters[faster.interval];
    const Meter scattered(view.result.site, meter.intervalS, false);
    try {
        return !view.hasGroups() && meter.phasesS != scattered.phasesS &&
               std::abs(energyBiasOf(view, scattered, view.result.methods[faster.method])) <
                   std::abs(slowerBias) + noticeableBias;
    } catch (const InputError&) {
        // Meters that poll at random reach a little further, where the recording may have ended.
        return false;
    }
}

bool biasesCancel(const Budget& budget)
{
    const auto biasOf = [&](Cause cause) {
        const auto line = std::ranges::find(budget.lines, cause, &BudgetLine::cause);
        return line != budget.lines.end() ? line->energy.bias : 0;
    };
    return biasOf(Cause::Polling) * biasOf(Cause::Delay) < 0 &&
           std::min(std::abs(biasOf(Cause::Polling)), std::abs(biasOf(Cause::Delay))) > noticeableBias;
}

} // namespace

double energyBiasOf(const FleetView& view, const Meter& meter, Method method)
{
    if (view.hasGroups())
        return energyBiasOf(view.mix(), method, meter.intervalS);
    const Site& site = view.result.site;
    const Conditions conditions = view.mix().groups.front().conditions();
    const FieldModel model(site, meter, method.aggregation, {site, meter.intervalS, method.rule, {}},
                           conditions);
    const double bias = model.yardstick.errorsOf(expectedReadingsMw(model)).energy;
    const double counted =
        turnoutOf(conditions) / (view.mix().comparesWithDelivered() ? 1 - conditions.unavailable : 1);
    return bias * counted + (counted - 1);
}

QString explainSlowerIsBetter(const FleetView& view, std::size_t method)
{
    const FleetResult& result = view.result;
    const auto bias = [&](CellIndex cell) { return result.scheme(cell).budget.total.energy.bias; };
    const auto name = [&](CellIndex cell) { return format::duration(result.meters[cell.interval].intervalS); };
    for (CellIndex faster{method, 0, 0}; faster.interval < result.meters.size(); ++faster.interval) {
        for (CellIndex slower{method, faster.interval + 1, 0}; slower.interval < result.meters.size();
             ++slower.interval) {
            if (std::abs(bias(faster)) < std::abs(bias(slower)) + noticeableBias)
                continue;
            if (isDueToPollingTogether(view, faster, bias(slower)))
                return Tr::tr("%1 reads worse than %2 because those meters are set to poll at the same "
                              "instant, as in the published study, so their error does not average out.")
                    .arg(name(faster), name(slower));
            if (biasesCancel(result.scheme(slower).budget))
                return Tr::tr("%2 reads better than %1 only because the bias of the method offsets the delay.")
                    .arg(name(faster), name(slower));
        }
    }
    return {};
}

} // namespace fcas::fleet
