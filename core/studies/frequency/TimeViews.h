#pragma once

#include "core/studies/frequency/Calendar.h"

/// The figures and tables of the archive as a whole.
namespace fcas::frequency {

/// The linked axis of the archive's own dates and times, showing `span` at first.
Axis archiveAxis(TimeSpan span, const timeline::Facts& facts);

Figure archiveFigure(const Assessment& assessment);
/// The share of each day that was outside the band.
Figure dailyFigure(const Assessment& assessment);
/// Of the two periods, or else of the whole, with any one slice beside them.
Figure histogramFigure(const Assessment& assessment, const std::optional<Slice>& focus);
Figure timeOfDayFigure(const Assessment& assessment);

/// A click on a row makes it the second histogram.
Table sliceTable(const QString& id, const QString& title, const QString& heading,
                 const std::vector<Slice>& slices, const Assessment& assessment, const QString& focus);
/// The whole, and the two periods if there are any.
Table periodTable(const Assessment& assessment);

} // namespace fcas::frequency
