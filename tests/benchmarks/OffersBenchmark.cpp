#include "tests/support/Offers.h"

#include "core/base/Format.h"
#include "core/nem/InventedDay.h"
#include "core/studies/Studies.h"
#include "core/study/Scenario.h"
#include "tests/benchmarks/Benchmark.h"

#include <QTemporaryDir>

namespace fcas::benchmark {

void offers()
{
    heading("FCAS replay: a day of 400 units");
    const QTemporaryDir folder;
    const auto offersFor = [&](std::size_t days) {
        return testing::writeOffers(folder.filePath(QString::number(days)),
                                    nem::inventedDay({400, 5, 288 * days}));
    };
    const QString day = offersFor(1);
    const Usage replayed = measureFcas({"replay", day, "--json"}, 3);
    atMost("Reading and replaying", replayed.seconds, 3, " s");
    atMost("Peak memory", replayed.peakMegabytes, 500, " MB");
    const double whatIfS = bestOf(4, [&] {
        const Study& study = *findStudy("replay");
        Job job;
        run({&study,
             {},
             study.defaults.with(
                 {{"files", day}, {"add-offer", "100MW@0.01"}, {"discount", "aggregators=5%"}})},
            job);
    });
    atMost("A what-if, with its report", 1000 * whatIfS, 200, " ms");

    constexpr int days = 8;
    const Usage longer = measureFcas({"replay", offersFor(days), "--json"}, 1);
    atMost("Eight days, as a multiple of one", longer.seconds / replayed.seconds, days, " times");
    atMost("Their peak memory, as a multiple of that of one", longer.peakMegabytes / replayed.peakMegabytes,
           days, " times");
    note("Memory for each further day",
         format::significant((longer.peakMegabytes - replayed.peakMegabytes) / (days - 1), 2) + " MB");

    heading("Inertia market: that day in one region of 80 units");
    const Usage cleared = measureFcas({"market", day, "--region", "SOUTH1", "--json"}, 1);
    atMost("Linear and with unit commitment", cleared.seconds, 30, " s");
    atMost("Peak memory", cleared.peakMegabytes, 500, " MB");
}

} // namespace fcas::benchmark
