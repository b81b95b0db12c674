#include "core/base/Format.h"
#include "core/studies/market/Clearing.h"
#include "core/studies/market/InventedCase.h"
#include "core/studies/market/whole/Whole.h"
#include "tests/benchmarks/Benchmark.h"

namespace fcas::benchmark {

void market()
{
    heading("Market: 300 units, 300 offers and 4 contingencies, invented");
    for (const double loadRelief : {0.0, 0.5}) {
        market::Case invented = market::inventedCase(300, 1);
        invented.system.loadRelief = loadRelief;
        market::Clearing cleared;
        const auto timeOf = [&](bool refine) {
            return bestOf(
                3, [&] { cleared = market::clear(market::Market(invented), {.refine = refine}, Job()); });
        };
        const QString relief = loadRelief > 0 ? "with load relief" : "no load relief";
        note("Stated time points alone, " + relief, format::duration(timeOf(false)));
        const double refinedS = timeOf(true);
        if (!cleared.converged)
            throw std::runtime_error("the market did not clear");
        atMost(QString("Cleared and refined in %1 solves, %2").arg(cleared.solves).arg(relief), 1000 * refinedS,
               100, " ms");
        const market::Market ready(invented);
        if (loadRelief > 0) {
            const double thoroughS =
                bestOf(3, [&] { cleared = market::clear(ready, {.isThorough = true}, Job()); });
            note(QString("  and with every other inertia ruled out, in %1 solves").arg(cleared.solves),
                 format::duration(thoroughS) + (cleared.isCheapest() ? "" : ", unfinished"));
        }
        market::Whole whole;
        Job job;
        atMost("Whole commitments, " + relief,
               bestOf(1, [&] { whole = market::clearWhole(ready, cleared, {}, job); }), 10, " s");
        atMost("  their gap", 100 * whole.gap(), 0.1, "%");
    }
}

} // namespace fcas::benchmark
