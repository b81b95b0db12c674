#include "tests/support/Testing.h"

#include <QStringEncoder>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// The four rows that every form below spells in its own way.
void checkStandardRows(const Recording& recording)
{
    QCOMPARE(recording.rows, 4U);
    const std::array frequencies{50.0, 49.975, 49.8, 49.75};
    const std::array powers{1234.5, 1235.0, 1240.25, -1.5};
    for (std::size_t row = 0; row < 4; ++row) {
        CHECK_NEAR(recording.frequency().timesS()[row], 0.5 * static_cast<double>(row), 1e-9);
        CHECK_NEAR(recording.frequency().values()[row], frequencies.at(row), 1e-9);
        CHECK_NEAR(recording.power().values()[row], powers.at(row), 1e-9);
    }
    QVERIFY(recording.flaws.all().empty());
}

constexpr const char* rows = "0,50,1234.5\n0.5,49.975,1235\n1,49.8,1240.25\n1.5,49.75,-1.5\n";

QByteArray standard()
{
    return QByteArray("time,frequency,power\n") + rows;
}

QByteArray encoded(const QString& text, QStringConverter::Encoding encoding, bool withMark)
{
    return QStringEncoder(encoding,
                          withMark ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default)(text);
}

const Flaw& flawOf(const Recording& recording, FlawKind kind)
{
    static const Flaw none{.places = {{}}};
    const auto found = std::ranges::find(recording.flaws.all(), kind, &Flaw::kind);
    return found != recording.flaws.all().end() ? *found : none;
}

} // namespace

class DelimitedTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormReadsAlike_data()
    {
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* name, const QByteArray& text) { QTest::newRow(name) << text; };
        add("plain", standard());
        add("CRLF", standard().replace("\n", "\r\n"));
        add("CR, no final line end", standard().replace("\n", "\r").chopped(1));
        add("byte-order mark", "\xEF\xBB\xBF" + standard());
        add("UTF-16", encoded(standard(), QStringConverter::Utf16LE, true));
        add("UTF-16 unmarked", encoded(standard(), QStringConverter::Utf16BE, false));
        add("tabs", standard().replace(',', '\t'));
        add("bars", standard().replace(',', '|'));
        add("spaces", standard().replace(",", "   "));
        add("spaces and units", "Time (s) Frequency (Hz) Power (MW)\n" + QByteArray(rows).replace(',', ' '));
        add("spaces and decimal commas", standard().replace(',', ' ').replace('.', ','));
        add("semicolons and decimal commas", standard().replace(',', ';').replace('.', ','));
        add("quoted decimal commas", '"' + standard()
                                               .replace(",", "\";\"")
                                               .replace('.', ',')
                                               .replace(';', ',')
                                               .replace("\n", "\"\n\"")
                                               .chopped(1));
        add("thousands commas",
            "t,f,p\n0,50,\"1,234.5\"\n0.5,49.975,\"1,235\"\n1,49.8,\"1,240.25\"\n1.5,49.75,-1.5\n");
        add("thousands points", "t;f;p\n0;50;1.234,5\n0,5;49,975;1.235\n1;49,8;1.240,25\n1,5;49,75;-1,5\n");
        add("code page with no-break spaces", "Zeit;Fr\xE9q;P\n0;50;1\xA0"
                                              "234,5\n0,5;49,975;1\xA0"
                                              "235\n1;49,8;1\xA0"
                                              "240,25\n1,5;49,75;-1,5\n");
        add("title and metadata", "Site 7 export\nRate,2\nDate,2024-01-31\n\n" + standard());
        add("padded metadata", "Site 7,,\nRate,2,\n,,\n" + standard() + ",,\n,,\n");
        add("comments", "# a, b, c, d\n" + standard().replace("1,49.8", "# note\n\n1,49.8"));
        add("header in a comment", "# time,frequency,power\n" + QByteArray(rows));
        add("header over two lines", "time,\"frequency\n(Hz)\",power\n" + QByteArray(rows));
        add("group names", "Logger,Bus,Bus\n" + standard());
        add("capitals and trailing separators", standard().toUpper().replace("\n", ",\n"));
        add("units row", "time,frequency,power\nms,Hz,kW\n0,50,1234500\n500,49.975,1235000\n1000,49.8,"
                         "1240250\n1500,49.75,-1500\n");
        add("units row of dashes", "time,frequency,power\n-,-,-\n" + QByteArray(rows));
        add("watts in the name",
            "t_s,f_hz,p_w\n0,50,1.2345e9\n0.5,49.975,1.235e9\n1,49.8,1.24025e9\n1.5,49.75,-1.5e6\n");
        add("no header", rows);
        add("newest first",
            "time,frequency,power\n1.5,49.75,-1.5\n1,49.8,1240.25\n0.5,49.975,1235\n0,50,1234.5\n");
        add("deviation in mHz",
            "time,df (mHz),power\n0,0,1234.5\n0.5,-25,1235\n1,-200,1240.25\n1.5,-250,-1.5\n");
        add("index and text columns", ",site,power,time,freq\n0,A,1234.5,0,50\n1,A,1235,0.5,49.975\n2,A,1240."
                                      "25,1,49.8\n3,A,-1.5,1.5,49.75\n");
    }

    void everyFormReadsAlike()
    {
        QFETCH(const QByteArray, text);
        QCOMPARE(failureOf([&] { checkStandardRows(importText(text)); }).text, "");
    }

    void choicesOverrideGuesses()
    {
        const QByteArray text = "t,Hz,Hz,load\n0,50,60,4\n1,50,59.5,5\n";
        QCOMPARE(importText(text).channels[1].name, "Hz (2)");
        CHECK_CONTAINS(joined(recordingWarnings(importText(text), Uses::Frequency)), "Several columns");
        const Recording chosen = importText(
            text, {{"frequency", "3"}, {"power", "LOAD"}, {"power-unit", "kW"}, {"power-sign", "load"}});
        QCOMPARE(chosen.band.nominalHz, 60.0);
        QCOMPARE(chosen.power().values()[1], -0.005);
        CHECK_FAILS(importText(text, {{"frequency", "SA"}}), "no numeric column called \"SA\"");
        CHECK_FAILS(importText(text, {{"frequency", "2"}, {"nominal", "60"}}),
                    "not near a nominal frequency of 60 Hz");
        CHECK_FAILS(importText("t,f,Q (Mvar)\n0,50,1\n1,50,2\n", {{"power", "Q"}}),
                    "not a unit of active power");
    }

    void whatIsAmbiguousNamesItsSetting()
    {
        const auto settingFor = [](const QByteArray& text) {
            return failureOf([&] { importText(text); }).settingKey;
        };
        QCOMPARE(settingFor("t;p\n0;1,234\n1;1,250\n"), "decimal");
        QCOMPARE(settingFor("time,f\n0,50\n20,50\n40,50\n"), "time-unit");
        QCOMPARE(settingFor("sample,f\n1,50\n2,50\n3,50\n"), "step");
        QCOMPARE(settingFor("frequency\n50,01\n49,98\n49,9\n"), "step");
        QCOMPARE(settingFor("time,f\n0,5,49,98\n1,5,49,97\n"), "header-line");
        const QByteArray regions = "t,region,f\n0,SA,50\n0,NSW,49.9\n1,SA,50\n1,NSW,49.8\n";
        QCOMPARE(settingFor(regions), "where");
        QCOMPARE(importText(regions, {{"where", "region=NSW"}}).frequency().values()[1], 49.8);
        QCOMPARE(importText("frequency\n50,01\n49,98\n", {{"step", "2s"}}).frequency().at(2), 49.98);
        QCOMPARE(importText("t;p\n0;1,234\n1;1,250\n", {{"decimal", "comma"}}).power().values()[0], 1.234);
    }

    void flawsAreCountedWithTheirLines()
    {
        const Recording recording = importText("t,f,p\n0,about "
                                               "50,1\n1,50,\n2,50,NaN\n2,50,NaN\n3,50,1,9\n4,0,1\n5,50,1\n7,50,"
                                               "1\n6,50,1\n8,50,1\nTotal,400,6\n9,4");
        QCOMPARE(flawOf(recording, FlawKind::Unreadable).linesText(), "2");
        QCOMPARE(flawOf(recording, FlawKind::Missing).linesText(), "3, 4 and 5");
        QCOMPARE(flawOf(recording, FlawKind::Duplicate).linesText(), "5");
        QCOMPARE(flawOf(recording, FlawKind::DroppedRow).linesText(), "6, 12 and 13");
        QCOMPARE(flawOf(recording, FlawKind::Gap).places[0].span, (TimeSpan{2, 4}));
        QCOMPARE(flawOf(recording, FlawKind::Impossible).linesText(), "7");
        QCOMPARE(flawOf(recording, FlawKind::OutOfOrder).linesText(), "10");
        QCOMPARE(recording.rows, 8U);
        QVERIFY(recording.events.empty());
    }

    void aFrozenLoggerIsNoticedAndATestSignalIsNot()
    {
        std::mt19937 random(3);
        const RecordingPtr frozen = recordingOf([&](double t) {
            return t > 29.99 && t < 44.99 ? 49.99 : 50 + 0.01 * std::normal_distribution()(random);
        });
        const Flaw stuck = flawOf(importText(csvOf(*frozen)), FlawKind::Stuck);
        QCOMPARE(stuck.count, 750);
        QCOMPARE(stuck.linesText(), "1502");
        QVERIFY(importText(csvOf(*recordingOf(checkFrequencyHz))).flaws.all().empty());
    }

    void unreadableFilesSayWhy()
    {
        CHECK_FAILS(importFile(scratchPath("absent.csv")), "absent.csv: there is no such file");
        CHECK_FAILS(importText(""), "empty");
        CHECK_FAILS(importText("time,frequency\n"), "no rows of numbers");
        CHECK_FAILS(importText("time,frequency\n0,50\n"), "two different times");
        CHECK_FAILS(importText(QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\xFF\xFE\x01", 19)), "not text");
        CHECK_FAILS(importText("t,f\n" + QByteArray(1'100'000, '1')),
                    "line 2: the line is longer than the limit");
        CHECK_FAILS(importText(QByteArray("1,").repeated(10'001)), "limit of 10,000 columns");
    }

    void linesSurviveTheEdgesOfBlocks()
    {
        QString text = "t,f,note\r\n";
        constexpr int count = 250'000;
        for (int row = 0; row < count; ++row)
            text += QString::number(row) + (row % 2 == 0 ? ",50.01,\"é\r\né\"\r\n" : ",49.99,é\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE}) {
            const Recording recording = importText(encoded(text, encoding, true));
            QCOMPARE(recording.rows, std::size_t{count});
            QCOMPARE(recording.lines.back(), count * 3U / 2 + 1);
            QVERIFY(recording.flaws.all().empty());
        }
    }
};

FCAS_TEST_SUITE(DelimitedTest)
#include "DelimitedTest.moc"
