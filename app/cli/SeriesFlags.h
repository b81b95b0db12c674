#pragma once

#include "app/cli/Arguments.h"
#include "core/study/Scenario.h"

namespace fcas::cli {

/// --vary, which is listed with the flags of seriesViewSettings().
Settings varySettings();

/// Gives the scenario what the flags say of a series. Throws a UsageError.
void applySeriesFlags(const Arguments& arguments, Scenario& scenario);

} // namespace fcas::cli
