#include "core/studies/Studies.h"
#include "tests/support/Archives.h"
#include "tests/support/Offers.h"

namespace fcas::testing {
namespace {

/// A loss of 10 MW that takes no response, as it is followed for only a moment.
const QString slightLoss = "[[contingency]]\nname = \"Trip\"\ndirection = \"raise\"\nsize_mw = 10\nfloor = "
                           "[[0, 49]]\nhorizon_s = 0.01\n";
const QString heavyPlant = "[[plant]]\nname = \"All\"\nunits = \"*\"\ninertia_mws = 1000\n";

Report dayOf(const std::vector<SmallMarketUnit>& units, std::size_t intervals, const QString& additions,
             SettingChanges changes = {})
{
    changes.insert(changes.end(),
                   {{"files", folderOf(smallMarket(units, std::vector(intervals, 1.0)))}, {"case", additions}});
    return runOn("market", {}, changes);
}

QJsonValue unitIn(const Report& report, const QString& name)
{
    for (const QJsonValue unit : report.json["units"].toArray()) {
        if (unit["name"] == name)
            return unit;
    }
    return {};
}

Report caseOf(const QString& text, SettingChanges changes = {})
{
    changes.push_back({"case", text});
    return runOn("market", {}, changes);
}

const QString windAndSteam = R"(
system.demand_mw = 1200
contingency = [{name = "Trip", direction = "raise", size_mw = 100, floor = [[0, 49.5]]}]
response = [{name = "Governor", unit = "Steam", direction = "raise", max_mw = 200, price = 0, profile = [[0, 0], [1, 1]]}]
unit = [{name = "Steam", energy = [[1000, 70]], inertia_mws = 8000, must_run = true},
        {name = "Wind", energy = [[900, 0]], must_run = true, wear_cost = %1}]
)";

} // namespace

class MarketDayTest : public QObject {
    Q_OBJECT

private slots:
    void rampsFromTheResultBefore()
    {
        // The cheap unit starts at 20 MW and gains 30 MW in each interval, until it meets all 120 MW.
        const Report report = dayOf({{.name = "CHEAP", .energy = "200@10", .energyMw = 20, .rampMwPerH = 360},
                                     {.name = "DEAR", .energy = "200@90", .energyMw = 100}},
                                    5, slightLoss + heavyPlant);
        for (int index = 0; const double cheapMw : {50, 80, 110, 120, 120}) {
            const QJsonValue interval = report.json["intervals"][index++];
            CHECK_NEAR(interval["cost_per_h"].toDouble(), 10 * cheapMw + 90 * (120 - cheapMw), 1e-6);
            CHECK_NEAR(interval["energy_price"].toDouble(), cheapMw < 120 ? 90 : 10, 1e-6);
            CHECK_NEAR(interval["whole"]["cost_per_h"].toDouble(), interval["cost_per_h"].toDouble(), 1e-6);
            QCOMPARE(interval["published_energy_price"], 50);
        }
        CHECK_NEAR(unitIn(report, "CHEAP")["energy_dollars"].toDouble(), (240 * 90 + 240 * 10) / 12.0, 1e-6);
    }

    void aBatteryStopsWhenItIsFullOrEmpty()
    {
        const QString battery = "[[unit]]\nname = \"New\"\nenergy = [[60, 80]]\ncharge = [[60, "
                                "40]]\nstorage_mwh = 20\nstored_mwh = 12\nefficiency_pct = 80\n";
        const auto withPrice = [&](const QString& offer) {
            return unitIn(dayOf({{.name = "GAS", .energy = offer, .energyMw = 100}}, 8,
                                slightLoss + heavyPlant + battery),
                          "New");
        };
        CHECK_NEAR(withPrice("500@10")["energy_mwh"].toDouble(), -(20 - 12) / 0.8, 1e-6);
        CHECK_NEAR(withPrice("500@100")["energy_mwh"].toDouble(), 12, 1e-6);
        CHECK_NEAR(withPrice("500@100")["energy_dollars"].toDouble(), 1200, 1e-6);

        // The files list this one as a generator and a load. It is taken to be half full of its two hours.
        const Report paired = dayOf({{.name = "GAS", .energy = "500@100", .energyMw = 100},
                                     {.name = "BATG1", .energy = "12@50"},
                                     {.name = "BATL1", .energy = "12@60", .kind = "LOAD"}},
                                    20, slightLoss + heavyPlant);
        CHECK_NEAR(unitIn(paired, "BATG1")["energy_mwh"].toDouble(), 12, 1e-6);
        QVERIFY(unitIn(paired, "BATL1").isNull());
    }

    void storedEnergyLimitsResponse()
    {
        // 0.5 MWh lasts through 60 s at 30 MW.
        const Report report = caseOf(R"(
system.demand_mw = 0
contingency = [{name = "Trip", direction = "raise", size_mw = 100, floor = [[0, 49.5]]}]
unit = [{name = "Mass", inertia_mws = 5000, must_run = true}, {name = "Battery", energy = [[100, 50]], storage_mwh = 9, stored_mwh = 0.5}]
response = [{name = "Cheap", unit = "Battery", direction = "raise", max_mw = 100, price = 1, profile = [[0, 1]]},
            {name = "Dear", direction = "raise", max_mw = 100, price = 9, profile = [[0, 1]]}])");
        CHECK_NEAR(report.json["responses"][0]["enabled_mw"].toDouble(), 30, 1e-6);
    }

    void paysInertiaWhatTheRateLimitMakesItWorth()
    {
        // 100 MW at 1 Hz/s needs 2,500 MWs. Each MWs of steam brings 0.01 MW that costs $60/MWh too much.
        const std::vector<SmallMarketUnit> units{{.name = "STEAM", .energy = "100@70", .energyMw = 50},
                                                 {.name = "WIND", .energy = "500@10", .energyMw = 150}};
        const QString loss =
            QString(slightLoss).replace("size_mw = 10", "size_mw = 100\nrate_limit_hz_per_s = 1");
        const QString table =
            writeScratch("day/inertia.csv", "DUID;Inertia (MWs);min_pct\nSTEAM;5000;50\nGONE;1;\n");
        const Report report = dayOf(units, 2, loss, {{"inertia-table", table}});
        CHECK_NEAR(report.json["intervals"][0]["inertia_price"].toDouble(), 0.6, 1e-6);
        CHECK_NEAR(unitIn(report, "STEAM")["inertia_dollars"].toDouble(), 2 * 0.6 * 2500 / 12, 1e-6);
        CHECK_NEAR(unitIn(report, "STEAM")["whole"]["inertia_dollars"].toDouble(), 0, 1e-6);
        CHECK_CONTAINS(report.findings.front(),
                       "disagree: the inertia of all regions earns $250 at linear prices, but $0.00");
        CHECK_CONTAINS(joined(report.warnings), "match no unit or technology in the files: GONE");

        const Report aided = dayOf(units, 2, loss + "[[unit]]\nname = \"Flywheel\"\ninertia_mws = 3000\n",
                                   {{"inertia-table", table}});
        CHECK_CONTAINS(aided.conditions, "from $250 to $0.00");
        const Report appended = dayOf(
            units, 1, loss + heavyPlant + "[[plant]]\nname = \"Mine\"\nunits = \"steam\"\ninertia_s = 20\n");
        QCOMPARE(unitIn(appended, "STEAM")["inertia_mws"], 2000);

        const Report opened = runOn("market", {}, report.links.front().changes);
        CHECK_NEAR(opened.json["cost_per_h"].toDouble(), 25 * 70 + 175 * 10, 1e-6);
        CHECK_CONTAINS(opened.conditions, "Inertia earns $1,500 an hour at these prices, but $0 if");
        CHECK_FAILS(dayOf(units, 2, loss), "No interval can be made secure");
        CHECK_FAILS(
            dayOf(units, 2, loss,
                  {{"inertia-table", writeScratch("day/bad.csv", "DUID,inertia_s\nSTEAM,4\nWIND,-1\n")}}),
            "bad.csv, line 3");
        CHECK_FAILS(dayOf(units, 2, loss + "[[unit]]\nname = \"WIND\"\n"), "already a unit called");
    }

    void theMandateExemptsNobody()
    {
        for (const double wear : {0.0, 4.0}) {
            const Report report = caseOf(windAndSteam.arg(wear), {{"compare", "on"}});
            CHECK_NEAR(report.json["mandate"]["cost_per_h"].toDouble() - report.json["cost_per_h"].toDouble(),
                       90 * (70 + wear), 1e-6);
        }
    }

    void drawsALimitThatBindsLate()
    {
        const Report report = caseOf(QString(windAndSteam)
                                         .replace("floor = [[0, 49.5]]", "band = \"separation\"")
                                         .replace("price = 0", "price = 5")
                                         .arg(0));
        const Figure& figure = figureIn(report, "frequency");
        QVERIFY(figure.x.logarithmic && figure.x.range.value_or(Interval()).most > 600);
        const auto& mark = std::get<Points>(figure.layers.back());
        QCOMPARE(mark.x.front(), 600);
        CHECK_NEAR(mark.y.front(), 49.85, 1e-4);
    }

    SLOW void clearsARealRegionAndItsIntervalsOpenAsCases()
    {
        NEEDS_FIELD_DATA();
        const Report report = runOn("market", {},
                                    {{"files", fieldPath("nem-2022-01-01")},
                                     {"region", "SA1"},
                                     {"to", "00:30"},
                                     {"show-interval", "00:20"}});
        QCOMPARE(report.json["intervals"].toArray().size(), 6);
        QCOMPARE(report.undermining, QStringList());
        // AEMO's DISPATCHREGIONSUM gives 1,165.84 MW of dispatchable generation and no dispatchable load at
        // 00:05.
        const Report first =
            runOn("market", {}, {{"files", fieldPath("nem-2022-01-01")}, {"region", "sa"}, {"to", "00:05"}});
        double suppliedMwh = 0;
        for (const QJsonValue unit : first.json["units"].toArray())
            suppliedMwh += unit["energy_mwh"].toDouble();
        CHECK_NEAR(12 * suppliedMwh, 1165.84, 0.01);
        CHECK_NEAR(runOn("market", {}, report.links.front().changes).json["cost_per_h"].toDouble(),
                   report.json["intervals"][3]["cost_per_h"].toDouble(), 0.01);
    }
};

FCAS_TEST_SUITE(MarketDayTest)

} // namespace fcas::testing

#include "MarketDayTest.moc"
