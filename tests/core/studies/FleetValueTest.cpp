#include "core/studies/fleet/SimulatedEvent.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// 200 sites of 5 kW, with faultless meters.
Report onTheRampWith(SettingChanges changes)
{
    changes.insert(changes.begin(), {{"sites", "200"},
                                     {"aggregation", "rounded"},
                                     {"gain-error", "0%"},
                                     {"intervals", "1s"},
                                     {"trials", "4000"}});
    return runExample("fleet", "ramp", changes);
}

double dollarsIn(const Report& report, const QString& what, int cell = 0)
{
    return report.json["cells"][cell]["value"][what + "_dollars_per_year"].toDouble(missing);
}

QString priceFile()
{
    return writeScratch(
        "fcas-prices.csv",
        "C,X\nI,DISPATCH,PRICE,1,SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,RAISE6SECRRP,LOWER6SECRRP\n"
        "D,DISPATCH,PRICE,1,2022/01/01 00:05:00,SA1,0,90,4,1\n"
        "D,DISPATCH,PRICE,1,2022/01/01 00:10:00,SA1,0,90,20,2\n"
        "D,DISPATCH,PRICE,1,2022/01/01 00:10:00,SA1,1,90,900,900\n"
        "D,DISPATCH,PRICE,1,2022/01/01 00:05:00,SA1,0,90,4,1\n"
        "D,DISPATCH,PRICE,1,2022/01/01 00:05:00,VIC1,0,90,7,3\n");
}

QString twoGroups(const QString& first, const QString& second)
{
    return "[[group]]\nname = 'First'\nshare = '50%'\n" + first +
           "\n[[group]]\nname = 'Second'\nshare = '50%'\n" + second;
}

} // namespace

class FleetValueTest : public QObject {
    Q_OBJECT

private slots:
    /// The bias is the published 11.679%. A site's error is uniform over 50 phases that are 20 ms apart.
    void anErrorIsWorthItsShareOfThePayment()
    {
        const Report report = onTheRampWith({{"price", "$12"}, {"hours", "5000"}, {"judge", "energy"}});
        const double sd = 0.02 * std::sqrt((50 * 50 - 1) / 12.0) / 4.11 / std::sqrt(200);
        const double p95 = 0.11679 + 1.645 * sd;
        QCOMPARE(dollarsIn(report, "payment"), 60'000);
        CHECK_NEAR(dollarsIn(report, "bias"), 60'000 * 0.11679, 60'000 * 4 * sd / std::sqrt(4000));
        CHECK_NEAR(dollarsIn(report, "p95"), 60'000 * p95, 60'000 * 0.2 * sd);
        CHECK_NEAR(dollarsIn(report, "discount"), 60'000 * p95 / (1 + p95), 60'000 * 0.2 * sd);
        for (const char* assumption : {"1 MW", "5,000 hours", "$12", "energy error"})
            CHECK_CONTAINS(figureIn(report, "value-bars").note, assumption);
        CHECK_NEAR(dollarsIn(onTheRampWith({{"price", "12"}, {"enabled", "500kW"}}), "payment"), 6 * 8760,
                   1e-6);
        QVERIFY(std::isnan(dollarsIn(onTheRampWith({}), "bias")));
        CHECK_CONTAINS(report.findings.at(1), "over-credits it by $7,0");
        CHECK_CONTAINS(onTheRampWith({{"price", "12"}, {"aggregation", "truncated"}}).findings.at(1),
                       "no bias");
    }

    void creditIsValuedIfAServiceIsChosen()
    {
        const Report report = onTheRampWith({{"price", "10"}, {"service", "fast"}});
        QCOMPARE(report.json["value"]["error"], "credit");
        CHECK_NEAR(dollarsIn(report, "bias"), 876 * report.json["cells"][0]["credit"]["mean_pct"].toDouble(),
                   1e-6);
    }

    /// The trapezoid rule on truncated stamps reads half an interval less 10 ms too little, out of 4.1 s.
    void theCheapestIntervalIsFoundAtAnyPrice()
    {
        const std::array intervalsS{0.1, 0.5, 1.0};
        const std::array meterDollars{100.0, 40.0, 30.0};
        QSet<double> answers;
        for (const double price : {1.0, 8.0, 40.0}) {
            const Report report = onTheRampWith({{"price", QString::number(price)},
                                                 {"rule", "trapezoid"},
                                                 {"aggregation", "truncated"},
                                                 {"intervals", "100ms,500ms,1s"},
                                                 {"judge", "energy"},
                                                 {"meter-cost", "100ms=100,500ms=40,1s=30"}});
            std::vector<double> totals;
            for (int cell = 0; const double intervalS : intervalsS) {
                totals.push_back(200 * meterDollars.at(totals.size()) +
                                 8760 * price * (intervalS / 2 - 0.01) / 4.1);
                CHECK_NEAR(dollarsIn(report, "total_cost", cell++), totals.back(), 8760 * price * 5e-4);
            }
            const double cheapestMs =
                1000 *
                intervalsS.at(static_cast<std::size_t>(std::ranges::min_element(totals) - totals.begin()));
            QCOMPARE(report.json["value"]["cheapest_interval_ms"].toDouble(), cheapestMs);
            QCOMPARE(report.findings.join(' ').contains("It is not accurate enough"), cheapestMs > 100);
            answers << cheapestMs;
        }
        QCOMPARE(answers.size(), 3);
    }

    END_TO_END void theRuleForSeveralEventsIsValuedOnlyAtOnePrice()
    {
        const auto over = [](double secondHz, const QStringList& price) {
            const auto hertz = [=](double t) {
                return 50 - 0.6 * std::exp(-std::pow((t - 30) / 8, 2)) +
                       secondHz * std::exp(-std::pow((t - 130) / 1.2, 2));
            };
            return runFcas(QStringList{"fleet",
                                       writeScratch("two-events.csv", csvOf(*recordingOf(hertz, {}, 200))),
                                       "--vary", "event=all", "--length", "3s", "--reference", "actual",
                                       "--sites", "200", "--intervals", "100ms,1s", "--aggregation",
                                       "truncated", "--meter-cost", "100ms=100,1s=10", "--json"} +
                           price);
        };
        const QJsonObject json = over(-0.4, {"--price", "10"}).json();
        const QString said = json["findings"].toVariant().toStringList().join(' ');
        const double discountPct = json["proposed_rule"][0]["discount_at_1_mw_pct"].toDouble();
        CHECK_CONTAINS(said, QString("At 100 ms, the discount that covers every run costs $%1 a year")
                                 .arg(std::lround(876 * discountPct)));
        CHECK_CONTAINS(said, "It is not accurate enough for this fleet. The cheapest that passes is 100 ms");
        CHECK_CONTAINS(over(0.4, {"--price-file", priceFile(), "--region", "SA1"}).err, "priced differently");
        CHECK_CONTAINS(
            runFcas({"fleet", "--ramp", "--aggregation", "rounded", "--vary", "price=5,10", "--json"})
                .json()["answer"]
                .toString(),
            "value of the bias");
        QVERIFY(!runFcas({"fleet", "--ramp", "--vary", "inertia=100GWs,20GWs"}).out.contains("lowest inertia"));
    }

    void whatIsTooCloseToCallIsNotSaidToFail()
    {
        const Report report = onTheRampWith(
            {{"aggregation", "truncated"}, {"share", "100%"}, {"price", "10"}, {"meter-cost", "1s=15"}});
        QCOMPARE(tableIn(report, "value").text(0, 1), "Too close to call");
        for (const Card& card : report.cards)
            QVERIFY2(!cardSentence(card).contains("fails") && card.value != "None passes",
                     qPrintable(cardSentence(card)));
    }

    void metersWithoutACostAreNamed()
    {
        const Report report = onTheRampWith(
            {{"fleet", twoGroups("interval = '100ms'", {})}, {"price", "10"}, {"meter-cost", "1s=15"}});
        QCOMPARE(dollarsIn(report, "metering"), 1500);
        CHECK_CONTAINS(report.undermining.join(' '), "no metering cost for 100 ms");
    }

    void aPriceFileGivesTheMeanOfItsServiceAndRegion()
    {
        const auto priceWith = [](SettingChanges changes) {
            changes.push_back({"price-file", priceFile()});
            const Report report = onTheRampWith(changes);
            return report.json["value"]["price_dollars_per_mw_h"].toDouble(missing);
        };
        QCOMPARE(priceWith({{"region", "SA1"}}), 12);
        QCOMPARE(priceWith({{"region", "vic"}}), 7);
        QCOMPARE(priceWith({{"region", "SA1"}, {"price-of", "lower6sec"}}), 1.5);
        QVERIFY(std::isnan(priceWith({})));
        CHECK_FAILS(priceWith({{"region", "QLD1"}}), "SA1 and VIC1");
        CHECK_FAILS(priceWith({{"region", "SA1"}, {"price-of", "raise5min"}}), "no price for the service");
        CHECK_FAILS(priceWith({{"region", "SA1"}, {"price", "3"}}), "not both");
        CHECK_CONTAINS(onTheRampWith({{"price-file", priceFile()}, {"region", "SA1"}}).undermining.join(' '),
                       "less than a year");
        CHECK_FAILS(
            onTheRampWith(
                {{"price-file",
                  writeScratch("energy.csv", "REGION,SETTLEMENTDATE,RRP\nSA1,2020/03/05 00:00:00,35.5\n")}}),
            "holds no FCAS prices");
    }

    void realPricesHaveTheMeanThatTheirColumnHas()
    {
        NEEDS_FIELD_DATA();
        const QString path = fieldPath("nem-2022-01-01/DISPATCHPRICE.csv");
        const QByteArrayList lines = readBytes(path).replace('\r', "").replace('"', "").split('\n');
        const QByteArrayList headings = lines.front().split(',');
        std::vector<double> prices;
        for (const QByteArray& line : lines) {
            if (const QByteArrayList cells = line.split(','); cells.contains("NSW1"))
                prices.push_back(cells.at(headings.indexOf("RAISE6SECRRP")).toDouble());
        }
        const Report report = onTheRampWith({{"price-file", path}, {"region", "NSW1"}});
        CHECK_NEAR(report.json["value"]["price_dollars_per_mw_h"].toDouble(),
                   std::accumulate(prices.begin(), prices.end(), 0.0) / static_cast<double>(prices.size()),
                   1e-9);
    }

    void aShortfallIsNeverCalledAMeteringError()
    {
        for (const char* unavailable : {"5%", "20%", "60%"}) {
            const SettingChanges changes{
                {"aggregation", "truncated"}, {"unavailable", unavailable}, {"price", "10"}};
            const Report counted = onTheRampWith(changes);
            CHECK_CONTAINS(counted.findings.front(), "shortfall in delivery, not a metering error");
            CHECK_CONTAINS(counted.source, "not a metering error");
            CHECK_CONTAINS(figureIn(counted, "value-bars").note, "include the shortfall");
            SettingChanges apart = changes;
            apart.push_back({"reference", "delivered"});
            const Report metering = onTheRampWith(apart);
            CHECK_CONTAINS(metering.findings.front(), "1 s sampling is accurate enough");
            CHECK_NEAR(metering.json["cells"][0]["energy"]["mean_pct"].toDouble(), 0, 0.05);
        }
    }

    /// An outage matters only if it is common enough to reach the 5% of trials that may fail, and large enough.
    void anOutageIsBlamedOnlyWhenItIsTheCause()
    {
        for (const int chancePct : {1, 10, 50}) {
            for (const int sharePct : {1, 10, 80}) {
                const QString answer = onTheRampWith({{"aggregation", "truncated"},
                                                      {"reference", "delivered"},
                                                      {"outage-chance", QString("%1%").arg(chancePct)},
                                                      {"outage-share", QString("%1%").arg(sharePct)}})
                                           .findings.front();
                QVERIFY2(answer.contains("outages") == (chancePct > 5 && sharePct > 2), qPrintable(answer));
            }
        }
        const Report biased = onTheRampWith({{"outage-chance", "1%"}, {"outage-share", "90%"}});
        QVERIFY2(!biased.findings.front().contains("outages"), qPrintable(biased.findings.front()));
        CHECK_CONTAINS(biased.findings.at(1), "sample timing");
    }

    void theGroupThatIsNamedIsTheOneAtFault()
    {
        std::mt19937 random(5);
        const QStringList biases{"meter = 'average'", "loss = '20%'\nlost-fill = 'zero'",
                                 "outage-chance = '100%'\noutage-share = '30%'"};
        const QStringList scatters{"shared = 'phase'", "gain-error = '40%'", "load-drift = '1kW'"};
        for (int round = 0; round < 18; ++round) {
            const bool isFirst = random() % 2 == 0;
            const bool isBias = round % 2 == 0;
            const QString fault = (isBias ? biases : scatters)[round % 3];
            // A long delay is a shortfall, and must not be taken for the fault.
            const QString sound = QString("delay = '%1ms'").arg(100 * (random() % 8));
            const QString said =
                onTheRampWith({{"aggregation", "truncated"},
                               {"trials", "500"},
                               {"fleet", isFirst ? twoGroups(fault, sound) : twoGroups(sound, fault)}})
                    .findings.filter(isBias ? "more metering bias than" : "adds most to")
                    .join(' ');
            CHECK_CONTAINS(said, isFirst ? "First" : "Second");
            QVERIFY2(!said.contains(isFirst ? "Second" : "First"), qPrintable(said));
        }
        QVERIFY(onTheRampWith({{"fleet", twoGroups({}, {})}}).findings.filter("adds most to").isEmpty());
    }

    void aSimulatedEventFollowsTheSwingEquation()
    {
        for (const auto& [inertiaMws, lostMw] :
             {std::pair{100'000.0, 750.0}, {20'000.0, 400.0}, {50'000.0, -600.0}}) {
            fleet::FleetSettings grid;
            grid.inertiaMws = inertiaMws;
            grid.contingencyMw = lostMw;
            const Recording governed = fleet::simulateEvent(grid, Job());
            QVERIFY(governed.synthetic);
            CHECK_NEAR(governed.frequency().at(29.98), 50, 1e-9);
            const double rocof = -50 * lostMw / (2 * inertiaMws);
            CHECK_NEAR((governed.frequency().at(30.04) - governed.frequency().at(30.02)) / 0.02, rocof,
                       0.01 * std::abs(rocof));
            // Load relief gives 200 MW/Hz, and the governors 3,000 MW/Hz beyond their deadband.
            CHECK_NEAR(governed.frequency().at(119), 50 - std::copysign((std::abs(lostMw) + 45) / 3200, lostMw),
                       0.001);

            grid.governorGainMwPerHz = 0;
            const Recording bare = fleet::simulateEvent(grid, Job());
            for (const double afterS : {1.0, 5.0, 30.0})
                CHECK_NEAR(bare.frequency().at(30 + afterS),
                           50 + lostMw / 200 * std::expm1(-afterS * 200 * 25 / inertiaMws), 0.003);
        }
        CHECK_FAILS(runExample("fleet", "simulated", {{"contingency", "20MW"}}),
                    "never leaves the normal band");
        CHECK_FAILS(runExample("fleet", "simulated", {{"contingency", "9000MW"}, {"governor-gain", "0"}}),
                    "collapses");
    }

    END_TO_END void theMapOfInertiaAgreesWithEachEventRunByItself()
    {
        const QStringList flags{"fleet", "--example",   "simulated",      "--sites",
                                "200",   "--intervals", "100ms,500ms,1s", "--json"};
        const QJsonObject sweep =
            runFcas(flags + QStringList{"--vary", "inertia=100GWs,20GWs", "--vary", "contingency=400MW,1200MW",
                                        "--out", scratchPath("map"), "--format", "svg"})
                .json();
        const auto slowestMs = [&](const QString& inertia) {
            double slowest = 1000;
            for (const char* size : {"400MW", "1200MW"}) {
                double own = 0;
                for (const QJsonValue rule :
                     runFcas(flags + QStringList{"--inertia", inertia, "--contingency", size})
                         .json()["proposed_rule"]
                         .toArray()) {
                    if (rule["aggregation"] == "truncated" && rule["least"]["high_sites"].isDouble())
                        own = std::max(own, rule["interval_ms"].toDouble());
                }
                slowest = std::min(slowest, own);
            }
            return slowest;
        };
        QVERIFY(slowestMs("100GWs") > slowestMs("20GWs"));
        CHECK_CONTAINS(sweep["findings"][1].toString(), "100 GWs or more, and first fails at 20 GWs");
        CHECK_OPENS(scratchPath("map"));
        CHECK_CONTAINS(readBytes(scratchPath("map/fleet-sampling-map.svg")), "Synthetic");
    }
};

FCAS_TEST_SUITE(FleetValueTest)
#include "FleetValueTest.moc"
