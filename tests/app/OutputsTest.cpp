#include "core/nem/InventedDay.h"
#include "core/studies/Studies.h"
#include "tests/support/Archives.h"
#include "tests/support/Offers.h"
#include "tests/support/SampleFiles.h"
#include "tests/support/Testing.h"
#include "widgets/export/FolderExport.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// Each line of a code block, and each span of code, that starts with one of our programs and has no
/// placeholder.
QStringList commandsIn(const QString& page)
{
    static const QRegularExpression command(R"((?:^|`)(?:build/bin/)?(fcas(?:-workbench)? [^`\n]+))",
                                            QRegularExpression::MultilineOption);
    QStringList found;
    for (const QRegularExpressionMatch& match : command.globalMatch(QString::fromUtf8(readBytes(page))))
        found << match.captured(1).section(" #", 0, 0).trimmed();
    found.removeIf([](const QString& line) {
        return line.contains("COMMAND") || line == "fcas run" || line == "fcas report";
    });
    return found;
}

QByteArray fleetOfTheWalkThrough()
{
    const QString page = readBytes(FCAS_SOURCE_DIR "/resources/docs/walk-through.md");
    return page.section("```toml", 1).section("```", 0, 0).toUtf8();
}

/// The files that the manual's reader is taken to have.
void provideInputs(const QString& folder)
{
    const QByteArray event = csvOf(*recordingOf(checkFrequencyHz, checkPowerMw, 90));
    writeScratch(folder + "/event.csv", QByteArray(event).replace("frequency_hz", "NSW"));
    writeScratch(folder + "/separation.csv", QByteArray(event).replace("frequency_hz", "SA"));
    const QString plant = writeScratch(folder + "/plant.csv", event);
    for (const char* home : {"/homes/a.csv", "/homes/b.csv"})
        writeScratch(folder + home, event);
    writeScratch(folder + "/recordings/north.csv", event);
    const Log day = logOf("2020-09-30T23:00:00", 7200, 100,
                          [](double timeS) { return 50 + dipHz(std::fmod(timeS, 3600), 1000, 0.4, 4, 70); });
    writeScratch(folder + "/archive/day.csv", csvOf(day));
    writeScratch(folder + "/events.toml", "[[event]]\nat = \"2020-09-30 23:16:45\"\nname = \"Trip\"\n");
    for (const auto& [name, table] : offerFilesOf(nem::inventedDay({.intervals = 6})))
        writeScratch(folder + "/offers/" + name, table);
    writeScratch(folder + "/fleet.toml", fleetOfTheWalkThrough());
    writeScratch(folder + "/inertia.csv", "unit,inertia_mws\nCOAL*,2500\n");
    writeScratch(folder + "/battery.toml", readBytes(":/examples/added-battery.toml"));
    writeScratch(folder + "/units.csv", "unit,enabled\nnorth,1\n");
    writeScratch(folder + "/prices.zip", zipOf({{"PRICE.CSV", readBytes(casePath("inputs/aemo/prices.csv"))}}));
    writeScratch(
        folder + "/scada.zip",
        zipOf({{"SCADA.CSV", readBytes(casePath("inputs/aemo/scada.csv")).replace("GEN1", "AGLHAL")}}));
    writeScratch(
        folder + "/frequency.zip",
        zipOf({{"F.CSV", "MEASUREMENT_DATETIME,REGIONID,FREQ_DEVIATION_HZ\n2025/07/01 12:00:04,NSW1,0.01\n"}}));
    writeScratch(
        folder + "/units.zip",
        zipOf({{"U.CSV",
                "MEASUREMENT_DATETIME,FPP_UNITID,MEASURED_MW,SCHEDULED_MW\n2025/07/01 12:00:04,A,5,4\n"}}));
    writeScratch(folder + "/causer-pays.csv", readBytes(casePath("inputs/aemo/causer-pays.csv")));
    writeScratch(folder + "/psse.csv", readBytes(casePath("inputs/text/psse-pu-deviation.csv")));
    runFcas({"verify", plant, "--save", scratchPath(folder + "/STUDY.fcas")});
}

} // namespace

class OutputsTest : public QObject {
    Q_OBJECT

private slots:
    void everyStudyWritesEveryFormatAndOtherSoftwareOpensIt_data()
    {
        QTest::addColumn<QString>("command");
        for (const Study& study : allStudies())
            QTest::newRow(qPrintable(study.command)) << study.command;
    }

    void everyStudyWritesEveryFormatAndOtherSoftwareOpensIt()
    {
        QFETCH(const QString, command);
        for (const FileKind kind : allOf<FileKind>()) {
            const QString folder = scratchPath(command + '/' + keyOf(kind));
            const Process process = runFcas({command, "--example", findStudy(command)->examples.front().key,
                                             "--out", folder, "--format", keyOf(kind), "--dpi", "100"});
            QVERIFY2(process.exitCode == 0, qPrintable(keyOf(kind) + ": " + process.err));
            QVERIFY2(!QDir(folder).entryList({"*." + keyOf(kind)}).isEmpty(), qPrintable(keyOf(kind)));
        }
        runFcas({command, "--example", findStudy(command)->examples.front().key, "--out",
                 scratchPath(command + "/data"), "--format", "svg", "--figure-data"});
        QCOMPARE(QDir(scratchPath(command + "/data")).entryList({"*-data.csv"}).size(),
                 QDir(scratchPath(command + "/svg")).entryList({"*.svg"}).size());
        CHECK_OPENS(scratchPath(command));
    }

    void aWorkbookHoldsNumbersAsNumbersAndNamesAsText()
    {
        const QString input = writeScratch("odd.csv", "t,Hz,=1+1 (MW)\n0,50.25,3\n1,49.75,5\n");
        QCOMPARE(runFcas({"inspect", input, "--out", scratchPath("odd"), "--format", "xlsx"}).exitCode, 0);
        const Process opened = runOtherSoftware({"open", scratchPath("odd")});
        QVERIFY2(opened.exitCode == 0, qPrintable(opened.err));
        CHECK_CONTAINS(opened.out, "2 49.75 50.25 50 2 3 5 4");
    }

    void everyCommandInTheManualRuns_data()
    {
        QTest::addColumn<QString>("page");
        QTest::newRow("README.md") << FCAS_SOURCE_DIR "/README.md";
        for (const QFileInfo& page : QDir(FCAS_SOURCE_DIR "/resources/docs").entryInfoList({"*.md"})) {
            if (!commandsIn(page.filePath()).isEmpty())
                QTest::newRow(qPrintable(page.fileName())) << page.filePath();
        }
    }

    void everyCommandInTheManualRuns()
    {
        QFETCH(const QString, page);
        const QString folder = "manual/" + QFileInfo(page).baseName();
        provideInputs(folder);
        QDir::setCurrent(scratchPath(folder));
        const QStringList given = QDir().entryList({"*.csv", "*.zip"});
        QVERIFY(!commandsIn(page).isEmpty());
        for (const QString& line : commandsIn(page)) {
            const QStringList words = QProcess::splitCommand(line.section(" < ", 0, 0));
            if (words.front() == "fcas-workbench") {
                QProcess window;
                window.start(QCoreApplication::applicationDirPath() + "/fcas-workbench", words.mid(1)
                                                                                             << "--verbose");
                QByteArray log;
                QTRY_VERIFY_WITH_TIMEOUT((log += window.readAllStandardError()).contains("Read "), 60'000);
                window.kill();
                window.waitForFinished();
                continue;
            }
            const Process process =
                runFcas(words.mid(1), line.contains(" < ") ? readBytes(line.section(" < ", 1)) : QByteArray());
            QVERIFY2(process.exitCode == 0, qPrintable(line + '\n' + process.err));
            QVERIFY2(!words.contains("--json") || !process.json().isEmpty(), qPrintable(line));
        }
        for (const QString& name : given)
            QFile::remove(name);
        CHECK_OPENS(scratchPath(folder));
    }

    void theWalkThroughQuotesWhatItsCommandsGive()
    {
        const QString page = FCAS_SOURCE_DIR "/resources/docs/walk-through.md";
        writeScratch("tour/fleet.toml", fleetOfTheWalkThrough());
        QDir::setCurrent(scratchPath("tour"));
        QString printed;
        for (const QString& line : commandsIn(page))
            printed += runFcas(QProcess::splitCommand(line).mid(1)).out.simplified();
        for (const char* words :
             {"In all 7 runs, 1 s sampling is accurate enough for fleets from 1 MW (158 sites) up.",
              "discount of 0.37%", "$366 a year", "$9,840"}) {
            CHECK_CONTAINS(printed, words);
            CHECK_CONTAINS(QString(readBytes(page)).simplified(), words);
        }
        CHECK_CONTAINS(printed, "Wrote 7 files");
        QVERIFY(QFile::exists("talk.pptx"));
    }

    void theTourOfARealEventQuotesWhatItsCommandGives()
    {
        NEEDS_FIELD_DATA();
        const QString page = FCAS_SOURCE_DIR "/resources/docs/real-event.md";
        writeScratch("walk/separation.csv", readBytes(fieldPath("frequency/nem-2018-08-25.csv")));
        QDir::setCurrent(scratchPath("walk"));
        const QString printed = runFcas(commandsIn(page).front().split(' ').mid(1)).out.simplified();
        for (const char* words : {"11 ", "133 sites", "118 to 149", "discount of 1.07%"}) {
            CHECK_CONTAINS(printed, words);
            CHECK_CONTAINS(QString(readBytes(page)).simplified(), words);
        }
        QVERIFY(QFile::exists("rule/fleet-frontier.pdf"));
    }

    void aStudyIsSavedIntoAFolderThatIsNotThereYet()
    {
        for (const QString name : {"new/study.fcas", "newer/deeper/study.fcasz"}) {
            QCOMPARE(runFcas({"fleet", "--ramp", "--out", QFileInfo(scratchPath(name)).path(), "--format",
                              "csv", "--save", scratchPath(name)})
                         .exitCode,
                     0);
            QCOMPARE(
                runFcas({"run", scratchPath(name), "--json"}).json()["studies"][0]["cells"].toArray().size(),
                84);
        }
    }

    void whateverSavesOpensAgain()
    {
        QStringList names{"Süd #1 [a].csv", "a=b,c.csv", QString(120, '.') + "x.csv"};
        if (QSysInfo::kernelType() == "linux")
            names << "event 12:30.csv" << "back\\slash?.csv" << "Site.csv" << "site.csv";
        QStringList paths;
        for (const QString& name : names)
            paths << writeScratch("names/x" + name,
                                  "t,Hz,MW\n0,50,0\n1,49.9," + QByteArray::number(paths.size() + 1) + '\n');
        for (const QStringList& inputs : {paths, QStringList{scratchPath("names")}}) {
            for (const QString saved : {"names.fcas", "names.fcasz"}) {
                const QJsonObject direct =
                    runFcas(QStringList{"mileage", "--capacity", "1", "--json", "--save", scratchPath(saved)} +
                            inputs)
                        .json();
                const Process rerun = runFcas({"run", scratchPath(saved), "--json"});
                QVERIFY2(rerun.exitCode == 0, qPrintable(rerun.err));
                QCOMPARE(direct["stations"].toArray().size(), names.size());
                QCOMPARE(rerun.json()["studies"][0]["stations"], direct["stations"]);
            }
        }
    }

    void noFlagIsSilentlyIgnored()
    {
        const QString table = casePath("inputs/text/control.csv");
        const QString record = casePath("inputs/comtrade/wave-ok.cfg");
        const QString report = casePath("inputs/aemo/prices.csv");
        const QString book = casePath("inputs/xlsx/base.xlsx");
        for (const QStringList& words : std::vector<QStringList>{{table, "--sheet", "Log"},
                                                                 {table, "--voltages", "Va"},
                                                                 {table, "--power-base", "100MW"},
                                                                 {table, "--date-order", "mdy"},
                                                                 {table, "--power-offset", "1s"},
                                                                 {table, "--power-sheet", "Log"},
                                                                 {table, "--power", "2", "--power", "3"},
                                                                 {table, "--format", "svg"},
                                                                 {table, "--dpi", "100"},
                                                                 {record, "--where", "a=b"},
                                                                 {record, "--time", "t"},
                                                                 {record, "--delimiter", "tab"},
                                                                 {record, "--power-unit", "kW"},
                                                                 {report, "--header-line", "2"},
                                                                 {report, "--time-unit", "s"},
                                                                 {report, "--nominal", "60"},
                                                                 {book, "--delimiter", "comma"},
                                                                 {book, "--encoding", "GBK"}}) {
            const Process process = runFcas(QStringList{"inspect"} + words);
            QVERIFY2(process.exitCode == 2 && process.err.contains(words[1]),
                     qPrintable(words.join(' ') + process.err));
        }
        CHECK_CONTAINS(runFcas({"inspect", table, "--power-where", "a=b"}).err, "must be a column");
        CHECK_CONTAINS(runFcas({"mileage", table, "--coupling", "3"}).err, "--coupling has no effect");
        // Of several files, one is enough.
        QCOMPARE(runFcas({"sampling", table, book, "--delimiter", "comma"}).exitCode, 0);
    }

    void aFileThatSuitsAnotherStudySaysWhich()
    {
        const QString table = casePath("inputs/text/control.csv");
        CHECK_CONTAINS(runFcas({"verify", casePath("inputs/aemo/prices.csv")}).err,
                       "suits Settlement (fcas settle)");
        CHECK_CONTAINS(runFcas({"fleet", casePath("market/island.toml")}).err, "(fcas market)");
        const QString notACase = writeScratch("standard.toml", "nominal = 50\n");
        const QString refusal = runFcas({"frequency", "--example", "two-months", "--standard", notACase}).err;
        QVERIFY2(refusal.contains("line 1") && !refusal.contains("suits"), qPrintable(refusal));
        CHECK_CONTAINS(runFcas({"fleet", casePath("saved/format-1.fcasz")}).err, "fcas run");
        CHECK_CONTAINS(runFcas({"market", table}).err, "(fcas verify)");
        CHECK_CONTAINS(runFcas({"settle", "--prices", table, "--scada", table}).err, "(fcas verify)");
        CHECK_CONTAINS(runFcas({"verify", writeScratch("f.csv", csvOf(*recordingOf(checkFrequencyHz)))}).err,
                       "(fcas fleet)");
        CHECK_CONTAINS(runFcas({"fleet", writeScratch("signal.csv", "t,RegD\n0,0.1\n2,-0.3\n")}).err,
                       "(fcas mileage)");
    }
};

FCAS_TEST_SUITE(OutputsTest)
#include "OutputsTest.moc"
