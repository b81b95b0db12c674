#include "tests/support/Readers.h"

#include "core/figures/ClockAxis.h"
#include "core/io/Import.h"
#include "core/io/Toml.h"
#include "core/rules/RuleSet.h"
#include "core/saved/StudyFiles.h"
#include "core/series/UnitTable.h"
#include "core/series/Values.h"
#include "core/studies/Studies.h"
#include "core/studies/fleet/groups/FleetFile.h"
#include "core/studies/frequency/EventLibrary.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/market/editing/Paste.h"
#include "core/studies/market/editing/Rewrite.h"
#include "core/studies/verify/sites/SiteLogs.h"
#include "core/timeline/CutOut.h"
#include "core/timeline/Serial.h"
#include "tests/support/Packing.h"

#include <QBuffer>
#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

namespace fcas::testing {
namespace {

QString pathOf(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString written(const QString& name, const QByteArray& bytes)
{
    QFile file(pathOf(name));
    file.open(QIODevice::WriteOnly);
    file.write(bytes);
    return file.fileName();
}

void readAndEditCase(const QByteArray& text)
{
    market::Case edited = market::parseCase(text, "case");
    market::toToml(edited);
    edited.units.front().name += " again";
    edited.contingencies.pop_back();
    market::rewritten(text, edited);
}

void readSiteLogs(const QByteArray& table, Job& job)
{
    static const Recording grid = syntheticRecording("grid", Trace(evenTimes(0, 1, 9), std::vector(9, 49.5)));
    // Logs are remembered by their file's name, size and time, which may not change between two inputs.
    static int count = 0;
    verify::VerifySettings settings;
    settings.sites = written(QString("sites%1.csv").arg(++count % 1000), table);
    verify::readSites(grid, settings, job);
}

void readStream(QByteArray text, Job& job)
{
    QBuffer input(&text);
    input.open(QIODevice::ReadOnly);
    Reading reading{"stream", {}, job};
    importStream(input, reading, [](const Recording&) {});
}

/// The first byte picks the table.
void paste(const QByteArray& cells)
{
    static const market::Case start = market::parseCase(readDocument(":/examples/every-key.toml"), "case");
    const std::vector<market::CaseTable>& tables = market::caseTables();
    const market::CaseTable& table = tables[static_cast<unsigned char>(*cells.constData()) % tables.size()];
    market::toToml(market::pasted(start, table, {}, QString::fromUtf8(cells.mid(1)), DecimalMark::Point));
}

/// KEY=TEXT, as the value of every setting with that key, as its values in a series, and as a place on an axis.
void type(const QString& entry)
{
    const Variation typed{entry.section('=', 0, 0), entry.section('=', 1)};
    placeOn({.clock = AxisClock{{Clock::Kind::Local, 1.7e9}}}, typed.values, 0);
    std::vector<Settings> declaring{importSettings(), seriesViewSettings()};
    for (const Study& study : allStudies())
        declaring.push_back(study.defaults);
    std::erase_if(declaring, [&](const Settings& each) { return !each.has(typed.key); });
    int accepted = 0;
    for (const Settings& settings : declaring) {
        for (const bool isSeries : {false, true}) {
            try {
                if (isSeries)
                    series::valuesOf(typed, settings);
                else
                    settings.with({{typed.key, typed.values}}).text(typed.key);
                ++accepted;
            } catch (const UsageError&) {
                continue;
            }
        }
    }
    if (accepted == 0)
        throw UsageError("refused");
}

void studyArchive(const QStringList& paths, const SettingChanges& changes, Job& job)
{
    const Study& study = *findStudy("frequency");
    const Report report = run({&study, {.paths = paths}, study.defaults.with(changes)}, job);
    for (std::size_t index = 0; index < report.cutOuts.count; ++index)
        timeline::cutOutAsCsv(report.cutOuts.cut(index));
}

void readArchive(const QByteArray& bytes, Job& job)
{
    // Each input would otherwise leave a working copy in the user's own folder.
    static const bool isRedirected = qputenv("XDG_DATA_HOME", pathOf("data").toUtf8());
    const auto tidy = qScopeGuard([] { return isRedirected && QDir(pathOf("data")).removeRecursively(); });
    const qsizetype divider = bytes.indexOf(pairDivider);
    studyArchive(
        {written("20230501.csv", bytes.left(divider)), written("b.csv", bytes.mid(divider + qsizetype{6}))}, {},
        job);
}

/// The input is its parts before they are compressed, since a checksum would turn away nearly every mutation.
void readExtract(const QByteArray& bytes, Job& job)
{
    const auto partAt = [&](int index) {
        return QString::fromLatin1(bytes).section(pairDivider, index, index).toLatin1();
    };
    timeline::unpackCutOut(qCompress(partAt(3)), {}, {});
    const std::vector stretches{qCompress(partAt(2))};
    studyArchive({written("input.events",
                          partAt(0) + timeline::toBytes(qCompress(partAt(1))) + timeline::toBytes(stretches))},
                 {}, job);
}

void readLibrary(const QByteArray& text, Job& job)
{
    const Study& study = *findStudy("frequency");
    static const Analysis analysis = study.analyse(study.examples.front().inputs(), study.defaults, job);
    analysis(study.defaults.with(
        {{"library", frequency::toToml(frequency::parseLibrary(QString::fromUtf8(text), "library"))}}));
}

void readOffers(Reader reader, const QByteArray& bytes, Job& job)
{
    const Study& market = *findStudy("market");
    const Settings brief = market.defaults.with({{"whole", "off"}, {"to", "300 s"}});
    if (reader == Reader::InertiaTable) {
        run({&market,
             {},
             brief.with({{"sample", "invented-day"},
                         {"region", "SOUTH1"},
                         {"inertia-table", written("inertia.csv", bytes)}})},
            job);
        return;
    }
    // The tables are kept by the name, size and time of their file, and a fuzzer is quicker than that clock.
    static int count = 0;
    const QString path = written(QString("offers%1.csv").arg(++count % 2), bytes);
    const Study& replay = *findStudy("replay");
    run({&replay, {}, replay.defaults.with({{"files", path}, {"add-offer", "5MW@1"}})}, job);
    try {
        run({&market, {}, brief.with({{"files", path}})}, job);
    } catch (const InputError&) {
        // Few of these markets are secure, and the files have been read by now.
        return;
    }
}

void readForArchiveOrFleet(Reader reader, const QByteArray& bytes, Job& job)
{
    if (reader == Reader::FrequencyArchive)
        readArchive(bytes, job);
    else if (reader == Reader::Extract)
        readExtract(bytes, job);
    else if (reader == Reader::Standard)
        parseStandard(bytes, "standard");
    else if (reader == Reader::EventLibrary)
        readLibrary(bytes, job);
    else if (reader == Reader::Fleet)
        fleet::toToml(fleet::parseFleet(QString::fromUtf8(bytes), "fleet", fleet::Shares::AsTheyStand));
    else
        importRecording(written("input", bytes + "\n0,50.01,4.5\n1,49.98,4.6\n2,49.8,5.2\n"), {}, job);
}

void read(Reader reader, const QByteArray& bytes)
{
    Job job(1);
    switch (reader) {
    case Reader::Recording:
        importRecording(written("input", bytes), {}, job);
        break;
    case Reader::ComtradePair: {
        const qsizetype divider = bytes.indexOf(pairDivider);
        written("pair.dat", bytes.mid(divider + qsizetype{6}));
        importRecording(written("pair.cfg", bytes.left(divider)), {}, job);
        break;
    }
    case Reader::Worksheet:
        // A zip's checksums would turn away nearly every mutation before the XML is reached.
        importRecording(written("input.xlsx", workbookAround(bytes)), {}, job);
        break;
    case Reader::Case:
        readAndEditCase(bytes);
        break;
    case Reader::RuleSet:
        parseRuleSet(bytes, "rules");
        break;
    case Reader::SavedStudy:
        toToml(parseSavedStudy(bytes, "study", allStudies()));
        break;
    case Reader::Bundle:
        openStudy(written("input.fcasz", bytes), pathOf("unpacked"), allStudies(), job);
        break;
    case Reader::Settlement: {
        const Study& study = *findStudy("settle");
        const QString path = written("market.csv", bytes);
        run({&study, {}, study.defaults.with({{"prices", path}, {"scada", path}, {"trials", "0"}})}, job);
        break;
    }
    case Reader::Performance: {
        const Study& study = *findStudy("fpp");
        run({&study, {}, study.defaults.with({{"files", written("reports.csv", bytes)}})}, job);
        break;
    }
    case Reader::SiteLogs:
        readSiteLogs(bytes, job);
        break;
    case Reader::Stream:
        readStream(bytes, job);
        break;
    case Reader::Paste:
        paste(bytes);
        break;
    case Reader::UnitTable: {
        const Study& study = *findStudy("verify");
        series::applyUnitTable({&study, {nullptr, {"north.csv", "south.csv"}}, study.defaults},
                               written("units.csv", bytes), job);
        break;
    }
    case Reader::Offers:
    case Reader::InertiaTable:
        readOffers(reader, bytes, job);
        break;
    case Reader::Typed:
        type(QString::fromUtf8(bytes));
        break;
    default:
        readForArchiveOrFleet(reader, bytes, job);
    }
}

} // namespace

bool feedReader(const QByteArray& input)
{
    try {
        if (!input.isEmpty())
            read(static_cast<Reader>(static_cast<unsigned char>(input.front()) % readerCount), input.mid(1));
        return !input.isEmpty();
    } catch (const Error&) {
        return false;
    }
}

} // namespace fcas::testing
