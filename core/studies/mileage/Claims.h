#pragma once

#include "core/studies/mileage/Metering.h"

/// Mileage as one run among many.
namespace fcas::mileage {

/// The key figures and, for a simulated grid, which of the paper's claims it bears out.
void addForSeries(const Metering& metering, Report& report);

/// Over seeds, how often each claim holds.
void countClaims(std::span<const RunSummary> runs, Report& report);

} // namespace fcas::mileage
