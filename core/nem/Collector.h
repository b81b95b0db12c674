#pragma once

#include "core/io/Aemo.h"
#include "core/nem/Tables.h"

#include <map>
#include <set>

namespace fcas::nem {

enum class TableKind { DayOffers, IntervalOffers, Targets, Prices, Registrations, RegionSums };

/// Gathers the rows of any number of files, which it knows by their columns.
class Collector {
public:
    /// Intervals that end outside `wanted` are passed over.
    explicit Collector(TimeSpan wanted) : m_wanted(wanted) {}

    static std::optional<TableKind> kindOf(const aemo::Header& header);
    /// What takes the rows of a table. It refers to `reading` and `stamps`.
    aemo::RowHandler handlerFor(TableKind kind, const aemo::Header& header, Reading& reading,
                                aemo::StampReader& stamps);
    /// Throws an InputError that names a table that is missing, or says that they have no time in common.
    Tables finish(const Job& job);

private:
    class Rows;

    aemo::RowHandler dayOffers(const Rows& rows);
    aemo::RowHandler intervalOffers(const Rows& rows);
    aemo::RowHandler targets(const Rows& rows);
    aemo::RowHandler prices(const Rows& rows);
    aemo::RowHandler registrations(const Rows& rows);
    /// Null if the row is not wanted, or was dropped.
    DispatchInterval* intervalOf(const Rows& rows, const text::Cells& cells, std::size_t column,
                                 std::size_t rowBytes, qint64 line);
    UnitId unitOf(std::string_view name, const Rows& rows, qint64 line);
    RegionId regionOf(std::string_view name, const Rows& rows, qint64 line);
    void requireEveryTable() const;

    TimeSpan m_wanted;
    Tables m_tables;
    std::set<TableKind> m_seen;
    std::map<qint64, DispatchInterval> m_intervals;
    DispatchInterval* m_lastInterval = nullptr;
    std::size_t m_rowBytes = 0;
    std::unordered_map<std::string, UnitId> m_unitIds;
    /// For each unit, the places of its latest volumes for each bid and of its latest enablement, plus one.
    std::vector<std::array<std::uint32_t, 10>> m_latestVolumes;
    std::vector<std::uint32_t> m_latestEnablement;
};

} // namespace fcas::nem
