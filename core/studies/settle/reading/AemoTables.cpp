#include "core/studies/settle/reading/AemoTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/aemo/Columns.h"
#include "core/io/aemo/Texts.h"

#include <list>

namespace fcas::settle {
namespace {

/// Where a table keeps the things that settlement needs.
struct Columns {
    std::size_t time;
    std::size_t owner;
    std::size_t value;
    double shiftS = 0;
    /// SCADA's own reading outranks the dispatch engine's copy of it.
    int rank = 0;
};

std::optional<Columns> columnsFor(const aemo::Header& header, Wanted wanted)
{
    struct Layout {
        QString time;
        QStringList owners;
        QString value;
        double shiftS = 0;
        int rank = 0;
    };
    // A unit's MW is a snapshot at the start of the interval whose end is stamped.
    static const std::vector<Layout> output{{"SETTLEMENTDATE", {"DUID"}, "SCADAVALUE", -dispatchIntervalS, 1},
                                            {"SETTLEMENTDATE", {"DUID"}, "INITIALMW", -dispatchIntervalS},
                                            {"MEASUREMENT_DATETIME", {"FPP_UNITID"}, "MEASURED_MW", 0, 2}};
    static const std::vector<Layout> prices{{"SETTLEMENTDATE", {"REGIONID", "REGION"}, "RRP"}};
    for (const Layout& layout : wanted == Wanted::Prices ? prices : output) {
        const auto time = header.find(layout.time);
        const auto owner = header.firstOf(layout.owners);
        if (const auto value = header.find(layout.value); time && owner && value)
            return Columns{*time, *owner, *value, layout.shiftS, layout.rank};
    }
    return std::nullopt;
}

/// The daily files call their tables DREGION and TREGION, DUNIT and TUNIT.
Cadence cadenceOf(const QString& table)
{
    const auto startsWithAny = [&](const QStringList& starts) {
        return std::ranges::any_of(starts, [&](const QString& start) { return table.startsWith(start); });
    };
    return startsWithAny({"TRADING", "TREGION", "TUNIT"})    ? Cadence::Trading
           : startsWithAny({"DISPATCH", "DREGION", "DUNIT"}) ? Cadence::Dispatch
                                                             : Cadence::Unstated;
}

/// Tells a price that may yet be replaced, and when each was last changed.
class PriceStatus {
public:
    PriceStatus(const aemo::Header& header, const Reading& reading)
        : m_status(header.find("PRICE_STATUS")), m_changed(header.find("LASTCHANGED")), m_stamps(reading)
    {
    }

    void applyTo(Sample& sample, const text::Cells& cells)
    {
        if (m_status && text::cellText(cells[*m_status]).startsWith("NOT", Qt::CaseInsensitive))
            sample.rank = rankIfNotFirm;
        const qint64 changedS = m_changed ? m_stamps.read(cells[*m_changed]).value_or(0) : 0;
        sample.changedS = static_cast<std::uint32_t>(std::clamp<qint64>(changedS, 0, UINT32_MAX));
    }

private:
    std::optional<std::size_t> m_status;
    std::optional<std::size_t> m_changed;
    aemo::StampReader m_stamps;
};

aemo::RowHandler collectorFor(const aemo::Header& header, const Columns& at, Wanted wanted, SampleTable& table,
                              aemo::StampReader& stamps, Reading& reading, qint64& interventionRows)
{
    return [&, header, at, wanted, ranking = aemo::Ranking(header), flags = aemo::qualityFlags(header),
            status = PriceStatus(header, reading), rows = std::size_t{0},
            next = table.series.end()](const text::Cells& cells, qint64 line) mutable {
        const bool isIntervention = ranking.isIntervention(cells);
        interventionRows += isIntervention ? 1 : 0;
        const std::optional<qint64> stampS = stamps.read(cells[at.time]);
        const std::optional<double> value = header.number(cells[at.value]);
        if (!stampS || !value) {
            reading.flaws.add(FlawKind::DroppedRow, {line}, {}, Tr::tr("its time or value cannot be read"));
            return;
        }
        if (!flags.empty() && aemo::QualityFlag::isBad(cells[flags.front().flag])) {
            reading.flaws.add(FlawKind::DroppedRow, {line}, {}, Tr::tr("its quality is flagged as bad"));
            return;
        }
        if (isIntervention && wanted == Wanted::Prices)
            return;
        if (++rows > limits::reportRows)
            throw reading.error(Tr::tr("the file holds more than the limit of %1 readings.")
                                    .arg(format::count(limits::reportRows)),
                                line);
        // Units usually come in order, so the one after the last is tried first.
        if (next == table.series.end() || next->first != cells[at.owner])
            next = table.series.try_emplace(std::string(cells[at.owner])).first;
        Sample sample{static_cast<double>(*stampS), *value, 3 * ranking.rank(cells) + at.rank};
        if (wanted == Wanted::Prices)
            status.applyTo(sample, cells);
        next++->second.push_back(sample);
    };
}

} // namespace

bool readAemoTables(Reading& reading, Wanted wanted, SampleStore& store, qint64& interventionRows)
{
    bool found = false;
    QStringList passedOver;
    aemo::forEachText(reading, [&](text::LineStream& stream, const QString& name) {
        aemo::StampReader stamps(reading);
        std::list<std::pair<QString, SampleTable>> tables;
        const bool isReport = aemo::isReport(stream);
        aemo::scanAnyTable(stream, reading, [&](const aemo::Header& header) {
            const std::optional<Columns> columns = columnsFor(header, wanted);
            if (!columns)
                return aemo::RowHandler();
            SampleTable& table =
                tables.emplace_back(header.table, SampleTable{cadenceOf(header.table), columns->shiftS}).second;
            return collectorFor(header, *columns, wanted, table, stamps, reading, interventionRows);
        });
        found = found || isReport || !tables.empty();
        if (!isReport && !aemo::findBareTable(stream) && tables.empty())
            passedOver << name;
        const bool hasMonthFirst = stamps.hasMonthFirst(reading);
        for (auto& [tableName, table] : tables) {
            for (auto& [owner, samples] : table.series) {
                for (Sample& sample : hasMonthFirst ? std::span(samples) : std::span<Sample>())
                    sample.stampS = static_cast<double>(
                        aemo::StampReader::withMonthFirst(static_cast<qint64>(sample.stampS)));
            }
            store.add(tableName, std::move(table));
        }
    });
    if (found && !passedOver.isEmpty())
        reading.warn(Tr::tr("AEMO's tables were read, and not the other text or sheets in %1.")
                         .arg(format::list(passedOver, 4)));
    return found;
}

std::optional<std::vector<Wanted>> aemoContents(Reading& reading)
{
    std::vector<Wanted> found;
    bool hasReport = false;
    aemo::forEachText(reading, [&](text::LineStream& stream, const QString&) {
        hasReport = hasReport || aemo::isReport(stream);
        aemo::scanAnyTable(stream, reading, [&](const aemo::Header& header) {
            for (const Wanted wanted : {Wanted::Prices, Wanted::Scada}) {
                if (columnsFor(header, wanted) && std::ranges::count(found, wanted) == 0)
                    found.push_back(wanted);
            }
            if (header.find("DISPATCHTYPE") && header.find("START_DATE") &&
                std::ranges::count(found, Wanted::Registration) == 0)
                found.push_back(Wanted::Registration);
            return aemo::RowHandler();
        });
    });
    return hasReport || !found.empty() ? std::optional(found) : std::nullopt;
}

} // namespace fcas::settle
