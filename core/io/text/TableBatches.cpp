// The part of TableBuilder that shares a long text among threads.

#include "core/base/Pipeline.h"
#include "core/io/text/TableBuilder.h"

#include <cmath>

namespace fcas::text {

/// What one thread has made of a block, with a place for every line. It reads only rows with nothing to remark
/// on, and leaves the others for add(), so that there is one account of every flaw.
struct TableBuilder::Batch {
    TimeColumn::Stretch times;
    SplitBlock block = {};
    /// The line of each row, or zero for one that is left.
    std::vector<std::uint32_t> lines = {};
    std::vector<std::vector<double>> columns = {};

    void findWholeRows(std::size_t width);
    void readNumbers(const ColumnLayout& described, std::size_t position, std::vector<double>& values);
};

namespace {

template <class T>
void appendRows(std::vector<T>& all, const std::vector<T>& from, IndexRange rows)
{
    const auto added = std::span(from).subspan(rows.first, rows.size());
    all.insert(all.end(), added.begin(), added.end());
}

} // namespace

void TableBuilder::Batch::findWholeRows(std::size_t width)
{
    lines.resize(block.rows());
    for (std::size_t row = 0; row < lines.size(); ++row) {
        const Line line = block.line(row);
        const bool startsWithDigit = !line.text.empty() && line.text.front() >= '0' && line.text.front() <= '9';
        bool isWhole =
            block.width(row) >= width && !block.endsAbruptly(row) && (startsWithDigit || !isComment(line.text));
        for (std::size_t extra = width; extra < block.width(row); ++extra)
            isWhole = isWhole && block.cell(row, extra).empty();
        lines[row] = isWhole ? static_cast<std::uint32_t>(line.number) : 0;
    }
}

void TableBuilder::Batch::readNumbers(const ColumnLayout& described, std::size_t position,
                                      std::vector<double>& values)
{
    block.readShortNumbers(position, described.mark == DecimalMark::Point ? '.' : ',', values);
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!std::isnan(values[row]) || lines[row] == 0) [[likely]]
            continue;
        const std::optional<double> unusual = described.number(block.cell(row, position));
        values[row] = unusual.value_or(missing);
        lines[row] = unusual ? lines[row] : 0;
    }
}

bool TableBuilder::canAddInParallel() const
{
    return rows() > 0 && m_time.hasStarted() && !m_sources.empty() && !m_layout.hasRecordTags &&
           !m_clocks.exist() && m_reading.options.where.isEmpty() &&
           m_reading.rowLimit == std::numeric_limits<std::size_t>::max();
}

void TableBuilder::addInParallel(LineStream& stream)
{
    addInParallel(stream, std::numeric_limits<std::size_t>::max());
}

bool TableBuilder::addInParallel(LineStream& stream, std::size_t mostBlocks)
{
    std::vector<Batch> batches(stream.holdsAllThatIsLeft() ? 1 : pipelineSlots(m_reading.job),
                               {m_time.laterStretch()});
    std::size_t taken = 0;
    const auto take = [&](std::size_t slot) {
        const bool isTaken = taken < mostBlocks && batches[slot].block.take(stream);
        taken += isTaken ? 1 : 0;
        return isTaken;
    };
    runPipeline(m_reading.job, batches.size(),
                {.take = take,
                 .work = [&](std::size_t slot) { read(batches[slot]); },
                 .join = [&](std::size_t slot) { join(batches[slot]); }});
    return taken == mostBlocks;
}

void TableBuilder::read(Batch& batch) const
{
    batch.block.split(m_layout.delimiter);
    batch.findWholeRows(m_layout.columns.size());
    // Blank lines take up a place in every column, so a block that is mostly those is left whole.
    if (batch.lines.size() * m_sources.size() > 2 * batch.block.text().size()) {
        std::ranges::fill(batch.lines, 0);
        return;
    }
    batch.columns.resize(m_sources.size());
    for (std::size_t index = 0; index < m_sources.size(); ++index)
        batch.readNumbers(m_layout.columns[m_sources[index]], m_sources[index], batch.columns[index]);
    m_time.readBlock(batch.block, batch.lines, batch.times);
}

void TableBuilder::join(const Batch& batch)
{
    for (std::size_t first = 0; first < batch.lines.size();) {
        const auto rest = std::span(batch.lines).subspan(first);
        // The threads read every row by the first heading.
        const auto usable = m_laterHeadings.areInForce() ? 0 : std::ranges::find(rest, 0U) - rest.begin();
        const std::size_t left = first + static_cast<std::size_t>(usable);
        if (left > first)
            append(batch, {first, left});
        if (left < batch.lines.size())
            addIfData(batch.block.line(left), batch.block.endsAbruptly(left));
        first = left + 1;
    }
}

void TableBuilder::append(const Batch& batch, IndexRange added)
{
    if (rows() + added.size() > m_mostRows)
        throw tooManyReadings(batch.lines[added.first + m_mostRows - rows()]);
    m_time.append(batch.times, added);
    appendRows(m_table.lines, batch.lines, added);
    for (std::size_t index = 0; index < batch.columns.size(); ++index)
        appendRows(m_table.columns[index].values, batch.columns[index], added);
    for (TextColumn& column : m_texts) {
        for (std::size_t row = added.first; row < added.last; ++row)
            noteText(column, batch.block.cell(row, column.position), batch.lines[row]);
    }
}

} // namespace fcas::text
