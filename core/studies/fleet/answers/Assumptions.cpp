#include "core/studies/fleet/answers/Assumptions.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/SimulatedEvent.h"
#include "core/studies/fleet/answers/Shortfall.h"

namespace fcas::fleet {
namespace {

QStringList conditionsOf(const FleetSettings& settings)
{
    QStringList parts;
    for (const Shared what : settings.shared) {
        if (Conditions::of(settings).shares(what))
            parts << Tr::tr("shared %1").arg(format::inSentence(labelOf(what)));
    }
    if (settings.clockErrorS > 0)
        parts << Tr::tr("clocks ±%1").arg(format::duration(settings.clockErrorS));
    if (settings.delaySpreadS > 0)
        parts << Tr::tr("delays ±%1").arg(format::duration(settings.delaySpreadS));
    if (settings.meter == MeterKind::Average)
        parts << format::inSentence(labelOf(Cause::Averaging));
    if (settings.loss > 0)
        parts << (settings.lostFill == LostFill::Hold ? Tr::tr("%1 lost and held")
                                                      : Tr::tr("%1 lost and zeroed"))
                     .arg(format::roundPercent(settings.loss));
    if (settings.loadDriftMw > 0)
        parts << Tr::tr("load drift %1").arg(format::power(settings.loadDriftMw));
    if (settings.unavailable > 0)
        parts << Tr::tr("%1 of sites unavailable").arg(format::roundPercent(settings.unavailable));
    if (Conditions::of(settings).outageChance > 0)
        parts << Tr::tr("a %1 chance of an outage that silences %2 of sites")
                     .arg(format::roundPercent(settings.outageChance),
                          format::roundPercent(settings.outageShare));
    return parts;
}

/// What all groups have in common is said once.
QString describeConditions(const Mix& mix)
{
    QStringList common = conditionsOf(mix.groups.front().settings);
    for (const Group& group : mix.groups)
        common.removeIf(
            [own = conditionsOf(group.settings)](const QString& part) { return !own.contains(part); });
    QStringList ofGroups;
    for (const Group& group : mix.groups) {
        QStringList own = conditionsOf(group.settings);
        own.removeIf([&](const QString& part) { return common.contains(part); });
        if (!own.isEmpty())
            ofGroups << Tr::tr("%1 (%2)").arg(own.join(", "), group.name);
    }
    const QStringList parts = common + ofGroups;
    return parts.isEmpty()
               ? QString()
               : Tr::tr("Assumed: %1.").arg(format::list(parts, static_cast<int>(common.size()) + 3));
}

QString describeFleet(const Mix& mix)
{
    if (!mix.isFromTable())
        return {};
    QStringList groups;
    for (const Group& group : mix.groups)
        groups << Tr::tr("%1 (%2)").arg(group.name, format::roundPercent(group.share));
    return Tr::tr("%1: %2.").arg(mix.name.isEmpty() ? Tr::tr("Fleet") : mix.name, format::list(groups, 4));
}

QString describeGrid(const FleetView& view)
{
    const FleetSettings& grid = view.settings;
    if (!isSimulated(view.result.site.recording()))
        return {};
    return Tr::tr("The grid has %1 of load with a load relief of %2, and governors of %3 MW/Hz with a deadband "
                  "of %4 and a lag of %5.")
        .arg(format::grouped(grid.loadMw, 0) + " MW", format::trimmed(grid.loadRelief),
             format::grouped(grid.governorGainMwPerHz, 0), format::hertz(grid.governorDeadbandHz),
             format::duration(grid.governorLagS));
}

} // namespace

QString describeAssumptions(const FleetView& view)
{
    const Shortfall shortfall = shortfallOf(view);
    const bool countsAbsence = !view.mix().comparesWithDelivered() && shortfall.unavailable != 0;
    return sentences({describeGrid(view), describeFleet(view.mix()), describeConditions(view.mix()),
                      countsAbsence
                          ? Tr::tr("The errors include a shortfall in delivery from unavailable sites (%1 "
                                   "of energy), which is not a metering error.")
                                .arg(format::signedPercent(shortfall.unavailable, 1))
                          : QString()});
}

QString describeIntervals(const Mix& mix)
{
    QStringList fixed;
    for (const Group& group : mix.groups) {
        if (group.intervalS)
            fixed << Tr::tr("%1 at %2").arg(group.name, format::duration(*group.intervalS));
    }
    return fixed.isEmpty() || mix.groups.size() == 1
               ? QString()
               : Tr::tr("These groups keep their own sampling interval: %1.").arg(format::list(fixed, 3));
}

} // namespace fcas::fleet
