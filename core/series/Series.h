#pragma once

#include "core/series/Runs.h"

/// One scenario run many ways: over inputs, columns, events or the values of any setting.
namespace fcas::series {

/// An ordinary report of the runs. Those that it draws are made again if they were not kept.
Report reportOn(const Runs& runs, const Scenario& scenario, Job& job);

/// Any scenario, a series or not. Throws an Error if no run succeeds.
Report run(const Scenario& scenario, Job& job, Keep keep = Keep::Json);

/// Throws an InputError with the first reason, if every run failed.
void requireSuccess(const Runs& runs);

} // namespace fcas::series
