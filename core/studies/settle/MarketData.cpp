#include "core/studies/settle/MarketData.h"

#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/TimeBase.h"
#include "core/io/aemo/Columns.h"
#include "core/io/aemo/Texts.h"
#include "core/io/text/Quantities.h"
#include "core/studies/settle/Ledger.h"
#include "core/studies/settle/reading/AemoTables.h"
#include "core/studies/settle/reading/PlainTables.h"
#include "core/study/Source.h"

#include <QFileInfo>

#include <cmath>
#include <mutex>

namespace fcas::settle {
namespace {

/// Of the import options, only these have a flag in this study.
bool isOwnSetting(const QString& key)
{
    return key == "date-order" || key == "decimal" || key == "readings" || key == "power-unit" ||
           key == "import-means";
}

MarketData collect(const QStringList& files, Wanted wanted, const Spelling& spelling, Job& job)
{
    const ImportOptions options{.dateOrder = spelling.dateOrder, .decimalMark = spelling.decimalMark};
    MarketData data;
    SampleStore store;
    qint64 interventionRows = 0;
    for (const QString& path : files) {
        Reading reading{path, options, job};
        const qint64 before = store.size();
        try {
            if (wanted == Wanted::Meter || !readAemoTables(reading, wanted, store, interventionRows))
                data.synthetic = readPlainTables(reading, wanted, spelling, store) || data.synthetic;
            else if (wanted == Wanted::Scada && spelling.readings == Readings::Mean)
                throw reading.error(Tr::tr("AEMO's MW are snapshots, and cannot be read as means."), 0,
                                    "readings");
            else if (wanted == Wanted::Scada &&
                     spelling.powerUnit.value_or(PowerUnit::Megawatts) != PowerUnit::Megawatts)
                throw reading.error(Tr::tr("AEMO's output is always in MW."), 0, "power-unit");
            if (store.size() == before)
                throw reading.error(wanted == Wanted::Prices ? Tr::tr("it holds no prices.")
                                                             : Tr::tr("it holds no unit output."));
        } catch (const InputError& error) {
            const auto& [text, key] = error.message();
            throw InputError(text, isOwnSetting(key)          ? key
                                   : wanted == Wanted::Prices ? "prices"
                                   : wanted == Wanted::Meter  ? "meter"
                                                              : "scada");
        }

        for (const Flaw& flaw : reading.flaws.all())
            reading.warnings.push_back({flaw.describe()});
        for (const auto& [text, key] : reading.warnings)
            data.warnings.push_back(
                {Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), text), isOwnSetting(key) ? key : QString()});
    }
    if (interventionRows > 0)
        data.warnings.push_back({aemo::interventionNote(interventionRows)});

    auto [fine, halfHourly] = store.finish(data.warnings, job);
    if (wanted == Wanted::Prices)
        data.tradingPrices = halfHourly;
    // Where there is nothing finer, half hours are passed on to be refused as too coarse.
    fine.merge(halfHourly);
    for (auto& [owner, trace] : fine) {
        if (!store.holdsMeans(owner))
            continue;
        const double intervalS = data.intervalsS[owner] =
            trace.size() > 1 ? typicalStep(trace.timesS()) : dispatchIntervalS;
        trace = asSteps(trace, intervalS);
    }
    data.signedOutputs = store.signedOwners();
    (wanted == Wanted::Prices ? data.prices : data.output) = std::move(fine);
    return data;
}

} // namespace

Names<Readings> namesOf(Readings)
{
    return {{Readings::Snapshot, "snapshot", Tr::tr("Snapshots")},
            {Readings::Mean, "mean", Tr::tr("Interval means")}};
}

Names<ImportMeaning> namesOf(ImportMeaning)
{
    return {{ImportMeaning::Drawn, "drawn", Tr::tr("Drawn from the grid")},
            {ImportMeaning::Sent, "sent", Tr::tr("Sent to the grid, as AEMO has it")}};
}

std::shared_ptr<const MarketData> readMarketData(const QStringList& paths, Wanted wanted, Job& job,
                                                 const Spelling& spelling)
{
    const QStringList files = filesOf({nullptr, paths});
    QString fingerprint = (spelling.dateOrder ? keyOf(*spelling.dateOrder) : QString()) +
                          (spelling.decimalMark ? keyOf(*spelling.decimalMark) : QString()) +
                          (spelling.readings ? keyOf(*spelling.readings) : QString()) +
                          (spelling.powerUnit ? keyOf(*spelling.powerUnit) : QString()) +
                          keyOf(spelling.importMeaning);
    for (const QString& file : files) {
        const QFileInfo info(file);
        fingerprint += '\n' + info.absoluteFilePath() + '|' + QString::number(info.size()) + '|' +
                       QString::number(info.lastModified().toMSecsSinceEpoch());
    }
    static std::mutex mutex;
    static std::map<Wanted, std::pair<QString, std::shared_ptr<const MarketData>>> kept;
    if (const std::scoped_lock lock(mutex); kept[wanted].second && kept[wanted].first == fingerprint)
        return kept[wanted].second;

    const auto data = std::make_shared<const MarketData>(collect(files, wanted, spelling, job));
    const std::scoped_lock lock(mutex);
    kept[wanted] = {fingerprint, data};
    return data;
}

std::vector<Wanted> contentsOf(const QString& path, Job& job)
{
    // Only headings matter here, so nothing need be asked about the numbers.
    Reading reading{.path = path,
                    .options = {.decimalMark = DecimalMark::Point},
                    .job = job,
                    .rowLimit = 1000,
                    .needs = Needs::ChannelsOnly};
    if (const std::optional<std::vector<Wanted>> found = aemoContents(reading)) {
        if (found->empty())
            throw reading.error(Tr::tr("it holds neither prices nor unit output."));
        return *found;
    }
    reading.options = {};
    const bool isNamedMeter = QFileInfo(path).fileName().contains("meter", Qt::CaseInsensitive);
    const auto isEnergy = [](const Channel& channel) {
        return text::conversion(channel.unit, "Wh").has_value();
    };
    bool isMeter = false;
    try {
        for (const auto& [name, recording, failure] : importEverySeries(reading))
            isMeter = isMeter ||
                      (recording && (recording->format == "nem12" ||
                                     (isNamedMeter && std::ranges::all_of(recording->channels, isEnergy))));
    } catch (const InputError& error) {
        if (!isOwnSetting(error.message().settingKey))
            throw;
    }
    return {headings::suggestsPrice(QFileInfo(path).fileName()) ||
                    std::ranges::any_of(reading.columnNames, headings::suggestsPrice)
                ? Wanted::Prices
            : isMeter ? Wanted::Meter
                      : Wanted::Scada};
}

QString marketTime(double timeS)
{
    return aemo::marketTime(timeS);
}

} // namespace fcas::settle
