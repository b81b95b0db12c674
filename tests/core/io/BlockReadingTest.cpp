#include "core/base/Utc.h"
#include "core/io/Import.h"
#include "core/io/text/ShortNumbers.h"
#include "core/io/text/SplitBlock.h"
#include "core/io/text/StampPattern.h"
#include "core/signal/Extremes.h"
#include "tests/support/Testing.h"

#include <QBuffer>

#include <hwy/targets.h>

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

QByteArray pickFrom(const QByteArrayList& choices, std::mt19937& random)
{
    return choices[static_cast<qsizetype>(random() % static_cast<std::size_t>(choices.size()))];
}

/// Each line with its number and cells, by one way of reading or the other.
QByteArrayList rowsOf(QByteArray text, Delimiter delimiter, bool inBlocks)
{
    Job job(3);
    Reading reading{"text", {}, job};
    QBuffer buffer(&text);
    buffer.open(QIODevice::ReadOnly);
    text::LineStream stream(buffer, text.size(), reading);
    QByteArrayList rows;
    const auto note = [&](const text::Line& line, const text::Cells& cells, bool endsAbruptly) {
        rows << QByteArray::number(line.number) + (endsAbruptly ? '!' : ':') + (line.hasQuote ? 'Q' : ' ');
        rows.back().append(line.text);
        for (const std::string_view cell : cells)
            rows.back().append('~').append(cell);
    };
    if (inBlocks)
        text::forEachRow(stream, delimiter, job, note);
    for (text::Cells cells; const std::optional<text::Line> line = stream.next();) {
        text::split(*line, delimiter, cells);
        note(*line, cells, stream.endedAbruptly());
    }
    return rows;
}

struct LogStyle {
    QString stamp;
    QByteArray separator;
    QByteArray lineEnd;
    bool hasDecimalCommas = false;
};

/// Over two midnights, with every kind of flaw now and then.
QByteArray untidyLog(const LogStyle& style, std::mt19937& random)
{
    const QByteArray& sep = style.separator;
    QByteArray text = (style.stamp.contains(sep) ? "date" + sep : "") + "time" + sep + "frequency_hz" + sep +
                      "power_mw" + sep + "note" + style.lineEnd;
    const QDateTime start({2024, 2, 28}, {23, 0}, utc);
    for (qint64 row = 0; row < 70'000; ++row) {
        QByteArrayList cells{style.stamp.isEmpty()
                                 ? QByteArray::number(1.5 * static_cast<double>(row), 'f', 1)
                                 : QLocale::c().toString(start.addMSecs(1500 * row), style.stamp).toLatin1(),
                             QByteArray::number(49.95 + static_cast<double>(random() % 1000) / 1e4, 'f', 4),
                             QByteArray::number(static_cast<double>(random() % 100'000) / 7 - 500, 'g',
                                                3 + static_cast<int>(random() % 15)),
                             "ok"};
        if (style.hasDecimalCommas)
            cells = {cells[0], cells[1].replace('.', ','), cells[2].replace('.', ','), cells[3]};
        const auto flaw = row < 1100 ? 100 : random() % 3000;
        if (flaw == 0)
            cells[0] = pickFrom({"", "oops", "\"a\nb\"", "\"stray", "-", "."}, random);
        else if (flaw < 4)
            cells[static_cast<qsizetype>(flaw)] =
                pickFrom({"", "NaN", "oops", "\"a\nb\"", "\"stray", " 7 ", "-", ".", "1e2", "\"50\""}, random);
        if (flaw == 4)
            cells.removeLast();
        if (flaw == 5)
            cells << pickFrom({"", "extra"}, random);
        if (flaw == 6)
            text += pickFrom({"", "# note", "Total"}, random) + style.lineEnd;
        text += cells.join(sep) + style.lineEnd;
    }
    return text.chopped(style.lineEnd.size() + 4);
}

QByteArray bytesOf(std::span<const double> values)
{
    return {reinterpret_cast<const char*>(values.data()), static_cast<qsizetype>(values.size_bytes())};
}

QString accountOf(const Recording& recording)
{
    QString account = joined(recording.warnings) + recording.clock.text(0);
    for (const Flaw& flaw : recording.flaws.all()) {
        account += '\n' + flaw.describe();
        for (const Flaw::Place& place : flaw.places)
            account += ' ' + QString::number(place.line);
    }
    return account;
}

} // namespace

/// Reading in blocks on several threads, against reading one line after another and against other parsers.
class BlockReadingTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void blocksSplitAnyTextAsLinesDoOnEveryInstructionSet()
    {
        std::mt19937 random(19);
        const QByteArrayList usual{"12.5", "ab",   ",",  ",", ";",         "\t",  " ",
                                   "\n",   "\r\n", "\r", "#", ",\"x y\",", "\"\""};
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            for (const std::size_t quoteOdds : {8, 400, 100'000}) {
                QByteArray text;
                while (text.size() < (quoteOdds == 400 ? 3'400'000 : 600'000))
                    text += random() % quoteOdds == 0 ? "\"" : pickFrom(usual, random) + "0123456789";
                for (int more = 0; more < 3000; ++more)
                    text += random() % 8 == 0 ? "\"" : pickFrom(usual, random);
                const Delimiter delimiter = allOf<Delimiter>()[random() % allOf<Delimiter>().size()];
                QCOMPARE(rowsOf(text, delimiter, true), rowsOf(text, delimiter, false));
            }
        }
    }

    void anUntidyLogGivesTheSameRowsFlawsAndLinesOnAnyThreads()
    {
        std::mt19937 random(20);
        for (const LogStyle& style : std::vector<LogStyle>{{"yyyy-MM-dd HH:mm:ss.zzz", ",", "\n"},
                                                           {"yyyy-MM-ddTHH:mm:ss.z'+10:00'", ",", "\r\n"},
                                                           {"dd.MM.yyyy;HH:mm:ss,zzz", ";", "\r\n", true},
                                                           {"'\"'d/M/yyyy h:mm:ss.zzz AP'\"'", "\t", "\r"},
                                                           {"HH:mm:ss.zzz", " ", "\n"},
                                                           {"", "|", "\n"}}) {
            const QString path = writeScratch("untidy.csv", untidyLog(style, random));
            Job alone(1);
            // A limit on the rows, as a preview has, makes it go line by line.
            Reading byLine{path, {}, alone, 1'000'000};
            const Recording expected = importRecording(byLine);
            QVERIFY(expected.rows > 69'000 && expected.flaws.all().size() >= 5);
            CHECK_NEAR(expected.durationS, 1.5 * 69'999, 1.6);
            for (const int threads : {1, 2, 5}) {
                Job job(threads);
                const Recording read = importRecording(path, {}, job);
                QCOMPARE(accountOf(read), accountOf(expected));
                QVERIFY(read.lines == expected.lines);
                QVERIFY(bytesOf(read.frequency().timesS()) == bytesOf(expected.frequency().timesS()));
                QVERIFY(bytesOf(read.frequency().values()) == bytesOf(expected.frequency().values()));
                QVERIFY(bytesOf(read.power().values()) == bytesOf(expected.power().values()));
            }
        }
    }

    void aLineThatIsTooLongIsNamedWhereverItLies()
    {
        QByteArray text = "time_s,frequency_hz\n";
        for (int row = 0; row < 400'000; ++row)
            text += QByteArray::number(row) + ",50.01\n";
        CHECK_FAILS(importText(text + QByteArray(1'200'000, '7') + "\n1,50\n"), "line 400002");
    }

    void shortNumbersAreReadAsQtReadsThem()
    {
        std::mt19937 random(21);
        std::string text;
        std::vector<IndexRange> cells;
        for (int trial = 0; trial < 200'003; ++trial) {
            const std::size_t first = text.size();
            for (auto length = random() % 11; length > 0; --length)
                text += random() % 5 == 0 ? ".-,/:\xB9"[random() % 6] : static_cast<char>('0' + random() % 10);
            cells.push_back({first, text.size()});
        }
        text += "12345678";
        const auto cellAt = [&](std::size_t row) {
            return std::string_view(text).substr(cells[row].first, cells[row].size());
        };
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            std::vector<double> values(cells.size());
            text::ShortNumbers().read(text, cellAt, '.', values);
            for (std::size_t row = 0; row < cells.size(); ++row) {
                const QByteArray cell = QByteArrayView(cellAt(row)).toByteArray();
                bool isNumber = false;
                const double expected = cell.toDouble(&isNumber);
                QVERIFY2(isNumber && cell.size() <= 8 ? values[row] == expected : std::isnan(values[row]),
                         cell.constData());
            }
        }
    }

    void aPatternReadsOnlyStampsLikeItsOwn()
    {
        text::StampPattern pattern;
        double timeS = 0;
        pattern.learn("2024-03-01T00:00:00.5+10:00");
        QVERIFY(pattern.read("2024-03-01T23:59:58.125+10:00", timeS));
        QCOMPARE(timeS, 86398.125);
        for (const char* other :
             {"2024-03-02T23:59:58.125+10:00", "2024-03-01T23:59:58.125+11:00", "2024-03-01T23:60:58+10:00",
              "2024-03-01T23:59:58.1x+10:00", "2024-03-01T23:59.58+10:00", "+10:00", ""})
            QVERIFY2(!pattern.read(other, timeS), other);
        pattern.learn("1/3/2024 11:00:00 AM");
        QVERIFY(!pattern.read("1/3/2024 12:00:00 AM", timeS));
    }

    void extremesPassOverMissingReadingsOnEveryInstructionSet()
    {
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            for (std::size_t at = 1; at < 36; ++at) {
                std::vector<double> values(37, 2.0);
                values[at] = -3;
                QCOMPARE(extremeSteps(values).least, -5.0);
                values[at - 1] = values[at + 1] = missing;
                QCOMPARE(extremesOf(values).least, -3.0);
                QCOMPARE(extremesOf(values).most, 2.0);
            }
        }
    }

    void aLongWorkbookIsReadWholeHoweverItsXmlIsWritten()
    {
        constexpr int rows = 20'000;
        for (const QString prefix : {"", "x:"}) {
            QString sheet = "<~worksheet><~sheetData>";
            for (int row = 0; row <= rows; ++row) {
                sheet += row == 0
                             ? R"(<~row><~c t="s"><~v>0</~v></~c><~c t="s"><~v>1</~v></~c></~row>)"
                             : QString("<~row><~c><~v>%1</~v></~c><~c><~v>%2</~v></~c>")
                                       .arg(row)
                                       .arg(50 + row % 7 / 100.0) +
                                   (row % 2 == 0 ? "<!-- </~row> --></~row>"
                                                 : "<~c t=\"str\"><~v><![CDATA[</~row>]]></~v></~c></~row>\n");
            }
            sheet += R"(</~sheetData><controls><~row xmlns="drawing">1</~row></controls></~worksheet>)";
            const QByteArray xml = sheet.replace('~', prefix).toUtf8();
            const Recording read =
                importFile(writeScratch("long.xlsx", workbookAround(xml)), {{"header-line", "1"}});
            QCOMPARE(read.rows, std::size_t{rows});
            QCOMPARE(read.lines.back(), rows + 1U);
            for (std::size_t row = 0; row < read.rows; ++row)
                CHECK_NEAR(read.frequency().values()[row], 50 + static_cast<double>((row + 1) % 7) / 100,
                           1e-12);
            CHECK_FAILS(importFile(writeScratch("cut.xlsx", workbookAround(xml.left(xml.size() / 2)))),
                        "damaged");
            CHECK_FAILS(importFile(writeScratch("typed.xlsx", workbookAround("<!DOCTYPE a>" + xml))),
                        "document type");
        }
    }
};

FCAS_TEST_SUITE(BlockReadingTest)
#include "BlockReadingTest.moc"
