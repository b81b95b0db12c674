#include "core/base/Utc.h"
#include "core/studies/settle/SettleView.h"
#include "tests/support/Testing.h"

#include <QDateTime>

#include <random>

using namespace fcas;
using namespace fcas::testing;
using namespace fcas::settle;

namespace {

QString stampOf(int seconds, const char* format = "yyyy/MM/dd HH:mm:ss")
{
    return QDateTime({2020, 1, 1}, {0, 0}, utc).addSecs(seconds).toString(format);
}

/// An AEMO report with a row for each value from 00:05 on; a `missing` one is left out.
QByteArray reportOf(const QString& table, const QString& owner, const std::vector<double>& values,
                    int firstInterval = 1)
{
    QString text =
        QString("C,X\nI,DISPATCH,%1,1,SETTLEMENTDATE,%2,INTERVENTION,%3\n")
            .arg(table, table == "PRICE" ? "REGIONID" : "DUID", table == "PRICE" ? "RRP" : "INITIALMW");
    for (int interval = firstInterval; const double value : values) {
        if (!std::isnan(value))
            text += QString("D,DISPATCH,%1,1,\"%2\",%3,0,%4\n")
                        .arg(table, stampOf(300 * interval), owner)
                        .arg(value);
        ++interval;
    }
    return text.toUtf8();
}

std::shared_ptr<const Settlement> settleFiles(const QByteArrayList& prices, const QByteArrayList& scada,
                                              SettingChanges changes = {})
{
    static int files = 0;
    const auto written = [](const QByteArrayList& texts) {
        QStringList paths;
        for (const QByteArray& text : texts)
            paths << writeScratch(QString("settle/%1.csv").arg(++files), text);
        return paths.join('\n');
    };
    changes.insert(
        changes.begin(),
        {{"prices", written(prices)}, {"scada", written(scada)}, {"capacity", "120"}, {"trials", "0"}});
    Job job;
    return settleAll(declareSettings().with(changes).as<SettleSettings>(), job);
}

QByteArray spikePrices()
{
    return reportOf("PRICE", "SA1", {10, 10, 10, 10, 10, 610});
}

/// Its energies are 0, 0, 0, 0, 5 and 10 MWh.
QByteArray lateStart(const QString& unit = "GEN")
{
    return reportOf("UNIT_SOLUTION", unit, {0, 0, 0, 0, 0, 120, 120});
}

Six randomSix(std::mt19937& random, double least, double most)
{
    Six values{};
    std::ranges::generate(values, [&] { return std::uniform_real_distribution(least, most)(random); });
    return values;
}

} // namespace

class SettleTest : public QObject {
    Q_OBJECT

private slots:
    void aHalfHourWorkedOnPaper()
    {
        // SCADA reads 0.1 + 1.02 x, which sums to 15.9 MWh and is worth 6,339 dollars.
        const Dollars dollars = settleFiles({spikePrices()}, {lateStart()})->dollars();
        CHECK_NEAR(dollars.thirtyMinute, 110 * 15, 1e-9);
        CHECK_NEAR(dollars.fiveMinute, 6150, 1e-9);
        CHECK_NEAR(dollars.profiled, 15 * 6339 / 15.9, 1e-9);
        CHECK_NEAR(dollars.ras, 1650 + 1.02 * 4500, 1e-9);
        CHECK_NEAR(settleFiles({spikePrices()}, {lateStart()}, {{"phase-in", "40%"}})->dollars().ras,
                   1650 + 0.4 * 1.02 * 4500, 1e-9);
    }

    void theMethodsHaveTheirProperties()
    {
        std::mt19937 random(10);
        for (int trial = 0; trial < 500; ++trial) {
            const Six prices = randomSix(random, -500, 3000);
            const Six energy = randomSix(random, -4, 8);
            const Six draws = randomSix(random, -0.05, 0.05);
            const MeterError error{draws[0], draws[1]};
            const auto settled = [&](const Six& mwh, MeterError by, double phaseIn = 1) {
                return settleHalfHour(prices, mwh, scadaMwh(mwh, 100, by), phaseIn);
            };
            Six flat{};
            flat.fill(energy[0]);
            CHECK_NEAR(settled(flat, error).profiled, settled(flat, {}).fiveMinute, 1e-6);
            CHECK_NEAR(settled(flat, error).ras, settled(flat, {}).fiveMinute, 1e-6);
            CHECK_NEAR(settled(energy, error).ras, settled(energy, {0, error.scale}).ras, 1e-6);
            CHECK_NEAR(settled(energy, {}).profiled, settled(energy, {}).fiveMinute, 1e-6);
            CHECK_NEAR(settled(energy, {}).ras, settled(energy, {}).fiveMinute, 1e-6);

            for (const double phaseIn : {0.4, 1.0}) {
                const Errors errors =
                    errorsOf({0, prices, energy, scadaMwh(energy, 100, error), settled(energy, error, phaseIn)},
                             100, error, phaseIn);
                CHECK_NEAR(*errors.profiled, *errors.profiledExact, 1e-9 * (1 + std::abs(*errors.profiled)));
                CHECK_NEAR(*errors.ras, *errors.rasFormula, 1e-9 * (1 + std::abs(*errors.ras)));
                QVERIFY(phaseIn < 1 || errors.boundFails == (std::abs(*errors.ras) > std::abs(error.scale)));
            }
        }
    }

    void aBatteryThatNetsToZeroIsFlaggedAndHasNoFractionalError()
    {
        const Six prices{0, 0, 0, 100, 100, 100};
        const Six energy{-0.1, -0.2, -0.3, 0.3, 0.2, 0.1};
        const Dollars dollars = settleHalfHour(prices, energy, energy, 1);
        CHECK_NEAR(dollars.profiled, 0, 1e-9);
        CHECK_NEAR(dollars.ras, 60, 1e-9);
        const Errors errors = errorsOf({0, prices, energy, energy, dollars}, 10, {}, 1);
        QVERIFY(errors.blowsUp && !errors.profiled && !errors.ras);
    }

    void theResidualFollowsEnergyAndSumsToZero()
    {
        const QByteArray load = reportOf("UNIT_SOLUTION", "LOAD", {-40, -40, -40, -40, -40, -40, -160});
        const auto sharesWith = [&](const char* optIn) {
            const auto settlement = settleFiles({spikePrices()}, {lateStart(), load},
                                                {{"unit", "GEN"},
                                                 {"scale", "0%"},
                                                 {"without-scada", "LOAD, Town=75"},
                                                 {"opt-in", optIn},
                                                 {"loss-factors", "GEN=0.9,Town=2"}});
            std::vector<double> dollars;
            for (const Share& share : settlement->shares)
                dollars.push_back(std::round(1e6 * share.dollars) / 1e6);
            return dollars;
        };
        QCOMPARE(sharesWith(""), (std::vector{4050.0, -4050 * 0.25, -4050 * 0.75}));
        QCOMPARE(sharesWith("LOAD"), (std::vector{4050.0, -2500.0, -1550.0}));
        QCOMPARE(sharesWith("LOAD,Town"), (std::vector{4050.0, -2500.0, 0.0, -1550.0}));
    }

    void optingInIsValuedOrTheDataThatItNeedsIsNamed()
    {
        const QByteArray load = reportOf("UNIT_SOLUTION", "LOAD", {-40, -40, -40, -40, -40, -40, -160});
        const auto with = [&](const char* optIn) {
            return settleFiles({spikePrices()}, {lateStart(), load},
                               {{"unit", "GEN"},
                                {"scale", "0%"},
                                {"without-scada", "LOAD, Town=75"},
                                {"opt-in", optIn},
                                {"loss-factors", "GEN=0.9,Town=2"}});
        };
        CHECK_NEAR(with("")->shares[1].otherwiseDollars.value_or(missing), -2500, 1e-6);
        CHECK_NEAR(with("LOAD")->shares[1].otherwiseDollars.value_or(missing), -4050 * 0.25, 1e-6);
        QVERIFY(!with("")->shares[0].otherwiseDollars && !with("")->shares[2].otherwiseDollars);
        CHECK_CONTAINS(joined(with("Town")->warnings), "add its five-minute output");
        CHECK_CONTAINS(joined(with("GEN")->warnings), "opting in changes nothing");
    }

    void theBoundFailsExactlyWhereTheErrorExceedsIt()
    {
        std::mt19937 random(4);
        std::uniform_real_distribution<double> share;
        int failures = 0;
        for (int trial = 0; trial < 300; ++trial) {
            Six prices;
            Six energy;
            std::ranges::generate(prices, [&] { return 300 * std::pow(share(random), 4) - 20; });
            std::ranges::generate(energy, [&] { return 10 * share(random); });
            const double phaseIn = (1 + trial % 5) / 5.0;
            const Six scada = scadaMwh(energy, 120, {0, 0.02});
            const Dollars dollars = settleHalfHour(prices, energy, scada, phaseIn);
            const double ratio = dollars.thirtyMinute / dollars.fiveMinute;
            const bool fails =
                errorsOf({0, prices, energy, scada, dollars}, 120, {0, 0.02}, phaseIn).boundFails;
            QCOMPARE(fails, std::abs((phaseIn * 1.02 - 1) * (1 - ratio)) > 0.02);
            failures += fails ? 1 : 0;
        }
        QVERIFY(failures > 30 && failures < 270);
    }

    void interventionTakesPricesFromOneRunAndMegawattsFromTheOther()
    {
        const QByteArray prices = spikePrices() + "D,DISPATCH,PRICE,1,\"2020/01/01 00:30:00\",SA1,1,9999\n";
        const QByteArray scada = lateStart() + "D,DISPATCH,UNIT_SOLUTION,1,\"2020/01/01 00:35:00\",GEN,1,0\n";
        CHECK_NEAR(settleFiles({prices}, {scada})->dollars().fiveMinute, 5 * 10 + 5 * 610, 1e-9);
    }

    void plainFilesJoinIntoOnePeriod()
    {
        QString prices = "time,price\n";
        for (int interval = 1; interval <= 6; ++interval)
            prices += stampOf(300 * interval - 36'000, "yyyy-MM-ddTHH:mm:ss'Z'") + ',' +
                      QString::number(interval) + '\n';
        QByteArrayList halves{"Time,Plant (kW)\n", "Time,Plant (kW)\n"};
        for (int second = -2; second <= 1802; second += 4)
            halves[second < 700 ? 0 : 1] +=
                stampOf(second).toUtf8() + ',' + QByteArray::number(1000 * second) + '\n';
        // Power is t MW, so interval k holds 12.5 (2k - 1) MWh, and the sum of k (2k - 1) is 161.
        const auto settlement =
            settleFiles({prices.toUtf8()}, {halves[1], halves[0]}, {{"region", "SA1"}, {"unit", "plant"}});
        CHECK_NEAR(settlement->dollars().fiveMinute, 12.5 * 161, 1e-6);
    }

    void moneyIsNeverMadeUpFromMissingData()
    {
        std::vector<double> prices(24, 50);
        std::vector<double> output(25, 12);
        prices[7] = missing;
        output[15] = missing;
        const QByteArray clash = reportOf("PRICE", "SA1", {51}, 20);
        const auto settlement =
            settleFiles({reportOf("PRICE", "SA1", prices), clash}, {reportOf("UNIT_SOLUTION", "GEN", output)});
        QCOMPARE(settlement->shown().halfHours.size(), 1U);
        CHECK_NEAR(settlement->dollars().fiveMinute, 300, 1e-9);
        CHECK_CONTAINS(joined(settlement->warnings), "3 for GEN (the first ends 2020-01-01 01:00)");
        CHECK_CONTAINS(joined(settlement->warnings), "given twice and differ");
    }

    void whatCannotBeSettledIsExplained()
    {
        CHECK_FAILS(settleFiles({spikePrices()}, {lateStart()}, {{"unit", "GNE"}}),
                    "no \"GNE\". They have GEN");
        CHECK_FAILS(settleFiles({spikePrices()}, {lateStart()}, {{"region", "VIC1"}}), "They have SA1");
        CHECK_FAILS(settleFiles({spikePrices()}, {reportOf("UNIT_SOLUTION", "GEN", std::vector(9, 1.0), 500)}),
                    "do not overlap");
        CHECK_FAILS(
            settleFiles({"REGION,SETTLEMENTDATE,RRP\nSA1,2020/01/01 00:30:00,5\nSA1,2020/01/01 01:00:00,6\n"},
                        {lateStart()}),
            "only every 30 minutes");
        CHECK_FAILS(settleFiles({lateStart()}, {lateStart()}), "holds no prices");
        CHECK_FAILS(settleFiles({spikePrices()}, {"t,MW\n0,1\n4,2\n"}), "no dates");
    }

    void aHoleInTheDataAndAGuessedRegionAreSaid()
    {
        const std::vector<double> output{0, 0, 0, 0, 0, 120, 120};
        const auto settlement = settleFiles({spikePrices(), reportOf("PRICE", "SA1", {1, 2, 3, 4, 5, 6}, 55),
                                             reportOf("PRICE", "VIC1", {1, 2, 3, 4, 5, 6})},
                                            {lateStart(), reportOf("UNIT_SOLUTION", "GEN", output, 55)});
        QCOMPARE(settlement->warnings.front().settingKey, "region");
        CHECK_CONTAINS(settlement->source, "may not be its region");
        CHECK_CONTAINS(joined(settlement->warnings), "only 2 of the 10 half hours");
    }

    void theMonteCarloHasItsExactSpread()
    {
        const auto settlement = settleFiles({spikePrices()}, {lateStart()},
                                            {{"trials", "4000"}, {"noise", "1%"}, {"delay", "30s"}});
        const OutcomeGrid& grid = *settlement->uncertainty;
        CHECK_NEAR(grid.at(0, 1).meanAbsolute(), 0, 1e-12);
        CHECK_NEAR(grid.at(1, 0).meanAbsolute(), 0, 1e-12);
        CHECK_NEAR(grid.at(1, 1).standardDeviation() / (0.02 / std::sqrt(3) * 4500 / 6150), 1, 0.03);
        CHECK_NEAR(grid.at(3, 1).standardDeviation() / (0.1 * std::sqrt(5 * 100.0 * 100 + 500 * 500) / 6150), 1,
                   0.04);
        // A delay d moves d / 30 MWh out of the fifth interval, to first order, and so raises RAS by 100 times
        // that.
        CHECK_NEAR(grid.at(2, 1).mean(), (100 * (15.0 / 30 - 300.0 / 18'000) - 500 * 300.0 / 18'000) / 6150,
                   2e-4);
    }

    END_TO_END void aemosJanuaryHoldsItsCheckValues()
    {
        NEEDS_FIELD_DATA();
        const auto file = [](const char* table) {
            return fieldPath(QString("aemo/PUBLIC_DVD_%1_202001010000.zip").arg(table));
        };
        const QJsonObject json =
            runFcas({"settle", "--prices", file("DISPATCHPRICE"), "--scada", file("DISPATCH_UNIT_SCADA"),
                     "--region", "SA1", "--unit", "AGLHAL", "--capacity", "180", "--json"})
                .json();
        QCOMPARE(json["trading_intervals"], 238);
        CHECK_NEAR(json["energy_mwh"].toDouble(), 1166.526, 0.0005);
        for (const auto& [key, dollars] : {std::pair{"thirty_minute", 2'306'886.67},
                                           {"five_minute", 2'410'066.94},
                                           {"profiled", 2'409'044.59},
                                           {"ras", 2'412'130.54}})
            CHECK_NEAR(json["dollars"][key].toDouble(), dollars, 0.005);
        CHECK_CONTAINS(json["findings"][0].toString(), "The ramping service is closer half hour by half hour");

        for (const char* region : {"SA1", "NSW1"}) {
            Job job;
            const SettingChanges changes{{"prices", file("TRADINGPRICE") + '\n' + file("DISPATCHPRICE")},
                                         {"scada", file("DISPATCH_UNIT_SCADA")},
                                         {"region", region}};
            const TradingCheck check =
                settleAll(declareSettings().with(changes).as<SettleSettings>(), job)->tradingCheck;
            QCOMPARE(check.halfHours, 239);
            QVERIFY(check.largestDifference <= 0.005 + 1e-9);
        }
        CHECK_CONTAINS(runFcas({"settle", "--prices", fieldPath("aemo/DATA201501_NSW1.csv"), "--scada",
                                file("DISPATCH_UNIT_SCADA")})
                           .err,
                       "too coarse");
    }
};

FCAS_TEST_SUITE(SettleTest)
#include "SettleTest.moc"
