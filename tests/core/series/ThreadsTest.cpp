#include "core/io/Import.h"
#include "core/series/Series.h"
#include "core/studies/Studies.h"
#include "tests/support/Testing.h"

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
                                                   {"sampling", "length", "4s,5s,6s"},
                                                   {"verify", "enabled", "1..6/6"},
                                                   {"fit", "capacity", "5,10,20"},
                                                   {"market", "normal-band", "0,5,10,15"},
                                                   {"imbalance", "inertia", "50000,80000,100000"},
                                                   {"mileage", "stations", "4..8"},
                                                   {"fpp", "price", "1..4/4"},
                                                   {"settle", "seed", "1..4"},
                                                   {"generate", "seed", "1..4"}})
            QTest::newRow(command) << QString(command) << QString(key) << QString(values);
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
};

FCAS_TEST_SUITE(ThreadsTest)
#include "ThreadsTest.moc"
