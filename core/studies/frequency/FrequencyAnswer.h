#pragma once

#include "core/studies/frequency/Assessment.h"

namespace fcas::frequency {

/// Gives a report its answer, conditions, cards, findings and key figures.
void addAnswer(const Assessment& assessment, Report& report);

} // namespace fcas::frequency
