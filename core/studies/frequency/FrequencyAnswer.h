#pragma once

#include "core/studies/frequency/Assessment.h"

namespace fcas::frequency {

/// Gives a report its answer, conditions, cards, findings and key figures.
void addAnswer(const Assessment& assessment, Report& report);

/// A share of time, rounded down so that a miss never reads as the target.
QString shareText(double share);

} // namespace fcas::frequency
