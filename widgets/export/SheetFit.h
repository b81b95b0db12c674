#pragma once

#include "widgets/export/FigureExport.h"

namespace fcas {

/// A sheet that leaves its plots room to be read.
struct FittedSheet {
    Sheet sheet;
    /// The words that had to move out of it, to be printed beneath it. Empty if none did.
    QString caption = {};
    /// Says that a plot is still too small. Empty if none is.
    QString warning = {};
};

/// If a plot would be too small, its note and footer move into the caption, and then its title. Marks of
/// synthetic or unconfirmed data stay in the figure.
FittedSheet fitToSize(const Sheet& sheet, const PrintStyle& style);

} // namespace fcas
