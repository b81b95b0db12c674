#pragma once

#include "core/io/series/Labels.h"
#include "core/io/text/LaterHeadings.h"
#include "core/io/text/OwnClocks.h"
#include "core/io/text/RowFilter.h"
#include "core/io/text/TimeColumn.h"

namespace fcas::text {

/// Turns the rows of a text into a table, once its layout is known, and notes all that it leaves out.
class TableBuilder {
public:
    TableBuilder(const Layout& layout, std::size_t expectedRows, Reading& reading);

    std::size_t rows() const { return m_table.lines.size(); }
    void add(const Line& line, bool endsAbruptly);
    /// Adds a line unless it is a comment or lies above the table.
    void addIfData(const Line& line, bool endsAbruptly);
    /// Whether the rows still to come can be read without knowing those before them.
    bool canAddInParallel() const;
    /// The same as addIfData() for each line that is left, on all the job's threads.
    void addInParallel(LineStream& stream);
    /// The same for no more than so many blocks. Returns whether the text may have more.
    bool addInParallel(LineStream& stream, std::size_t mostBlocks);
    RawTable finish();
    /// For the builder of the next part of a stream to take over.
    LaterHeadings& laterHeadings() { return m_laterHeadings; }

private:
    /// A column that is not read, but may say whose each row is, or turn out to hold numbers after all.
    struct TextColumn {
        std::size_t position;
        series::LabelCollector labels = {};
        std::size_t numericCells = 0;
        qint64 firstNumericLine = 0;
        QString firstNumeric = {};
    };

    struct Batch;

    void read(Batch& batch) const;
    void join(const Batch& batch);
    void append(const Batch& batch, IndexRange added);
    InputError tooManyReadings(qint64 line) const;
    bool endsInPartOfNumber() const;
    bool holdsOnlyWords() const;
    bool isOutsideTable(const Line& line);
    void drop(const Line& line, const QString& cause);
    double number(std::size_t column, qint64 line);
    static void noteText(TextColumn& column, std::string_view cell, qint64 line);
    std::vector<series::Labels> possibleKeys();

    const Layout& m_layout;
    Reading& m_reading;
    TimeColumn m_time;
    OwnClocks m_clocks;
    series::RowFilter m_filter;
    RawTable m_table;
    /// The column of the text that each column of the table comes from.
    std::vector<std::size_t> m_sources;
    std::vector<TextColumn> m_texts;
    std::size_t m_fullWidth = 0;
    std::size_t m_mostRows = 0;
    std::size_t m_dropped = 0;
    qint64 m_records = 0;
    Cells m_cells;
    LaterHeadings m_laterHeadings;
};

} // namespace fcas::text
