#include "core/studies/fpp/Reports.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/aemo/Columns.h"
#include "core/io/aemo/Texts.h"
#include "core/studies/fpp/OwnTables.h"
#include "core/study/Source.h"

#include <QFileInfo>

#include <cmath>
#include <unordered_map>

namespace fcas::fpp {
namespace {

using Column = std::optional<std::size_t>;

struct SampleRow {
    double measured;
    double deviationMw;
    double published;
    Quality quality;
    std::uint8_t version;
};

/// The latest version holds. False if two of one version differ, which leaves the sample bad.
bool store(Block& block, std::size_t sample, const SampleRow& row)
{
    if (block.quality.at(sample) != Quality::Absent && row.version <= block.version.at(sample)) {
        const bool clashes = row.version == block.version.at(sample) && block.isUsable(sample) &&
                             (row.measured != block.measured.at(sample) || row.quality < Quality::Suspect);
        block.quality.at(sample) = clashes ? Quality::Bad : block.quality.at(sample);
        return !clashes;
    }
    block.measured.at(sample) = row.measured;
    block.deviationMw.at(sample) = row.deviationMw;
    block.published.at(sample) = row.published;
    block.quality.at(sample) = row.quality;
    block.version.at(sample) = row.version;
    return true;
}

/// Finds the handler of each table in one text.
class TableReader {
public:
    TableReader(Reports& reports, Reading& reading) : m_reports(reports), m_reading(reading), m_stamps(reading)
    {
    }

    aemo::RowHandler handlerFor(const aemo::Header& header)
    {
        const auto has = [&](const QStringList& columns) {
            return std::ranges::all_of(columns,
                                       [&](const QString& name) { return header.find(name).has_value(); });
        };
        if (has({"MEASUREMENT_DATETIME", "REGIONID", "FREQ_DEVIATION_HZ"}))
            return samples(header, m_reports.regions,
                           {"REGIONID", "FREQ_DEVIATION_HZ", "HZ_QUALITY_FLAG", "FREQ_MEASURE_HZ"});
        if (has({"MEASUREMENT_DATETIME", "FPP_UNITID", "MEASURED_MW"}))
            return samples(header, m_reports.units,
                           {"FPP_UNITID", "MEASURED_MW", "MW_QUALITY_FLAG", "DEVIATION_MW"});
        if (has({"INTERVAL_DATETIME", "FPP_UNITID", "RAISE_PERFORMANCE", "LOWER_PERFORMANCE"}))
            return performances(header, m_reports.performances, "INTERVAL_DATETIME", {});
        if (has({"EFFECTIVE_START_DATETIME", "FPP_UNITID", "REG_HIST_RAISE_PERFORMANCE",
                 "REG_HIST_LOWER_PERFORMANCE"}))
            return performances(header, m_reports.historicalPerformances, "EFFECTIVE_START_DATETIME",
                                "REG_HIST_");
        if (has({"INTERVAL_DATETIME", "FPP_UNITID", "CONSTRAINTID", "BIDTYPE", "CONTRIBUTION_FACTOR"}))
            return factors(header);
        if (has({"EFFECTIVE_START_DATETIME", "FPP_UNITID", "CONSTRAINTID", "BIDTYPE",
                 "DEFAULT_CONTRIBUTION_FACTOR", "DCF_ABS_NEGATIVE_PERF_TOTAL"}))
            return defaults(header);
        if (has({"DUID", "START_DATE", "DISPATCHTYPE", "REGIONID"}))
            m_reports.registrationFiles = {m_reading.path};
        return {};
    }

    void finish() const
    {
        if (m_stamps.hasMonthFirst(m_reading))
            throw m_reading.error(
                Tr::tr("its dates have the month first. Use the report as AEMO published it."));
    }

private:
    struct SampleColumns {
        QString owner;
        QString measured;
        QString quality;
        QString published;
    };

    static double numberIn(const aemo::Header& header, const text::Cells& cells, Column column)
    {
        return column ? header.number(cells[*column]).value_or(missing) : missing;
    }

    static Quality qualityOf(std::string_view flag)
    {
        return flag == "1"                          ? Quality::Good
               : aemo::QualityFlag::isBad(flag)     ? Quality::Bad
               : flag.starts_with("-1")             ? Quality::NotUsed
               : aemo::QualityFlag::isSuspect(flag) ? Quality::Suspect
                                                    : Quality::Good;
    }

    void drop(qint64 line, const QString& cause)
    {
        m_reading.flaws.add(FlawKind::DroppedRow, {line}, {}, cause);
    }

    aemo::RowHandler samples(const aemo::Header& header, std::map<QString, Blocks>& owners,
                             const SampleColumns& names)
    {
        // Each owner's last block is remembered, which is nearly always the one that its next row wants.
        struct Cursor {
            Blocks* blocks = nullptr;
            qint64 endS = 0;
            Block* block = nullptr;
        };
        return
            [this, header, &owners, cursors = std::unordered_map<std::string, Cursor>(), name = std::string(),
             ranking = aemo::Ranking(header), time = header.find("MEASUREMENT_DATETIME").value_or(0),
             owner = header.find(names.owner).value_or(0), measured = header.find(names.measured),
             flag = header.find(names.quality), published = header.find(names.published),
             scheduled = header.find("SCHEDULED_MW")](const text::Cells& cells, qint64 line) mutable {
                const std::optional<qint64> stampS = m_stamps.read(cells[time]);
                if (!stampS || *stampS <= 0 || *stampS % sampleS != 0) {
                    drop(line, Tr::tr("its time is not one of the four-second samples"));
                    return;
                }
                const qint64 endS = (*stampS + intervalS - 1) / intervalS * intervalS;
                Cursor& cursor = cursors[name.assign(cells[owner])];
                if (cursor.blocks == nullptr)
                    cursor.blocks = &owners[text::cellText(cells[owner])];
                if (std::exchange(cursor.endS, endS) != endS)
                    cursor.block = &blockAt(*cursor.blocks, endS, line);
                const double value = numberIn(header, cells, measured);
                const SampleRow row{value, value - numberIn(header, cells, scheduled),
                                    numberIn(header, cells, published),
                                    std::isnan(value) ? Quality::Bad
                                    : flag            ? qualityOf(cells[*flag])
                                                      : Quality::Good,
                                    static_cast<std::uint8_t>(std::min(ranking.rank(cells), 255))};
                if (!store(*cursor.block, static_cast<std::size_t>((*stampS - endS + intervalS) / sampleS - 1),
                           row))
                    drop(line, Tr::tr("another row of its time and version differs, so neither was used"));
            };
    }

    Block& blockAt(Blocks& blocks, qint64 endS, qint64 line)
    {
        // About 4 GB, or a fortnight of the whole market.
        constexpr qint64 mostBlocks = 2'000'000;
        const auto [entry, isNew] = blocks.try_emplace(endS);
        if (isNew && ++m_blocks > mostBlocks)
            throw m_reading.error(Tr::tr("it holds more than the limit of %1 intervals over all units.")
                                      .arg(format::count(mostBlocks)),
                                  line);
        return entry->second;
    }

    using Take = std::function<void(const UnitAt&, const text::Cells&, int version)>;

    aemo::RowHandler byUnit(const aemo::Header& header, const QString& timeColumn, Take take)
    {
        return [this, take = std::move(take), ranking = aemo::Ranking(header),
                time = header.find(timeColumn).value_or(0),
                unit = header.find("FPP_UNITID").value_or(0)](const text::Cells& cells, qint64 line) {
            if (const std::optional<qint64> stampS = m_stamps.read(cells[time]))
                take({text::cellText(cells[unit]), *stampS}, cells, ranking.rank(cells));
            else
                drop(line, Tr::tr("its time or value cannot be read"));
        };
    }

    aemo::RowHandler performances(const aemo::Header& header, std::map<UnitAt, BothWays<Versioned>>& all,
                                  const QString& timeColumn, const QString& prefix)
    {
        return byUnit(header, timeColumn,
                      [header, &all, raise = header.find(prefix + "RAISE_PERFORMANCE"),
                       lower = header.find(prefix + "LOWER_PERFORMANCE")](
                          const UnitAt& unit, const text::Cells& cells, int version) {
                          BothWays<Versioned>& both = all[unit];
                          both.raise.offer(numberIn(header, cells, raise), version);
                          both.lower.offer(numberIn(header, cells, lower), version);
                      });
    }

    static Direction directionIn(const aemo::Header& header, const text::Cells& cells)
    {
        return cells[header.find("BIDTYPE").value_or(0)].starts_with("LOWER") ? Direction::Lower
                                                                              : Direction::Raise;
    }
    static QString constraintIn(const aemo::Header& header, const text::Cells& cells)
    {
        return text::cellText(cells[header.find("CONSTRAINTID").value_or(0)]);
    }

    aemo::RowHandler factors(const aemo::Header& header)
    {
        return byUnit(
            header, "INTERVAL_DATETIME",
            [this, header, factor = header.find("CONTRIBUTION_FACTOR")](const UnitAt& unit,
                                                                        const text::Cells& cells, int version) {
                m_reports.factors[directionIn(header, cells)][constraintIn(header, cells)][unit].offer(
                    numberIn(header, cells, factor), version);
            });
    }

    aemo::RowHandler defaults(const aemo::Header& header)
    {
        return byUnit(
            header, "EFFECTIVE_START_DATETIME",
            [this, header](const UnitAt& unit, const text::Cells& cells, int version) {
                PublishedDefault& entry =
                    m_reports.defaults[{unit, constraintIn(header, cells), directionIn(header, cells)}];
                entry.factor.offer(numberIn(header, cells, header.find("DEFAULT_CONTRIBUTION_FACTOR")),
                                   version);
                entry.negativeTotal.offer(numberIn(header, cells, header.find("DCF_ABS_NEGATIVE_PERF_TOTAL")),
                                          version);
            });
    }

    Reports& m_reports;
    Reading& m_reading;
    aemo::StampReader m_stamps;
    qint64 m_blocks = 0;
};

void absorb(Versioned& into, const Versioned& from)
{
    into.offer(from.value, from.version);
}

void absorb(PublishedDefault& into, const PublishedDefault& from)
{
    absorb(into.factor, from.factor);
    absorb(into.negativeTotal, from.negativeTotal);
}

void absorb(BothWays<Versioned>& into, const BothWays<Versioned>& from)
{
    absorb(into.raise, from.raise);
    absorb(into.lower, from.lower);
}

void absorb(Block& into, const Block& from)
{
    for (std::size_t at = 0; at < samplesPerInterval; ++at) {
        if (from.quality.at(at) != Quality::Absent)
            store(into, at,
                  {from.measured.at(at), from.deviationMw.at(at), from.published.at(at), from.quality.at(at),
                   from.version.at(at)});
    }
}

template <class Key, class Value>
void absorb(std::map<Key, Value>& into, std::map<Key, Value>& from)
{
    into.merge(from);
    for (auto& [key, value] : from)
        absorb(into[key], value);
    from.clear();
}

/// What one thread made of its part of one file.
struct Piece {
    Reports reports;
    bool hasTable = false;
    /// It holds some table of AEMO's, if not one that is of use here.
    bool isAemos = false;
};

Piece readPiece(const QString& path, Archive::Part part, Job& job)
{
    Piece piece;
    Reading reading{path, {}, job};
    const auto read = [&](text::LineStream& stream, const QString&) {
        TableReader reader(piece.reports, reading);
        aemo::scanAnyTable(stream, reading, [&](const aemo::Header& header) {
            aemo::RowHandler handler = reader.handlerFor(header);
            piece.hasTable = piece.hasTable || handler || !piece.reports.registrationFiles.isEmpty();
            piece.isAemos = piece.isAemos || !header.table.isEmpty();
            return handler;
        });
        reader.finish();
    };
    aemo::forEachText(reading, read, part);
    for (const Flaw& flaw : reading.flaws.all())
        reading.warnings.push_back({flaw.describe()});
    for (const Message& warning : reading.warnings)
        piece.reports.warnings.push_back({Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), warning.text)});
    return piece;
}

} // namespace

Reports readReports(const QStringList& paths, Job& job)
{
    return readReports(paths, std::nullopt, job);
}

Reports readReports(const QStringList& paths, std::optional<PowerUnit> ownUnit, Job& job)
{
    // A fixed number, so that what is reported does not depend on the computer.
    constexpr std::size_t partsOfZip = 4;
    std::vector<std::pair<QString, Archive::Part>> parts;
    const QStringList files = filesOf({nullptr, paths});
    for (const QString& path : files) {
        const std::size_t count =
            path.endsWith(".zip", Qt::CaseInsensitive) && files.size() < 16 ? partsOfZip : 1;
        for (std::size_t index = 0; index < count; ++index)
            parts.push_back({path, {index, count}});
    }
    std::vector<Piece> pieces(parts.size());
    std::atomic<std::size_t> done = 0;
    job.forEach(parts.size(), [&](std::size_t index) {
        Job own(job, parts.size());
        pieces[index] = readPiece(parts[index].first, parts[index].second, own);
        job.setProgress(static_cast<double>(++done) / static_cast<double>(parts.size()));
    });

    Reports all;
    QStringList unknown = files;
    QStringList aemos;
    for (std::size_t index = 0; auto& [reports, hasTable, isAemos] : pieces) {
        unknown.removeAll(hasTable ? parts[index].first : QString());
        aemos << (isAemos ? parts[index].first : QString());
        ++index;
        all.registrationFiles += reports.registrationFiles;
        absorb(all.regions, reports.regions);
        absorb(all.units, reports.units);
        absorb(all.performances, reports.performances);
        absorb(all.factors.raise, reports.factors.raise);
        absorb(all.factors.lower, reports.factors.lower);
        absorb(all.historicalPerformances, reports.historicalPerformances);
        absorb(all.defaults, reports.defaults);
        for (const Message& warning : reports.warnings) {
            if (std::ranges::count(all.warnings, warning.text, &Message::text) == 0)
                all.warnings.push_back(warning);
        }
    }
    all.registrationFiles.removeDuplicates();
    std::vector<Message> failures;
    for (const QString& path : unknown) {
        try {
            if (aemos.contains(path))
                throw fileError(path, 0, Tr::tr("it holds none of AEMO's frequency performance tables."),
                                "files");
            addOwnTable(all, path, ownUnit, job);
        } catch (const InputError& error) {
            failures.push_back(error.message());
        }
    }
    if (std::ssize(failures) == files.size() && !failures.empty())
        throw InputError(failures.front().pointingAt("files"));
    for (const Message& failure : failures)
        all.warnings.push_back({Tr::tr("Left out. %1").arg(failure.text)});
    return all;
}

} // namespace fcas::fpp
