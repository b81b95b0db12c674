#include "core/studies/fleet/groups/FleetFile.h"
#include "tests/app/WindowDriver.h"

#include <QClipboard>
#include <QLineEdit>
#include <QTableView>

using namespace fcas;
using namespace fcas::testing;

namespace {

void typeInGroup(WindowDriver& ui, int row, const QString& heading, const QString& text)
{
    auto* table = ui.window.findChild<QTableView*>("fleetGroups");
    int column = 0;
    while (column < 100 && !table->model()->headerData(column, Qt::Horizontal).toString().startsWith(heading))
        ++column;
    table->setCurrentIndex(table->model()->index(row, column));
    QTest::keyClick(table, Qt::Key_F2);
    QLineEdit* cell = table->findChildren<QLineEdit*>().last();
    QTest::keyClicks(cell, text);
    QTest::keyClick(cell, Qt::Key_Return);
    flushEvents();
    ui.settle();
}

double meanRatingKw(const WindowDriver& ui)
{
    return 1000 * ui.json()["rating_mw"].toDouble();
}

QString eventFile()
{
    return writeScratch("fleet-editor/event.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)));
}

} // namespace

class FleetEditorTest : public QObject {
    Q_OBJECT

private slots:
    void aNewcomerGetsFromAnEventToDollars()
    {
        WindowDriver ui;
        ui.drop({writeScratch("fleet-editor/dip.csv", csvOf(*recordingOf(checkFrequencyHz)))});
        ui.click("edit");
        QGuiApplication::clipboard()->setText("Group\tSites\tRating (kW)\nHomes\t300\t4\nShops\t100\t8\n");
        ui.click("pasteGroups");
        ui.settle();
        CHECK_NEAR(meanRatingKw(ui), 5, 1e-9);
        QVERIFY(ui.page().findChild<QWidget*>("price")->isVisible());
        ui.type("price", "10");
        ui.settle();
        CHECK_CONTAINS(ui.view().report()->cards.back().context, "$87,600 paid to 200 sites");
        ui.chooseTab("Value in dollars");
        QVERIFY(ui.figure("value-bars").isVisible());
        ui.type("meter-cost", "50ms=120, 1s=15");
        ui.settle();
        ui.chooseTab("Total cost");
        QVERIFY(ui.figure("total-cost").isVisible());
        ui.chooseTab("By group");
        QVERIFY(ui.figure("group-bars").isVisible());
    }

    void theWalkThroughGivesInTheWindowWhatItQuotes()
    {
        WindowDriver ui;
        ui.chooseStudy("frequency");
        ui.pick("side", "Low frequency");
        ui.settle();
        // The filter counts even if Enter is forgotten.
        auto* depth = ui.page().findChild<QWidget*>("deeper-than")->focusProxy();
        depth->setFocus();
        QTest::keyClick(depth, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(depth, "0.25 Hz");
        ui.click("Send 8 events to Fleet error");
        ui.settle();
        ui.click("edit");
        ui.click("exampleFleet");
        ui.type("intervals", "50 ms, 200 ms, 1 s");
        ui.settle();
        // No interval under study can make up for a group that stays too slow for the rule set.
        CHECK_CONTAINS(ui.view().report()->findings.front(), "In all 7 runs, with 60% of sites at 200 ms, 1 s");
        QCOMPARE(ui.json()["proposed_rule"][0]["rule_set"]["allowed"], false);

        typeInGroup(ui, 0, "Fixed interval", "\b");
        QCOMPARE(ui.json()["proposed_rule"][0]["rule_set"]["allowed"], true);
        ui.type("price", "10");
        ui.type("meter-cost", "50ms=60, 200ms=25, 1s=10");
        ui.settle();
        const QString page = readBytes(FCAS_SOURCE_DIR "/resources/docs/walk-through.md");
        const ReportPtr report = ui.view().report();
        CHECK_CONTAINS(page, "> " + report->findings.front());
        CHECK_CONTAINS(page, report->cards[2].value + " a year, and");
        CHECK_CONTAINS(page, "saves it " + report->cards[3].value);
        QCOMPARE(ui.openSection(), "Value in dollars");
        ui.click("Price this discount in the FCAS market");
        ui.settle();
        QCOMPARE(ui.session().scenario().settings.text("discount"), "aggregators=0.37%");
    }

    void groupsAreEditedUndoneSavedAndOpened()
    {
        WindowDriver ui;
        ui.click("edit");
        ui.click("exampleFleet");
        ui.settle();
        CHECK_NEAR(meanRatingKw(ui), 6.36, 1e-9);
        typeInGroup(ui, 1, "Rating", "20");
        CHECK_NEAR(meanRatingKw(ui), 9.36, 1e-9);
        typeInGroup(ui, 1, "Rating", "lots");
        CHECK_CONTAINS(ui.notice("fleetProblem"), "lots");
        ui.click("saveFleet");
        ui.answerFileDialog(scratchPath("fleet-editor/saved.toml"));
        typeInGroup(ui, 0, "Share", "10");
        CHECK_CONTAINS(ui.notice("error"), "add up to 50%");
        ui.click("scaleShares");
        ui.settle();
        CHECK_NEAR(meanRatingKw(ui), 0.2 * 5 + 0.6 * 20 + 0.2 * 3.6, 1e-9);
        ui.click("addGroup");
        ui.settle();
        QCOMPARE(ui.json()["cells"][0]["groups"].toArray().size(), 4);
        ui.click("removeGroup");
        ui.settle();
        ui.click("copyGroups");
        QCOMPARE(QGuiApplication::clipboard()->text().count('\n'), 4);
        ui.trigger("undo");
        ui.settle();
        QCOMPARE(ui.json()["cells"][0]["groups"].toArray().size(), 4);
        ui.click("openFleet");
        ui.answerFileDialog(scratchPath("fleet-editor/saved.toml"));
        ui.settle();
        CHECK_NEAR(meanRatingKw(ui), 9.36, 1e-9);
    }

    void aDroppedFleetKeepsTheEvent()
    {
        WindowDriver ui;
        ui.chooseInput("Short shallow dip");
        ui.drop({writeScratch("fleet-editor/dropped.toml", fleet::exampleFleet().toUtf8())});
        CHECK_NEAR(meanRatingKw(ui), 6.36, 1e-9);
        QCOMPARE(ui.json()["length_s"].toDouble(), 3);
    }

    void aGroupTakesWhatARecordingMeasured()
    {
        for (const char* button : {"takeProfile", "takeController"}) {
            WindowDriver ui;
            ui.click("edit");
            ui.click("addGroup");
            ui.click(button);
            ui.answerFileDialog(eventFile());
            QTRY_VERIFY_WITH_TIMEOUT(ui.session().scenario().settings.text("fleet").contains("rating"), 60'000);
            ui.settle();
            QCOMPARE(ui.json()["response"], button == QString("takeProfile") ? "profile" : "droop");
            CHECK_NEAR(meanRatingKw(ui), 1000 * checkPowerMw(60) - 1000 * checkPowerMw(0), 50);
        }
    }

    void otherStudiesSendTheirControllerAndTheirContingency()
    {
        WindowDriver ui;
        ui.chooseStudy("fit");
        const double deadbandHz = ui.json()["fit"]["deadband_hz"].toDouble();
        ui.click("Meter a fleet with this controller");
        ui.settle();
        QCOMPARE(ui.session().scenario().study->command, "fleet");
        CHECK_NEAR(ui.session().scenario().settings.text("deadband").remove("Hz").toDouble(), deadbandHz, 1e-4);

        ui.chooseStudy("market");
        ui.click("Meter a fleet on this contingency");
        ui.settle();
        CHECK_CONTAINS(ui.view().report()->source, "Market replay");
        QVERIFY(ui.json()["disturbance_s"].toDouble() > 30);
    }

    void theMapOfFallingInertiaOpensEachEvent()
    {
        WindowDriver ui;
        ui.chooseInput("As inertia falls");
        ui.settle();
        ui.clickAt("sampling-map", 0, 0);
        ui.awaitHeldClicks();
        ui.settle();
        CHECK_CONTAINS(ui.view().report()->source, "at an inertia of 100 GWs");
    }
};

FCAS_TEST_SUITE(FleetEditorTest)
#include "FleetEditorTest.moc"
