#include "core/studies/imbalance/ImbalanceAnswer.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::imbalance {
namespace {

double shareInEvents(const Imbalance& found)
{
    double totalS = 0;
    for (const TimeSpan& event : found.events)
        totalS +=
            std::max(0.0, std::min(event.toS, found.period.toS) - std::max(event.fromS, found.period.fromS));
    return totalS / found.period.lengthS();
}

} // namespace

void addAnswer(const Imbalance& found, const ImbalanceSettings& settings, std::optional<double> requirementMw,
               Report& report)
{
    report.findings.prepend(
        requirementMw ? (found.causeMw ? Tr::tr("Apart from events and before governors responded, supply and "
                                                "demand were within %1 of each other for %2 of the time.")
                                       : Tr::tr("Apart from events, supply and demand were within %1 of each "
                                                "other for %2 of the time."))
                            .arg(format::roughPower(*requirementMw), format::roundPercent(settings.coverage))
                      : Tr::tr("During these events, supply and demand were up to %1 apart.")
                            .arg(format::roughPower(std::abs(found.power.furthestFromZero()))));
    report.conditions =
        Tr::tr("This is worked out from how fast frequency changes, on a grid with %1 megawatt-seconds of "
               "inertia and %2 MW of load.")
            .arg(format::grouped(found.grid.inertiaMws, 0), format::grouped(found.grid.loadMw, 0));
    if (requirementMw && !found.events.empty())
        report.conditions += ' ' + Tr::tr("Events (large excursions) take up %1 of the time.")
                                       .arg(format::percent(shareInEvents(found), 1));
    if (!settings.inertiaMws)
        report.conditions += ' ' + Tr::tr("That inertia is only a placeholder, so enter the real one.");
    // The standard leaves events out.
    const QString ofTime = shareInEvents(found) > 0              ? Tr::tr("events included")
                           : found.measured.shareInBand() < 0.99 ? Tr::tr("That misses the standard of 99%")
                                                                 : Tr::tr("The standard requires 99%");
    report.cards = {{Tr::tr("Largest shortfall of supply"),
                     format::roughPower(std::max(0.0, -found.power.least())), Tr::tr("events included"),
                     "power"},
                    {Tr::tr("Largest surplus of supply"), format::roughPower(std::max(0.0, found.power.most())),
                     Tr::tr("events included"), "power"},
                    {Tr::tr("Time within ±0.15 Hz, as measured"),
                     format::percent(found.measured.shareInBand(), 1), ofTime, "compliance"}};
    if (found.whatIf)
        report.cards.push_back(
            {Tr::tr("Time within it, simulated"), format::percent(found.whatIf->shareInBand(), 1),
             settings.addedCapacityMw > 0
                 ? Tr::tr("with %1 more plant responding").arg(format::roughPower(settings.addedCapacityMw))
                 : Tr::tr("with the other inertia or load relief"),
             "compliance"});
}

} // namespace fcas::imbalance
