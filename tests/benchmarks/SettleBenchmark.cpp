#include "core/base/Format.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/Inputs.h"

#include <QTemporaryDir>

namespace fcas::benchmark {

void settle()
{
    heading("Settlement: a month of 500 units (4.5 million rows), as the whole of \"fcas settle\"");
    const QTemporaryDir folder;
    writeMonth(folder.filePath("prices.csv"), "PRICE", "REGIONID,RRP", 1);
    writeMonth(folder.filePath("scada.csv"), "UNIT_SCADA", "DUID,SCADAVALUE", 500);
    const Usage usage =
        measureFcas({"settle", "--prices", folder.filePath("prices.csv"), "--scada",
                     folder.filePath("scada.csv"), "--unit", "all", "--capacity", "100", "--json"},
                    2);
    if (const QJsonObject pandas =
            runBaseline("pandas_baseline.py", {folder.filePath("scada.csv"), "SETTLEMENTDATE"});
        !pandas.isEmpty())
        note("pandas.read_csv with parse_dates, reading alone", format::duration(pandas["seconds"].toDouble()));
    atMost("Reading and settling", usage.seconds, 3, " s");
    atMost("Peak memory", usage.peakMegabytes, 500, " MB");
}

} // namespace fcas::benchmark
