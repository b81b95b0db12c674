#include "tests/app/WindowDriver.h"
#include "tests/support/Testing.h"
#include "widgets/report/TableView.h"

#include <QTableView>

using namespace fcas;
using namespace fcas::testing;

class MeteringPagesTest : public QObject {
    Q_OBJECT

private slots:
    void theGridIsResizedAndARecordingMetered()
    {
        WindowDriver ui;
        ui.chooseStudy("mileage");
        ui.type("stations", "7");
        ui.settle();
        QCOMPARE(ui.json()["stations"].toArray().size(), 7);
        ui.drop({writeScratch("station.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)))});
        ui.type("capacity", "10");
        ui.settle();
        CHECK_NEAR(ui.json()["mileage"].toDouble(), 0.5, 1e-9);
        CHECK_NEAR(ui.json()["net_mileage_mw"].toDouble(), 5, 1e-9);
    }

    void aFileWithNoFrequencyOpensToItsMileage()
    {
        WindowDriver ui;
        ui.drop({writeScratch("signal.csv", "t,monday,tuesday\n0,0,0\n2,1,0.5\n4,-1,0\n")});
        QCOMPARE(ui.session().scenario().study->command, "mileage");
        CHECK_NEAR(ui.json()["stations"][0]["mileage"].toDouble(), 3, 1e-12);
    }

    void thePapersClaimsAreCountedOverSeeds()
    {
        WindowDriver ui;
        ui.chooseStudy("mileage");
        ui.type("stations", "5");
        ui.type("length", "30s");
        ui.settle();
        ui.click(ui.view().report()->links.front().label);
        ui.settle();
        QCOMPARE(ui.json()["claims"].toArray().size(), 8);
        QCOMPARE(ui.json()["claims"][7]["seeds"], 40);
    }

    void theImbalancesPeriodIsDragged()
    {
        WindowDriver ui;
        ui.chooseStudy("imbalance");
        ui.type("to", "3000s");
        ui.settle();
        ui.drag("frequency", 3000, 5000);
        ui.settle();
        CHECK_NEAR(ui.json()["to_s"].toDouble(), 5000, 30);
    }

    void aPriceScalesFrequencyPerformancePayments()
    {
        WindowDriver ui;
        ui.chooseStudy("fpp");
        const double before = ui.json()["residual"]["payment_dollars"].toDouble();
        ui.type("price", "30");
        ui.pick("show-unit", "Wind farm");
        ui.settle();
        CHECK_NEAR(ui.json()["residual"]["payment_dollars"].toDouble(), 3 * before, 1e-9);
        ui.chooseTab("Traces");
        CHECK_CONTAINS(ui.figure("deviation").figure()->title, "Wind farm");
    }

    void aClickOnOneOfTheWorstHalfHoursOpensIt()
    {
        WindowDriver ui;
        ui.chooseStudy("settle");
        ui.chooseTab("Worst half hours");
        auto* table = ui.view().section()->tables().front()->findChild<QTableView*>();
        const QModelIndex third = table->model()->index(2, 0);
        const QString ending = third.data().toString().right(5);
        QVERIFY(ui.figure("half-hour-price").figure()->x.categories.back() != ending);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(third).center());
        ui.settle();
        QCOMPARE(ui.figure("half-hour-price").figure()->x.categories.back(), ending);
    }

    void droppedFilesAreSortedIntoPricesAndScada()
    {
        QByteArray prices = "time,North price,South price\n";
        QByteArray scada = "time,A,B\n";
        for (int minute = 0; minute <= 30; minute += 5) {
            const QByteArray stamp = "2020-01-01 00:" + QByteArray::number(100 + minute).mid(1);
            prices += stamp + ",10,30\n";
            scada += stamp + ",2,8\n";
        }
        WindowDriver ui;
        ui.chooseStudy("settle");
        ui.drop({writeScratch("one.csv", scada)});
        CHECK_CONTAINS(ui.notice("error"), "Both prices and SCADA");
        ui.drop({writeScratch("two.csv", prices)});
        QCOMPARE(ui.view().report()->findings.front(), "Is the power in W, kW or MW?");
        QVERIFY(!ui.json().contains("dollars"));
        ui.click("MW");
        ui.settle();
        QCOMPARE(ui.view().report()->findings.front(), "Which region is A in?");
        QVERIFY(!ui.json().contains("dollars"));
        ui.click("North price");
        ui.settle();
        CHECK_NEAR(ui.json()["dollars"]["five_minute"].toDouble(), 10, 1e-9);
        ui.pick("region", "South");
        ui.pick("unit", "All");
        CHECK_NEAR(ui.json()["dollars"]["five_minute"].toDouble(), 150, 1e-9);
    }
};

FCAS_TEST_SUITE(MeteringPagesTest)
#include "MeteringPagesTest.moc"
