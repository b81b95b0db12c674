#pragma once

#include "core/io/text/Cells.h"

namespace fcas::text {

enum class CellKind { Empty, Number, Date, TimeOfDay, DateTime, Text };

constexpr bool holdsValue(CellKind kind)
{
    return kind != CellKind::Empty && kind != CellKind::Text;
}

CellKind kindOf(std::string_view cell);

struct ColumnLayout {
    QString name;
    QString unit;
    /// What most of its first cells hold.
    CellKind kind = CellKind::Empty;
    DecimalMark mark = DecimalMark::Point;
    /// As it is written, which may be blank or the same as another.
    QString heading = {};

    /// A cell in this column's unit, whether it carries a unit of its own or not.
    std::optional<double> number(std::string_view cell) const;
};

/// Where the table is in a text, and how it is written.
struct Layout {
    Delimiter delimiter = Delimiter::Comma;
    std::vector<ColumnLayout> columns;
    qint64 firstDataLine = 0;
    bool hasHeader = false;
    /// Something above the table, or a column in it, says that the data is synthetic.
    bool synthetic = false;
    /// The first rows of data. They point into the lines that the layout was worked out from.
    std::vector<Cells> sample;
    std::vector<qint64> sampleLines;
    /// Each row starts with a word that says what kind of record it is.
    bool hasRecordTags = false;
    /// As a note above the table gives it.
    std::optional<int> zoneOffsetS = {};
    /// The heading row is marked as a comment.
    bool isHeaderComment = false;
};

enum class RecordTag { None, Header, Footer };
/// What a row is if it starts with a word such as HDR or FTR.
RecordTag tagOf(std::string_view firstCell);

/// Works out the layout from the first lines, or throws an InputError that says what stands in the way.
Layout detectLayout(const std::vector<Line>& head, Reading& reading);

} // namespace fcas::text
