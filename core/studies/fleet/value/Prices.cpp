#include "core/studies/fleet/value/Prices.h"

#include "core/base/Tr.h"
#include "core/io/aemo/Columns.h"
#include "core/io/aemo/Texts.h"
#include "core/study/Source.h"

#include <QFileInfo>

#include <mutex>

namespace fcas::fleet {
namespace {

struct PriceRow {
    qint64 stampS;
    double dollars;
    /// Of two rows for one interval, the higher holds.
    int rank;
};

using PriceRows = std::map<std::pair<QString, PricedService>, std::vector<PriceRow>>;

aemo::RowHandler priceCollector(const aemo::Header& header, PriceRows& rows, aemo::StampReader& stamps,
                                Reading& reading)
{
    const std::optional<std::size_t> time = header.find("SETTLEMENTDATE");
    const std::optional<std::size_t> region = header.firstOf({"REGIONID", "REGION"});
    std::vector<std::pair<PricedService, std::size_t>> columns;
    for (const PricedService service : allOf<PricedService>()) {
        if (const std::optional<std::size_t> column = header.find(keyOf(service).toUpper() + "RRP"))
            columns.emplace_back(service, *column);
    }
    if (!time || !region || columns.empty())
        return {};
    // Before October 2021, a trading price was the mean of a half hour's dispatch prices.
    const int tableRank = header.table.startsWith("TRADING") || header.table.startsWith("TREGION") ? -1000 : 0;
    return [&, header, columns, tableRank, time = *time, region = *region,
            ranking = aemo::Ranking(header)](const text::Cells& cells, qint64 line) {
        const std::optional<qint64> stampS = stamps.read(cells[time]);
        if (!stampS)
            reading.flaws.add(FlawKind::DroppedRow, {line}, {}, Tr::tr("its time or value cannot be read"));
        if (!stampS || ranking.isIntervention(cells))
            return;
        const QString name = text::cellText(cells[region]);
        for (const auto& [service, column] : columns) {
            if (const std::optional<double> dollars = header.number(cells[column]))
                rows[{name, service}].push_back({*stampS, *dollars, tableRank + ranking.rank(cells)});
        }
    };
}

void readPriceFile(const QString& path, PriceRows& all, std::vector<Message>& warnings, Job& job)
{
    Reading reading{path, {}, job};
    bool hasPrices = false;
    aemo::forEachText(reading, [&](text::LineStream& stream, const QString&) {
        aemo::StampReader stamps(reading);
        PriceRows rows;
        aemo::scanAnyTable(stream, reading, [&](const aemo::Header& header) {
            return priceCollector(header, rows, stamps, reading);
        });
        const bool hasMonthFirst = !rows.empty() && stamps.hasMonthFirst(reading);
        for (const auto& [owner, own] : rows) {
            hasPrices = true;
            for (const PriceRow& row : own)
                all[owner].push_back(
                    {hasMonthFirst ? aemo::StampReader::withMonthFirst(row.stampS) : row.stampS, row.dollars,
                     row.rank});
        }
    });
    if (!hasPrices)
        throw reading.error(Tr::tr("it holds no FCAS prices. They are in columns such as RAISE6SECRRP of "
                                   "AEMO's table DISPATCHPRICE."),
                            0, "price-file");
    for (const Flaw& flaw : reading.flaws.all())
        warnings.push_back({Tr::tr("%1: %2").arg(QFileInfo(path).fileName(), flaw.describe())});
}

MeanPrice meanOf(std::vector<PriceRow> rows)
{
    std::ranges::stable_sort(rows, {}, [](const PriceRow& row) { return std::pair(row.stampS, -row.rank); });
    const auto repeats = std::ranges::unique(rows, {}, &PriceRow::stampS);
    rows.erase(repeats.begin(), repeats.end());
    // Each price holds since the one before, or for one interval after a gap.
    constexpr qint64 dispatchS = 300;
    constexpr qint64 tradingS = 1800;
    double sum = 0;
    double heldS = 0;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const bool isHalfHour =
            rows[index].rank < 0 && (index == 0 ? rows.size() > 1 && rows[1].stampS - rows[0].stampS >= tradingS
                                                : rows[index].stampS - rows[index - 1].stampS >= tradingS);
        const auto lengthS = static_cast<double>(isHalfHour ? tradingS : dispatchS);
        sum += lengthS * rows[index].dollars;
        heldS += lengthS;
    }
    const TimeSpan span{static_cast<double>(rows.front().stampS), static_cast<double>(rows.back().stampS)};
    const auto middle = rows.begin() + std::ssize(rows) / 2;
    std::ranges::nth_element(rows, middle, {}, &PriceRow::dollars);
    return {sum / heldS, std::ssize(rows), span, heldS, middle->dollars};
}

} // namespace

std::shared_ptr<const Prices> readPrices(const QStringList& paths, Job& job)
{
    static std::mutex guard;
    static std::pair<QStringList, std::vector<qint64>> keptFor;
    static std::shared_ptr<const Prices> kept;
    const std::pair wanted(paths + QStringList{Tr::tr("none")}, stampsOf({.paths = paths}));
    const std::scoped_lock lock(guard);
    if (kept && keptFor == wanted)
        return kept;
    Prices prices;
    PriceRows rows;
    for (const QString& path : filesOf({.paths = paths}))
        readPriceFile(path, rows, prices.warnings, job);
    for (auto& [owner, own] : rows)
        prices.means[owner.first][owner.second] = meanOf(std::move(own));
    keptFor = wanted;
    return kept = std::make_shared<const Prices>(std::move(prices));
}

} // namespace fcas::fleet
