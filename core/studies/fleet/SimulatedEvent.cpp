#include "core/studies/fleet/SimulatedEvent.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/Site.h"
#include "core/studies/imbalance/Swing.h"

namespace fcas::fleet {
namespace {

constexpr auto simulatedFormat = "swing equation";

} // namespace

Recording simulateEvent(const FleetSettings& settings, const Job& job)
{
    constexpr double tripS = 30;
    // Shorter steps than the grid's keep the governors from lagging by more than was set.
    constexpr std::size_t partsOfStep = 5;
    const Band band;
    // A long window or a slow service needs more than the usual minute and a half.
    const double afterS = std::max(settings.service.isEmpty() ? 90.0 : 660.0, 60 + 2 * settings.lengthS);
    const auto steps = static_cast<std::size_t>(std::lround((tripS + afterS) / gridStepS));
    const std::vector<double> timesS = evenTimes(0, gridStepS / partsOfStep, partsOfStep * steps + 1);
    const Trace atRest(timesS, std::vector(timesS.size(), band.nominalHz));
    const Trace causeMw = atRest.mapped(
        [&](double timeS, double) { return timeS > tripS - timeToleranceS ? -settings.contingencyMw : 0; });
    Job part(job, 1);
    const Trace fine = imbalance::synthesise(
        causeMw, atRest, {band.nominalHz, settings.inertiaMws, settings.loadMw, settings.loadRelief}, {},
        {settings.governorGainMwPerHz, settings.governorDeadbandHz, settings.governorLagS}, part);
    std::vector<double> hertz;
    for (std::size_t step = 0; step <= steps; ++step)
        hertz.push_back(fine.values()[partsOfStep * step]);

    const double furthestHz =
        std::ranges::max(hertz, {}, [&](double hz) { return std::abs(hz - band.nominalHz); });
    if (!band.isOutside(furthestHz))
        throw InputError(Tr::tr("On this grid, frequency reaches only %1, so it never leaves the normal band.")
                             .arg(format::hertz(furthestHz)),
                         "contingency");
    if (std::abs(furthestHz - band.nominalHz) > 0.15 * band.nominalHz)
        throw InputError(Tr::tr("This grid cannot withstand the contingency, and its frequency collapses."),
                         "contingency");
    Recording made = syntheticRecording(
        (settings.contingencyMw > 0 ? Tr::tr("Simulated loss of %1 of generation at an inertia of %2 GWs")
                                    : Tr::tr("Simulated loss of %1 of load at an inertia of %2 GWs"))
            .arg(format::power(std::abs(settings.contingencyMw)),
                 format::trimmed(settings.inertiaMws / 1000, 1)),
        Trace(evenTimes(0, gridStepS, steps + 1), std::move(hertz)));
    made.format = simulatedFormat;
    return made;
}

bool isSimulated(const Recording& recording)
{
    return recording.format == simulatedFormat;
}

} // namespace fcas::fleet
