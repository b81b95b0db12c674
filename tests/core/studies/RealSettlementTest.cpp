#include "core/base/Utc.h"
#include "core/studies/settle/Audit.h"
#include "core/studies/settle/reading/Registration.h"
#include "tests/support/Testing.h"

#include <QDateTime>
#include <QDir>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

QByteArray clockText(int seconds)
{
    return QDateTime({2020, 1, 1}, {0, 0}, utc).addSecs(seconds).toString("yyyy-MM-dd HH:mm:ss").toLatin1();
}

/// A row every `stepS` from `fromS` to `toS`.
QString tableOf(const QString& name, const QByteArray& headings, int fromS, int toS, int stepS,
                const std::function<QByteArray(int)>& cells)
{
    QByteArray text = headings + '\n';
    for (int timeS = fromS; timeS <= toS; timeS += stepS)
        text += cells(timeS).isEmpty() ? QByteArray() : clockText(timeS) + ',' + cells(timeS) + '\n';
    return writeScratch("real/" + name, text);
}

/// $50 all day, but $14,000 for the five minutes to 00:15.
QString spikyPrices()
{
    return tableOf("prices.csv", "time,price", 300, 86'400, 300,
                   [](int endS) { return endS == 900 ? "14000" : "50"; });
}

Process settled(const QStringList& flags)
{
    return runFcas(QStringList{"settle", "--json", "--capacity", "100", "--trials", "0"} + flags);
}

double trueMw(double timeS)
{
    return 50 + 30 * std::sin(timeS / 700) + 15 * std::sin(timeS / 130);
}

double trueMwh(double fromS, double toS)
{
    const auto integral = [](double t) {
        return 50 * t - 21'000 * std::cos(t / 700) - 1950 * std::cos(t / 130);
    };
    return (integral(toS) - integral(fromS)) / 3600;
}

/// A day with 1 MW always drawn, and so much more sent out.
QString nem12Of(int minutes)
{
    QByteArray text = "100,NEM12,202001020000,A,B\n";
    for (const QByteArray suffix : {"B1", "E1"}) {
        text += "200,NMI0000001,B1E1," + suffix + ',' + suffix + ",N1,1,kWh," + QByteArray::number(minutes) +
                ",\n300,20200101";
        for (int endS = 60 * minutes; endS <= 86'400; endS += 60 * minutes)
            text += ',' + QByteArray::number(1000 * (minutes / 60.0 +
                                                     (suffix == "B1" ? trueMwh(endS - 60 * minutes, endS) : 0)),
                                             'f', 4);
        text += ",A,,,20200102000000,\n";
    }
    return writeScratch(QString("real/nem12-%1.csv").arg(minutes), text + "900\n");
}

QString flawedScada()
{
    return tableOf("scada.csv", "time,Plant (MW)", 0, 86'400, 4,
                   [](int timeS) { return QByteArray::number(2 + 0.97 * trueMw(timeS - 18), 'f', 5); });
}

QStringList aemoFiles()
{
    QByteArray prices = "C,X\nI,DISPATCH,PRICE,1,SETTLEMENTDATE,REGIONID,RRP\n";
    QByteArray scada = "C,X\nI,DISPATCH,UNIT_SCADA,1,SETTLEMENTDATE,DUID,SCADAVALUE\n";
    for (int endS = 300; endS <= 2100; endS += 300) {
        for (const char* row : {"NSW1,10", "SA1,100"})
            prices += "D,DISPATCH,PRICE,1," + clockText(endS) + ',' + row + '\n';
        for (const char* row : {"COAL,8", "PUMP,2", "WIND,6", "DAM,1"})
            scada += "D,DISPATCH,UNIT_SCADA,1," + clockText(endS) + ',' + row + '\n';
    }
    return {writeScratch("real/aemo-prices.csv", prices), writeScratch("real/aemo-scada.csv", scada)};
}

} // namespace

class RealSettlementTest : public QObject {
    Q_OBJECT

private slots:
    void eachKindOfMeterStreamCountsOnce()
    {
        const auto energyOf = [](const std::vector<std::pair<QByteArray, int>>& streams) {
            QByteArray text = "100,NEM12,202001020000,A,B\n";
            for (const auto& [suffix, kwh] : streams)
                text += "200,NMI0000001,," + suffix + ',' + suffix + ",N1,1,kWh,30,\n300,20200101" +
                        (',' + QByteArray::number(kwh)).repeated(48) + ",A,,,20200102000000,\n";
            const QString name = "real/" + QString::number(qHash(text)) + ".csv";
            return runExample(
                       "settle", "flat",
                       {{"prices", spikyPrices()},
                        {"scada", tableOf("steady.csv", "time,MW", 0, 86'400, 300, [](int) { return "4"; })},
                        {"meter", writeScratch(name, text + "900\n")}})
                .json["energy_mwh"]
                .toDouble();
        };
        // Each is 2 MWh sent out in every half hour.
        CHECK_NEAR(energyOf({{"B1", 2500}, {"E1", 500}}), 96, 1e-9);
        CHECK_NEAR(energyOf({{"A1", 2500}, {"D1", 500}}), 96, 1e-9);
        CHECK_NEAR(energyOf({{"N1", -2000}}), 96, 1e-9);
        CHECK_NEAR(energyOf({{"B1", 1500}, {"A2", 500}}), 96, 1e-9);
        CHECK_NEAR(energyOf({{"A1", 2001}, {"B1", 2000}, {"C1", 2002}, {"N1", -2000}}), 96, 1e-9);
    }

    void theUserSaysWhatAPlainTableDoesNot()
    {
        const auto settleOn = [](const QString& scada, SettingChanges changes) {
            changes.insert(changes.end(), {{"prices", spikyPrices()}, {"scada", scada}, {"trials", "0"}});
            return runExample("settle", "flat", changes);
        };
        const QString flows = tableOf("flows.csv", "interval end,Import (kWh),Export (kWh)", 300, 3600, 300,
                                      [](int) { return "500,100"; });
        CHECK_NEAR(settleOn(flows, {}).json["energy_mwh"].toDouble(), -4.8, 1e-9);
        CHECK_CONTAINS(joined(settleOn(flows, {}).warnings), "AEMO uses these words the other way round");
        CHECK_NEAR(settleOn(flows, {{"import-means", "sent"}}).json["energy_mwh"].toDouble(), 4.8, 1e-9);

        const QString bare = tableOf("bare.csv", "time,battery", 0, 3600, 300, [](int) { return "3000"; });
        CHECK_CONTAINS(settleOn(bare, {}).undermining.join(' '), "no unit was read as MW");
        QCOMPARE(failureOf([&] { settleOn(bare, {{"capacity", "5kW"}}); }).settingKey, "power-unit");
        CHECK_NEAR(settleOn(bare, {{"capacity", "5kW"}, {"power-unit", "W"}}).json["energy_mwh"].toDouble(),
                   0.003, 1e-12);
    }

    void theFirmOrLaterPriceWinsInEitherOrder()
    {
        const auto report = [](const QString& name, const QByteArray& rest) {
            QByteArray text = "C,X\nI,DISPATCH,PRICE,5,SETTLEMENTDATE,REGIONID,RRP,LASTCHANGED,PRICE_STATUS\n";
            for (int endS = 300; endS <= 1800; endS += 300)
                text += "D,DISPATCH,PRICE,5," + clockText(endS) + ",SA1," + rest + '\n';
            return writeScratch("real/" + name, text);
        };
        const QString early = report("early.csv", "10," + clockText(0) + ",FIRM");
        const QString late = report("late.csv", "20," + clockText(2000) + ",FIRM");
        const QString unsure = report("unsure.csv", "30," + clockText(3000) + ",NOT FIRM");
        const QString scada = tableOf("two.csv", "time,MW", 0, 1800, 300, [](int) { return "2"; });
        const auto settleAt = [&](const QStringList& prices) {
            return runExample("settle", "flat",
                              {{"prices", prices.join('\n')}, {"scada", scada}, {"trials", "0"}});
        };
        for (const QStringList& prices :
             {QStringList{early, late}, {late, early}, {unsure, late}, {late, unsure}}) {
            const Report settled = settleAt(prices);
            CHECK_NEAR(settled.json["dollars"]["five_minute"].toDouble(), 20, 1e-9);
            QVERIFY(!joined(settled.warnings).contains("not firm"));
        }
        CHECK_CONTAINS(joined(settleAt({unsure}).warnings), "not firm");
    }

    SLOW void aemosOwnRegistrationTableIsRead()
    {
        NEEDS_FIELD_DATA();
        const QDir folder(fieldPath("aemo"));
        Job job;
        const settle::Registration table({folder.filePath(folder.entryList({"*DUDETAILSUMMARY*"}).value(0))},
                                         {}, job);
        const auto inYear = [&](const QString& unit, int year) {
            return table
                .find(unit, static_cast<double>(QDateTime({year, 1, 1}, {0, 0}, utc).toSecsSinceEpoch()))
                .value_or(settle::Registered());
        };
        QCOMPARE(inYear("AGLHAL", 2017).region, "SA1");
        QVERIFY(!inYear("AGLHAL", 2017).isLoad);
        QVERIFY(inYear("PUMP1", 2017).isLoad);
        // The Snowy region was abolished in July 2008.
        QCOMPARE(inYear("MURRAY", 2008).region, "SNOWY1");
        QCOMPARE(inYear("MURRAY", 2009).region, "VIC1");
    }

    END_TO_END void meansAndEnergiesKeepASpikeWhole()
    {
        const auto spike = [](const QByteArray& headings, int stampS, const char* value) {
            return tableOf("spike.csv", headings, stampS - 600, stampS + 2700, 300,
                           [=](int timeS) { return timeS == stampS ? value : "0"; });
        };
        const auto dollars = [](const QString& scada, const QStringList& flags = {}) {
            return settled(QStringList{"--prices", spikyPrices(), "--scada", scada} + flags)
                .json()["dollars"]["five_minute"]
                .toDouble();
        };
        CHECK_NEAR(dollars(spike("interval_ending,MW", 900, "120"), {"--readings", "mean"}), 140'000, 1e-6);
        CHECK_NEAR(dollars(spike("interval_start,Average MW", 600, "120")), 140'000, 1e-6);
        CHECK_NEAR(dollars(spike("interval_ending,MWh", 900, "10")), 140'000, 1e-6);
        CHECK_NEAR(dollars(spike("time,energy (kWh)", 900, "10000")), 140'000, 1e-6);
        CHECK_NEAR(dollars(spike("interval_ending,MWh", 900, "10"), {"--loads", "MWh"}), -140'000, 1e-6);
        CHECK_CONTAINS(
            settled({"--prices", spikyPrices(), "--scada", spike("interval_ending,MW", 900, "120")}).out,
            "a spike is halved");
        CHECK_CONTAINS(settled({"--prices", spikyPrices(), "--scada", spike("time,MWh", 900, "1"), "--readings",
                                "snapshot"})
                           .err,
                       "cannot be snapshots");
    }

    END_TO_END void aMissingMeanOrARunningTotalIsNeverSettled()
    {
        const QString holed = tableOf("holed.csv", "interval_ending,MWh", 300, 5400, 300,
                                      [](int endS) { return endS == 2400 ? "" : "1"; });
        QCOMPARE(settled({"--prices", spikyPrices(), "--scada", holed}).json()["energy_mwh"], 12);
        const QString total =
            tableOf("total.csv", "time,MWh", 300, 9000, 300, [](int endS) { return QByteArray::number(endS); });
        CHECK_CONTAINS(settled({"--prices", spikyPrices(), "--scada", total}).err, "running total");
        const QString coarse =
            tableOf("coarse.csv", "interval_ending,MWh", 1800, 9000, 1800, [](int) { return "1"; });
        CHECK_CONTAINS(settled({"--prices", spikyPrices(), "--scada", coarse}).err, "too coarse");
    }

    END_TO_END void theRegistrationGivesRegionsAndLoads()
    {
        const QByteArray rows =
            "COAL,2010/01/01 00:00:00,GENERATOR,NSW1\nPUMP,2010/01/01 00:00:00,LOAD,NSW1\nWIND,2021/01/01 "
            "00:00:00,GENERATOR,NSW1\n"
            "WIND,2010/01/01 00:00:00,GENERATOR,SA1\nDAM,2010/01/01 00:00:00,GENERATOR,TAS1\n";
        const QByteArray columns = "DUID,START_DATE,DISPATCHTYPE,REGIONID\n";
        const QByteArray start = "D,PARTICIPANT_REGISTRATION,DUDETAILSUMMARY,4,";
        const QByteArray report =
            "C,X\nI" + start.mid(1) + columns + start + rows.chopped(1).replace("\n", '\n' + start) + '\n';
        for (const QByteArray& text : {report, columns + rows}) {
            const Process process =
                settled(aemoFiles() + QStringList{writeScratch("real/units.csv", text), "--unit", "all"});
            CHECK_NEAR(process.json()["dollars"]["five_minute"].toDouble(), (8 * 10 - 2 * 10 + 6 * 100) / 2.0,
                       1e-9);
            QCOMPARE(process.json()["region_guessed"], false);
            CHECK_CONTAINS(process.out.simplified(), "DAM in TAS1");
            CHECK_CONTAINS(process.json()["source"].toString(), "Totals are of 3 units");
        }
        CHECK_CONTAINS(settled(aemoFiles() + QStringList{"--registration", scratchPath("real/units.csv"),
                                                         "--unit", "WIND", "--region", "NSW1"})
                           .out,
                       "puts WIND in SA1");
        CHECK_CONTAINS(settled(aemoFiles() + QStringList{"--unit", "WIND"}).json()["findings"][0].toString(),
                       "The region was guessed: NSW1.");
    }

    END_TO_END void aRevenueMeterGivesTheEnergyAndMeasuresScada()
    {
        const QJsonObject json = settled({spikyPrices(), flawedScada(), nem12Of(5)}).json();
        CHECK_NEAR(json["energy_mwh"].toDouble(), trueMwh(0, 86'400), 1e-4);
        CHECK_NEAR(json["dollars"]["five_minute"].toDouble(),
                   50 * trueMwh(0, 86'400) + 13'950 * trueMwh(600, 900), 0.01);
        const double halfHourMwh = 0.97 * trueMwh(-18, 1782);
        CHECK_NEAR(json["dollars"]["ras"].toDouble() - json["dollars"]["thirty_minute"].toDouble(),
                   13'950 * (0.97 * trueMwh(582, 882) - halfHourMwh / 6), 2);

        const QJsonObject coarse =
            settled({"--prices", spikyPrices(), "--scada", flawedScada(), "--meter", nem12Of(30)}).json();
        QVERIFY(coarse["dollars"]["five_minute"].isNull());
        CHECK_CONTAINS(coarse["findings"][0].toString(), "too coarse to show which method comes closer");
        CHECK_NEAR(coarse["dollars"]["profiled"].toDouble(), json["dollars"]["profiled"].toDouble(), 0.01);
        for (const QJsonValue& audit : {json["audit"], coarse["audit"]}) {
            CHECK_NEAR(audit["offset_pct"].toDouble(), 2, 0.005);
            CHECK_NEAR(audit["scale_pct"].toDouble(), -3, 0.005);
            CHECK_NEAR(audit["delay_s"].toDouble(), 18, 0.05);
        }
        CHECK_CONTAINS(settled({spikyPrices(), flawedScada(), nem12Of(5), "--loads", "Plant"}).out,
                       "opposite signs");
    }

    END_TO_END void frozenScadaIsLeftOutOfTheFitAndImportsAreNetted()
    {
        const QString frozen = tableOf("frozen.csv", "time,Plant (MW)", 0, 86'400, 4, [](int timeS) {
            return QByteArray::number(2 + 0.97 * trueMw(timeS > 20'050 && timeS < 30'100 ? 20'050 : timeS - 18),
                                      'f', 5);
        });
        const QString meter =
            tableOf("two-way.csv", "interval_ending,Import kWh,Export kWh", 300, 86'400, 300, [](int endS) {
                return QByteArray("500," + QByteArray::number(500 + 1000 * trueMwh(endS - 300, endS), 'f', 4));
            });
        const Process process = settled({"--prices", spikyPrices(), "--scada", frozen, "--meter", meter});
        CHECK_NEAR(process.json()["energy_mwh"].toDouble(), trueMwh(0, 86'400), 1e-4);
        CHECK_NEAR(process.json()["audit"]["scale_pct"].toDouble(), -3, 0.005);
        CHECK_CONTAINS(process.out, "SCADA stands still");
    }

    void theAuditsIntervalsCoverTheTruth()
    {
        std::mt19937 random(31);
        std::normal_distribution normal;
        const std::vector<double> ends = evenTimes(300, 300, 60);
        const settle::Metered meter{settle::asSteps(Trace(ends, ends).mapped([](double endS, double) {
                                        return 12 * trueMwh(endS - 300, endS);
                                    }),
                                                    300),
                                    300};
        std::array covered{0, 0, 0};
        for (int trial = 0; trial < 100; ++trial) {
            const Trace scada =
                sampled([&](double t) { return -1 + 1.02 * trueMw(t - 7) + normal(random); }, 18'000, 4);
            const settle::Audit audit = settle::auditScada(scada, 4, meter, 100, Job());
            for (std::size_t part = 0;
                 const auto& [estimate, truth] :
                 {std::pair{audit.offset, -0.01}, {audit.scale, 0.02}, {audit.delayS, 7.0}})
                covered.at(part++) +=
                    estimate && estimate->likely.least <= truth && truth <= estimate->likely.most ? 1 : 0;
        }
        // Under 88 of 100 would happen once in 700 times.
        QVERIFY2(std::ranges::min(covered) >= 88, qPrintable(QString::number(std::ranges::min(covered))));

        const Trace steady = sampled([](double) { return 5; }, 18'000, 4);
        QVERIFY(!settle::auditScada(steady, 4, {settle::asSteps(Trace(ends, std::vector(60, 5.0)), 300), 300},
                                    100, Job())
                     .scale);
        QVERIFY(!settle::auditScada(sampled(trueMw, 18'000, 300), 300, meter, 100, Job()).delayS);
    }

    END_TO_END void errorsThatCancelAreNotCalledCloser()
    {
        NEEDS_FIELD_DATA();
        const QJsonObject json = runFcas({"settle", fieldPath("aemo/PUBLIC_DVD_DISPATCHPRICE_202001010000.zip"),
                                          fieldPath("aemo/PUBLIC_DVD_DISPATCH_UNIT_SCADA_202001010000.zip"),
                                          "--unit", "AGLHAL", "--region", "SA1", "--capacity", "180", "--json"})
                                     .json();
        double summed = 0;
        const QJsonArray halfHours = json["intervals"].toArray();
        for (const QJsonValue halfHour : halfHours)
            summed += std::abs(halfHour["dollars"]["profiled"].toDouble() -
                               halfHour["dollars"]["five_minute"].toDouble());
        CHECK_NEAR(json["absolute_errors"]["profiled"].toDouble(), summed, 1e-6);
        CHECK_CONTAINS(json["findings"][0].toString(),
                       "Profiling has the smaller total error only because its errors cancel");
    }

    END_TO_END void aRealMeterFileIsSettledOnItsNetEnergy()
    {
        NEEDS_FIELD_DATA();
        constexpr int marchS = 1155 * 86'400;
        const QString prices = tableOf("march.csv", "time,price", marchS + 300, marchS + 31 * 86'400, 300,
                                       [](int) { return "100"; });
        CHECK_NEAR(settled({"--prices", prices, "--scada", fieldPath("aemo/Example_NEM12_month_solar.csv")})
                       .json()["energy_mwh"]
                       .toDouble(),
                   0.589172 - 0.270738, 1e-9);
    }
};

FCAS_TEST_SUITE(RealSettlementTest)
#include "RealSettlementTest.moc"
#include "core/studies/settle/reading/Registration.h"
