#include "tests/support/Offers.h"

#include "core/nem/InventedDay.h"
#include "tests/app/WindowDriver.h"
#include "tests/support/Archives.h"

#include <QAbstractItemModel>
#include <QTabBar>
#include <QTableView>

namespace fcas::testing {
namespace {

QString hourOfOffers()
{
    return folderOf(offerFilesOf(nem::inventedDay({.intervals = 12})));
}

void followLink(WindowDriver& ui, const QString& start)
{
    for (const Link& link : std::vector(ui.view().report()->links)) {
        if (link.label.startsWith(start))
            ui.click(link.label);
    }
    ui.settle();
}

} // namespace

class OffersPageTest : public QObject {
    Q_OBJECT

private slots:
    void tradesAPriceAndADiscountWithFleetError()
    {
        WindowDriver ui;
        ui.drop({hourOfOffers()});
        QCOMPARE(ui.session().scenario().study->command, "replay");
        QCOMPARE(ui.json()["compared"].toInt(), 12 * 8);
        ui.type("add-offer", "50 MW @ 0.01");
        ui.settle();
        QVERIFY(ui.json()["what_if_cost_dollars"].toDouble() < ui.json()["cost_dollars"].toDouble());

        const QString price = ui.view().report()->cards[1].value;
        followLink(ui, "Value a fleet's metering");
        QCOMPARE(ui.session().scenario().study->command, "fleet");
        CHECK_NEAR(ui.session().scenario().settings.text("price").section(' ', 0, 0).toDouble(),
                   price.mid(1).toDouble(), 1e-9);
        const QString discount = ui.view().report()->cards[2].value;
        followLink(ui, "Price this discount");
        QCOMPARE(ui.session().scenario().study->command, "replay");
        CHECK_NEAR(ui.session().scenario().settings.text("discount").section('=', 1).chopped(1).toDouble(),
                   discount.chopped(1).toDouble(), 1e-9);
        QCOMPARE(ui.json()["compared"].toInt(), 12 * 8);
    }

    void goesFromOffersToADayAndOnToOneCase()
    {
        WindowDriver ui;
        ui.drop({hourOfOffers()});
        followLink(ui, "Clear the inertia market");
        QCOMPARE(ui.json()["intervals"].toArray().size(), 12);
        ui.click("edit");
        const auto* tabs = ui.page().findChild<QWidget*>("caseProblem")->parentWidget()->findChild<QTabBar*>();
        QCOMPARE(tabs->tabText(tabs->currentIndex()), "Assumed plant");
        // The second row is that of steam plant, and its second column is its inertia in seconds.
        QAbstractItemModel* plant = tabs->parentWidget()->findChild<QTableView*>()->model();
        QVERIFY(plant->setData(plant->index(1, 1), "9"));
        ui.settle();
        for (const QJsonValue unit : ui.json()["units"].toArray())
            QVERIFY(unit["name"] != "COAL1" || unit["inertia_mws"] == 9 * 500);
        CHECK_CONTAINS(ui.session().scenario().settings.text("case"), "inertia_s = 9");

        ui.pick("show-interval", "2024-07-01 00:20");
        ui.settle();
        const double costPerH = ui.json()["intervals"][3]["cost_per_h"].toDouble();
        followLink(ui, "Open 2024-07-01 00:20");
        CHECK_NEAR(ui.json()["cost_per_h"].toDouble(), costPerH, 0.01);
        ui.drop({hourOfOffers()});
        QCOMPARE(ui.json()["intervals"].toArray().size(), 12);
    }

    void savesBothStudiesInBundlesThatNeedNoFiles()
    {
        for (const QString command : {"replay", "market"}) {
            const QString folder = hourOfOffers();
            const Process first =
                runFcas({command, folder, "--json", "--save", scratchPath(command + ".fcasz")});
            QVERIFY2(first.exitCode == 0, qPrintable(first.err));
            QVERIFY(QDir(folder).removeRecursively());
            QCOMPARE(runFcas({"run", scratchPath(command + ".fcasz"), "--json"}).json()["studies"][0]["units"],
                     first.json()["units"]);
        }
    }
};

FCAS_TEST_SUITE(OffersPageTest)

} // namespace fcas::testing

#include "OffersPageTest.moc"
