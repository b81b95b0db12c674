#pragma once

#include "core/io/text/Layout.h"
#include "core/io/text/SplitBlock.h"
#include "core/io/text/StampPattern.h"
#include "core/io/text/Stamps.h"

namespace fcas::text {

/// Turns the column, or the date and time columns, that say when each row is into seconds.
class TimeColumn {
public:
    TimeColumn(const Layout& layout, Reading& reading);

    bool uses(std::size_t column) const
    {
        return column == m_column || column == m_dateColumn || column == m_meridiemColumn;
    }
    std::optional<std::size_t> column() const { return m_column; }
    void reserve(std::size_t rows) { m_times.values.reserve(rows); }
    /// Takes the time of a row. Returns the cell at fault if it cannot be read.
    std::optional<std::string_view> add(const Cells& cells);
    /// Fills in the table's times and clock, once the whole file has shown how its dates and units are meant.
    void finish(RawTable& table);
    /// The times that the file states, although a given step overrides them; none if they cannot be read.
    std::vector<double> statedTimes(const RawTable& table) const;

    struct DateChange {
        std::size_t row;
        WrittenDate date;
    };

    /// The times of a stretch of rows, as written. Threads can each read one of their own.
    struct Stretch {
        /// The file's first stamp, which all others must be like.
        std::optional<Stamp> first;
        std::vector<double> values = {};
        std::vector<DateChange> dateChanges = {};
        StampParser parser = {};
        StampParser dateParser = {};
        /// Of the last stamp that was read in full, with its zone and the date beside it.
        StampPattern pattern = {};
        int zoneOffsetS = 0;
        std::string dateCell = {};
    };
    /// An empty one, for rows that come after those added so far. There must be some.
    Stretch laterStretch() const { return {m_times.first}; }
    /// Reads the rows whose line is not zero, and makes it zero where the time cannot be read.
    void readBlock(SplitBlock& block, std::span<std::uint32_t> lines, Stretch& stretch) const;
    void append(const Stretch& stretch, IndexRange rows);
    /// Whether later stretches can be read yet.
    bool hasStarted() const { return !m_column || !m_times.values.empty(); }

private:
    void finishAsStated(RawTable& table);
    std::optional<std::string_view> read(const Cells& cells, std::size_t row, Stretch& stretch,
                                         double& value) const;
    DateOrder settleDateOrder(const RawTable& table) const;
    void addDates(RawTable& table);
    void unwrapDays();

    const Layout& m_layout;
    Reading& m_reading;
    std::optional<std::size_t> m_column;
    std::optional<std::size_t> m_dateColumn;
    /// AM or PM, where that has a column to itself.
    std::optional<std::size_t> m_meridiemColumn;
    Stretch m_times;
};

} // namespace fcas::text
