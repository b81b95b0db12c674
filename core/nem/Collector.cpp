#include "core/nem/Collector.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/aemo/Columns.h"
#include "core/io/aemo/Texts.h"
#include "core/io/text/Numbers.h"

#include <cmath>

namespace fcas::nem {
namespace {

using Place = std::optional<std::size_t>;

QString aemoName(Service service)
{
    return keyOf(service).toUpper();
}

/// Nothing for regulation, whose targets are held as they were.
std::optional<Bid> bidOf(std::string_view type, std::string_view direction)
{
    static const std::vector<std::pair<std::string, Bid>> services = [] {
        std::vector<std::pair<std::string, Bid>> all;
        for (const Service service : allOf<Service>())
            all.emplace_back(aemoName(service).toStdString(), bidFor(service));
        return all;
    }();
    if (type == "ENERGY")
        return direction == "LOAD" ? Bid::Consumption : Bid::Energy;
    const auto found = std::ranges::find(services, type, &std::pair<std::string, Bid>::first);
    return found != services.end() ? std::optional(found->second) : std::nullopt;
}

template <class Value>
std::uint32_t shared(const Value& value, std::deque<Value>& all, std::uint32_t& latestPlusOne)
{
    if (latestPlusOne == 0 || all[latestPlusOne - 1] != value) {
        all.push_back(value);
        latestPlusOne = static_cast<std::uint32_t>(all.size());
    }
    return latestPlusOne - 1;
}

/// Of rows with one key, as when a file is given twice, the last that was read holds.
template <class Row, class Key>
void sortKeepingLast(std::vector<Row>& rows, const Key& key)
{
    std::ranges::reverse(rows);
    std::ranges::stable_sort(rows, {}, key);
    rows.erase(std::ranges::unique(rows, {}, key).begin(), rows.end());
    rows.shrink_to_fit();
}

} // namespace

/// The cells of one table's rows.
class Collector::Rows {
public:
    Rows(const aemo::Header& header, Reading& reading, aemo::StampReader& stamps)
        : m_header(header), m_ranking(header), m_reading(&reading), m_stamps(&stamps)
    {
    }

    Place find(const QStringList& names) const { return m_header.firstOf(names); }
    std::size_t require(const QString& name) const
    {
        if (const Place place = m_header.find(name))
            return *place;
        throw error(Tr::tr("its table has no column %1, which is needed.").arg(name), 0);
    }
    std::array<std::size_t, bandCount> bands(const QString& stem) const
    {
        std::array<std::size_t, bandCount> places{};
        for (std::size_t band = 0; band < bandCount; ++band)
            places.at(band) = require(stem + QString::number(band + 1));
        return places;
    }
    ByService<Place> services(const QString& suffix) const
    {
        ByService<Place> places;
        for (const Service service : allOf<Service>())
            places[service] = m_header.find(aemoName(service) + suffix);
        return places;
    }

    /// Clears `isSound`, and drops the row, for a cell that is neither a number nor blank.
    double number(const text::Cells& cells, Place place, double blank, qint64 line, bool& isSound) const
    {
        constexpr double largest = 1e7;
        if (!place || cells[*place].empty())
            return blank;
        if (cells[*place] == "0")
            return 0;
        if (const std::optional<double> value = m_header.number(cells[*place]);
            value && std::abs(*value) <= largest)
            return *value;
        if (!text::meansMissing(cells[*place]) && std::exchange(isSound, false))
            drop(line, Tr::tr("%1 is not a number that the market could have")
                           .arg(format::quoted(text::cellText(cells[*place]))));
        return blank;
    }
    std::optional<qint64> stamp(std::string_view cell) const { return m_stamps->read(cell); }
    bool isIntervention(const text::Cells& cells) const { return m_ranking.isIntervention(cells); }
    void drop(qint64 line, const QString& cause) const
    {
        m_reading->flaws.add(FlawKind::DroppedRow, {line}, {}, cause);
    }
    InputError error(const QString& cause, qint64 line) const { return m_reading->error(cause, line, "files"); }

private:
    aemo::Header m_header;
    aemo::Ranking m_ranking;
    Reading* m_reading;
    aemo::StampReader* m_stamps;
};

std::optional<TableKind> Collector::kindOf(const aemo::Header& header)
{
    const auto has = [&](const QStringList& columns) {
        return std::ranges::all_of(columns, [&](const QString& name) { return header.find(name).has_value(); });
    };
    if (has({"SETTLEMENTDATE", "DUID", "BIDTYPE", "PRICEBAND1"}))
        return TableKind::DayOffers;
    if (has({"INTERVAL_DATETIME", "DUID", "BIDTYPE", "BANDAVAIL1"}))
        return TableKind::IntervalOffers;
    // The tables of trading intervals have the same columns, and other values.
    const bool isOfDispatch =
        has({"SETTLEMENTDATE"}) && !has({"PERIODID"}) && !header.table.startsWith("TRADING");
    if (isOfDispatch && has({"DUID", "TOTALCLEARED"}))
        return TableKind::Targets;
    if (isOfDispatch && has({"REGIONID", "RRP"}))
        return TableKind::Prices;
    if (isOfDispatch && has({"REGIONID", "TOTALDEMAND"}))
        return TableKind::RegionSums;
    if (has({"DUID"}) && header.firstOf({"REGIONID", "REGION"}) &&
        header.firstOf({"DISPATCHTYPE", "DISPATCH TYPE"}))
        return TableKind::Registrations;
    return std::nullopt;
}

aemo::RowHandler Collector::handlerFor(TableKind kind, const aemo::Header& header, Reading& reading,
                                       aemo::StampReader& stamps)
{
    const Rows rows(header, reading, stamps);
    m_seen.insert(kind);
    switch (kind) {
    case TableKind::DayOffers:
        return dayOffers(rows);
    case TableKind::IntervalOffers:
        return intervalOffers(rows);
    case TableKind::Targets:
        return targets(rows);
    case TableKind::Prices:
        return prices(rows);
    case TableKind::Registrations:
        return registrations(rows);
    case TableKind::RegionSums:
        break;
    }
    return {};
}

UnitId Collector::unitOf(std::string_view name, const Rows& rows, qint64 line)
{
    const auto [place, isNew] =
        m_unitIds.try_emplace(std::string(name), static_cast<UnitId>(m_tables.units.size()));
    if (!isNew)
        return place->second;
    if (m_tables.units.size() == limits::marketUnits)
        throw rows.error(
            Tr::tr("the files have more than the limit of %1 units.").arg(format::count(limits::marketUnits)),
            line);
    m_tables.units.push_back({text::cellText(name)});
    m_latestVolumes.emplace_back();
    m_latestEnablement.emplace_back();
    return place->second;
}

RegionId Collector::regionOf(std::string_view name, const Rows& rows, qint64 line)
{
    const QString region = text::cellText(name).toUpper();
    if (!m_tables.regions.contains(region))
        m_tables.regions << region;
    if (static_cast<std::size_t>(m_tables.regions.size()) > Regions().size())
        throw rows.error(Tr::tr("the files have more than the limit of %1 regions.").arg(Regions().size()),
                         line);
    return static_cast<RegionId>(m_tables.regions.indexOf(region));
}

DispatchInterval* Collector::intervalOf(const Rows& rows, const text::Cells& cells, std::size_t column,
                                        std::size_t rowBytes, qint64 line)
{
    const std::optional<qint64> endS = rows.stamp(cells[column]);
    if (!endS || *endS <= 0 || *endS % intervalS != 0) {
        rows.drop(line, Tr::tr("its time is not the end of a five-minute interval"));
        return nullptr;
    }
    if (const auto timeS = static_cast<double>(*endS);
        timeS < m_wanted.fromS || timeS > m_wanted.toS || rows.isIntervention(cells))
        return nullptr;
    if (m_lastInterval == nullptr || m_lastInterval->endS != *endS)
        m_lastInterval = &m_intervals.try_emplace(*endS, DispatchInterval{*endS}).first->second;
    const std::size_t bytes = (m_rowBytes += rowBytes) + sizeof(Volumes) * m_tables.volumes.size() +
                              sizeof(ByService<float>) * m_tables.enablements.size();
    if (m_intervals.size() > limits::marketIntervals || bytes > limits::marketBytes)
        throw rows.error(Tr::tr("the files hold more than can be read at once, which is over a month of the "
                                "whole market. Give the first and last date to read."),
                         line);
    return m_lastInterval;
}

aemo::RowHandler Collector::dayOffers(const Rows& rows)
{
    return [this, rows, date = rows.require("SETTLEMENTDATE"), unit = rows.require("DUID"),
            type = rows.require("BIDTYPE"), direction = rows.find({"DIRECTION"}),
            bands = rows.bands("PRICEBAND"),
            least = rows.find({"MINIMUMLOAD"})](const text::Cells& cells, qint64 line) {
        const std::optional<Bid> bid = bidOf(cells[type], direction ? cells[*direction] : std::string_view());
        const std::optional<qint64> dayS = rows.stamp(cells[date]);
        if (!dayS || *dayS < 0)
            rows.drop(line, Tr::tr("its date cannot be read"));
        if (!bid || !dayS || *dayS < 0)
            return;
        bool isSound = true;
        DayOffer offer{{}, rows.number(cells, least, 0, line, isSound)};
        for (std::size_t band = 0; band < bandCount; ++band)
            offer.prices.at(band) = rows.number(cells, bands.at(band), missing, line, isSound);
        if (isSound && std::ranges::any_of(offer.prices, [](double price) { return std::isnan(price); }))
            rows.drop(line, Tr::tr("one of its bands has no price"));
        else if (isSound)
            m_tables.dayOffers[dayOfferKey(unitOf(cells[unit], rows, line), *bid, *dayS / 86'400)] = offer;
        if (m_tables.dayOffers.size() > limits::dayOffers)
            throw rows.error(Tr::tr("the files have more than the limit of %1 daily offers.")
                                 .arg(format::count(limits::dayOffers)),
                             line);
    };
}

aemo::RowHandler Collector::intervalOffers(const Rows& rows)
{
    return [this, rows, time = rows.require("INTERVAL_DATETIME"), unit = rows.require("DUID"),
            type = rows.require("BIDTYPE"), direction = rows.find({"DIRECTION"}),
            bands = rows.bands("BANDAVAIL"),
            levels = std::array{rows.require("MAXAVAIL"), rows.require("ENABLEMENTMIN"),
                                rows.require("LOWBREAKPOINT"), rows.require("HIGHBREAKPOINT"),
                                rows.require("ENABLEMENTMAX")}](const text::Cells& cells, qint64 line) {
        const std::optional<Bid> bid = bidOf(cells[type], direction ? cells[*direction] : std::string_view());
        DispatchInterval* interval = bid ? intervalOf(rows, cells, time, sizeof(OfferRow), line) : nullptr;
        if (!bid || interval == nullptr)
            return;
        bool isSound = true;
        const auto mw = [&](std::size_t place) {
            return static_cast<float>(rows.number(cells, place, 0, line, isSound));
        };
        Volumes volumes{mw(levels[0]), mw(levels[1]), mw(levels[2]), mw(levels[3]), mw(levels[4])};
        std::ranges::transform(bands, volumes.bandsMw.begin(), mw);
        if (!isSound)
            return;
        const UnitId id = unitOf(cells[unit], rows, line);
        interval->offers.push_back(
            {id, *bid,
             shared(volumes, m_tables.volumes, m_latestVolumes[id].at(static_cast<std::size_t>(*bid)))});
    };
}

aemo::RowHandler Collector::targets(const Rows& rows)
{
    return [this, rows, time = rows.require("SETTLEMENTDATE"), unit = rows.require("DUID"),
            services = rows.services({}),
            needed = std::array{rows.require("INITIALMW"), rows.require("TOTALCLEARED"),
                                rows.require("RAISEREG"), rows.require("LOWERREG")},
            others =
                std::array{rows.find({"AVAILABILITY"}), rows.find({"RAMPUPRATE"}), rows.find({"RAMPDOWNRATE"}),
                           rows.find({"INITIAL_ENERGY_STORAGE"})}](const text::Cells& cells, qint64 line) {
        DispatchInterval* interval = intervalOf(rows, cells, time, sizeof(Target), line);
        if (interval == nullptr)
            return;
        bool isSound = true;
        const auto value = [&](Place place, double blank) {
            return static_cast<float>(rows.number(cells, place, blank, line, isSound));
        };
        ByService<float> enabledMw;
        // A service without a column is unknown, which is not the same as none enabled.
        std::ranges::transform(services.values, enabledMw.values.begin(),
                               [&](Place place) { return place ? value(place, 0) : -1; });
        Target target{0,
                      0,
                      value(needed[0], missing),
                      value(needed[1], missing),
                      value(needed[2], 0),
                      value(needed[3], 0),
                      value(others[0], missing),
                      value(others[1], missing),
                      value(others[2], missing),
                      value(others[3], missing)};
        if (isSound && std::isnan(target.initialMw + target.energyMw)) {
            rows.drop(line, Tr::tr("its initial MW or its target is blank"));
            return;
        }
        if (!isSound)
            return;
        target.unit = unitOf(cells[unit], rows, line);
        target.enablement = shared(enabledMw, m_tables.enablements, m_latestEnablement[target.unit]);
        interval->targets.push_back(target);
    };
}

aemo::RowHandler Collector::prices(const Rows& rows)
{
    return
        [this, rows, time = rows.require("SETTLEMENTDATE"), region = rows.require("REGIONID"),
         energy = rows.require("RRP"), services = rows.services("RRP")](const text::Cells& cells, qint64 line) {
            DispatchInterval* interval = intervalOf(rows, cells, time, sizeof(RegionPrices), line);
            if (interval == nullptr)
                return;
            bool isSound = true;
            const auto price = [&](Place place) { return rows.number(cells, place, missing, line, isSound); };
            RegionPrices published{regionOf(cells[region], rows, line), price(energy)};
            std::ranges::transform(services.values, published.services.values.begin(), price);
            if (isSound)
                interval->prices.push_back(published);
        };
}

aemo::RowHandler Collector::registrations(const Rows& rows)
{
    return [this, rows, unit = rows.require("DUID"), region = rows.find({"REGIONID", "REGION"}).value_or(0),
            type = rows.find({"DISPATCHTYPE", "DISPATCH TYPE"}).value_or(0), start = rows.find({"START_DATE"}),
            technology = rows.find({"TECHNOLOGY TYPE - DESCRIPTOR", "TECHNOLOGY"})](const text::Cells& cells,
                                                                                    qint64 line) {
        if (cells[region].empty())
            return;
        const QString kind = text::cellText(cells[type]).toUpper();
        const Registration registration{start ? rows.stamp(cells[*start]).value_or(0) : 0,
                                        regionOf(cells[region], rows, line),
                                        kind.contains("BIDIRECTIONAL") ? UnitKind::Bidirectional
                                        : kind.contains("LOAD")        ? UnitKind::Load
                                                                       : UnitKind::Generator};
        Participant& participant = m_tables.units[unitOf(cells[unit], rows, line)];
        participant.registrations.push_back(registration);
        if (technology)
            participant.technology = text::cellText(cells[*technology]);
    };
}

void Collector::requireEveryTable() const
{
    QStringList lacking;
    for (const auto& [kind, words] :
         {std::pair{TableKind::DayOffers, Tr::tr("the prices of the offers (BIDDAYOFFER_D)")},
          {TableKind::IntervalOffers, Tr::tr("the MW of the offers (BIDPEROFFER_D)")},
          {TableKind::Targets, Tr::tr("the targets and enablement (DISPATCHLOAD)")},
          {TableKind::Prices, Tr::tr("the published prices (DISPATCHPRICE)")},
          {TableKind::Registrations, Tr::tr("the units' regions (DUDETAILSUMMARY)")}}) {
        if (!m_seen.contains(kind))
            lacking << words;
    }
    if (!lacking.isEmpty())
        throw InputError(Tr::tr("The files lack %1.").arg(format::list(lacking)), "files");
}

Tables Collector::finish(const Job& job)
{
    requireEveryTable();
    for (Participant& unit : m_tables.units)
        sortKeepingLast(unit.registrations, &Registration::fromS);
    std::vector<qint64> incomplete;
    for (auto& [endS, interval] : m_intervals) {
        job.checkpoint();
        if (interval.offers.empty() || interval.targets.empty() || interval.prices.empty()) {
            if (!interval.offers.empty() || (!interval.targets.empty() && !interval.prices.empty()))
                incomplete.push_back(endS);
            continue;
        }
        sortKeepingLast(interval.offers, [](const OfferRow& row) { return std::pair(row.unit, row.bid); });
        sortKeepingLast(interval.targets, &Target::unit);
        sortKeepingLast(interval.prices, &RegionPrices::region);
        m_tables.intervals.push_back(std::move(interval));
    }
    if (m_tables.intervals.empty())
        throw InputError(
            Tr::tr("No interval in the period has offers, targets and prices together. A trading day's "
                   "offers run from 04:05 to 04:00 on the next day."),
            "files");
    if (!incomplete.empty())
        m_tables.warnings.push_back({Tr::tr("Intervals that lack offers, targets or prices were left out. "
                                            "Their number is %1, and the first ends at %2.")
                                         .arg(format::count(std::ssize(incomplete)),
                                              aemo::marketTime(static_cast<double>(incomplete.front())))});
    return std::move(m_tables);
}

} // namespace fcas::nem
