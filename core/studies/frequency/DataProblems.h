#pragma once

#include "core/studies/frequency/Assessment.h"

/// What is wrong with an archive, or worth knowing about it.
namespace fcas::frequency {

/// Adds the warnings, and marks those that undermine the answer.
void addWarnings(const Assessment& assessment, const FrequencySettings& settings, Report& report);

Table fileTable(const Assessment& assessment);
/// Unreadable files, gaps, overlaps and jumps of the clock. It has no rows if there are none.
Table problemTable(const Assessment& assessment);

} // namespace fcas::frequency
