
#include "core/base/Utc.h"
#include "core/stats/Random.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/support/Packing.h"

#include <QDateTime>
#include <QFile>
#include <QTemporaryDir>

#include <cmath>

namespace fcas::benchmark {
namespace {

constexpr int halfDayIntervals = 144;

/// One five-minute report, zipped.
QByteArray intervalZip(int interval, const QByteArray& table, const QByteArray& columns, int owners,
                       const std::function<QByteArray(int, int)>& cells)
{
    const auto quoted = [](int seconds) {
        return '"' +
               QDateTime({2025, 7, 1}, {0, 0}, utc)
                   .addSecs(seconds)
                   .toString("yyyy/MM/dd HH:mm:ss")
                   .toLatin1() +
               "\",";
    };
    QByteArray text =
        "C,INVENTED\nI,FPP," + table + ",1,INTERVAL_DATETIME,MEASUREMENT_DATETIME," + columns + '\n';
    for (int timeS = 300 * interval + 4; timeS <= 300 * interval + 300; timeS += 4) {
        const QByteArray start = "D,FPP," + table + ",1," + quoted(300 * interval + 300) + quoted(timeS);
        for (int owner = 0; owner < owners; ++owner)
            text += start + cells(timeS, owner) + '\n';
    }
    return testing::zipOf(
        {{"report.CSV", text + "C,\"END OF REPORT\"," + QByteArray::number(75 * owners + 3) + '\n'}});
}

void writeHalfDay(const QString& path, const QByteArray& table, const QByteArray& columns, int owners,
                  const std::function<QByteArray(int, int)>& cells)
{
    std::vector<std::pair<QString, QByteArray>> members;
    for (int interval = 0; interval < halfDayIntervals; ++interval)
        members.emplace_back(QString("%1.zip").arg(1000 + interval),
                             intervalZip(interval, table, columns, owners, cells));
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write(testing::zipOf(members));
}

} // namespace

void fpp()
{
    heading("Frequency performance: half a day of 445 units (4.8 million rows, in nested zips)");
    const QTemporaryDir folder;
    const auto deviationHz = [](int timeS) {
        return 0.02 * std::sin(timeS / 23.0) + 0.01 * std::sin(timeS / 170.0);
    };
    writeHalfDay(folder.filePath("frequency.zip"), "REGION_FREQ_MEASURE",
                 "REGIONID,VERSIONNO,FREQ_DEVIATION_HZ,HZ_QUALITY_FLAG", 1, [&](int timeS, int) {
                     return "NSW1,1," + QByteArray::number(deviationHz(timeS), 'f', 5) + ",1";
                 });
    writeHalfDay(folder.filePath("units.zip"), "UNIT_MW",
                 "FPP_UNITID,VERSIONNO,MEASURED_MW,MW_QUALITY_FLAG,SCHEDULED_MW,DEVIATION_MW", 445,
                 [&](int timeS, int unit) {
                     const double mw =
                         uniformDraw({static_cast<std::uint64_t>(unit)}, static_cast<std::uint64_t>(timeS)) -
                         0.5 - unit % 40 * deviationHz(timeS);
                     return "UNIT" + QByteArray::number(unit) + ",1," + QByteArray::number(100 + mw, 'f', 5) +
                            ",1,100.00000," + QByteArray::number(mw, 'f', 5);
                 });
    const Usage usage =
        measureFcas({"fpp", folder.filePath("frequency.zip"), folder.filePath("units.zip"), "--json"}, 2);
    atMost("Reading and assessing", usage.seconds, 5, " s");
    atMost("Peak memory", usage.peakMegabytes, 500, " MB");
}

} // namespace fcas::benchmark
