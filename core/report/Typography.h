#pragma once

#include "core/report/Composition.h"
#include "core/study/TableFit.h"

/// The page and the type of a report, in points. PDF and Word share them, and so break their pages alike.
namespace fcas::page {

inline constexpr double pointsPerMm = 72 / 25.4;
inline constexpr double width = 210 * pointsPerMm;
inline constexpr double height = 297 * pointsPerMm;
inline constexpr double margin = 25 * pointsPerMm;
inline constexpr double textWidthMm = 160;
inline constexpr double textWidth = textWidthMm * pointsPerMm;
inline constexpr double bulletIndent = 18;
inline constexpr double cellPadding = 3;
/// Above and below a cell's text.
inline constexpr double cellLeading = 1.5;
inline constexpr double aboveFigure = 6;
inline constexpr double aboveTable = 8;

struct Face {
    double size;
    /// From one line to the next.
    double line;
    double above = 0;
    double below = 0;
    bool isBold = false;
    bool isGrey = false;
    bool keepsWithNext = false;
    bool isItalic = false;
};

Face faceOf(Type type);

/// The width of a line of text.
using Measure = std::function<double(const QString& text, const Face& face)>;

std::vector<TablePart> partsOf(const Table& table, const Measure& measure);

/// Whether a page may not end after this row: a short table stays whole, and a long one leaves no row alone.
bool keepsWithNext(std::size_t row, std::size_t rows);

} // namespace fcas::page
