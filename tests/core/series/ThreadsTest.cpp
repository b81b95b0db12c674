#include "core/io/Import.h"
#include "core/nem/InventedDay.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "tests/support/Archives.h"
#include "tests/support/Offers.h"

using namespace fcas;
using namespace fcas::testing;

namespace {

QStringList tableTexts(const Scenario& scenario, int threads)
{
    Job job(threads);
    const Report report = series::run(scenario, job);
    QStringList texts = report.findings;
    for (const TablePtr& table : report.tables()) {
        for (std::size_t row = 0; row < table->rows.size(); ++row) {
            for (std::size_t column = 0; column < table->columns.size(); ++column)
                texts << table->text(row, column);
        }
    }
    return texts;
}

} // namespace

/// Also built with ThreadSanitizer.
class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void aSeriesOfEachStudyIsTheSameOnAnyThreads_data()
    {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("values");
        for (const auto& [command, key, values] : {std::array{"fleet", "loss", "0%,1%,2%"},
                                                   {"fleet", "unavailable", "5%,10%"},
                                                   {"frequency", "normal-band", "0.1,0.15,0.2"},
                                                   {"replay", "extra-requirement", "0,10,20"},
                                                   {"sampling", "length", "4s,5s,6s"},
                                                   {"verify", "enabled", "1..6/6"},
                                                   {"fit", "capacity", "5,10,20"},
                                                   {"market", "normal-band", "0,5,10,15"},
                                                   {"imbalance", "inertia", "50000,80000,100000"},
                                                   {"mileage", "stations", "4..8"},
                                                   {"fpp", "price", "1..4/4"},
                                                   {"settle", "seed", "1..4"},
                                                   {"generate", "seed", "1..4"}})
            QTest::addRow("%s %s", command, key) << QString(command) << QString(key) << QString(values);
    }

    void aSeriesOfEachStudyIsTheSameOnAnyThreads()
    {
        QFETCH(const QString, command);
        QFETCH(const QString, key);
        QFETCH(const QString, values);
        Scenario scenario = Scenario::atStart(*findStudy(command));
        scenario.varied = {{key, values}};
        const QStringList shared = tableTexts(scenario, 8);
        QVERIFY(shared.size() > 6);
        QCOMPARE(shared, tableTexts(scenario, 1));
    }

    void soIsASeriesOverFilesThatAreEachReadByManyThreads()
    {
        Scenario scenario = Scenario::atStart(*findStudy("verify"));
        scenario.source = {};
        const QByteArray text = csvOf(*recordingOf(checkFrequencyHz, checkPowerMw, 3000));
        QByteArray sheet =
            R"(<worksheet><sheetData><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="str"><v>MW</v></c></row>)";
        for (const QByteArray& line : text.split('\n').sliced(1, 40'000))
            sheet += "<row><c><v>" + QByteArray(line).replace(',', "</v></c><c><v>") + "</v></c></row>";
        scenario.source.paths = {
            writeScratch("many/a.csv", text), writeScratch("many/b.csv.gz", gzipOf(text)),
            writeScratch("many/c.xlsx", workbookAround(sheet + "</sheetData></worksheet>"))};
        const QStringList shared = tableTexts(scenario, 9);
        QVERIFY(!shared.filter("c.xlsx").isEmpty());
        QCOMPARE(shared, tableTexts(scenario, 1));
    }

    void soIsAnArchiveWhoseFilesAreReadSideBySide()
    {
        const Log log = logOf("2023-05-01 00:00:00", 6 * 3600, 100, [](double timeS) {
            return 50 - dipHz(std::fmod(timeS, 5000), 3550, 0.3, 5, 90);
        });
        std::vector<std::pair<QString, QByteArray>> files;
        for (std::size_t part = 0; part < 6; ++part)
            files.emplace_back(QString("%1.csv").arg(part),
                               csvOf(std::span(log).subspan(part * (log.size() / 6), log.size() / 6)));
        // Each has a folder of its own, so that neither finds the other's working copies.
        const Report shared = runOnArchive(folderOf(files), {}, 8);
        const Report alone = runOnArchive(folderOf(files), {}, 1);
        QCOMPARE(shared.json["events"].toArray().size(), 4);
        QCOMPARE(shared.json["events"], alone.json["events"]);
        QCOMPARE(shared.json["sd_hz"], alone.json["sd_hz"]);
    }

    void soAreTheStudiesOfOffers()
    {
        const nem::Tables day = nem::inventedDay({.units = 60, .intervals = 24});
        for (const QString command : {"replay", "market"}) {
            const auto textsOn = [&](int threads) {
                const Study& study = *findStudy(command);
                const QString folder = writeOffers(scratchPath(command + QString::number(threads)), day);
                return tableTexts({&study, {}, study.defaults.with({{"files", folder}})}, threads);
            };
            const QStringList shared = textsOn(8);
            QVERIFY(shared.size() > 60);
            QCOMPARE(shared, textsOn(1));
        }
    }
};

FCAS_TEST_SUITE(ThreadsTest)
#include "ThreadsTest.moc"
