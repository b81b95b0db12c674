#include "tests/app/WindowDriver.h"
#include "tests/support/Archives.h"
#include "widgets/frequency/EventModel.h"

#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QTableView>

namespace fcas::testing {
namespace {

using Field = frequency::EventModel::Field;

/// A month's zip of three daily files, each with one event.
QString zipOfDays()
{
    std::vector<std::pair<QString, QByteArray>> days;
    for (int day = 1; day <= 3; ++day)
        days.emplace_back(QString("may/%1.csv").arg(day),
                          csvOf(logOf(QString("2023-05-0%1T00:00:00").arg(day), 1800, 100, [day](double timeS) {
                              return 50 + 0.002 * std::sin(timeS) + dipHz(timeS, 600, 0.05 + 0.2 * day, 4, 40);
                          })));
    return writeScratch("may.zip", zipOf(days));
}

QTableView& libraryOf(const WindowDriver& ui)
{
    return *ui.page().findChild<QTableView*>("libraryEvents");
}

QWidget* startEditing(WindowDriver& ui, int row, Field field)
{
    QTableView& view = libraryOf(ui);
    const QModelIndex cell = view.model()->index(row, static_cast<int>(field));
    view.scrollTo(cell);
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(cell).center());
    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(cell).center());
    // The click has drawn that event, which must not close the editor.
    ui.settle();
    return view.indexWidget(cell);
}

void typeInto(WindowDriver& ui, int row, Field field, const QString& text)
{
    QWidget* editor = startEditing(ui, row, field);
    QVERIFY(editor != nullptr);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    flushEvents();
    ui.settle();
}

} // namespace

class FrequencyPageTest : public QObject {
    Q_OBJECT

private slots:
    void goesFromAnArchiveToARuleForEveryEventInThreeActions()
    {
        WindowDriver ui;
        ui.chooseStudy("frequency");
        ui.drop({zipOfDays()});
        QCOMPARE(ui.json()["files_read"].toInt(), 3);
        ui.click("Send 3 events to Fleet error");
        ui.settle();
        QCOMPARE(ui.session().scenario().study->command, "fleet");
        CHECK_CONTAINS(ui.view().report()->findings.front(), "3 ");
        QCOMPARE(ui.session().scenario().source.generated.size(), 3U);
        QCOMPARE(ui.session().scenario().settings.text("reference"), "delivered");
        QVERIFY(!ui.view().report()->source.contains("Synthetic"));
    }

    void namesCategorisesAndSelectsEvents()
    {
        WindowDriver ui;
        ui.chooseStudy("frequency");
        ui.drop({zipOfDays()});
        ui.click("edit");
        QCOMPARE(ui.json()["breach_count"].toInt(), 1);
        typeInto(ui, 2, Field::Name, "<b>Heywood</b>");
        typeInto(ui, 2, Field::Size, "700");
        typeInto(ui, 2, Field::Category, "Sep");
        QCOMPARE(ui.json()["events"][2]["name"].toString(), "<b>Heywood</b>");
        QCOMPARE(ui.json()["events"][2]["category"].toString(), "separation");
        CHECK_NEAR(ui.json()["events"][2]["response_mw_per_hz"].toDouble(), 700 / 0.65, 300);
        QCOMPARE(ui.json()["breach_count"].toInt(), 0);
        ui.press(Qt::Key_Z, Qt::ControlModifier);
        ui.settle();
        QCOMPARE(ui.json()["breach_count"].toInt(), 1);
        typeInto(ui, 0, Field::Size, "a lot");
        CHECK_CONTAINS(ui.notice("libraryProblem"), "a lot");

        QTableView& view = libraryOf(ui);
        view.setCurrentIndex(view.model()->index(2, 0));
        QTest::keyClick(&view, Qt::Key_Space);
        ui.settle();
        ui.trigger("category-network");
        ui.settle();
        QCOMPARE(ui.json()["events"][1]["category"].toString(), "unassigned");
        QCOMPARE(ui.json()["events"][2]["category"].toString(), "network");
        QVERIFY(QDir().mkpath(scratchPath("cut")));
        ui.click("cutOutEvents");
        ui.answerFileDialog(scratchPath("cut"));
        QCOMPARE(QDir(scratchPath("cut/events")).entryList(QDir::Files),
                 QStringList{"event-3-b-Heywood-b.csv"});
        CHECK_OPENS(scratchPath("cut/events"));

        ui.trigger("sendTo-inspect");
        ui.settle();
        CHECK_NEAR(ui.json()["events"][0]["extreme_hz"].toDouble(), 49.35, 0.003);
    }

    void sendsTheExamplesEventsToVerification()
    {
        WindowDriver ui;
        ui.chooseStudy("frequency");
        ui.pick("side", "High frequency");
        ui.click("Send 2 events to Verification");
        ui.settle();
        QVERIFY(ui.session().isCurrent());
        CHECK_CONTAINS(ui.view().report()->source, "Synthetic data");
    }

    void cutsOutEventsOnTheCommandLine()
    {
        const QString library =
            writeScratch("library.toml", "[[event]]\nat = \"2023-05-03 00:10:05\"\ncategory = \"network\"\n");
        const Process found = runFcas({"frequency", zipOfDays(), "--band", "0.35", "--library", library,
                                       "--cut-out", scratchPath("deep"), "--json"});
        QCOMPARE(found.exitCode, 0);
        QCOMPARE(found.json()["band_hz"].toDouble(), 0.35);
        QCOMPARE(found.json()["events"][1]["category"].toString(), "network");
        const Process fleet =
            runFcas({"fleet", scratchPath("deep"), "--trials", "20", "--sites", "10", "--json"});
        QCOMPARE(fleet.json()["runs"].toArray().size(), 2);
        const Process swept =
            runFcas({"frequency", zipOfDays(), "--standard", "gb", "--vary", "band=0.15,0.35", "--json"});
        QCOMPARE(swept.json()["runs"][0]["result"]["band_hz"].toDouble(), 0.15);
        QCOMPARE(runFcas({"frequency", zipOfDays(), "--split-at", "next week"}).exitCode, 2);
        QCOMPARE(runFcas({"frequency", zipOfDays(), "--voltages", "VA"}).exitCode, 2);
    }
};

FCAS_TEST_SUITE(FrequencyPageTest)

} // namespace fcas::testing

#include "FrequencyPageTest.moc"
