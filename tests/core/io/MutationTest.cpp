#include "core/base/Files.h"
#include "core/io/Toml.h"
#include "core/rules/OperatingStandard.h"
#include "core/rules/RuleSet.h"
#include "core/saved/SavedStudy.h"
#include "core/studies/Studies.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/editing/Paste.h"
#include "core/timeline/CutOut.h"
#include "core/timeline/Joining.h"
#include "core/timeline/Serial.h"
#include "tests/support/Archives.h"
#include "tests/support/Offers.h"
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
    return prices + output +
           "I,PARTICIPANT_REGISTRATION,DUDETAILSUMMARY,4,DUID,START_DATE,DISPATCHTYPE,REGIONID\n"
           "D,PARTICIPANT_REGISTRATION,DUDETAILSUMMARY,4,GEN,2010/01/01 00:00:00,GENERATOR,SA1\n";
}

QByteArray performanceReport()
{
    QByteArray text =
        "C,X\nI,FPP,F,1,MEASUREMENT_DATETIME,REGIONID,VERSIONNO,FREQ_DEVIATION_HZ,HZ_QUALITY_FLAG\n"
        "I,FPP,U,1,MEASUREMENT_DATETIME,FPP_UNITID,MEASURED_MW,MW_QUALITY_FLAG,SCHEDULED_MW,DEVIATION_MW\n"
        "I,FPP,P,1,INTERVAL_DATETIME,FPP_UNITID,RAISE_PERFORMANCE,LOWER_PERFORMANCE\n"
        "I,FPP,C,1,INTERVAL_DATETIME,FPP_UNITID,CONSTRAINTID,BIDTYPE,CONTRIBUTION_FACTOR\n"
        "D,FPP,P,1,2025/07/01 00:05:00,A,1,-2\nD,FPP,C,1,2025/07/01 00:05:00,A,F_1,RAISEREG,0.5\n";
    for (int second = 4; second <= 300; second += 4) {
        const QByteArray stamp = QTime(0, 0).addSecs(second).toString("'2025/07/01' HH:mm:ss").toLatin1();
        text += "D,FPP,F,1," + stamp + ",SA1,1," + (second < 150 ? "-" : "") + "0.03,1\nD,FPP,U,1," + stamp +
                ",A,7,1,5,2\n";
    }
    return text;
}

/// What a user pastes or types.
std::vector<Seed> typedSeeds()
{
    std::vector<Seed> all;
    for (char table = 0; const market::CaseTable& each : market::caseTables()) {
        const market::Case whole = market::parseCase(readDocument(":/examples/every-key.toml"), "case");
        if (each.key == "unit" || each.key == "response" || each.key == "contingency")
            all.push_back(
                {"paste", Reader::Paste,
                 table + market::copied(whole, each, {}, {1, each.fields.size() - 1}, true).toUtf8()});
        if (each.key == "unit")
            all.push_back(
                {"paste", Reader::Paste, table + QByteArray("Name\tMW 1\tPrice 1\nNew\t1,200.5\t$30\n")});
        ++table;
    }
    for (const char* entry :
         {"delay=0ms..500ms/11", "seed=1..30", "intervals=20ms,1s", "capacity=5kW", "gain-error=2%",
          "rule=left,right", "loss-factors=A=0.9,B=1", "show-half-hour=2020-01-01 10:30", "band=15mHz"})
        all.push_back({"typed", Reader::Typed, entry});
    return all;
}

/// What a bundle holds of a short archive, in the parts that Reader::Extract takes.
QByteArray extractParts()
{
    Job job;
    const Study& study = *findStudy("frequency");
    const TimelinePtr archive = timeline::join(
        {timeline::copyRecording(*recordingOf(checkFrequencyHz, checkPowerMw, 80, 1))}, "archive", {}, job);
    const QByteArray whole = study.condense({.archive = archive}, {&study.defaults, 1}, job);
    const qsizetype factsEnd = whole.indexOf('\n') + 1 + timeline::toBytes(archive->facts()).size();
    QByteArray surveys;
    std::vector<QByteArray> stretches;
    timeline::Serial{whole.mid(factsEnd)}(surveys, stretches);
    const QByteArray cutOut = timeline::packCutOut(timeline::cutOut(*archive, {0, 20}, {}, {}));
    return QByteArrayList{whole.left(factsEnd), qUncompress(surveys), qUncompress(stretches.front()),
                          qUncompress(cutOut)}
        .join(pairDivider);
}

std::vector<Seed> archiveSeeds()
{
    const auto minuteFrom = [](const QString& start) {
        return csvOf(logOf(start, 60, 1000, [](double timeS) { return 50 + dipHz(timeS, 40, 0.4, 4, 5); }));
    };
    QByteArray offers;
    for (const auto& [name, table] :
         smallMarket({{"VPP", "20@1 100@10", 20}, {"TORRB1", "40@2", 10, "200@30", 170}}, {2, 3}))
        offers += asAemoReport(table, name);
    return {{"offers", Reader::Offers, offers},
            {"offers", Reader::InertiaTable,
             "unit,inertia_mws,inertia_s,min_pct\nCOAL*,2000,,40\nGas turbine,,5,\n"},
            {"archive", Reader::FrequencyArchive,
             minuteFrom("2023-05-01T23:59:30") + pairDivider + minuteFrom("2023-05-02T00:00:15")},
            {"archive", Reader::FrequencyArchive,
             minuteFrom("2023-10-29T03:59:00") + pairDivider + minuteFrom("2023-10-29T03:00:00")},
            {"extract", Reader::Extract, extractParts()},
            {"rules", Reader::Standard, standardText(mainlandStandardName)},
            {"library", Reader::EventLibrary,
             findStudy("frequency")->examples.front().presets.front().text.toUtf8()},
            {"fleet", Reader::Fleet, readDocument(":/examples/mixed-fleet.toml")},
            {"headings", Reader::Headings, "Time (s),Grid frequency [Hz],'P_total_[kW]'"},
            {"headings", Reader::Headings, ",Bus 1,Unit 2\nt,Frequency,P L1 avg\nms,Hz,0.1 kW"}};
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
        {"settle", Reader::Settlement, settlementReport()},
        {"zip", Reader::Recording, zipOf({{"inner.zip", zipOf({{"a.csv", aemoReport()}})}})},
        {"zip", Reader::Recording, workbookOf(*recording)},
        {"zip", Reader::Recording, gzipOf(csvOf(*recording))},
        {"zip", Reader::Recording, readBytes(casePath("inputs/zip/lzma.zip"))},
        {"nem12", Reader::Recording, readBytes(casePath("inputs/aemo/nem12.csv"))},
        {"aemo", Reader::Recording, readBytes(casePath("inputs/aemo/intermittent-scada.csv"))},
        {"settle", Reader::Settlement,
         readBytes(casePath("inputs/settle/prices-region-id.csv")).replace("demand", "unit")},
        {"text", Reader::Recording, readBytes(casePath("inputs/text/powerfactory-two-plants.csv"))},
        {"zip", Reader::Bundle, readBytes(casePath("saved/format-1.fcasz"))},
        {"xlsx", Reader::Worksheet, sheet + "</sheetData></worksheet>"},
        {"case", Reader::Case, readDocument(":/examples/every-key.toml")},
        {"rules", Reader::RuleSet, ruleSetText("mass-8")},
        {"saved", Reader::SavedStudy, saved},
        {"saved", Reader::SavedStudy, readBytes(casePath("saved/format-2-window.fcas"))},
        {"saved", Reader::SavedStudy, readBytes(casePath("saved/format-2-published.fcas"))},
        {"aemo", Reader::Recording,
         "TIMESTAMP,ELEMENTNUMBER,VARIABLENUMBER,VALUE,VALUEQUALITY\n2025/03/18 10:04:24,901,2,20.5,0\n"
         "2025/03/18 10:04:28,901,2,21,0\n2025/03/18 10:04:32,901,2,19.5,0\n"},
        {"fpp", Reader::Performance, performanceReport()},
        {"sites", Reader::SiteLogs, "site,time_s,power_kw\nA,0,1\nB,0,2\nA,1,1.5\nB,1,2\nA,2,3\nB,2,1\n"},
        {"sites", Reader::SiteLogs, "time_s,a_kw,b_kw\n0,1,2\n1,1.5,\n2,3,1\n3,3,2\n"},
        {"units", Reader::UnitTable,
         "unit;Enabled (MW);rules;power_sign\nnorth;7,5;mass-8;load\nsouth.csv;10;;\n"},
        {"text", Reader::Stream, csvOf(*recording)},
        {"xlsx", Reader::Worksheet,
         R"(<x:worksheet><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:r><x:t>ti_x006D_e</x:t></x:r></x:is></x:c><x:c t="s"><x:v>1</x:v></x:c></x:row>)"
         R"(<x:row><x:c s="1"><x:v>45352.5</x:v></x:c><x:c><x:f>A1</x:f><x:v>50.001</x:v></x:c></x:row><!-- - -->)"
         R"(<x:row><x:c s="1"><x:v>45352.6</x:v></x:c><x:c><x:v><![CDATA[49.9]]></x:v></x:c></x:row></x:sheetData></x:worksheet>)"}};
    std::ranges::copy(typedSeeds(), std::back_inserter(all));
    std::ranges::copy(archiveSeeds(), std::back_inserter(all));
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
    SLOW void damagedInputIsReadOrRefusedCleanly()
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
