#include "core/studies/settle/MarketData.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Aemo.h"
#include "core/io/Archive.h"
#include "core/io/Formats.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/TimeBase.h"
#include "core/io/text/Numbers.h"
#include "core/study/Source.h"

#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>
#include <mutex>

namespace fcas::settle {
namespace {

struct Sample {
    double timeS;
    double value;
    /// Of two samples at one time, this one wins.
    bool isPreferred;
};
using Series = std::map<std::string, std::vector<Sample>, std::less<>>;

/// Where a table keeps the things that settlement needs.
struct Columns {
    std::size_t time;
    std::size_t owner;
    std::size_t value;
    std::optional<std::size_t> intervention;
};

std::optional<Columns> columnsFor(const aemo::Header& header, Wanted wanted)
{
    const auto time = header.find("SETTLEMENTDATE");
    const auto owner = wanted == Wanted::Prices ? header.firstOf({"REGIONID", "REGION"}) : header.find("DUID");
    const auto value =
        wanted == Wanted::Prices ? header.find("RRP") : header.firstOf({"SCADAVALUE", "INITIALMW"});
    return time && owner && value ? std::optional(Columns{*time, *owner, *value, header.find("INTERVENTION")})
                                  : std::nullopt;
}

bool namesPrice(const QString& heading)
{
    static const QRegularExpression words(R"(rrp|price|\$)", QRegularExpression::CaseInsensitiveOption);
    return heading.contains(words);
}

/// Calls `onHeader` for each table in AEMO's layout in a file or its zips. Returns false if it has none.
bool scanTables(Reading& reading, const std::function<aemo::RowHandler(const aemo::Header&)>& onHeader)
{
    bool found = false;
    const auto scan = [&](const QString& name, QIODevice& contents, qint64 bytes) {
        if (!name.isEmpty() && !name.endsWith(".csv", Qt::CaseInsensitive))
            return;
        text::LineStream stream(contents, bytes, reading);
        found = aemo::scanAnyTable(stream, reading, onHeader) || found;
    };
    const std::unique_ptr<QFile> file = openWithinLimit(reading);
    if (startsAsZip(*file))
        Archive(*file, reading).forEachFile(scan);
    else
        scan({}, *file, file->size());
    return found;
}

class Collector {
public:
    Collector(Wanted wanted, Job& job) : m_wanted(wanted), m_job(job) {}

    void add(const QString& path)
    {
        Reading reading{path, {}, m_job};
        const qint64 before = m_samples;
        if (!scanTables(reading, [&](const aemo::Header& header) { return handlerFor(header, reading); }))
            addPlain(path, {});
        if (m_samples == before)
            throw reading.error(m_wanted == Wanted::Prices ? Tr::tr("it holds no prices.")
                                                           : Tr::tr("it holds no unit output."),
                                0, key());
        note(path, reading.warnings, reading.flaws);
    }

    MarketData finish()
    {
        if (m_interventionRows > 0) {
            m_data.warnings.push_back({Tr::tr("Intervention rows: %1. Prices come from the run without "
                                              "intervention, and MW from the run with it.")
                                           .arg(format::count(m_interventionRows))});
        }
        (m_wanted == Wanted::Prices ? m_data.prices : m_data.output) = traces(m_main);
        m_data.tradingPrices = traces(m_trading);
        if (m_data.prices.empty())
            m_data.prices.swap(m_data.tradingPrices);
        return std::move(m_data);
    }

private:
    QString key() const { return m_wanted == Wanted::Prices ? "prices" : "scada"; }

    void note(const QString& path, std::vector<Message> warnings, const Flaws& flaws)
    {
        for (const Flaw& flaw : flaws.all())
            warnings.push_back({flaw.describe()});
        for (const Message& warning : warnings)
            m_data.warnings.push_back({Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), warning.text)});
    }

    aemo::RowHandler handlerFor(const aemo::Header& header, Reading& reading)
    {
        const std::optional<Columns> columns = columnsFor(header, m_wanted);
        if (!columns)
            return {};
        Series& series = m_wanted == Wanted::Prices && header.table.startsWith("TRADING") ? m_trading : m_main;
        return [this, &series, &reading, at = *columns, stamps = aemo::StampReader(),
                next = series.end()](const text::Cells& cells, qint64 line) mutable {
            const bool isIntervention = at.intervention && cells[*at.intervention] == "1";
            m_interventionRows += isIntervention ? 1 : 0;
            const std::optional<qint64> stampS = stamps.read(cells[at.time]);
            const std::optional<double> value = text::parseNumber(cells[at.value], DecimalMark::Point);
            if (!stampS || !value) {
                reading.flaws.add(FlawKind::DroppedRow, {line}, {}, Tr::tr("its time or value cannot be read"));
                return;
            }
            if (isIntervention && m_wanted == Wanted::Prices)
                return;
            // Units usually come in order, so the one after the last is tried first.
            if (next == series.end() || next->first != cells[at.owner])
                next = series.try_emplace(std::string(cells[at.owner])).first;
            // A unit's MW is a snapshot at the start of the interval whose end is stamped.
            next++->second.push_back(
                {static_cast<double>(*stampS) - (m_wanted == Wanted::Scada ? dispatchIntervalS : 0), *value,
                 isIntervention});
            ++m_samples;
        };
    }

    /// A column for each region or unit; or one column, with another that says whose each row is.
    void addPlain(const QString& path, const QString& where)
    {
        Reading reading{path, {.where = where}, m_job};
        std::optional<Recording> recording;
        try {
            recording = importRecording(reading);
        } catch (const InputError& error) {
            if (error.message().settingKey != "where" || !where.isEmpty())
                throw InputError(error.message().text, key());
            for (const Choice& choice : std::ranges::find(reading.guesses, "where", &Offer::key)->choices)
                addPlain(path, choice.key);
            return;
        }
        if (!recording->clock.hasDate())
            throw reading.error(
                Tr::tr("its times have no dates, so they cannot be matched to trading intervals."), 0, key());
        constexpr double marketOffsetS = 10 * 3600;
        const double startS =
            recording->clock.startS + (recording->clock.kind == Clock::Kind::Universal ? marketOffsetS : 0);
        const bool namesAnyPrice = std::ranges::any_of(recording->channels, namesPrice, &Channel::name);
        for (const Channel& channel : recording->channels) {
            const bool isFrequency = channel.unit == "Hz" || headings::suggestsFrequency(channel.name);
            const bool isOutput = !namesPrice(channel.name) && !isFrequency &&
                                  (channel.unit.isEmpty() || perMegawatt(channel.unit));
            if (m_wanted == Wanted::Prices ? namesAnyPrice && !namesPrice(channel.name) : !isOutput)
                continue;
            const QString own = headings::withoutUnit(channel.name);
            const QString owner =
                where.isEmpty()
                    ? own
                    : where.section('=', 1) + (recording->channels.size() > 1 ? ' ' + own : QString());
            const double divisor = m_wanted == Wanted::Scada ? perMegawatt(channel.unit).value_or(1) : 1;
            std::vector<Sample>& samples = m_main[owner.toStdString()];
            for (std::size_t row = 0; row < channel.trace.size(); ++row, ++m_samples)
                samples.push_back(
                    {startS + channel.trace.timesS()[row], channel.trace.values()[row] / divisor, false});
        }
        m_data.synthetic = m_data.synthetic || recording->synthetic;
        note(path, recording->warnings, recording->flaws);
    }

    std::map<QString, Trace> traces(Series& series)
    {
        std::map<QString, Trace> made;
        QStringList clashing;
        for (auto& [owner, collected] : series) {
            m_job.checkpoint();
            std::vector<Sample> samples = std::exchange(collected, {});
            std::erase_if(samples, [](const Sample& sample) { return std::isnan(sample.value); });
            const auto order = [](const Sample& sample) {
                return std::pair{sample.timeS, !sample.isPreferred};
            };
            if (!std::ranges::is_sorted(samples, {}, order))
                std::ranges::stable_sort(samples, {}, order);
            std::vector<double> times;
            std::vector<double> values;
            for (const Sample* kept = nullptr; const Sample& sample : samples) {
                if (kept == nullptr || sample.timeS != kept->timeS) {
                    times.push_back(sample.timeS);
                    values.push_back(sample.value);
                    kept = &sample;
                } else if (sample.isPreferred == kept->isPreferred && sample.value != kept->value &&
                           !std::isnan(values.back())) {
                    // Neither can be trusted over the other, and money is not made up.
                    values.back() = missing;
                    clashing << Tr::tr("%1 at %2").arg(QString::fromStdString(owner), marketTime(sample.timeS));
                }
            }
            const double longestStepS = 1.6 * std::min(typicalStep(times), dispatchIntervalS);
            if (!times.empty())
                made.emplace(QString::fromStdString(owner),
                             Trace(share(std::move(times)), share(std::move(values)), longestStepS));
        }
        if (!clashing.isEmpty())
            m_data.warnings.push_back(
                {Tr::tr("Values that are given twice and differ were treated as missing: %1.")
                     .arg(format::list(clashing, 4))});
        return made;
    }

    Wanted m_wanted;
    Job& m_job;
    Series m_main;
    Series m_trading;
    qint64 m_samples = 0;
    qint64 m_interventionRows = 0;
    MarketData m_data;
};

} // namespace

std::shared_ptr<const MarketData> readMarketData(const QStringList& paths, Wanted wanted, Job& job)
{
    const QStringList files = filesOf({nullptr, paths});
    QString fingerprint;
    for (const QString& file : files) {
        const QFileInfo info(file);
        fingerprint += info.absoluteFilePath() + '|' + QString::number(info.size()) + '|' +
                       QString::number(info.lastModified().toMSecsSinceEpoch()) + '\n';
    }
    static std::mutex mutex;
    static std::map<Wanted, std::pair<QString, std::shared_ptr<const MarketData>>> kept;
    if (const std::scoped_lock lock(mutex); kept[wanted].first == fingerprint)
        return kept[wanted].second;

    Collector collector(wanted, job);
    for (const QString& file : files)
        collector.add(file);
    const auto data = std::make_shared<const MarketData>(collector.finish());
    const std::scoped_lock lock(mutex);
    kept[wanted] = {fingerprint, data};
    return data;
}

std::vector<Wanted> contentsOf(const QString& path, Job& job)
{
    Reading reading{path, {}, job};
    std::vector<Wanted> found;
    const bool hasTables = scanTables(reading, [&](const aemo::Header& header) {
        for (const Wanted wanted : {Wanted::Prices, Wanted::Scada}) {
            if (columnsFor(header, wanted) && std::ranges::count(found, wanted) == 0)
                found.push_back(wanted);
        }
        return aemo::RowHandler();
    });
    if (hasTables && found.empty())
        throw reading.error(Tr::tr("it holds neither prices nor unit output."));
    if (hasTables)
        return found;
    reading.rowLimit = 1000;
    try {
        importRecording(reading);
    } catch (const InputError& error) {
        if (error.message().settingKey != "where")
            throw;
    }
    return {namesPrice(QFileInfo(path).fileName()) || std::ranges::any_of(reading.columnNames, namesPrice)
                ? Wanted::Prices
                : Wanted::Scada};
}

QString marketTime(double timeS)
{
    return QDateTime::fromSecsSinceEpoch(std::llround(timeS), Qt::UTC).toString("yyyy-MM-dd HH:mm");
}

} // namespace fcas::settle
