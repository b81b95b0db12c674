#pragma once

#include "core/io/text/Layout.h"
#include "core/io/text/Stamps.h"

namespace fcas::text {

/// Finds the column, or the date and time columns, that say when each row is, and turns them into seconds.
class TimeColumn {
public:
    TimeColumn(const Layout& layout, Reading& reading);

    bool uses(std::size_t column) const
    {
        return column == m_column || column == m_dateColumn || column == m_meridiemColumn;
    }
    std::optional<std::size_t> column() const { return m_column; }
    void reserve(std::size_t rows) { m_values.reserve(rows); }
    /// Takes the time of a row. Returns the cell at fault if it cannot be read.
    std::optional<std::string_view> add(const Cells& cells);
    /// Fills in the table's times and clock, once the whole file has shown how its dates and units are meant.
    void finish(RawTable& table);
    /// The times that the file states, although a given step overrides them; none if they cannot be read.
    std::vector<double> statedTimes(const RawTable& table) const;

private:
    struct DateChange {
        std::size_t row;
        WrittenDate date;
    };

    void choose();
    std::optional<std::size_t> bestStampColumn() const;
    void finishAsStated(RawTable& table);
    std::optional<std::string_view> read(const Cells& cells);
    bool rises(std::size_t column) const;
    DateOrder settleDateOrder(const RawTable& table) const;
    void addDates(RawTable& table);
    void unwrapDays();

    const Layout& m_layout;
    Reading& m_reading;
    std::optional<std::size_t> m_column;
    std::optional<std::size_t> m_dateColumn;
    /// AM or PM, where that has a column to itself.
    std::optional<std::size_t> m_meridiemColumn;
    StampParser m_parser;
    StampParser m_dateParser;
    std::optional<Stamp> m_first;
    std::vector<double> m_values;
    std::vector<DateChange> m_dateChanges;
};

} // namespace fcas::text
