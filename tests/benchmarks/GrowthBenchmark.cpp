#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/InventedCase.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/Inputs.h"

#include <QTemporaryDir>

namespace fcas::benchmark {
namespace {

/// `prepare` makes a job of a size, and returns its command line.
void compare(const QString& what, int usual, const std::function<QStringList(int size)>& prepare)
{
    const Usage small = measureFcas(prepare(usual), 2);
    const Usage large = measureFcas(prepare(10 * usual), 2);
    // A fifth is allowed for the caches that only the smaller job fits in.
    atMost(what.arg(format::count(usual)), large.seconds / small.seconds, 12, "x");
    atMost(QString("  memory, from %1 MB and %2")
               .arg(format::fixed(small.peakMegabytes, 0), format::duration(small.seconds)),
           large.peakMegabytes / small.peakMegabytes, 10, "x");
}

/// Its last flag takes the size, put into `value`.
void compareSetting(const QString& what, int usual, const QString& command, const QString& value = "%1")
{
    compare(what, usual, [&](int size) { return command.split(' ') << value.arg(size); });
}

} // namespace

void growth()
{
    heading("Growth: the time and memory of ten times the job, as multiples");
    const QTemporaryDir folder;
    const auto reading = [&](const char* name, const std::function<void(const QString&, int)>& write,
                             const char* command = "inspect") {
        return [=, path = folder.filePath(name)](int size) {
            write(path, size);
            return QString(command).split(' ') << path;
        };
    };
    const auto writeScada = [](const QString& path, int units) {
        writeMonth(path, "UNIT_SCADA", "DUID,SCADAVALUE", units);
    };
    const auto writeCase = [](const QString& path, int units) {
        writeFile(path, market::toToml(market::inventedCase(units, 1)));
    };
    compare("Text of %1 rows", rowsInADay, reading("log.csv", writeText));
    compare("Gzipped text of %1 rows", 400'000, reading("log.csv.gz", writeGzip));
    compare("A workbook of %1 rows", 100'000, reading("book.xlsx", writeWorkbook));
    compare("COMTRADE waveforms of %1 samples", 100'000, reading("record.cff", writeComtrade));
    compare("NEM12 for a month of %1 meters", 200, reading("meters.csv", writeNem12));
    compare("AEMO's SCADA for a month of %1 units", 50, reading("scada.csv", writeScada));
    writeMonth(folder.filePath("prices.csv"), "PRICE", "REGIONID,RRP", 1);
    compare("Settling a month of %1 units", 50, [&](int units) {
        return reading("scada.csv", writeScada, "settle --unit all --capacity 100 --scada")(units)
               << "--prices" << folder.filePath("prices.csv");
    });
    compare("Fitting a controller to %1 rows", 15'000, reading("log.csv", writeText, "fit"));
    compare("The imbalance behind %1 rows", 180'000,
            reading("log.csv", writeText, "imbalance --inertia 100000 --load 20000"));
    compare("The mileage of %1 rows", 180'000, reading("log.csv", writeText, "mileage --capacity 10"));
    compare("A market of %1 units, without whole commitments", 300,
            reading("case.toml", writeCase, "market --no-whole"));
    compareSetting("A series of %1 seeds", 30, "fleet --ramp --vary", "seed=1..%1");
    compareSetting("Field conditions at %1 trials", 1000,
                   "fleet --ramp --clock-error 200ms --loss 1% --service fast --trials");
    compareSetting("Field conditions at %1 sites", 5000,
                   "fleet --ramp --clock-error 200ms --loss 1% --load-drift 100W --sites");
    compareSetting("A simulated grid for %1 s", 600, "mileage --simulate --length", "%1s");
    compareSetting("Settlement's uncertainty at %1 trials", 200, "settle --example battery --trials");
}

} // namespace fcas::benchmark
