#pragma once

#include "core/study/Table.h"

/// Fitting text and tables to the width of a page, in whatever unit the caller measures.
namespace fcas {

using TextWidth = std::function<double(const QString& text)>;

/// Breaks at spaces, and within a word only if that is wider than a line. There is always one line.
QStringList wrapLines(const QString& text, double width, const TextWidth& widthOf);

struct TablePart {
    Table table;
    /// With their padding. They add up to the room.
    std::vector<double> widths;
    /// Within those. It keeps words from running on from the number to their left.
    std::vector<double> indents = {};
};

struct TableRoom {
    double width;
    /// Of each side of a cell.
    double padding;
    TextWidth cellWidth;
    TextWidth headingWidth;
};

/// Text wraps, and numbers never do. Columns that still do not fit follow in further parts, each of which
/// starts with what tells the rows apart.
std::vector<TablePart> fitTable(const Table& table, const TableRoom& room);

} // namespace fcas
