#include "tests/support/Testing.h"
#include "tests/support/WindowDriver.h"
#include "widgets/market/CaseEditor.h"

#include <QLineEdit>
#include <QTabBar>
#include <QTableView>

using namespace fcas;
using namespace fcas::testing;

namespace {

void typeInCell(WindowDriver& ui, const QString& tab, int row, const QString& heading, const QString& text)
{
    auto* editor = ui.window.findChild<market::CaseEditor*>();
    auto* tabs = editor->findChild<QTabBar*>();
    for (int index = 0; index < tabs->count(); ++index) {
        if (tabs->tabText(index) == tab)
            tabs->setCurrentIndex(index);
    }
    auto* table = editor->findChild<QTableView*>();
    int column = 0;
    while (table->model()->headerData(column, Qt::Horizontal) != heading)
        ++column;
    table->setCurrentIndex(table->model()->index(row, column));
    QTest::keyClick(table, Qt::Key_F2);
    QLineEdit* cell = table->findChildren<QLineEdit*>().last();
    QTest::keyClicks(cell, text);
    QTest::keyClick(cell, Qt::Key_Return);
    ui.settle();
}

double cost(const WindowDriver& ui)
{
    return ui.json()["cost_per_h"].toDouble();
}

} // namespace

class MarketPageTest : public QObject {
    Q_OBJECT

private slots:
    void aCaseIsOpenedEditedUndoneAndSaved()
    {
        WindowDriver ui;
        ui.drop({casePath("market/one-ramp.toml")});
        CHECK_NEAR(cost(ui), 9000, 0.9);
        ui.click("edit");
        typeInCell(ui, "Responses", 0, "Profile (s, output)", "0, 0; 20, 1");
        CHECK_NEAR(cost(ui), 18'000, 1.8);
        typeInCell(ui, "Responses", 0, "Most (MW)", "-5");
        CHECK_CONTAINS(ui.notice("caseProblem"), "cannot be negative");
        ui.click("saveCase");
        ui.answerFileDialog(scratchPath("edited.toml"));
        CHECK_NEAR(runFcas({"market", scratchPath("edited.toml"), "--json"}).json()["cost_per_h"].toDouble(),
                   18'000, 1.8);
        ui.trigger("undo");
        ui.settle();
        CHECK_NEAR(cost(ui), 9000, 0.9);

        typeInCell(ui, "Responses", 0, "Most (MW)", "100");
        CHECK_CONTAINS(ui.notice("error"), "infeasible");
        ui.click("addRow");
        typeInCell(ui, "Responses", 1, "Most (MW)", "1000");
        CHECK_NEAR(cost(ui), 0, 1e-6);
    }

    void renamingAUnitKeepsItsOffers()
    {
        WindowDriver ui;
        ui.chooseStudy("market");
        const double before = cost(ui);
        ui.click("edit");
        typeInCell(ui, "Units", 1, "Name", "Old \"<b>\" Power");
        QVERIFY(ui.session().isCurrent());
        QCOMPARE(ui.json()["units"][1]["name"], "Old \"<b>\" Power");
        QCOMPARE(cost(ui), before);
    }

    void theImbalanceStudySetsTheNormalBandRequirement()
    {
        WindowDriver ui;
        ui.chooseStudy("imbalance");
        const double requiredMw = ui.json()["normal_band_requirement_mw"].toDouble();
        QVERIFY(requiredMw > 10);
        ui.click(ui.view().report()->links.front().label);
        ui.settle();
        QCOMPARE(ui.json()["reserves"][0]["enabled_mw"], requiredMw);
    }
};

FCAS_TEST_SUITE(MarketPageTest)
#include "MarketPageTest.moc"
