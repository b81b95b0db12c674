#pragma once

#include "core/studies/sampling/SamplingView.h"

/// The errors across phases, profiles, rules and intervals.
namespace fcas::sampling {

/// All profiles and phases together, by interval, with the windows side by side.
Figure pooledFigure(const SamplingView& view);
/// The mean absolute error of every rule at every interval.
Figure rulesFigure(const SamplingView& view, Window window);
/// A box and its points for each profile.
Figure profilesFigure(const SamplingView& view, Window window);
/// The shown profile's error against polling phase.
Figure phaseFigure(const SamplingView& view);

enum class TableUnit { Energy, Percent };
/// Rules against intervals, for the shown profile.
Table rulesTable(const SamplingView& view, Window window, TableUnit unit);
Table pooledTable(const SamplingView& view);
Table profilesTable(const SamplingView& view);

} // namespace fcas::sampling
