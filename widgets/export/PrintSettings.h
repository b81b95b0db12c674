#pragma once

#include "core/settings/Settings.h"
#include "widgets/export/FigureExport.h"

namespace fcas {

enum class PrintPreset { Column, Page, Slide };
Names<PrintPreset> namesOf(PrintPreset);

/// What the user can choose about an exported figure, in the export dialog and by flags.
struct PrintSettings {
    PrintPreset preset = PrintPreset::Page;
    std::optional<double> widthMm;
    std::optional<double> heightMm;
    std::optional<double> fontPt;
    qint64 dpi = 300;
    bool greyscale = false;

    /// For a sheet of so many rows and columns of figures.
    PrintStyle style(std::size_t rows = 1, std::size_t columns = 1) const;
};

Settings printSettings();

} // namespace fcas
