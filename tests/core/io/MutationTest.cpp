#include "core/base/Files.h"
#include "core/io/Toml.h"
#include "core/saved/SavedStudy.h"
#include "core/studies/verify/RuleSet.h"
#include "tests/support/Readers.h"
#include "tests/support/SampleFiles.h"
#include "tests/support/Testing.h"

#include <random>

using namespace fcas;
using namespace fcas::testing;

namespace {

struct Seed {
    QString name;
    Reader reader;
    QByteArray bytes;
};

QByteArray settlementReport()
{
    QByteArray prices = "C,X\nI,DISPATCH,PRICE,1,SETTLEMENTDATE,REGIONID,INTERVENTION,RRP\n";
    QByteArray output = "I,DISPATCH,UNIT_SCADA,1,SETTLEMENTDATE,DUID,SCADAVALUE\n";
    for (int minute = 5; minute <= 40; minute += 5) {
        const QByteArray stamp = "\"2020/01/01 00:" + QByteArray::number(100 + minute).mid(1) + ":00\"";
        prices += "D,DISPATCH,PRICE,1," + stamp + ",SA1,0," + QByteArray::number(minute) + '\n';
        output += "D,DISPATCH,UNIT_SCADA,1," + stamp + ",GEN," + QByteArray::number(2 * minute) + '\n';
    }
    return prices + output;
}

std::vector<Seed> seeds()
{
    const RecordingPtr recording = recordingOf(checkFrequencyHz, checkPowerMw, 20, 1);
    QByteArray sheet =
        R"(<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>)";
    for (const char* row : {"2", "3", "4"})
        sheet += QString(R"(<row r="%1"><c r="A%1"><v>%1</v></c><c r="B%1"><v>50.0%1</v></c></row>)")
                     .arg(row)
                     .toUtf8();
    const QByteArray saved = readBytes(casePath("saved/format-1.fcas"));
    std::vector<Seed> all{
        {"text", Reader::Recording, csvOf(*recording)},
        {"text", Reader::Recording,
         "# "
         "Log\nDate;Time;Frequency\n;;Hz\n25.08.2018;13:11:39,00;49,98\n25.08.2018;13:11:39,"
         "02;49,97\n25.08.2018;13:11:39,04;49,91\n"},
        {"text", Reader::Recording,
         "time\tf\n2018-08-25T13:11:39.5+10:00\t50\n2018-08-25T13:11:40+10:00\t49.9\n2018-08-"
         "25T13:11:40.5+10:00\t49.8\n"},
        {"aemo", Reader::Recording, aemoReport()},
        {"aemo", Reader::Settlement, settlementReport()},
        {"zip", Reader::Recording, zipOf({{"inner.zip", zipOf({{"a.csv", aemoReport()}})}})},
        {"zip", Reader::Recording, workbookOf(*recording)},
        {"zip", Reader::Recording, gzipOf(csvOf(*recording))},
        {"zip", Reader::Recording, readBytes(casePath("inputs/zip/lzma.zip"))},
        {"nem12", Reader::Recording, readBytes(casePath("inputs/aemo/nem12.csv"))},
        {"aemo", Reader::Recording, readBytes(casePath("inputs/aemo/intermittent-scada.csv"))},
        {"text", Reader::Settlement,
         readBytes(casePath("inputs/settle/prices-region-id.csv")).replace("demand", "unit")},
        {"text", Reader::Recording, readBytes(casePath("inputs/text/powerfactory-two-plants.csv"))},
        {"zip", Reader::Bundle, readBytes(casePath("saved/format-1.fcasz"))},
        {"xlsx", Reader::Worksheet, sheet + "</sheetData></worksheet>"},
        {"case", Reader::Case, readDocument(":/examples/every-key.toml")},
        {"rules", Reader::RuleSet, verify::ruleSetText("mass-8")},
        {"saved", Reader::SavedStudy, saved}};
    for (const char* form : {"ASCII", "BINARY", "BINARY32", "FLOAT32"}) {
        const ComtradeFiles record = waveformRecord(form, 2013, 120);
        all.push_back({"comtrade", Reader::Recording, record.combined()});
        all.push_back({"comtrade", Reader::ComtradePair, record.config + pairDivider + record.data});
    }
    return all;
}

QByteArray mutated(QByteArray bytes, std::mt19937& random)
{
    static const QByteArrayList awkward{
        "", "-", "\"", "\n", ",", "1e308", "nan", "-1", "99999999999999999999", "[", "\xFF", "0"};
    for (auto edits = 1 + random() % 3; edits > 0 && !bytes.isEmpty(); --edits) {
        // Headings are where a reader decides the most.
        const auto reach =
            static_cast<std::size_t>(random() % 2 == 0 ? std::min<qsizetype>(bytes.size(), 600) : bytes.size());
        const auto at = static_cast<qsizetype>(random() % reach);
        if (random() % 12 == 0)
            bytes.truncate(at);
        else
            bytes.replace(at, static_cast<qsizetype>(random() % 5),
                          awkward[static_cast<qsizetype>(random() % 12)]);
    }
    return bytes;
}

} // namespace

class MutationTest : public QObject {
    Q_OBJECT

private slots:
    /// With FCAS_FUZZ_CORPUS set, it also leaves its seeds there for the coverage-guided fuzzer.
    void damagedInputIsReadOrRefusedCleanly()
    {
        std::mt19937 random(12);
        const QString corpus = qEnvironmentVariable("FCAS_FUZZ_CORPUS");
        for (int number = 0; const Seed& seed : seeds()) {
            const QByteArray picker(1, static_cast<char>(seed.reader));
            QVERIFY2(feedReader(picker + seed.bytes), qPrintable(seed.name + QString::number(number)));
            if (!corpus.isEmpty()) {
                makeFolder(corpus + '/' + seed.name);
                writeFile(corpus + '/' + seed.name + "/seed" + QString::number(number), picker + seed.bytes);
            }
            int refused = 0;
            for (int trial = 0; trial < 150; ++trial)
                refused += feedReader(picker + mutated(seed.bytes, random)) ? 0 : 1;
            QVERIFY2(refused > 0, qPrintable(seed.name));
            ++number;
        }
    }
};

FCAS_TEST_SUITE(MutationTest)
#include "MutationTest.moc"
