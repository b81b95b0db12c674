#pragma once

#include "core/studies/verify/Verification.h"
#include "core/study/Report.h"
#include "core/study/RunSummary.h"

/// Verification as one run among many.
namespace fcas::verify {

/// The key figures of the service shown, and what tabulateCompliance() needs.
void addForSeries(const Conclusion& conclusion, Report& report);

/// The verdict of each unit in each event.
void tabulateCompliance(std::span<const RunSummary> runs, Report& report);

} // namespace fcas::verify
