#include "tests/support/Testing.h"

#include <QDirIterator>
#include <QProcess>

using namespace fcas;
using namespace fcas::testing;

namespace {

QStringList everythingIn(const QString& folder)
{
    QStringList found;
    for (QDirIterator each(folder, QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                           QDirIterator::Subdirectories);
         each.hasNext();)
        found << each.next();
    return found;
}

QString plantFile(const QString& name)
{
    return writeScratch(name, csvOf(*recordingOf(checkFrequencyHz, checkPowerMw)));
}

} // namespace

class SafeWritingTest : public QObject {
    Q_OBJECT

private slots:
    void aDecimalCommaLocaleChangesNoFile()
    {
        QDir().mkpath(scratchPath("locales"));
        QCOMPARE(runProgram("localedef", {"-i", "de_DE", "-f", "UTF-8", scratchPath("locales/de_DE.UTF-8")})
                     .exitCode,
                 0);
        const QStringList german{"LOCPATH=" + scratchPath("locales"), "LC_ALL=de_DE.UTF-8"};
        QCOMPARE(runProgram("printf", {"%.1f", "2"}, {}, german).out, "2,0");
        const auto exported = [&](const QString& folder, const QStringList& environment) {
            return runFcas({"verify", plantFile("plant.csv"), "--enabled", "5", "--json", "--figure-data",
                            "--format", "pdf,svg,png,csv,xlsx,md,tex", "--out", scratchPath(folder), "--save",
                            scratchPath(folder + ".fcas")},
                           {}, environment)
                .out;
        };
        QCOMPARE(exported("comma", german), exported("point", {}));
        QCOMPARE(
            runFcas({"report", scratchPath("comma.fcas"), "--out", scratchPath("report/r.docx")}, {}, german)
                .exitCode,
            0);
        CHECK_OPENS(scratchPath("report"));
        const Process opened = runOtherSoftware({"open", scratchPath("comma")});
        QVERIFY2(opened.exitCode == 0, qPrintable(opened.err));
        QCOMPARE(opened.out, runOtherSoftware({"open", scratchPath("point")}).out);
        for (const QString& name : QDir(scratchPath("point")).entryList({"*.csv", "*.svg", "*.md", "*.tex"}))
            QVERIFY2(readBytes(scratchPath("comma/" + name)) == readBytes(scratchPath("point/" + name)),
                     qPrintable(name));
    }

    void charactersThatXmlForbidsReachNoFile()
    {
        const QByteArray name = QString("Bus \uFFFF\uFFFE\x01 \U0001F50B (MW)").toUtf8();
        const QString path = writeScratch("odd.csv", readBytes(plantFile("odd.csv")).replace("power_mw", name));
        QCOMPARE(runFcas({"inspect", path, "--format", "svg,xlsx", "--out", scratchPath("odd")}).exitCode, 0);
        CHECK_OPENS(scratchPath("odd"));
        CHECK_CONTAINS(QString(readBytes(scratchPath("odd/inspect-power.svg"))), "Bus  \U0001F50B");
    }

    void noExportReplacesAnInput()
    {
        const QString path = plantFile("own/verify-services.csv");
        const QByteArray before = readBytes(path);
        QFile::link(scratchPath("own"), scratchPath("linked"));
        const Process done = runFcas({"verify", path, "--format", "csv", "--out", scratchPath("linked")});
        QCOMPARE(readBytes(path), before);
        CHECK_CONTAINS(done.err, "is an input, so it was kept, and verify-services-2.csv was written");
        CHECK_CONTAINS(QString(readBytes(scratchPath("own/verify-services-2.csv"))), "Fast");
    }

    void noExportReplacesAnEditedRuleSetOrCase()
    {
        for (const auto& [words, name] :
             {std::pair{QStringList{"verify", plantFile("plant.csv")}, "verify-rules"},
              {QStringList{"market", casePath("market/one-ramp.toml")}, "market-case"}}) {
            const QStringList command = words + QStringList{"--format", "csv", "--out", scratchPath("edited")};
            const QString stem = QString("edited/") + name;
            runFcas(command);
            QVERIFY(!runFcas(command).err.contains("kept"));
            const QByteArray original = readBytes(scratchPath(stem + ".toml"));
            writeScratch(stem + ".toml", original + "# My change.\n");
            for (int again = 0; again < 2; ++again)
                CHECK_CONTAINS(runFcas(command).err, "may have been edited");
            QVERIFY(readBytes(scratchPath(stem + ".toml")).endsWith("# My change.\n"));
            QCOMPARE(readBytes(scratchPath(stem + "-2.toml")), original);
            QVERIFY(!QFile::exists(scratchPath(stem + "-3.toml")));
        }
    }

    void aBundleNeedsItsTemporaryFolder()
    {
        runFcas({"verify", plantFile("plant.csv"), "--save", scratchPath("cwd/sent.fcasz")});
        QDir::setCurrent(scratchPath("cwd"));
        const Process refused = runFcas({"run", "sent.fcasz"}, {}, {"TMPDIR=" + scratchPath("no such folder")});
        QCOMPARE(refused.exitCode, 1);
        CHECK_CONTAINS(refused.err, "temporary folder");
        QCOMPARE(everythingIn("."), QStringList{"./sent.fcasz"});
    }

    void anInterruptLeavesNothingBehind()
    {
        const QString bundle = scratchPath("long.fcasz");
        runFcas({"fleet", plantFile("plant.csv"), "--trials", "20", "--save", scratchPath("long.fcas")});
        writeScratch(
            "long.fcas",
            readBytes(scratchPath("long.fcas")) +
                "\n[[scenario]]\nstudy = \"fleet\"\nname = \"Long\"\nexample = \"ramp\"\n[scenario.settings]\n"
                "trials = \"1000000\"\n[[scenario.vary]]\nkey = \"seed\"\nvalues = \"1..5000\"\n");
        QDir().mkpath(scratchPath("temporary"));
        const auto interrupted = [&](const QStringList& words, const std::function<bool()>& isUnderWay) {
            QProcess process;
            process.setEnvironment(QProcess::systemEnvironment() << "TMPDIR=" + scratchPath("temporary"));
            process.start(QCoreApplication::applicationDirPath() + "/fcas", words);
            const bool hasStarted = QTest::qWaitFor(isUnderWay, 60'000);
            // A test may have been started with Ctrl+C ignored, and this signal is handled in the same way.
            process.terminate();
            return process.waitForFinished(60'000) && hasStarted ? QString(process.readAllStandardError())
                                                                 : QString();
        };
        CHECK_CONTAINS(interrupted({"run", scratchPath("long.fcas"), "--save", bundle},
                                   [&] { return QFile::exists(bundle); }),
                       "Interrupted");
        CHECK_CONTAINS(
            interrupted({"run", bundle, "--out", scratchPath("never")},
                        [] { return !everythingIn(scratchPath("temporary")).filter("plant.csv").isEmpty(); }),
            "Interrupted");
        QCOMPARE(everythingIn(scratchPath("temporary")).filter("/temporary/fcas"), QStringList());
        QVERIFY(!QFile::exists(scratchPath("never")));
    }

    void aFullDiskIsNamed()
    {
        // Noise keeps a bundle from being compressed to less than the disk holds.
        const QString noisyPlant =
            writeScratch("noisy.csv", csvOf(*recordingOf(checkFrequencyHz, [](double timeS) {
                             return checkPowerMw(timeS) + 0.01 * std::sin(1e4 * timeS * timeS);
                         })));
        const QString small = scratchPath("small");
        QDir().mkpath(small);
        const auto onSmallDisk = [&](const QString& command) {
            return runProgram("unshare",
                              {"--map-root-user", "--mount", "sh", "-c",
                               R"(mount -t tmpfs -o size=16k none "$1" && { )" + command + R"(; ls -A "$1"; })",
                               QCoreApplication::applicationDirPath() + "/fcas", small, noisyPlant,
                               scratchPath("full.fcasz")});
        };
        if (onSmallDisk("true").exitCode != 0)
            QSKIP("This system does not let a test mount a small disk.");
        runFcas({"verify", noisyPlant, "--save", scratchPath("full.fcasz")});
        for (const QString command :
             {R"("$0" verify "$2" --format png --out "$1")", R"("$0" verify "$2" --save "$1/s.fcasz")",
              R"(TMPDIR="$1" "$0" run "$3")"}) {
            const Process failed = onSmallDisk(command + " >/dev/null");
            CHECK_CONTAINS(failed.err, "the disk is full");
            QVERIFY2(failed.out.isEmpty() || failed.out.startsWith("runtime-"), qPrintable(failed.out));
        }
    }
};

FCAS_TEST_SUITE(SafeWritingTest)
#include "SafeWritingTest.moc"
