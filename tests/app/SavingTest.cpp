
#include "app/window/saving/StudyFile.h"
#include "core/studies/Studies.h"
#include "tests/app/WindowDriver.h"
#include "tests/support/Testing.h"

#include <QAbstractButton>
#include <QDir>
#include <QFileDialog>
#include <QMessageBox>

using namespace fcas;
using namespace fcas::testing;

namespace {

QString eventFile(const QString& name)
{
    return writeScratch(name, csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)));
}

QJsonObject numbersOf(QJsonObject json)
{
    for (const char* key : {"answer", "question", "conditions", "compute_s", "findings", "source", "study",
                            "version", "warnings"})
        json.remove(key);
    return json;
}

void saveAs(WindowDriver& ui, const QString& name)
{
    ui.trigger("saveAs");
    ui.answerFileDialog(scratchPath(name));
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private slots:
    void everyStudySurvivesSaveCloseAndOpen()
    {
        const QHash<QString, SettingChange> edits{{"fleet", {"seed", "5"}},
                                                  {"sampling", {"length", "5s"}},
                                                  {"verify", {"enabled", "3"}},
                                                  {"market", {"mandate", "4%"}},
                                                  {"imbalance", {"inertia", "50000"}},
                                                  {"mileage", {"capacity", "9"}},
                                                  {"settle", {"offset", "3%"}},
                                                  {"generate", {"noise", "2%"}},
                                                  {"inspect", {"event", "1"}},
                                                  {"fit", {"capacity", "8"}},
                                                  {"frequency", {"deeper-than", "0.2"}},
                                                  {"replay", {"extra-requirement", "20"}},
                                                  {"fpp", {"price", "25"}}};
        QHash<QString, QJsonObject> shown;
        {
            WindowDriver ui;
            for (const Study& study : allStudies()) {
                ui.chooseStudy(study.command);
                if (study.takes != Takes::NoRecording)
                    ui.drop({eventFile("all/event.csv")});
                ui.type(edits[study.command].key, edits[study.command].text);
                ui.session().change({edits[study.command]});
                ui.settle();
                QVERIFY2(ui.session().isCurrent(), qPrintable(ui.notice("error")));
                shown[study.command] = numbersOf(ui.json());
            }
            QVERIFY(ui.window.isWindowModified());
            saveAs(ui, "all/work");
            QVERIFY(!ui.window.isWindowModified());
            QVERIFY(ui.window.close());
        }
        const QJsonArray rerun =
            runFcas({"run", scratchPath("all/work.fcas"), "--json"}).json()["studies"].toArray();
        QCOMPARE(rerun.size(), 13);
        WindowDriver ui;
        QCOMPARE(StudyFile::recent().value(0), scratchPath("all/work.fcas"));
        ui.drop({scratchPath("all/work.fcas")});
        QCOMPARE(ui.session().scenario().study->command, "inspect");
        for (const QJsonValue study : rerun) {
            const QString command = study["study"].toString();
            ui.chooseStudy(command);
            QCOMPARE(numbersOf(ui.json()), shown[command]);
            QCOMPARE(numbersOf(study.toObject()), shown[command]);
        }
        QVERIFY(!ui.window.isWindowModified());
    }

    void unsavedChangesAreAskedAbout()
    {
        WindowDriver ui;
        ui.chooseStudy("settle");
        QVERIFY(!ui.window.isWindowModified());
        ui.type("offset", "4");
        QVERIFY(!ui.window.close());
        ui.answer("Cancel");
        QVERIFY(ui.window.isVisible());
        ui.trigger("new");
        ui.answer("Save");
        ui.answerFileDialog(scratchPath("asked.fcas"));
        CHECK_CONTAINS(QString(readBytes(scratchPath("asked.fcas"))), "offset = \"4%\"");
        QCOMPARE(ui.session().scenario().settings.text("offset"), "1%");
    }

    void anEditedCaseIsSavedAfterTurningAwayFromIt()
    {
        WindowDriver ui;
        ui.drop({casePath("market/one-ramp.toml")});
        ui.chooseInput("150 MW islanding");
        QVERIFY(ui.document().kept.empty());
        ui.session().change(
            {{"case", ui.session().scenario().settings.text("case").replace("price = 24", "price = 4.321")}});
        ui.settle();
        CHECK_CONTAINS(ui.view().report()->source, "edited");
        ui.chooseInput("600 MW, high inertia");
        saveAs(ui, "edited.fcas");
        CHECK_CONTAINS(QString(readBytes(scratchPath("edited.fcas"))), "4.321");
        ui.trigger("new");
        QVERIFY(ui.document().isSameWork(Document(allStudies())));
    }

    void aMovedInputIsRelinked()
    {
        runFcas({"verify", eventFile("here/event.csv"), "--save", scratchPath("moved.fcas")});
        QDir().rename(scratchPath("here"), scratchPath("there"));
        WindowDriver ui;
        ui.drop({scratchPath("moved.fcas")});
        CHECK_CONTAINS(ui.answer("Locate"), "moved or removed");
        ui.answerFileDialog(scratchPath("there/event.csv"));
        QVERIFY(ui.session().isCurrent());
        QCOMPARE(ui.session().scenario().source.paths, QStringList{scratchPath("there/event.csv")});
        QVERIFY(ui.window.isWindowModified());
    }

    void savingCatchesUpWithAFileThatChanged()
    {
        WindowDriver ui;
        ui.chooseStudy("inspect");
        ui.drop({writeScratch("grows.csv", "t,f\n0,50\n1,50.01\n2,50\n")});
        writeScratch("grows.csv", "t,f\n0,50\n1,50.01\n2,50\n3,50\n");
        saveAs(ui, "grows.fcas");
        QCOMPARE(ui.json()["rows"], 4);
    }

    void aChangedInputIsAnnouncedAndKeptUntilReloaded()
    {
        WindowDriver ui;
        ui.chooseStudy("inspect");
        QByteArray text = "t,f\n0,50\n1,50.01\n2,50\n";
        ui.drop({writeScratch("live.csv", text)});
        writeScratch("live.csv", text += "3,50\n");
        QTRY_VERIFY_WITH_TIMEOUT(ui.notice("changedFiles").contains("live.csv. This result is still"), 30'000);
        ui.type("cursor-a", "1");
        ui.settle();
        QCOMPARE(ui.json()["rows"], 3);
        CHECK_CONTAINS(ui.notice("changedFiles"), "still of the earlier contents");
        ui.click("reloadFiles");
        ui.settle();
        QCOMPARE(ui.json()["rows"], 4);
        CHECK_CONTAINS(ui.notice("changedFiles"), "read again");
        writeScratch("live.csv", text += "4,50\n");
        ui.trigger("reload");
        ui.settle();
        QCOMPARE(ui.json()["rows"], 5);
        ui.type("cursor-a", "2");
        ui.settle();
        QCOMPARE(ui.notice("changedFiles"), "");
    }

    void saveAsksBeforeReplacingSomebodyElsesChanges()
    {
        WindowDriver ui;
        saveAs(ui, "shared.fcas");
        const QByteArray theirs = readBytes(scratchPath("shared.fcas")) + "# A colleague was here.\n";
        writeScratch("shared.fcas", theirs);
        ui.type("seed", "77");
        ui.trigger("save");
        CHECK_CONTAINS(ui.answer("Cancel"), "changed by another window or program");
        QCOMPARE(readBytes(scratchPath("shared.fcas")), theirs);
        ui.trigger("save");
        ui.answer("Replace it");
        ui.settle();
        CHECK_CONTAINS(QString(readBytes(scratchPath("shared.fcas"))), "77");
        ui.type("seed", "78");
        ui.trigger("save");
        ui.settle();
        QVERIFY(!ui.window.isWindowModified());
    }

    void textInTheReportDialogIsKeptForRecovery()
    {
        const QDir folder(scratchPath("home/data/fcas-workbench/recovery"));
        WindowDriver ui;
        ui.trigger("exportReport");
        QTest::keyClicks(ui.dialog<QDialog>()->findChild<QWidget*>("summary"), "An hour of writing");
        QTRY_VERIFY_WITH_TIMEOUT(
            !folder.entryList({"*.fcas"}).isEmpty() &&
                readBytes(folder.filePath(folder.entryList({"*.fcas"}).front())).contains("An hour of writing"),
            30'000);
        ui.click("close", ui.dialog<QDialog>());
    }

    void theWindowAsksForAMissingUnit()
    {
        WindowDriver ui;
        ui.chooseStudy("verify");
        ui.drop({writeScratch("bare.csv", readBytes(eventFile("bare.csv")).replace("power_mw", "power"))});
        QCOMPARE(ui.view().report()->findings.front(), "Is the power in W, kW or MW?");
        for (QAbstractButton* button : ui.view().findChildren<QAbstractButton*>()) {
            if (button->text() == "kW")
                QTest::mouseClick(button, Qt::LeftButton);
        }
        ui.settle();
        const Report inMw = runOn("verify", {recordingOf(checkFrequencyHz, checkPowerMw)});
        CHECK_NEAR(1000 * ui.json()["services"]["fast"]["delivered_mw"].toDouble(),
                   inMw.json["services"]["fast"]["delivered_mw"].toDouble(), 1e-4);
    }

    void theWindowExportsOverNoInput()
    {
        WindowDriver ui;
        ui.chooseStudy("verify");
        const QString path = eventFile("precious.csv");
        const QByteArray before = readBytes(path);
        ui.drop({path});
        ui.chooseTab("Services and rules");
        ui.exportFromMenu("Table");
        ui.dialog<QFileDialog>()->setOption(QFileDialog::DontConfirmOverwrite);
        ui.answerFileDialog(path);
        CHECK_CONTAINS(ui.notice("fileError"), "one of the inputs");
        QCOMPARE(readBytes(path), before);
    }

    void aCrashLeavesWorkToRecover()
    {
        const QDir folder(scratchPath("home/data/fcas-workbench/recovery"));
        {
            WindowDriver ui;
            saveAs(ui, "before the crash.fcas");
            ui.type("seed", "77");
            QTRY_COMPARE(folder.entryList({"*.fcas"}).size(), 1);
            QVERIFY(Recovery::abandoned().isEmpty());
            // A crash leaves the copy without a living lock.
            QFile::copy(folder.filePath(folder.entryList({"*.fcas"}).front()), folder.filePath("crashed.fcas"));
        }
        QCOMPARE(folder.entryList({"*.fcas"}), QStringList{"crashed.fcas"});
        WindowDriver ui;
        ui.window.file().offerRecovery();
        ui.answer("Recover");
        ui.settle();
        QCOMPARE(ui.session().scenario().settings.text("seed"), "77");
        QCOMPARE(ui.window.file().path(), scratchPath("before the crash.fcas"));
        QVERIFY(ui.window.isWindowModified());
        QVERIFY(Recovery::abandoned().isEmpty());
    }

    void aPinnedResultIsOverlaidSavedAndReported()
    {
        WindowDriver ui;
        ui.trigger("pin");
        ui.type("gain-error", "5");
        ui.settle();
        const Table& differences = tableIn(*ui.view().report(), "comparison");
        QCOMPARE(differences.rows.size(), 1);
        QCOMPARE(differences.text(0, 1) + differences.text(0, 2), "2%5%");
        saveAs(ui, "pinned.fcas");
        ui.trigger("exportReport");
        ui.click("pdf", ui.dialog<QDialog>());
        ui.settle();
        ui.answerFileDialog(scratchPath("pinned.pdf"));
        CHECK_CONTAINS(runProgram("pdftotext", {scratchPath("pinned.pdf"), "-"}).out, "Pinned: Published ramp");
        ui.trigger("unpin");
        ui.settle();
        QCOMPARE(std::ranges::count(ui.view().report()->sections, QString("Comparison"), &Section::title), 0);
        ui.drop({scratchPath("pinned.fcas")});
        ui.answer("Discard");
        ui.settle();
        QCOMPARE(std::ranges::count(ui.view().report()->sections, QString("Differences"), &Section::title), 1);
    }
};

FCAS_TEST_SUITE(SavingTest)
#include "SavingTest.moc"
