#include "tests/app/WindowDriver.h"
#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;

class ProfilePagesTest : public QObject {
    Q_OBJECT

private slots:
    void draggingThePhaseMovesTheCredit()
    {
        WindowDriver ui;
        ui.chooseStudy("sampling");
        ui.drop({writeScratch("check.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)))});
        ui.chooseTab("One meter, step by step");
        ui.drag("frequency", 21.92, 23);
        QCOMPARE(ui.figure("credit-relative").figure()->title,
                 "Relative window: credited energy is out by +16.87%");
        ui.drag("credit-universal", 22.2, 20.5);
        QCOMPARE(ui.figure("credit-relative").figure()->title,
                 "Relative window: credited energy is out by -0.64%");
    }

    void aFolderOpensInTheSamplingStudy()
    {
        for (const char* name : {"folder/a.csv", "folder/b.csv"})
            writeScratch(name, csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)));
        WindowDriver ui;
        ui.chooseStudy("sampling");
        ui.drop({scratchPath("folder")});
        QCOMPARE(ui.json()["profiles"].toArray().size(), 2);
        ui.chooseStudy("verify");
        ui.chooseInput("b");
        QCOMPARE(ui.json()["disturbance_s"], 21.22);
    }

    void eventsArePickedAndTheirTimesDragged()
    {
        const auto twice = [](const Curve& curve) {
            return [curve](double t) { return curve(std::fmod(t, 120)); };
        };
        WindowDriver ui;
        ui.chooseStudy("verify");
        ui.drop({writeScratch("twice.csv",
                              csvOf(*recordingOf(twice(checkFrequencyHz), twice(checkPowerMw), 230)))});
        ui.pick("event", "2: 141.22 s");
        QCOMPARE(ui.json()["disturbance_s"], 141.22);
        ui.drag("frequency", 141.4, 150);
        CHECK_NEAR(ui.json()["services"]["fast"]["delivered_mw"].toDouble(), 10, 1e-6);
        ui.type("enabled", "12");
        ui.settle();
        CHECK_CONTAINS(ui.view().report()->findings.at(1), "10 MW against the 12 MW required from 0 to 6 s");
    }

    void theDisturbanceTimeIsDraggedInEveryStudyThatUsesIt()
    {
        WindowDriver ui;
        ui.chooseStudy("sampling");
        ui.drop({writeScratch("dragged.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw, 90)))});
        ui.chooseTab("One meter, step by step");
        ui.drag("frequency", 21.22, 20.5);
        CHECK_NEAR(ui.json()["profiles"][0]["disturbance_s"].toDouble(), 20.5, 0.05);
        ui.chooseStudy("fleet");
        ui.drop({scratchPath("dragged.csv")});
        ui.chooseTab("Response");
        ui.drag("response", 21.22, 22);
        CHECK_NEAR(ui.json()["disturbance_s"].toDouble(), 22, 0.05);
    }

    void aFolderOfSitesIsChosenAndVerified()
    {
        for (const QString name : {"a", "b", "c"})
            writeScratch("homes/" + name + ".csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw, 90)));
        WindowDriver ui;
        ui.chooseStudy("verify");
        ui.drop({writeScratch("grid.csv", csvOf(*recordingOf(checkFrequencyHz, {}, 90)))});
        CHECK_CONTAINS(ui.notice("error"), "many sites");
        ui.pick("sites", "Choose a folder…");
        ui.answerFileDialog(scratchPath("homes"));
        ui.type("enabled", "30");
        ui.settle();
        CHECK_NEAR(ui.json()["services"]["fast"]["windows"][1]["mean_mw"].toDouble(), 15, 1e-6);
        CHECK_CONTAINS(ui.view().report()->findings.front(), "The fleet fell short");
        ui.chooseTab("Sites");
        QVERIFY(ui.figure("site-shares").isVisible());
    }

    void aPartOfARecordIsFittedByDragging()
    {
        WindowDriver ui;
        ui.chooseStudy("fit");
        ui.chooseTab("Model and residual");
        const int samples = ui.json()["samples"].toInt();
        ui.type("to", "60s");
        ui.settle();
        QVERIFY(ui.json()["samples"].toInt() < samples);
        ui.drag("frequency", 60, 50);
        CHECK_NEAR(ui.session().scenario().settings.text("to").chopped(1).toDouble(), 50, 0.5);
    }

    void aSavedRuleSetIsFollowedAsItIsEdited()
    {
        WindowDriver ui;
        ui.chooseStudy("verify");
        ui.click("Save the rule set to edit…");
        ui.answerFileDialog(scratchPath("mine.toml"));
        writeScratch("mine.toml", readBytes(scratchPath("mine.toml")).replace("MASS version 6", "My proposal"));
        QTRY_COMPARE(ui.json()["rules"], "My proposal");
    }

    void aGeneratedProfileGoesStraightToAStudy()
    {
        WindowDriver ui;
        ui.chooseStudy("generate");
        ui.type("capacity", "20");
        ui.settle();
        ui.click("Open in Verification");
        ui.settle();
        CHECK_NEAR(ui.json()["services"]["fast"]["windows"][1]["mean_mw"].toDouble(), 20, 1e-9);
        CHECK_CONTAINS(ui.view().report()->source, "Synthetic");
    }
};

FCAS_TEST_SUITE(ProfilePagesTest)
#include "ProfilePagesTest.moc"
