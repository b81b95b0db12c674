#include "core/nem/InventedDay.h"
#include "core/nem/Stack.h"
#include "core/studies/Studies.h"
#include "tests/support/Archives.h"
#include "tests/support/Offers.h"
#include "tests/support/Packing.h"

#include <random>

namespace fcas::testing {
namespace {

Report replayOf(const NamedFiles& files, SettingChanges changes = {})
{
    changes.push_back({"files", folderOf(files)});
    return runOn("replay", {}, changes);
}

/// 50 MW are enabled. The stack is 20 MW at $1, 10 MW at $2, 30 MW at $4 and 100 MW at $10.
NamedFiles threeProviders()
{
    return smallMarket({{"VPP", "20@1 100@10", 20},
                        {"COAL", "40@2", 10, "200@30", 170, "0,0,160,200", 20},
                        {"HYDRO", "30@4", 20, "100@60", 10}},
                       {4});
}

double revenueOf(const Report& report, const QString& name, const QString& key)
{
    for (const QJsonValue unit : report.json["units"].toArray()) {
        if (unit["name"] == name)
            return unit[key].toDouble();
    }
    return missing;
}

} // namespace

class PriceReplayTest : public QObject {
    Q_OBJECT

private slots:
    /// "FCAS Model in NEMDE", 2017, Appendix A.
    void givesAemosWorkedExample()
    {
        nem::Target target{.initialMw = 450, .energyMw = 455, .raiseRegulationMw = 10, .lowerRegulationMw = 10};
        const nem::Volumes raise{66, 290, 300, 624, 690};
        const nem::Volumes lower{76, 290, 366, 690, 690};
        QCOMPARE(nem::availableMw(raise, target, nem::UnitKind::Generator), 66);
        QCOMPARE(nem::availableMw(lower, target, nem::UnitKind::Generator), 76);
        target = {.initialMw = 650, .energyMw = 650, .raiseRegulationMw = 10, .lowerRegulationMw = 25};
        QCOMPARE(nem::availableMw(raise, target, nem::UnitKind::Generator), 690 - 650 - 10);
        QCOMPARE(nem::availableMw(raise, target, nem::UnitKind::Load), 690 - 650 - 25);
        target.initialMw = 289;
        QCOMPARE(nem::availableMw(lower, target, nem::UnitKind::Generator), 0);
        target = {.initialMw = -1, .energyMw = -80};
        QCOMPARE(nem::availableMw({50, -100, -50, 100, 100}, target, nem::UnitKind::Bidirectional), 20);
        QCOMPARE(nem::availableMw({50, 0, 0, 100, 100}, {.initialMw = -1}, nem::UnitKind::Load), 50);
    }

    void saysWhenTheSmallestChangeWouldRaiseAPrice()
    {
        const auto doubtsAt = [](double enabledMw, const QString& extra) {
            const NamedFiles files = smallMarket({{"VPP", "20@1 100@10", enabledMw}}, {1});
            const Report report = replayOf(files, {{"extra-requirement", extra}});
            return report.json["intervals"][0]["what_if_price"] == 10 ? report.undermining.join(' ')
                                                                      : "no rise";
        };
        CHECK_CONTAINS(doubtsAt(20, "0.1MW"), "exactly used up a band");
        QCOMPARE(doubtsAt(15, "6MW"), "");
    }

    void pricesEachChangeAsAWorkedCalculationDoes()
    {
        const Report plain = replayOf(threeProviders());
        QCOMPARE(plain.json["matched"], 1);
        QCOMPARE(plain.json["intervals"][0]["ending"], "2022-01-01 12:05");
        QCOMPARE(plain.json["intervals"][0]["marginal_unit"], "HYDRO");
        CHECK_NEAR(revenueOf(plain, "COAL", "revenue_dollars"), 10 * 4 / 12.0, 1e-9);
        struct Expected {
            SettingChange change;
            double price;
            double boughtMw;
            double vppMw;
        };
        for (const auto& [change, price, boughtMw, vppMw] :
             std::vector<Expected>{{{"add-offer", "25MW@0.01"}, 2, 50, 20},
                                   {{"add-offer", "100MW@0.01"}, 0.01, 50, 0},
                                   {{"add-offer", "60MW@1"}, 1, 50, 12.5},
                                   {{"remove", "hydro"}, 10, 50, 40},
                                   {{"extra-requirement", "10MW"}, 4, 60, 20},
                                   {{"extra-requirement", "11MW"}, 10, 61, 21},
                                   {{"discount", "VPP=25%"}, 4, 50, 15},
                                   {{"discount", "aggregators=75%"}, 10, 50, 10}}) {
            const Report report = replayOf(threeProviders(), {change});
            QCOMPARE(report.json["intervals"][0]["what_if_price"].toDouble(), price);
            CHECK_NEAR(report.json["what_if_cost_dollars"].toDouble(), boughtMw * price / 12, 1e-9);
            CHECK_NEAR(revenueOf(report, "VPP", "what_if_revenue_dollars"), vppMw * price / 12, 1e-9);
            CHECK_CONTAINS(report.findings.front(), boughtMw * price > 200   ? "raises"
                                                    : boughtMw * price < 200 ? "lowers"
                                                                             : "leaves");
        }
        CHECK_CONTAINS(replayOf(threeProviders(), {{"remove", "VPP"}}).undermining.join(' '), "no longer meet");
        CHECK_CONTAINS(replayOf(smallMarket({{"A", "9@1", 5}, {"B", "9@900"}}, {1}), {{"remove", "A"}})
                           .undermining.join(' '),
                       "leap, to as much as $900");
        CHECK_FAILS(replayOf(threeProviders(), {{"remove", "NOBODY"}}), "no unit called");
    }

    void findsThePriceThatCountingMegawattsGives()
    {
        std::mt19937 random(4);
        for (int trial = 0; trial < 40; ++trial) {
            std::vector<SmallMarketUnit> units;
            std::vector<double> megawatts;
            for (int unit = 0; unit < 6; ++unit) {
                const auto mw = 1 + random() % 30;
                const auto price = static_cast<double>(1 + random() % 8);
                units.push_back({QString("U%1").arg(unit), QString("%1@%2").arg(mw).arg(price)});
                megawatts.insert(megawatts.end(), mw, price);
            }
            std::ranges::sort(megawatts);
            const std::size_t needed = 1 + random() % megawatts.size();
            units[0].enabledMw = static_cast<double>(needed);
            const double price = megawatts[needed - 1];
            const double other = price == megawatts.front() ? megawatts.back() : megawatts.front();
            const Report report = replayOf(smallMarket(units, {price, price + 0.37, other}));
            QCOMPARE(report.json["intervals"][0]["match"], "matched");
            QCOMPARE(report.json["intervals"][1]["match"], "between-bands");
            QCOMPARE(report.json["intervals"][2]["match"], other == price ? "matched" : "other-band");
            CHECK_NEAR(report.json["cost_dollars"].toDouble(), 3 * units[0].enabledMw * price / 12, 1e-9);
        }
    }

    void readsEveryLayoutAlike()
    {
        const NamedFiles plain = offerFilesOf(nem::inventedDay({.intervals = 54}));
        const QJsonObject wanted = replayOf(plain).json;
        QCOMPARE(wanted["compared"], 54 * 8);
        NamedFiles reports;
        NamedFiles resaved;
        for (const auto& [name, bytes] : plain) {
            reports.emplace_back(name, asAemoReport(bytes, name));
            resaved.emplace_back(QString("table %1.csv").arg(resaved.size()),
                                 "\xEF\xBB\xBF" + QByteArray(bytes).replace(',', ';').replace('.', ','));
        }
        QCOMPARE(replayOf({{"all.zip", zipOf(reports)}}).json, wanted);
        QCOMPARE(replayOf(resaved).json, wanted);
        NamedFiles twice = plain;
        twice.emplace_back("again.zip", zipOf(reports));
        QCOMPARE(replayOf(twice).json, wanted);
        QCOMPARE(replayOf(plain, {{"from", "2024-07-01 04:00"}, {"to", "04:10"}, {"service", "lower1sec"}})
                     .json["compared"],
                 3);
    }

    void usesThePricingRunAndTheRegistrationOfTheDay()
    {
        NamedFiles files = threeProviders();
        files[2].second += "2022/01/01 12:05:00,VPP,1,0,0,0,0,,0,0,90\n";
        files[3].second += "2022/01/01 12:05:00,SA1,1,50,99\n";
        files[4].second = "DUID,START_DATE,REGIONID,DISPATCHTYPE\nVPP,2020/01/01 00:00:00,SA1,LOAD\n"
                          "COAL,2010/01/01 00:00:00,VIC1,GENERATOR\nCOAL,2021/07/01 00:00:00,SA1,GENERATOR\n"
                          "COAL,2022/07/01 00:00:00,VIC1,LOAD\nHYDRO,2010/01/01 00:00:00,SA1,GENERATOR\n";
        const Report report = replayOf(files);
        QCOMPARE(report.json["intervals"][0]["enabled_mw"], 50);
        QCOMPARE(report.json["matched"], 1);
    }

    void namesWhatIsMissingOrDamaged()
    {
        for (std::size_t index = 0; const char* table : {"BIDDAYOFFER_D", "BIDPEROFFER_D", "DISPATCHLOAD",
                                                         "DISPATCHPRICE", "DUDETAILSUMMARY"}) {
            NamedFiles files = threeProviders();
            files.erase(files.begin() + static_cast<std::ptrdiff_t>(index++));
            CHECK_FAILS(replayOf(files), table);
        }
        const auto doubtsWith = [](std::size_t file, const QByteArray& before, const QByteArray& after) {
            NamedFiles files = threeProviders();
            files[file].second.replace(before, after);
            return replayOf(files).undermining.join(' ');
        };
        CHECK_CONTAINS(doubtsWith(1, ",20,100,", ",2O,100,"), "BIDPEROFFER_D.csv");
        CHECK_CONTAINS(doubtsWith(4, "HYDRO", "OTHER"),
                       "not in the registration table, and were left out: HYDRO");
        CHECK_CONTAINS(doubtsWith(0, "HYDRO", "OTHER"), "no prices for their trading day");
        CHECK_CONTAINS(doubtsWith(2, "HYDRO", "OTHER"), "offers but no targets, and were left out: HYDRO");
        CHECK_CONTAINS(doubtsWith(1, "VPP,RAISE6SEC", "VPP,RAISEREG"), "less than was enabled");
        CHECK_CONTAINS(doubtsWith(2, "COAL,0,170,", "COAL,0,,"), "target is blank");
        CHECK_FAILS(doubtsWith(2, "RAISEREG", "OTHER"), "no column RAISEREG");
        CHECK_FAILS(doubtsWith(3, "2022/01/01", "2022/01/02"), "No interval");
    }

    SLOW void matchesThePublishedPricesOfARealDay()
    {
        NEEDS_FIELD_DATA();
        const Report report = runOn("replay", {}, {{"files", fieldPath("nem-2022-01-01")}});
        QCOMPARE(report.json["compared"], 144);
        QVERIFY(report.json["matched"].toInt() >= 141);
        const Table& misses = tableIn(report, "misses");
        QStringList mainland;
        for (std::size_t row = 0; row < misses.rows.size(); ++row)
            mainland += misses.text(row, 8) == "TAS1" ? QStringList() : QStringList{misses.text(row, 2)};
        QCOMPARE(mainland, QStringList(3, "Between bands"));
        QCOMPARE(report.undermining, QStringList());
        CHECK_CONTAINS(runOn("replay", {}, {{"files", fieldPath("aemo")}}).undermining.join(' '),
                       "cannot be relied on");
    }
};

FCAS_TEST_SUITE(PriceReplayTest)

} // namespace fcas::testing

#include "PriceReplayTest.moc"
