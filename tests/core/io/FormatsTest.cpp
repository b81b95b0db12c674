#include "tests/support/SampleFiles.h"
#include "tests/support/Testing.h"

#include <QDateTime>
#include <QStringEncoder>

using namespace fcas;
using namespace fcas::testing;

namespace {

QString writeRecord(const ComtradeFiles& files)
{
    writeScratch("record.DAT", files.data);
    return writeScratch("record.cfg", files.config);
}

std::vector<double> valuesOf(const Trace& trace)
{
    return {trace.values().begin(), trace.values().end()};
}

Recording importAs(const QString& name, const QByteArray& bytes, const SettingChanges& options = {})
{
    return importFile(writeScratch(name, bytes), options);
}

double deliveredMw(const Recording& recording)
{
    const Report report = runOn("verify", {std::make_shared<const Recording>(recording)});
    return report.json["services"]["fast"]["delivered_mw"].toDouble();
}

QByteArray stamped(const QString& heading, const Curve& curve, const QString& start, int stepMs, int rows)
{
    QString text = "Time," + heading + '\n';
    for (int row = 0; row < rows; ++row)
        text += QDateTime::fromString(start, Qt::ISODate)
                    .addMSecs(qint64{row} * stepMs)
                    .toString(Qt::ISODateWithMs) +
                ',' + QString::number(curve(row * stepMs / 1000.0), 'f', 9) + '\n';
    return text.toUtf8();
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void everyComtradeFormGivesTheKnownRamp()
    {
        const std::vector<std::tuple<QByteArray, int, double>> forms{
            {"ASCII", 1991, 50},  {"BINARY", 1991, 60},     {"ASCII", 1999, 49.2},
            {"BINARY", 1999, 50}, {"BINARY32", 2013, 60.4}, {"FLOAT32", 2013, 50}};
        for (const auto& [form, revision, startHz] : forms) {
            const ComtradeFiles files = waveformRecord(form, revision, 4000, startHz);
            for (const QString& path : {writeRecord(files), writeScratch("record.cff", files.combined())}) {
                const Recording recording = importFile(path);
                QCOMPARE(recording.rows, 4000U);
                QCOMPARE(recording.clock.text(0), "2024-02-03 10:00:00");
                QVERIFY(recording.frequency().size() > 390);
                for (const double t : recording.frequency().timesS()) {
                    CHECK_NEAR(recording.frequency().at(t), startHz - 0.125 * t, 0.001);
                    CHECK_NEAR(recording.power().at(t), 10 + t, 0.002);
                }
            }
        }
    }

    void channelsCanBeChosen()
    {
        const QString path = writeRecord(waveformRecord("FLOAT32", 2013, 4000));
        const Recording onePhase = importFile(path, {{"voltages", "Vb"}, {"currents", "Ib"}});
        const Recording reversed = importFile(path, {{"voltages", "Va,Vc,Vb"}, {"currents", "Ia,Ic,Ib"}});
        for (const double t : onePhase.frequency().timesS()) {
            CHECK_NEAR(onePhase.frequency().at(t), 50 - 0.125 * t, 0.005);
            CHECK_NEAR(onePhase.power().at(t), (10 + t) / 3, 0.01);
            CHECK_NEAR(reversed.frequency().at(t), 50 - 0.125 * t, 0.001);
        }
        CHECK_FAILS(importFile(path, {{"voltages", "Ia"}}), "not in V or kV");
        CHECK_FAILS(importFile(path, {{"currents", "Ia"}}), "one current for each");
    }

    void comtradeStampsGovernOnlyWithoutARateOrAcrossAPause()
    {
        ComtradeFiles files = waveformRecord("BINARY", 1999, 300);
        files.config.replace("\r\n1\r\n1000,300", "\r\n0\r\n0,300")
            .replace("BINARY\r\n1\r\n", "BINARY\r\n0.5\r\n");
        CHECK_NEAR(importFile(writeRecord(files)).stepS, 0.0005, 1e-12);
        files = waveformRecord("ASCII", 1999, 4);
        files.config.replace("\r\n1\r\n1000,4", "\r\n2\r\n1000,2\r\n500,4");
        files.data.replace("3,2000,", "3,901000,");
        QVERIFY(std::ranges::equal(importFile(writeRecord(files)).channels[0].trace.timesS(),
                                   std::array{0.0, 0.001, 0.901, 0.903}));
    }

    void damagedComtradeIsNeverMisread()
    {
        const ComtradeFiles good = waveformRecord("BINARY", 1999, 300);
        CHECK_FAILS(importFile(writeRecord({QByteArray(good.config).replace("BINARY", "FLOAT32"), good.data})),
                    "does not match its configuration");
        CHECK_FAILS(importFile(writeRecord({QByteArray(good.config).replace("0.005", "x"), good.data})),
                    "record.cfg, line 3: \"x\" is not a number");
        CHECK_CONTAINS(joined(importFile(writeRecord({good.config, good.data.chopped(30)})).warnings),
                       "holds only 298");
        QVERIFY(std::isnan(
            importFile(writeRecord({good.config, QByteArray(good.data).replace(8, 2, QByteArray("\0\x80", 2))}))
                .channels[0]
                .trace.values()[0]));
        CHECK_FAILS(importAs("alone.cfg", good.config), "is not beside it");
    }

    void aWorkbookIsReadWithItsDates()
    {
        const RecordingPtr original = recordingOf(checkFrequencyHz, checkPowerMw, 90);
        for (const bool from1904 : {false, true}) {
            const Recording recording = importAs("book.xlsx", workbookOf(*original, from1904));
            QCOMPARE(recording.format, "xlsx");
            QCOMPARE(recording.clock.text(0), "2024-01-31 12:00:00");
            QCOMPARE(recording.lines.front(), 4U);
            QCOMPARE(recording.rows, original->rows);
            CHECK_CONTAINS(joined(recording.warnings), "the longest, \"Log\"");
        }
        CHECK_FAILS(importAs("book.xlsx", workbookOf(*original), {{"sheet", "Cover"}}), "no rows of numbers");
        CHECK_FAILS(importAs("book.xlsx", workbookOf(*original), {{"sheet", "Other"}}),
                    "There are Cover and Log");
        CHECK_FAILS(importAs("old.xls", "\xD0\xCF\x11\xE0\xA1\xB1"), "save it as .xlsx");
    }

    void resavedFormsGiveTheSameStudyResult()
    {
        const RecordingPtr original = recordingOf(checkFrequencyHz, checkPowerMw, 90);
        const QByteArray clean = csvOf(*original);
        QByteArrayList newestFirst = clean.trimmed().split('\n');
        std::reverse(newestFirst.begin() + 1, newestFirst.end());
        const std::vector<std::pair<QString, QByteArray>> forms{
            {"a.csv", QByteArray(clean).replace(',', ';').replace('.', ',')},
            {"b.txt", QStringEncoder(QStringConverter::Utf16,
                                     QStringConverter::Flag::WriteBom)(QString(clean).replace(',', '\t'))},
            {"c.csv", newestFirst.join("\r\n")},
            {"d.xlsx", workbookOf(*original)},
            {"e.zip", zipOf({{"inner.zip", zipOf({{"log.csv", clean}})}})}};
        for (const auto& [name, bytes] : forms)
            CHECK_NEAR(deliveredMw(importAs(name, bytes)), deliveredMw(*original), 1e-8);
    }

    void aemoTablesAreReadByNameAndByTheirInterventionRule()
    {
        for (const QByteArray& bytes :
             {aemoReport(), zipOf({{"day.zip", zipOf({{"REPORT.CSV", aemoReport()}})}})}) {
            const Recording prices = importAs("report", bytes);
            QCOMPARE(valuesOf(prices.channel("SA1 RRP", {}).trace), (std::vector{10.0, 20.0, 30.0}));
            QCOMPARE(prices.clock.text(0), "2020-01-01 00:05:00");
            QCOMPARE(
                valuesOf(
                    importAs("report", bytes, {{"sheet", "DISPATCH.UNIT_SOLUTION"}}).channel("GEN1", {}).trace),
                (std::vector{5.0, 7.0}));
        }
        CHECK_CONTAINS(joined(importAs("report", aemoReport().replace("REPORT\",12", "REPORT\",99")).warnings),
                       "trimmed");
    }

    void archivesAreKeptWithinLimits()
    {
        QByteArray nested = zipOf({{"a.csv", "t,f\n0,50\n1,50\n"}});
        for (int depth = 1; depth < 5; ++depth)
            nested = zipOf({{"a.zip", nested}});
        CHECK_FAILS(importAs("deep.zip", nested), "nested more than");
        CHECK_FAILS(importAs("bomb.zip", zipOf({{"a.csv", QByteArray(60'000'000, '0')}})), "would expand past");
        CHECK_FAILS(importAs("cut.zip", nested.chopped(30)), "damaged");
        const QByteArray two = zipOf({{"a.csv", "t,f\n0,50\n1,50\n"}, {"b.csv", "t,f\n0,60\n1,60\n"}});
        QCOMPARE(failureOf([&] { importAs("two.zip", two); }).settingKey, "sheet");
        QCOMPARE(importAs("two.zip", two, {{"sheet", "b.csv"}}).band.nominalHz, 60.0);
    }

    void powerMayComeFromASecondFileOnAnotherClock()
    {
        const QString frequency =
            writeScratch("f.csv", stamped("Hz", checkFrequencyHz, "2024-05-01T10:00:00+10:00", 20, 5000));
        const auto powerFrom = [](const char* start) {
            return writeScratch(
                "p.csv",
                stamped("P (kW)", [](double t) { return 1000 * checkPowerMw(t + 3); }, start, 50, 2000));
        };
        const Recording joinedUp = importFile(frequency, {{"power-file", powerFrom("2024-05-01T00:00:03Z")}});
        CHECK_NEAR(joinedUp.power().at(22.5), checkPowerMw(22.5), 1e-9);
        CHECK_NEAR(joinedUp.powerStepS, 0.05, 1e-12);
        CHECK_NEAR(
            importFile(frequency, {{"power-file", powerFrom("2024-05-01T00:00:10Z")}, {"power-offset", "-7s"}})
                .power()
                .at(22.5),
            checkPowerMw(22.5), 1e-9);
        CHECK_FAILS(importFile(frequency, {{"power-file", powerFrom("2024-05-02T00:00:00Z")}}),
                    "does not overlap");
        QCOMPARE(failureOf([&] {
                     importFile(frequency, {{"power-file", writeScratch("p.csv", "t,MW\n0,1\n1,2\n")}});
                 }).settingKey,
                 "power-offset");
    }
};

FCAS_TEST_SUITE(FormatsTest)
#include "FormatsTest.moc"
