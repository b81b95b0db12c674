#pragma once

#include "core/series/Tally.h"

namespace fcas::series {

/// A key figure against what varied: a curve, bars or, if several things varied, a heat map. A click opens a
/// run.
Figure trackFigure(const Tally& tally, const Track& track);

/// A row for each run, with each key figure and its difference from that of the first run that has one.
Table runsTable(const Tally& tally);

/// With a capital, unless it starts with the name of an input.
QString titleOf(const RunSummary& run);

} // namespace fcas::series
