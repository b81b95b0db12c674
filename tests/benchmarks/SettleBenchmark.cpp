#include "core/base/Format.h"
#include "core/stats/Random.h"
#include "tests/benchmarks/Benchmark.h"

#include <QDateTime>
#include <QFile>
#include <QTemporaryDir>

namespace fcas::benchmark {
namespace {

/// A month of five-minute rows in AEMO's layout, one for each owner.
void writeMonth(const QString& path, const QByteArray& table, const QByteArray& columns, int owners)
{
    constexpr int intervals = 31 * 288;
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write("I,DISPATCH," + table + ",1,SETTLEMENTDATE," + columns + '\n');
    for (int interval = 1; interval <= intervals; ++interval) {
        const QByteArray start = "D,DISPATCH," + table + ",1,\"" +
                                 QDateTime({2024, 1, 1}, {0, 0}, Qt::UTC)
                                     .addSecs(qint64{300} * interval)
                                     .toString("yyyy/MM/dd HH:mm:ss")
                                     .toLatin1() +
                                 "\",ID";
        QByteArray rows;
        for (int owner = 0; owner < owners; ++owner)
            rows += start + QByteArray::number(1000 + owner) + ',' +
                    QByteArray::number(100 * uniformDraw({static_cast<std::uint64_t>(interval)},
                                                         static_cast<std::uint64_t>(owner)),
                                       'f', 3) +
                    '\n';
        file.write(rows);
    }
    file.write("C,\"END OF REPORT\"," + QByteArray::number(intervals * owners + 2) + '\n');
}

} // namespace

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
