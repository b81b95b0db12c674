#pragma once

#include "core/studies/frequency/Assessment.h"

/// The figures and tables of an archive's events.
namespace fcas::frequency {

/// The event of that number, or else the deepest that is listed. Null if none is. Throws an InputError if there
/// is no such event.
const JudgedEvent* eventToShow(const Assessment& assessment, std::optional<qint64> number);

/// Those that are listed. A click on a row draws that event.
Table eventTable(const Assessment& assessment, const JudgedEvent* shown);
/// The few deepest of them, for a terminal.
Table deepestEventTable(const Assessment& assessment);
/// What the sizes in the library imply. It has no rows if no listed event has a size.
Table responseTable(const Assessment& assessment);

/// One event against its limits.
Figure eventFigure(const Assessment& assessment, const JudgedEvent& event);
/// The depth and length of each listed event.
Figure depthFigure(const Assessment& assessment);
/// The selected events, lined up on their disturbance times.
Figure overlayFigure(const Assessment& assessment);

} // namespace fcas::frequency
