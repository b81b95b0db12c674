#include "core/base/Utc.h"
#include "tests/support/Testing.h"

#include <QDateTime>
#include <QStringEncoder>

#include <numbers>
#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

using Files = std::vector<std::pair<QString, QByteArray>>;
using Rows = std::vector<QStringList>;

struct Truth {
    int stepMs = 0;
    std::vector<double> hertz;
    std::vector<double> megawatts;
};

struct Unit {
    QString heading;
    QString symbol;
    std::function<double(double)> from;
};

const std::vector<Unit> frequencyUnits{
    {"Frequency", "Hz", [](double hz) { return hz; }},
    {"Frequency", "mHz", [](double hz) { return 1000 * hz; }},
    {"Frequency", "pu", [](double hz) { return hz / 50; }},
    {"Frequency", "rad/s", [](double hz) { return 2 * std::numbers::pi * hz; }},
    {"Frequency deviation", "Hz", [](double hz) { return hz - 50; }},
    {"Frequency deviation", "mHz", [](double hz) { return 1000 * (hz - 50); }},
    {"Frequency deviation", "pu", [](double hz) { return hz / 50 - 1; }}};
const std::vector<Unit> powerUnits{{"Power", "MW", [](double mw) { return mw; }},
                                   {"Power", "kW", [](double mw) { return 1e3 * mw; }},
                                   {"Power", "W", [](double mw) { return 1e6 * mw; }},
                                   {"Power", "pu", [](double mw) { return mw / 100; }}};

enum class Form {
    Headings,
    UnitsRow,
    UnitsInCells,
    Interleaved,
    Stacked,
    Workbook,
    ComtradePair,
    ComtradeCombined,
    Count
};
enum class Container { Loose, Gzip, Zip, MacZip, NestedZip, GzipInZip, GzippedZip, Count };

QString exact(double value)
{
    return QString::number(value, 'f', 12);
}

QString stampOf(int milliseconds, std::size_t style)
{
    const QDateTime time = QDateTime({2025, 3, 18}, {23, 59, 50}, utc).addMSecs(milliseconds);
    const QStringList styles{QString::number(milliseconds / 1000.0) + " s",
                             time.toString(Qt::ISODateWithMs),
                             time.toString("dd/MM/yyyy HH:mm:ss.zzz"),
                             time.toString("M/d/yyyy h:mm:ss.zzz AP"),
                             time.toString("HH:mm:ss.zzz"),
                             QString::number(time.toMSecsSinceEpoch()),
                             QString::number((time.toMSecsSinceEpoch() + 62'135'596'800'000) * 10'000)};
    return styles[static_cast<qsizetype>(style % 7)];
}

Rows rowsOf(const Truth& truth, Form form, const Unit& frequency, const Unit& power, std::size_t stampStyle)
{
    const auto heading = [&](const Unit& unit) {
        return form == Form::UnitsRow || form == Form::UnitsInCells ? unit.heading
                                                                    : unit.heading + " (" + unit.symbol + ')';
    };
    const auto cell = [&](const Unit& unit, double value) {
        return exact(unit.from(value)) + (form == Form::UnitsInCells ? ' ' + unit.symbol : "");
    };
    Rows rows{{"Time", heading(frequency), heading(power), "K"}};
    if (form == Form::UnitsRow)
        rows.push_back({"", frequency.symbol, power.symbol, ""});
    Rows others;
    for (std::size_t row = 0; row < truth.hertz.size(); ++row) {
        const QString stamp = stampOf(truth.stepMs * static_cast<int>(row), stampStyle);
        rows.push_back({stamp, cell(frequency, truth.hertz[row]), cell(power, truth.megawatts[row]), "7"});
        if (form == Form::Interleaved || form == Form::Stacked)
            (form == Form::Stacked ? others : rows)
                .push_back({stamp, cell(frequency, 50.02), cell(power, 1), "8"});
    }
    rows.insert(rows.end(), others.begin(), others.end());
    return rows;
}

QByteArray textOf(const Rows& rows, QChar separator, bool hasDecimalComma)
{
    QString text;
    for (QStringList row : rows) {
        for (qsizetype column = 1; column < row.size() && hasDecimalComma; ++column)
            row[column] = '"' + row[column].replace('.', ',') + '"';
        text += row.join(separator) + "\r\n";
    }
    return text.toUtf8();
}

Files comtradeOf(const Truth& truth, bool isCombined, const Unit& frequency, const Unit& power)
{
    const auto channel = [](int number, const Unit& unit) {
        return QString("%1,%2,,,%3,0.5,0,0,-1e12,1e12,1,1,P\n").arg(number).arg(unit.heading, unit.symbol);
    };
    const QString config = "Site,Meter,2013\n2,2A,0D\n" + channel(1, frequency) + channel(2, power) +
                           QString("50\n1\n%1,%2\n").arg(1000.0 / truth.stepMs).arg(truth.hertz.size()) +
                           QString("18/03/2025,23:59:50.000000\n").repeated(2) + "ASCII\n1\n";
    QString data;
    for (std::size_t row = 0; row < truth.hertz.size(); ++row)
        data +=
            QString("%1,,%2,%3\n")
                .arg(row + 1)
                .arg(exact(2 * frequency.from(truth.hertz[row])), exact(2 * power.from(truth.megawatts[row])));
    if (isCombined)
        return {{"r.cff",
                 ("--- file type: CFG ---\n" + config + "--- file type: DAT ASCII ---\n" + data).toUtf8()}};
    return {{"r.cfg", config.toUtf8()}, {"r.dat", data.toUtf8()}};
}

Files packed(Files files, Container container)
{
    if (container == Container::Gzip || container == Container::GzipInZip) {
        for (auto& [name, bytes] : files)
            std::tie(name, bytes) = std::pair{name + ".gz", gzipOf(bytes)};
    }
    if (container == Container::MacZip)
        files.insert(files.begin(),
                     {{"__MACOSX/._" + files.front().first, QByteArray(40, '\0')}, {".DS_Store", "x"}});
    if (container == Container::Loose || container == Container::Gzip)
        return files;
    if (container == Container::GzippedZip)
        return {{"a.zip.gz", gzipOf(zipOf(files))}};
    return {{"a.zip", container == Container::NestedZip ? zipOf({{"day/b.zip", zipOf(files)}}) : zipOf(files)}};
}

Truth randomTruth(std::mt19937& random)
{
    Truth truth{std::array{20, 100, 500, 1000}.at(random() % 4), {}, {}};
    std::normal_distribution<double> noise;
    for (int row = 0; row < 120; ++row) {
        truth.hertz.push_back(50 - std::clamp(0.02 * (row - 60), 0.0, 0.5) + 0.003 * noise(random));
        truth.megawatts.push_back(20 * (50 - truth.hertz.back()) - 3 + 0.05 * noise(random));
    }
    return truth;
}

Files filesOf(const Truth& truth, Form form, const Unit& frequency, const Unit& power, std::mt19937& random)
{
    if (form == Form::ComtradePair || form == Form::ComtradeCombined)
        return comtradeOf(truth, form == Form::ComtradeCombined, frequency, power);
    // A spreadsheet keeps too few digits for ticks, which are the last style.
    const Rows rows = rowsOf(truth, form, frequency, power, random() % (form == Form::Workbook ? 6 : 7));
    if (form == Form::Workbook)
        return {{"r.xlsx", workbookFrom(textOf(rows, ',', false))}};
    const QByteArray text =
        textOf(rows, QString(",;\t|").at(static_cast<qsizetype>(random() % 4)), random() % 2 == 0);
    return {{"r.csv", random() % 3 == 0
                          ? QByteArray(QStringEncoder(QStringConverter::Utf16,
                                                      QStringConverter::Flag::WriteBom)(QString(text)))
                          : text}};
}

} // namespace

class EveryFormTest : public QObject {
    Q_OBJECT

private slots:
    /// Every form meets every container. Each form also meets every unit, and the rest is drawn at random.
    END_TO_END void oneRecordingGivesOneAnswer()
    {
        std::mt19937 random(2026);
        constexpr auto containers = static_cast<std::size_t>(Container::Count);
        for (std::size_t trial = 0; trial < 3 * containers * static_cast<std::size_t>(Form::Count); ++trial) {
            const auto form = static_cast<Form>(trial / containers % static_cast<std::size_t>(Form::Count));
            const Unit& frequency = frequencyUnits[(trial + trial / containers) % frequencyUnits.size()];
            const Unit& power = powerUnits[trial % powerUnits.size()];
            const Truth truth = randomTruth(random);
            QStringList paths;
            for (const auto& [name, bytes] : packed(filesOf(truth, form, frequency, power, random),
                                                    static_cast<Container>(trial % containers)))
                paths << writeScratch(QString("forms/%1/%2").arg(trial).arg(name), bytes);

            SettingChanges options{{"power-base", power.symbol == "pu" ? "100MW" : ""}};
            if (form == Form::Interleaved || form == Form::Stacked) {
                QVERIFY2(failureOf([&] { importFile(paths.front(), options); }).settingKey == "where",
                         qPrintable(paths.front()));
                options.push_back({"where", "K=7"});
            }
            Recording read;
            QCOMPARE(failureOf([&] {
                         read = importFile(paths.front(), options), read.frequency(), read.power();
                     }).text,
                     "");
            QCOMPARE(read.rows, truth.hertz.size());
            QVERIFY2(read.flaws.all().empty(), qPrintable(paths.front()));
            for (std::size_t row = 0; row < read.rows; ++row) {
                CHECK_NEAR(read.frequency().timesS()[row], static_cast<double>(row) * truth.stepMs / 1000,
                           1e-9);
                CHECK_NEAR(read.frequency().values()[row], truth.hertz[row], 1e-9);
                CHECK_NEAR(read.power().values()[row], truth.megawatts[row], 1e-9);
            }
        }
    }

    END_TO_END void otherCompressionIsReadAndItsDamageNoticed()
    {
        const QString source = casePath("inputs/text/control.csv");
        for (const QString method : {"lzma", "bzip2", "stored", "xz"}) {
            const QString path = scratchPath(method == "xz" ? "a.csv.xz" : "a.zip");
            QCOMPARE(runOtherSoftware({"zip", method, path, source}).exitCode, 0);
            QCOMPARE(importFile(path).power().values().back(), 30.0);
            QByteArray bytes = readBytes(path);
            bytes[150] = static_cast<char>(bytes[150] ^ 1);
            CHECK_FAILS(importFile(writeScratch("damaged", bytes)), "damaged");
        }
        const QByteArray packed = gzipOf(readBytes(source));
        CHECK_FAILS(importFile(writeScratch("cut.gz", packed.chopped(20))), "damaged");
        CHECK_FAILS(importFile(writeScratch("sum.gz", packed.chopped(8) + "1234" + packed.last(4))), "damaged");
        CHECK_FAILS(
            importFile(writeScratch(
                "bomb.gz", gzipOf(QByteArray("# note\n").repeated(9'000'000).prepend("t,f\n0,50\n1,50\n")))),
            "would expand past");
        QCOMPARE(importFile(writeScratch("two.gz", packed + gzipOf("91,49.5,31\n"))).rows, 92U);
        QByteArray deflate64 = zipOf({{"a.csv", "t,f\n"}});
        deflate64[8] = deflate64[deflate64.indexOf("PK\1\2") + 10] = 9;
        CHECK_FAILS(importFile(writeScratch("windows.zip", deflate64)), "Deflate64");
    }

    void aMemberAndItsSheetCanBeNamed()
    {
        const QString path =
            writeScratch("two.zip", zipOf({{"d/Su\u0308d.csv", "t,f\n0,60\n1,60\n2,x,y\n"},
                                           {"d/b.xlsx", readBytes(casePath("inputs/xlsx/base.xlsx"))},
                                           {"d/c.csv", "t,f\n"}}));
        QCOMPARE(importFile(path, {{"sheet", "Süd.csv"}}).band.nominalHz, 60.0);
        QCOMPARE(importFile(path, {{"sheet", "d/b.xlsx/1"}}).format, "xlsx");
        CHECK_FAILS(importFile(path, {{"sheet", "c.csv"}}), "two.zip/d/c.csv: there are no rows");
    }

    void whatIsNotReadIsRefusedByName()
    {
        const QByteArray zeros(600, '\0');
        for (const auto& [name, bytes, words] : std::vector<std::tuple<QString, QByteArray, QString>>{
                 {"a.parquet", "PAR1" + zeros, "read_parquet"},
                 {"a.bin", "MATLAB 5.0 MAT-file" + zeros, "writetable"},
                 {"a.mat", zeros, "MATLAB"},
                 {"a.zip", zipOf({{"a.parquet", "PAR1" + zeros}}), "Parquet"},
                 {"a.7z", "7z\xBC\xAF" + zeros, "7-Zip"},
                 {"a.ods", zipOf({{"mimetype", "x"}, {"content.xml", "x"}}), "OpenDocument"}})
            CHECK_FAILS(importFile(writeScratch(name, bytes)), words);
    }
};

FCAS_TEST_SUITE(EveryFormTest)
#include "EveryFormTest.moc"
