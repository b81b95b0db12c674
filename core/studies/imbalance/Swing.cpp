#include "core/studies/imbalance/Swing.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/signal/Smoothing.h"

#include <cmath>

namespace fcas::imbalance {

Trace acceleratingPower(const Trace& frequencyHz, const Grid& grid)
{
    const auto times = frequencyHz.timesS();
    const auto hz = frequencyHz.values();
    std::vector<double> power(frequencyHz.size(), missing);
    for (const IndexRange run : unbrokenRuns(frequencyHz)) {
        for (std::size_t index = run.first; index + 1 < run.last; ++index) {
            power[index] =
                grid.storedMwsPerHz() * (hz[index + 1] - hz[index]) / (times[index + 1] - times[index]) +
                grid.reliefMwPerHz() * ((hz[index] + hz[index + 1]) / 2 - grid.nominalHz);
        }
    }
    return frequencyHz.withValues(std::move(power));
}

Trace synthesise(const Trace& powerMw, const Trace& measuredHz, const Grid& grid, const PrimaryResponse& added,
                 Job& job)
{
    const double gainMwPerHz = added.capacityMw / (added.droop * grid.nominalHz);
    // Without added response the trapezoid rule on whole steps is the exact inverse of acceleratingPower().
    const double longestStepS = gainMwPerHz > 0 ? std::min(0.02, 0.05 * grid.storedMwsPerHz() / gainMwPerHz)
                                                : std::numeric_limits<double>::infinity();
    constexpr double mostSteps = 2e9;
    if (measuredHz.span().lengthS() / longestStepS > mostSteps)
        throw InputError(
            Tr::tr("So much response on so little inertia cannot be simulated over a recording this long."),
            "added-capacity");

    const auto times = measuredHz.timesS();
    std::vector<double> frequency(measuredHz.size(), missing);
    for (const IndexRange run : unbrokenRuns(measuredHz)) {
        frequency[run.first] = measuredHz.values()[run.first];
        double deviationHz = frequency[run.first] - grid.nominalHz;
        double responseMw = 0;
        for (std::size_t index = run.first; index + 1 < run.last; ++index) {
            const auto parts =
                static_cast<qint64>(std::max(1.0, std::ceil((times[index + 1] - times[index]) / longestStepS)));
            const double stepS = (times[index + 1] - times[index]) / static_cast<double>(parts);
            const double follows = gainMwPerHz > 0 && added.lagS > 0 ? -std::expm1(-stepS / added.lagS) : 1;
            const double stored = grid.storedMwsPerHz() / stepS;
            for (qint64 part = 0; part < parts; ++part) {
                job.checkpoint();
                const double beyondHz =
                    deviationHz - std::clamp(deviationHz, -added.deadbandHz, added.deadbandHz);
                responseMw +=
                    follows * (std::clamp(-gainMwPerHz * beyondHz, -added.limitMw, added.limitMw) - responseMw);
                deviationHz =
                    (deviationHz * (stored - grid.reliefMwPerHz() / 2) + powerMw.values()[index] + responseMw) /
                    (stored + grid.reliefMwPerHz() / 2);
            }
            frequency[index + 1] = grid.nominalHz + deviationHz;
            job.setProgress(static_cast<double>(index) / static_cast<double>(frequency.size()));
        }
    }
    return measuredHz.withValues(std::move(frequency));
}

} // namespace fcas::imbalance
