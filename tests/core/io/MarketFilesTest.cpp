#include "core/base/Utc.h"
#include "tests/support/Testing.h"

#include <QDateTime>

using namespace fcas;
using namespace fcas::testing;

namespace {

using Spell = std::function<QString(const QDateTime&)>;

Spell as(const char* format)
{
    return [=](const QDateTime& time) { return time.toString(format); };
}

/// An hour across midnight from 4 to 5 March, with `%1` for the stamp and `%2` for the value. Interval k has a
/// price of 10k + 0.5, and output is 12 MW but for a snapshot of 36 at the start of interval 4.
QByteArray rowsOf(const QString& heading, const QString& row, bool arePrices,
                  const Spell& spell = as("yyyy/MM/dd HH:mm:ss"), int shiftS = 0)
{
    QString text = heading + '\n';
    for (int interval = 1; interval <= (arePrices ? 12 : 13); ++interval)
        text += row.arg(spell(QDateTime({2020, 3, 4}, {23, 30}, utc).addSecs(300 * interval + shiftS)))
                    .arg(arePrices       ? 10 * interval + 0.5
                         : interval == 4 ? 36
                                         : 12) +
                '\n';
    return text.toUtf8();
}

/// 1 MWh in each interval, and another in each of intervals 3 and 4.
constexpr double trueDollars = 786 + 30.5 + 40.5;

QByteArray prices(const Spell& spell = as("yyyy/MM/dd HH:mm:ss"))
{
    return rowsOf("C,X\nI,DISPATCH,PRICE,1,SETTLEMENTDATE,REGIONID,RRP", "D,DISPATCH,PRICE,1,%1,SA1,%2", true,
                  spell);
}

QByteArray output(const Spell& spell = as("yyyy/MM/dd HH:mm:ss"))
{
    return rowsOf("Saved from NEMweb\n\nSETTLEMENTDATE,DUID,SCADAVALUE", "%1,GEN,%2", false, spell);
}

double dollarsFor(const QByteArray& priceFile, const QByteArray& outputFile, SettingChanges changes = {})
{
    static int files = 0;
    changes.insert(changes.end(), {{"prices", writeScratch(QString::number(++files), priceFile)},
                                   {"scada", writeScratch(QString::number(++files), outputFile)},
                                   {"trials", "0"}});
    const Report report = runOn("settle", {}, changes);
    return report.json["dollars"]["five_minute"].toDouble();
}

QByteArray meterDay(const QByteArray& date, int readings, const QByteArray& value,
                    const QByteArray& ending = "A,,,")
{
    return "300," + date + ',' + (value + ',').repeated(readings) + ending + '\n';
}

} // namespace

class MarketFilesTest : public QObject {
    Q_OBJECT

private slots:
    END_TO_END void aemosColumnsMeanTheSameHoweverTheyWereSaved()
    {
        const Spell serial = [](const QDateTime& time) {
            return QString::number(25569 + static_cast<double>(time.toSecsSinceEpoch()) / 86400, 'f', 8);
        };
        const std::vector<std::function<QByteArray(QByteArray)>> savers{
            std::identity(),
            gzipOf,
            workbookFrom,
            [](QByteArray text) { return text.replace(',', ';').replace('.', ','); },
            [](QByteArray text) { return zipOf({{"a.txt", text.replace(',', '\t')}}); },
            [](const QByteArray& text) { return zipOf({{"a.xlsx", workbookFrom(text)}}); }};
        for (const Spell& spell : {as("yyyy/MM/dd HH:mm:ss"), as("d/MM/yyyy H:mm"), as("M/d/yy h:mm AP"),
                                   as("dd-MMM-yy HH:mm"), serial}) {
            for (const auto& save : savers) {
                CHECK_NEAR(dollarsFor(save(prices(spell)), output()), trueDollars, 1e-9);
                CHECK_NEAR(dollarsFor(prices(), save(output(spell))), trueDollars, 1e-9);
            }
            QCOMPARE(importText(prices(spell)).clock.text(0), "2020-03-04 23:35:00");
        }
    }

    void datesThatCouldBeEitherAreAskedAbout()
    {
        const QByteArray doubtful = "SETTLEMENTDATE,DUID,SCADAVALUE\n3/6/2020 10:00,GEN,1\n" +
                                    output(as("M/d/yyyy H:mm")).mid(50).replace("3/5/", "3/7/");
        QCOMPARE(failureOf([&] { dollarsFor(prices(), doubtful); }).settingKey, "date-order");
        CHECK_NEAR(dollarsFor(prices(as("M/d/yyyy H:mm")), output(), {{"date-order", "mdy"}}), trueDollars,
                   1e-9);
    }

    void headingsSayWhichEndOfTheIntervalIsStamped()
    {
        const Spell iso = as("yyyy-MM-dd HH:mm");
        for (const auto& [heading, shiftS] : {std::pair{"Period beginning", -300},
                                              {"IntervalStart", -300},
                                              {"interval_ending", 0},
                                              {"Settlement date", 0}}) {
            CHECK_NEAR(dollarsFor(rowsOf(heading + QString(",Price"), "%1,$%2", true, iso, shiftS), output()),
                       trueDollars, 1e-9);
            CHECK_NEAR(dollarsFor(prices(), rowsOf(heading + QString(",GEN"), "%1,%2", false, iso, shiftS)),
                       trueDollars, 1e-9);
        }
        CHECK_FAILS(dollarsFor(rowsOf("time,region_id,rrp", "%1,SA1,%2", true), output(), {{"region", "NSW1"}}),
                    "They have SA1");
    }

    void aPricesHeadingCounts()
    {
        CHECK_NEAR(dollarsFor(rowsOf("time,Price (c/kWh)", "%1,%2", true), output()), 10 * trueDollars, 1e-6);
        for (const char* head : {"time,Price\n,c/kWh", "Prices in c/kWh\ntime,Price"})
            CHECK_NEAR(dollarsFor(rowsOf(head, "%1,%2", true), output()), 10 * trueDollars, 1e-6);
        CHECK_NEAR(dollarsFor(rowsOf("time,Price (c/MWh)", "%1,%2", true), output()), trueDollars / 100, 1e-6);
        CHECK_NEAR(dollarsFor(rowsOf("time,Price ($/kWh)", "%1,%2", true), output()), 1000 * trueDollars, 1e-6);
        CHECK_NEAR(
            dollarsFor(rowsOf("timestamp_utc,Price", "%1,%2", true, as("yyyy-MM-dd HH:mm"), -36'000), output()),
            trueDollars, 1e-9);
        CHECK_FAILS(dollarsFor(rowsOf("SETTLEMENTDATE,REGIONID,RAISE6SECRRP", "%1,SA1,%2", true), output()),
                    "holds no prices");
    }

    void halfHoursAreNeverMergedWithFiveMinutes()
    {
        const QByteArray halfHours =
            "REGION,SETTLEMENTDATE,RRP\nSA1,2020/03/05 00:00:00,35.5\nSA1,2020/03/05 00:30:00,95.5\n";
        CHECK_NEAR(dollarsFor(zipOf({{"a.csv", halfHours}, {"b.csv", prices()}}), output()), trueDollars, 1e-9);
        const QByteArray daily =
            rowsOf("C,X\nI,DUNIT,,1,SETTLEMENTDATE,DUID,INITIALMW", "D,DUNIT,,1,%1,GEN,%2", false) +
            "I,TUNIT,,1,SETTLEMENTDATE,DUID,INITIALMW\nD,TUNIT,,1,2020/03/05 00:00:00,GEN,99\n";
        CHECK_NEAR(dollarsFor(prices(), daily), trueDollars, 1e-9);
    }

    void qualityFlagsAndVersionsCount()
    {
        const QByteArray table =
            "INTERVAL_DATETIME,MEASUREMENT_DATETIME,FPP_UNITID,VERSIONNO,MEASURED_MW,MW_QUALITY_FLAG\n"
            "2025/07/01 00:05:00,2025/07/01 00:00:04,U,2,50.5,1\n2025/07/01 00:05:00,2025/07/01 "
            "00:00:04,U,1,7,1\n"
            "2025/07/01 00:05:00,2025/07/01 00:00:08,U,1,0,0\n2025/07/01 00:05:00,2025/07/01 "
            "00:00:12,U,1,50.1,2\n";
        const Recording recording = importText(table);
        QVERIFY(!recording.frequencyHz);
        QCOMPARE(recording.stepS, 4.0);
        QCOMPARE(recording.power().at(0), 50.5);
        QVERIFY(std::isnan(recording.power().values()[1]));
        CHECK_CONTAINS(joined(recording.warnings), "suspect");
    }

    void severalForecastsOfOneIntervalAreAskedAbout()
    {
        const QByteArray report =
            rowsOf("C,X\nI,P5MIN,R,1,RUN_DATETIME,INTERVAL_DATETIME,REGIONID,RRP",
                   "D,P5MIN,R,1,2020/03/04 23:00:00,%1,SA1,%2\nD,P5MIN,R,1,2020/03/04 23:05:00,%1,SA1,1", true);
        QCOMPARE(failureOf([&] { importText(report); }).settingKey, "where");
        QCOMPARE(importText(report, {{"where", "RUN_DATETIME=2020/03/04 23:00:00"}})
                     .channel("SA1", {})
                     .trace.at(300),
                 20.5);
    }

    END_TO_END void meterDataKeepsItsStreamsUnitsAndQuality()
    {
        const QByteArray file =
            "100,NEM12,202503220900,A,B\n200,N1,E1,1,E1,,M,KWH,30,\n" + meterDay("20250302", 48, "1", "V,,,") +
            "400,1,46,A,,\n400,47,48,N,,\n" + meterDay("20250301", 48, "5", "A,,,20250302000000") +
            "200,N1,E1,1,E1,,M,Wh,30,\n" + meterDay("20250301", 48, "2000", "S14,,,20250309000000") + "900\n";
        for (const QByteArray& saved : {file, QByteArray(file).replace(',', ';'), workbookFrom(file)}) {
            const Recording recording = importText(saved);
            const Channel& drawn = recording.channel("N1 E1", {});
            QCOMPARE(recording.clock.text(0), "2025-03-01 00:30:00");
            QCOMPARE(drawn.unit, "kWh");
            QCOMPARE(drawn.trace.values()[47], 2.0);
            QCOMPARE(drawn.trace.values()[93], 1.0);
            QVERIFY(std::isnan(drawn.trace.values()[94]));
            CHECK_CONTAINS(joined(recording.warnings), "substituted, and were kept: 48");
        }
        const QByteArray mixed = file + "200,N1,B1,1,B1,,M,kWh,5,\n" + meterDay("20250303", 288, "1");
        CHECK_FAILS(importText(mixed), "5min and 30min");
        QCOMPARE(importText(mixed, {{"sheet", "5min"}}).rows, 288U);
        CHECK_FAILS(importText(file + meterDay("20250304", 47, "1")), "line 10: this row should hold 48");
        CHECK_FAILS(dollarsFor(prices(), file), "too coarse");
    }
};

FCAS_TEST_SUITE(MarketFilesTest)
#include "MarketFilesTest.moc"
