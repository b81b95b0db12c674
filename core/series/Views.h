#pragma once

#include "core/base/Job.h"
#include "core/series/Multiples.h"
#include "core/series/Tally.h"
#include "core/study/Variation.h"

/// What the report of a series and that of a comparison share.
namespace fcas::series {

/// Each key figure against what varied, the leading one largest.
std::vector<PanelRow> keyFigureRows(const Tally& tally);

/// Adds a page with one figure of each of twelve runs, and offers the choices of a SeriesView. `reportOf` gives
/// null for a run that failed, and is called in parallel.
void addSideBySide(Report& report, const Tally& tally, const SeriesView& view,
                   const std::function<ReportPtr(std::size_t run, Job&)>& reportOf, Job& job);

} // namespace fcas::series
