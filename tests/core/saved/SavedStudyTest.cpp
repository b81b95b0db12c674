#include "core/document/Document.h"
#include "core/rules/RuleSet.h"
#include "core/saved/Fingerprints.h"
#include "core/saved/Results.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "tests/support/SampleFiles.h"
#include "tests/support/Testing.h"

#include <QCryptographicHash>
#include <QDir>
#include <QProcess>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

QByteArray checkCsv()
{
    return csvOf(*recordingOf(checkFrequencyHz, checkPowerMw));
}

QJsonObject numbersOf(QJsonObject json)
{
    json.remove("compute_s");
    return json;
}

SavedStudy reopened(const std::vector<SavedScenario>& scenarios, const QString& name)
{
    Job job;
    saveStudy(scenarios, scratchPath(name), job);
    return openStudy(scratchPath(name), scratchPath(name + "-unpacked"), allStudies(), job);
}

SavedStudy parsed(const QByteArray& text)
{
    return parseSavedStudy(text, "s.fcas", allStudies());
}

QJsonObject rerun(const QString& path, const QStringList& flags = {})
{
    return numbersOf(runFcas(QStringList{"run", path, "--json"} + flags).json()["studies"][0].toObject());
}

/// Whether a program has begun a new file in a folder of one file. On Linux that has no name until it is done.
bool isWritingIn(const QString& folder, const QProcess& process)
{
    const QDir descriptors(QString("/proc/%1/fd").arg(process.processId()));
    return QDir(scratchPath(folder)).entryList(QDir::Files).size() > 1 ||
           std::ranges::any_of(
               descriptors.entryInfoList(QDir::System | QDir::Files),
               [&](const QFileInfo& link) { return link.symLinkTarget().contains('/' + folder + "/#"); });
}

} // namespace

class SavedStudyTest : public QObject {
    Q_OBJECT

private slots:
    void everyExampleSurvivesSaving()
    {
        for (const Study& study : allStudies()) {
            for (const Example& example : study.examples) {
                Scenario scenario = Scenario::ofExample(study, example);
                for (const Setting& setting : study.defaults.declared()) {
                    if (setting.key == "seed")
                        scenario.settings = scenario.settings.with({{"seed", "9007199254740993"}});
                }
                const Scenario back = reopened({{scenario}}, "example.fcas").scenarios.at(0).scenario;
                QVERIFY2(back == scenario, qPrintable(example.key));
                Job job;
                if (&example == &study.examples.front())
                    QCOMPARE(numbersOf(run(back, job).json), numbersOf(run(scenario, job).json));
            }
        }
    }

    void anyNameAndCaseTextIsKeptExactly()
    {
        std::mt19937 random(3);
        const QStringList parts{"'''", "\"", "\\", "\n", "\r", "\t", "'", "é", "\x01", "#", "%1", "😀", " "};
        for (int trial = 0; trial < 200; ++trial) {
            QString text;
            for (auto length = 1 + random() % 6; length > 0; --length)
                text += parts[static_cast<qsizetype>(random() % 13)];
            Scenario scenario = Scenario::atStart(*findStudy("market"));
            scenario.settings = scenario.settings.with({{"case", text + '\n'}});
            const SavedScenario saved{scenario, text};
            QVERIFY(parsed(toToml({{saved}})).scenarios.at(0) == saved);
        }
    }

    void aGeneratedRecordingIsKeptInside()
    {
        const Study& study = *findStudy("verify");
        const Scenario scenario{
            &study, {.generated = {recordingOf(checkFrequencyHz, checkPowerMw)}}, study.defaults};
        Job job;
        const Report back = run(reopened({{scenario}}, "generated.fcas").scenarios.at(0).scenario, job);
        QCOMPARE(back.json, run(scenario, job).json);
        CHECK_CONTAINS(back.source, "Synthetic");
    }

    END_TO_END void formatOneStillOpens()
    {
        for (const char* name : {"saved/format-1.fcas", "saved/format-1.fcasz"}) {
            const QJsonArray studies = runFcas({"run", casePath(name), "--json"}).json()["studies"].toArray();
            QCOMPARE(studies.size(), 4);
            // The station rises by 1 MW and then 2 MW as frequency falls, on a capacity of 2 MW.
            QCOMPARE(studies[0]["mileage"], 1.5);
            QCOMPARE(studies[1]["scenario"], "Four megawatts");
            QCOMPARE(studies[1]["mileage"], 0.75);
            CHECK_NEAR(studies[2]["cost_per_h"].toDouble(), 9000, 0.9);
            QCOMPARE(studies[3]["rows"], 3);
        }
    }

    END_TO_END void formatTwoStillOpens()
    {
        for (const char* name : {"saved/format-2.fcas", "saved/format-2.fcasz"}) {
            // The same station, in per unit on 2 MW and so moving twice as far.
            QCOMPARE(runFcas({"run", casePath(name), "--json"}).json()["studies"][0]["mileage"], 3.0);
        }
    }

    END_TO_END void aWindowSavedInFormatTwoStillOpens()
    {
        Job job;
        const Document document(openStudy(casePath("saved/format-2-window.fcas"), {}, allStudies(), job),
                                allStudies());
        QCOMPARE(document.inputs.size(), 2);
        QCOMPARE(document.page().view.zooms.size(), 1);
        QCOMPARE(document.page().memory.chosen, (SettingChanges{{"capacity", "2 MW"}}));
        // The station moves by 3 MW, on capacities of 2 MW and 4 MW.
        const QJsonValue runs = rerun(casePath("saved/format-2-window.fcas"))["runs"];
        QCOMPARE(runs[0]["result"]["mileage"], 1.5);
        QCOMPARE(runs[1]["result"]["mileage"], 0.75);
    }

    END_TO_END void editsAndAnOutlineInFormatTwoStillOpen()
    {
        const QString path = scratchPath("published.pdf");
        QCOMPARE(runFcas({"report", casePath("saved/format-2-published.fcas"), "--out", path}).exitCode, 0);
        const QString text = runProgram("pdftotext", {path, "-"}).out;
        for (const char* words : {"Fast metering", "1. Fast meters", "The deep dip", "Quiet band", "Its nadir",
                                  "Figure 1. The event"})
            CHECK_CONTAINS(text, words);
        QVERIFY(!text.contains("Table 1"));
    }

    END_TO_END void aStudyMovesWithItsFolderAndNoticesItsInputs()
    {
        const QString input = writeScratch("first/data/event.csv", checkCsv());
        const QJsonObject direct = numbersOf(runFcas({"fleet", input, "--trials", "40", "--seed", "7", "--band",
                                                      "0.1", "--save", scratchPath("first/a.fcas"), "--json"})
                                                 .json());
        CHECK_CONTAINS(QString(readBytes(scratchPath("first/a.fcas"))), "inputs = [\"data/event.csv\"]");
        CHECK_CONTAINS(QString(readBytes(scratchPath("first/a.fcas"))),
                       QCryptographicHash::hash(checkCsv(), QCryptographicHash::Sha256).toHex());
        QVERIFY(QDir().rename(scratchPath("first"), scratchPath("second")));
        const QString study = scratchPath("second/a.fcas");
        QCOMPARE(rerun(study), direct);

        writeScratch("second/data/event.csv", checkCsv().replace("49.5", "49.4"));
        QCOMPARE(runFcas({"run", study}).exitCode, 1);
        CHECK_CONTAINS(runFcas({"run", study}).err, "event.csv: this input has changed");
        CHECK_CONTAINS(runFcas({"run", study, "--allow-changed", "--json"}).json()["warnings"][0].toString(),
                       "has changed");

        QFile::remove(scratchPath("second/data/event.csv"));
        CHECK_CONTAINS(runFcas({"run", study, "--allow-changed"}).err, "moved or removed");
        writeScratch("elsewhere/deep/renamed.csv", checkCsv());
        QCOMPARE(rerun(study, {"--relink", scratchPath("elsewhere")})["cells"], direct["cells"]);
    }

    void aFolderIsWatchedAndRelinkedWhole()
    {
        writeScratch("set/a.csv", checkCsv());
        writeScratch("set/b.csv", checkCsv());
        const Study& study = *findStudy("sampling");
        const SavedStudy saved =
            reopened({{{&study, {nullptr, {scratchPath("set")}}, study.defaults}}}, "set.fcas");
        Job job;
        QVERIFY(QDir().rename(scratchPath("set"), scratchPath("moved")));
        QCOMPARE(findMismatches(saved, job).size(), 2);
        const SavedStudy found = relink(saved, scratchPath("set/a.csv"), scratchPath("moved/a.csv"));
        QCOMPARE(found.scenarios[0].scenario.source.paths, QStringList{scratchPath("moved")});
        QVERIFY(findMismatches(found, job).empty());
        writeScratch("moved/c.csv", checkCsv());
        QCOMPARE(findMismatches(found, job).at(0).kind, Mismatch::Kind::Unlisted);
    }

    END_TO_END void aBundleNeedsNothingElse()
    {
        const ComtradeFiles record = waveformRecord("BINARY", 1999, 400);
        writeScratch("sender/wave.dat", record.data);
        const QList<QStringList> commands{
            {"inspect", writeScratch("sender/wave.cfg", record.config)},
            {"verify", writeScratch("sender/f/event.csv", checkCsv()), "--power-file",
             writeScratch("sender/p/event.csv", checkCsv()), "--rules",
             writeScratch("sender/mine.toml", ruleSetText("mass-6"))},
            {"sampling", scratchPath("sender/f"), scratchPath("sender/p/event.csv")}};
        QList<QJsonObject> sent;
        for (const QStringList& command : commands)
            sent << runFcas(command + QStringList{"--json", "--save", scratchPath(command[0] + ".fcasz")})
                        .json();
        QVERIFY(QDir(scratchPath("sender")).removeRecursively());
        for (qsizetype index = 0; index < commands.size(); ++index) {
            QVERIFY(sent[index].contains("findings"));
            QCOMPARE(rerun(scratchPath(commands[index][0] + ".fcasz")), sent[index]);
        }
    }

    void aBundleCannotReachOutsideItself()
    {
        for (const QByteArray path :
             {"../out.csv", "data/../../out.csv", "/tmp/out.csv", "data/..\\\\out.csv"}) {
            const QByteArray text =
                "format = 1\n[[scenario]]\nstudy = \"inspect\"\ninputs = [\"" + path + "\"]\n";
            Job job;
            CHECK_FAILS(openStudy(writeScratch("evil.fcasz", zipOf({{"study.fcas", text}, {path, "x"}})),
                                  scratchPath("evil"), allStudies(), job),
                        "outside it");
        }
    }

    END_TO_END void faultsAreRefusedWithTheirLine()
    {
        const QByteArray start = "format = 1\n[[scenario]]\nstudy = \"fleet\"\nexample = \"ramp\"\n";
        CHECK_FAILS(parsed(start + "[scenario.settings]\ntrails = \"5\"\n"), "line 6");
        CHECK_FAILS(parsed(start + "[scenario.settings]\ntrials = \"-5\"\n"), "line 6");
        CHECK_FAILS(parsed(start + "colour = 1\n"), "line 5");
        CHECK_FAILS(parsed(start + "inputs = [\"a.csv\"]\n"), "either an example or inputs");
        CHECK_FAILS(parsed(start + start.mid(11)), "different names");
        CHECK_FAILS(parsed(QByteArray(start).replace("fleet", "flee")), "no study called");
        QCOMPARE(runFcas({"fleet", "--ramp", "--save", scratchPath("data.csv")}).exitCode, 2);
    }

    END_TO_END void aNewerFileIsRefusedAndLeftAlone()
    {
        const QByteArray text = "format = " + QByteArray::number(savedFormat + 1) + "\nwonders = true\n";
        const QString path = writeScratch("newer.fcas", text);
        CHECK_CONTAINS(runFcas({"run", path}).err, "saved by a newer FCAS Workbench");
        QCOMPARE(runFcas({"fleet", "--ramp", "--save", path}).exitCode, 1);
        QCOMPARE(readBytes(path), text);
    }

    END_TO_END void aKilledSaveLeavesTheEarlierFile()
    {
        std::mt19937 random(4);
        const QString input = writeScratch(
            "long.csv",
            csvOf(*recordingOf([&](double) { return 50 + static_cast<double>(random() % 1000) / 1e5; }, {},
                               6000)));
        int interrupted = 0;
        for (int attempt = 0; attempt < 20 && interrupted < 3; ++attempt) {
            QDir(scratchPath("killed")).removeRecursively();
            const QString path = writeScratch("killed/study.fcasz", "earlier");
            QProcess process;
            process.start(QCoreApplication::applicationDirPath() + "/fcas", {"inspect", input, "--save", path});
            QVERIFY(process.waitForStarted());
            while (!isWritingIn("killed", process) && !process.waitForFinished(1)) {
            }
            process.kill();
            process.waitForFinished();
            // On a busy machine the save can finish first, and must then be whole.
            if (readBytes(path) == "earlier" && process.exitStatus() == QProcess::CrashExit)
                ++interrupted;
            else
                QCOMPARE(runFcas({"run", path}).exitCode, 0);
        }
        QVERIFY(interrupted > 0);
    }

    END_TO_END void aFullDiskIsReportedAndLeavesTheEarlierFile()
    {
        if (QSysInfo::kernelType() != "linux")
            QSKIP("The limit on file size is set by a POSIX shell.");
        for (const QString name : {"full/study.fcas", "full/study.fcasz", "full/report.pdf"}) {
            const QString path = writeScratch(name, "earlier");
            const QStringList words =
                name.endsWith("pdf")
                    ? QStringList{"report", casePath("saved/format-1.fcas"), "--out", path}
                    : QStringList{"market", "--example", "nem", "--sweep", "none", "--save", path};
            const Process result =
                runProgram("sh", QStringList{"-c", R"(trap '' XFSZ; ulimit -f 4; exec "$@")", "sh",
                                             QCoreApplication::applicationDirPath() + "/fcas"} +
                                     words);
            QCOMPARE(result.exitCode, 1);
            CHECK_CONTAINS(result.err, "cannot be written");
            QCOMPARE(readBytes(path), "earlier");
        }
    }
};

FCAS_TEST_SUITE(SavedStudyTest)
#include "SavedStudyTest.moc"
