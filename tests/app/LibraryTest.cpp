#include "tests/support/Testing.h"

#include <QJsonDocument>

#include <fcas/fcas.h>

using namespace fcas::testing;
namespace api = fcas::api;

namespace {

std::filesystem::path pathOf(const QString& path)
{
    return QFile(path).filesystemFileName();
}

QString plantFile()
{
    return writeScratch("Kraftwerk Süd 東.csv", csvOf(*recordingOf(checkFrequencyHz, checkPowerMw, 90)));
}

QJsonObject jsonOf(const api::Report& report)
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(report.json)).object();
}

api::Error errorFrom(const std::function<void()>& act)
{
    try {
        act();
    } catch (const api::Error& error) {
        return error;
    }
    throw std::logic_error("nothing was thrown");
}

} // namespace

/// The public library, through its installed headers alone.
class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void aRecordingGivesItsSamplesAndEvents()
    {
        const api::Recording recording(pathOf(plantFile()), {{"band", "0.2"}});
        QCOMPARE(recording.frequencyHz().values.size(), 4501);
        CHECK_NEAR(recording.powerMw().timesS[1500], 30, 1e-9);
        CHECK_NEAR(recording.powerMw().values[1500], 7, 1e-9);
        QCOMPARE(recording.events().size(), 1);
        CHECK_NEAR(recording.events().front().startS, 21.62, 1e-9);
        CHECK_NEAR(recording.events().front().extremeHz, 49.5, 1e-9);
        const api::Recording gappy(
            pathOf(writeScratch("gappy.csv", "time_s,frequency_hz\n0,50\n1,\n2,50\n3,50\n")));
        QVERIFY(gappy.powerMw().values.empty() && !gappy.warnings().empty());
    }

    void aStudyGivesTheCheckValueOfItsMethod()
    {
        const api::Report report =
            api::runStudy("sampling", {api::Recording(pathOf(plantFile()))}, {{"intervals", "1s"}});
        CHECK_NEAR(jsonOf(report).value("profiles")[0]["reference_mws"].toDouble(), 23.0499, 1e-4);
        QCOMPARE(report.answer, report.findings.front());
        QVERIFY(report.source.find("Süd 東") != std::string::npos);
        QVERIFY(!report.keyFigures.empty() && !report.tables.empty());
        for (const api::Table& table : report.tables)
            QCOMPARE(table.rows.front().size(), table.headings.size());
    }

    void filesAndExamplesGiveWhatTheCommandLineGives()
    {
        const QString island = casePath("market/island.toml");
        QCOMPARE(jsonOf(api::runStudyOnFiles("market", {pathOf(island)}, {{"refine", "off"}})),
                 runFcas({"market", island, "--no-refine", "--json"}).json());
        QCOMPARE(jsonOf(api::runStudyOnFiles("verify", {pathOf(plantFile())},
                                             {{"enabled", "5"}, {"power-sign", "load"}})),
                 runFcas({"verify", plantFile(), "--enabled", "5", "--power-sign", "load", "--json"}).json());
        QCOMPARE(api::studies().size(), 13);
        for (const api::StudyInfo& study : api::studies()) {
            const QJsonObject typed = runFcas({QString::fromStdString(study.name), "--example",
                                               QString::fromStdString(study.examples.front()), "--json"})
                                          .json();
            QCOMPARE(QString::fromStdString(api::runExample(study.name, study.examples.front()).answer),
                     typed["answer"].toString());
            QCOMPARE(QString::fromStdString(api::version()), typed["version"].toString());
        }
    }

    void eachFailureIsOfItsKindAndNamesItsCause()
    {
        using Kind = api::Error::Kind;
        const QString badCase = writeScratch("bad.toml", "[system]\n\ndemand_mw = \"much\"\n");
        const api::Error inFile = errorFrom([&] { api::runStudyOnFiles("market", {pathOf(badCase)}); });
        QVERIFY(inFile.kind == Kind::Input && inFile.file == badCase.toStdString() && inFile.line == 3);
        const api::Error inValue = errorFrom([] { api::runExample("fleet", "ramp", {{"trials", "many"}}); });
        QVERIFY(inValue.kind == Kind::Usage && inValue.setting == "trials");
        QVERIFY(errorFrom([] { const api::Recording absent("absent.csv"); }).kind == Kind::Input);
        QVERIFY(errorFrom([] { api::runExample("nonsense", "ramp"); }).kind == Kind::Usage);
        QVERIFY(errorFrom([] { api::runExample("fleet", "nonsense"); }).kind == Kind::Usage);
        for (const char* study : {"verify", "sampling"})
            QVERIFY(errorFrom([&] { api::runStudy(study, {}); }).kind == Kind::Usage);

        const std::stop_source stopper;
        stopper.request_stop();
        QVERIFY(errorFrom([&] { api::runExample("fleet", "ramp", {}, {.stop = stopper.get_token()}); }).kind ==
                Kind::Cancelled);
    }
};

FCAS_TEST_SUITE(LibraryTest)
#include "LibraryTest.moc"
