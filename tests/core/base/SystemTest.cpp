#include "core/base/Files.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"
#include "tests/support/WindowsSystem.h"

#include <QDir>

using namespace fcas;
using namespace fcas::testing;

namespace {

QByteArray checkEventCsv()
{
    return csvOf(*recordingOf(checkFrequencyHz, checkPowerMw));
}

} // namespace

/// What differs between Windows and Linux, and must not show.
class SystemTest : public QObject {
    Q_OBJECT

private slots:
    END_TO_END void namesMayHoldSpacesAndAnyScriptAndBeLong()
    {
        // Older programs for Windows stop at 260 characters.
        const QString deep = QString("a folder with a long name/").repeated(11);
        for (const QString& folder : {QString("Störung 周波数 частота 🔋/"), deep}) {
            const QString input = writeScratch(folder + "ماه ± event.csv", checkEventCsv());
            const QString bundle = scratchPath(folder + "研究 1.fcasz");
            const Process made = runFcas({"sampling", input, "--out", scratchPath(folder + "έξοδος"),
                                          "--format", "xlsx,svg", "--save", bundle, "--json"});
            QVERIFY2(made.exitCode == 0, qPrintable(made.err));
            CHECK_CONTAINS(made.json()["source"].toString(), "ماه ± event.csv");
            QCOMPARE(QDir(scratchPath(folder + "έξοδος")).entryList({"*.xlsx"}).size(), 1);
            QVERIFY(QFile::remove(input));
            const Process again = runFcas({"run", bundle, "--json"});
            QCOMPARE(again.json()["studies"][0]["answer"], made.json()["answer"]);
        }
    }

    END_TO_END void theTemporaryAndDataFoldersMayBeInAnyScript()
    {
        const QString home = scratchPath("Jürgen 山田");
        makeFolder(home);
        const Process made = runFcas({"settle", "--out", scratchPath("tables"), "--format", "xlsx", "--example",
                                      findStudy("settle")->examples.front().key},
                                     {}, {"TMP=" + home, "TMPDIR=" + home, "XDG_DATA_HOME=" + home});
        QVERIFY2(made.exitCode == 0, qPrintable(made.err));
        QVERIFY(QFile::exists(home + "/fcas-workbench/fcas.log"));
    }

    END_TO_END void aPatternThatNoShellHasExpandedNamesItsFiles()
    {
        for (const char* name : {"b.csv", "a.csv", "~$a.csv", "c.txt"})
            writeScratch(QString("pattern/") + name, checkEventCsv());
        const Process both = runFcas({"verify", scratchPath("pattern/*.csv"), "--json"});
        QCOMPARE(both.json()["runs"].toArray().size(), 2);
        QCOMPARE(both.out,
                 runFcas({"verify", scratchPath("pattern/a.csv"), scratchPath("pattern/b.csv"), "--json"}).out);
        CHECK_CONTAINS(runFcas({"verify", scratchPath("pattern/*.cfg")}).err, "*.cfg: there is no such file");
    }

    END_TO_END void theStandardStreamsPassEveryByteUnchanged()
    {
        // Ctrl+Z ends a text stream on Windows.
        QByteArray text = "time_s,frequency_hz,power_mw,remark\r\n";
        for (int row = 0; row < 1000; ++row)
            text += QByteArray::number(row) + ",49.9" + QByteArray::number(row % 7) + ",5," +
                    (row == 500 ? "\x1A" : "ok") + "\r\n";
        const Process result = runFcas({"mileage", "-", "--capacity", "10", "--json"}, text);
        QCOMPARE(result.json()["samples"], 1000);
        QVERIFY(!result.out.contains('\r'));
    }

#ifdef Q_OS_WIN
    END_TO_END void aConsoleShowsSignsWhateverItsCodePage()
    {
        CHECK_CONTAINS(shownInConsole("fleet --ramp --trials 100"), "±2%");
    }

    END_TO_END void aFileThatExcelHasOpenIsNamedAndLeftWhole()
    {
        const QString input = writeScratch("held/event.csv", checkEventCsv());
        const QStringList words{"sampling", input, "--out", scratchPath("held/out"), "--format", "xlsx"};
        QCOMPARE(runFcas(words).exitCode, 0);
        const QString book = QDir(scratchPath("held/out")).entryInfoList(QDir::Files).value(0).filePath();
        const QString bundle = writeScratch("held/study.fcasz", "earlier");
        for (const QString& path : {book, bundle}) {
            const QByteArray before = readBytes(path);
            const std::shared_ptr<void> held = holdOpen(path, OthersMay::Read);
            const Process result = runFcas(words + QStringList{"--save", bundle});
            QCOMPARE(result.exitCode, 1);
            CHECK_CONTAINS(result.err, QFileInfo(path).fileName() + ": another program, such as Excel, has");
            QCOMPARE(readBytes(path), before);
            QCOMPARE(QDir(scratchPath("held/out")).entryList(QDir::Files).size(), 1);
        }
        {
            const std::shared_ptr<void> held = holdOpen(input, OthersMay::Read);
            QCOMPARE(runFcas({"inspect", input}).exitCode, 0);
        }
        const std::shared_ptr<void> held = holdOpen(input, OthersMay::Nothing);
        CHECK_CONTAINS(runFcas({"inspect", input}).err, "event.csv: another program, such as Excel, has");
    }
#endif
};

FCAS_TEST_SUITE(SystemTest)
#include "SystemTest.moc"
