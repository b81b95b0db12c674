#pragma once

#include "core/io/text/Cells.h"
#include "core/io/text/ShortNumbers.h"

namespace fcas::text {

/// The lines of a block and their cells, exactly as LineStream and split() would give them. They point into the
/// block, and last until another is taken.
class SplitBlock {
public:
    /// Returns false at the end of the stream.
    bool take(LineStream& stream) { return stream.nextBlock(m_block); }
    /// The slow part, which needs no more of the stream.
    void split(Delimiter delimiter);

    std::string_view text() const
    {
        return {m_block.text.constData(), static_cast<std::size_t>(m_block.text.size())};
    }
    std::size_t rows() const { return m_rowCount; }
    Line line(std::size_t row) const
    {
        return {textOf(m_rows[row].extent), m_block.firstLine + m_rows[row].linesBefore, m_rows[row].hasQuote};
    }
    /// Whether the row is the text's last and has no line end.
    bool endsAbruptly(std::size_t row) const { return m_rows[row].extent.to == text().size(); }

    std::size_t width(std::size_t row) const { return m_rows[row].width; }
    std::string_view cell(std::size_t row, std::size_t column) const
    {
        return trimmed(textOf(m_cells[m_rows[row].firstCell + column]));
    }
    void copyCells(std::size_t row, Cells& cells) const;
    /// One for each row. It is NaN unless the row has such a cell, and ShortNumbers can read it.
    void readShortNumbers(std::size_t column, char mark, std::vector<double>& values);

private:
    struct Extent {
        std::uint32_t from = 0;
        std::uint32_t to = 0;
    };
    struct Row {
        Extent extent;
        std::uint32_t linesBefore = 0;
        std::uint32_t firstCell = 0;
        std::uint32_t width = 0;
        bool hasQuote = false;
    };

    std::string_view textOf(Extent extent) const
    {
        return {m_block.text.constData() + extent.from, extent.to - extent.from};
    }
    bool splitEvenRows(std::size_t markCount, char separator);
    bool splitAtMarks(Row& row, std::size_t& nextMark, char separator);
    Row splitWithCare(Row row, std::size_t nextMark, Delimiter delimiter);

    Block m_block;
    // These only grow, and are filled from the front.
    std::vector<std::uint32_t> m_marks;
    std::vector<Row> m_rows;
    std::vector<Extent> m_cells;
    std::size_t m_rowCount = 0;
    Cells m_carefulCells;
    ShortNumbers m_numbers;
};

/// Calls `visit` with each line that is left in a stream, in order, while other threads split those to come.
void forEachRow(LineStream& stream, Delimiter delimiter, const Job& job,
                const std::function<void(const Line& line, Cells& cells, bool endsAbruptly)>& visit);

} // namespace fcas::text
