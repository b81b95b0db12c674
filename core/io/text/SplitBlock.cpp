#include "core/io/text/SplitBlock.h"

#include "core/base/Pipeline.h"
#include "core/io/text/Marks.h"

namespace fcas::text {

/// Gives up at any quote that does not simply enclose a whole cell.
inline bool SplitBlock::splitAtMarks(Row& row, std::size_t& nextMark, char separator)
{
    // A QByteArray ends in a zero, so the last mark can be looked at like the others.
    const char* const all = m_block.text.constData();
    const std::uint32_t* mark = &m_marks[nextMark];
    Extent* cell = &m_cells[row.firstCell];
    for (std::uint32_t from = row.extent.from;; from = *mark++ + 1) {
        if (all[*mark] != '"') {
            *cell++ = {from, *mark};
        } else if (*mark == from && all[mark[1]] == '"' && mark[2] == mark[1] + 1 && all[mark[2]] != '"') {
            *cell++ = {from + 1, mark[1]};
            mark += 2;
            row.hasQuote = true;
        } else {
            return false;
        }
        if (all[*mark] != separator)
            break;
    }
    row.extent.to = *mark;
    row.width = static_cast<std::uint32_t>(cell - m_cells.data()) - row.firstCell;
    nextMark = static_cast<std::size_t>(mark - m_marks.data());
    return true;
}

/// Most blocks have no quote, and as many cells and the same line end in every row. Gives up on any other.
bool SplitBlock::splitEvenRows(std::size_t markCount, char separator)
{
    const std::string_view all = text();
    const std::span marks = std::span(m_marks).first(markCount);
    const auto firstEnd = std::ranges::find_if(marks, [&](std::uint32_t at) { return all[at] != separator; });
    if (firstEnd == marks.end() || !all.ends_with('\n'))
        return false;
    const auto width = static_cast<std::uint32_t>(firstEnd - marks.begin() + 1);
    const bool hasReturns = all[*firstEnd] == '\r';
    const std::size_t marksEach = width + (hasReturns ? 1 : 0);
    if (markCount % marksEach != 0)
        return false;

    const auto rowCount = static_cast<std::uint32_t>(markCount / marksEach);
    const std::uint32_t* mark = marks.data();
    Extent* cell = m_cells.data();
    std::uint32_t from = 0;
    for (std::uint32_t row = 0; row < rowCount; ++row) {
        const std::uint32_t rowFrom = from;
        for (std::uint32_t left = width; left > 1; --left, from = *mark++ + 1) {
            if (all[*mark] != separator)
                return false;
            *cell++ = {from, *mark};
        }
        const std::uint32_t to = *mark++;
        if (hasReturns ? all[to] != '\r' || all[to + 1] != '\n' : all[to] != '\n')
            return false;
        *cell++ = {from, to};
        m_rows[row] = {{rowFrom, to}, row, row * width, width};
        from = (hasReturns ? *mark++ : to) + 1;
    }
    m_rowCount = rowCount;
    return true;
}

SplitBlock::Row SplitBlock::splitWithCare(Row row, std::size_t nextMark, Delimiter delimiter)
{
    const std::string_view all = text();
    Line whole;
    for (; m_marks[nextMark] < all.size() && all[m_marks[nextMark]] != '\n' && all[m_marks[nextMark]] != '\r';
         ++nextMark)
        whole.hasQuote = whole.hasQuote || all[m_marks[nextMark]] == '"';
    whole.text = textOf({row.extent.from, m_marks[nextMark]});
    if (whole.hasQuote)
        extendOverQuotedEnds(whole, all.substr(row.extent.from));
    text::split(whole, delimiter, m_carefulCells);

    const auto extentOf = [&](std::string_view part) {
        const auto from = static_cast<std::uint32_t>(part.data() - all.data());
        return Extent{from, from + static_cast<std::uint32_t>(part.size())};
    };
    // Cells between spaces have no marks, and so no room was made for them.
    m_cells.resize(std::max(m_cells.size(), row.firstCell + m_carefulCells.size()));
    std::ranges::transform(m_carefulCells, m_cells.begin() + row.firstCell, extentOf);
    return {extentOf(whole.text), row.linesBefore, row.firstCell,
            static_cast<std::uint32_t>(m_carefulCells.size()), whole.hasQuote};
}

void SplitBlock::split(Delimiter delimiter)
{
    const std::string_view all = text();
    const char separator = separatorOf(delimiter);
    const std::size_t marks = findMarks(all, separator, m_marks);
    m_rows.resize(std::max(m_rows.size(), marks));
    m_cells.resize(std::max(m_cells.size(), marks));
    if (delimiter != Delimiter::Spaces && splitEvenRows(marks - 1, separator))
        return;
    std::size_t count = 0;
    std::size_t nextMark = 0;
    for (Row row; row.extent.from < all.size();) {
        std::uint32_t lines = 1;
        if (delimiter == Delimiter::Spaces || !splitAtMarks(row, nextMark, separator)) [[unlikely]] {
            row = splitWithCare(row, nextMark, delimiter);
            lines += static_cast<std::uint32_t>(row.hasQuote ? countLineEnds(textOf(row.extent)) : 0);
        }
        m_rows[count++] = row;
        const auto from = static_cast<std::uint32_t>(row.extent.to + lineEndLength(all.substr(row.extent.to)));
        row = {{from, from}, row.linesBefore + lines, row.firstCell + row.width};
        while (m_marks[nextMark] < from)
            ++nextMark;
    }
    m_rowCount = count;
}

void SplitBlock::copyCells(std::size_t row, Cells& cells) const
{
    cells.resize(width(row));
    for (std::size_t column = 0; std::string_view & each : cells)
        each = cell(row, column++);
}

void SplitBlock::readShortNumbers(std::size_t column, char mark, std::vector<double>& values)
{
    const std::string_view all = text();
    const auto cellAt = [all, column, rows = m_rows.data(), cells = m_cells.data()](std::size_t row) {
        const Extent extent = column < rows[row].width ? cells[rows[row].firstCell + column] : Extent();
        return trimmed({all.data() + extent.from, extent.to - extent.from});
    };
    values.resize(m_rowCount);
    m_numbers.read(all, cellAt, mark, values);
}

void forEachRow(LineStream& stream, Delimiter delimiter, const Job& job,
                const std::function<void(const Line&, Cells&, bool)>& visit)
{
    std::vector<SplitBlock> blocks(stream.holdsAllThatIsLeft() ? 1 : pipelineSlots(job));
    Cells cells;
    const auto visitRows = [&](std::size_t slot) {
        const SplitBlock& block = blocks[slot];
        for (std::size_t row = 0; row < block.rows(); ++row) {
            block.copyCells(row, cells);
            visit(block.line(row), cells, block.endsAbruptly(row));
        }
    };
    runPipeline(job, blocks.size(),
                {.take = [&](std::size_t slot) { return blocks[slot].take(stream); },
                 .work = [&](std::size_t slot) { blocks[slot].split(delimiter); },
                 .join = visitRows});
}

} // namespace fcas::text
