#pragma once

#include "core/studies/settle/SettleView.h"

namespace fcas::settle {

/// Price, output and the RAS increment of each dispatch interval, on one time axis.
std::vector<PanelRow> periodFigures(const SettleView& view);
/// The same three for the chosen half hour, side by side.
PanelRow halfHourFigures(const SettleView& view);
/// The running totals, and how far each method has drifted from five-minute settlement.
std::vector<PanelRow> runningFigures(const SettleView& view);
/// Each half hour's error against its capacity factor, for profiling and for RAS.
PanelRow errorFigures(const SettleView& view);
Figure phaseInFigure(const SettleView& view);

/// What RAS would come to over all the chosen units at another phase-in.
double rasAt(const Settlement& settlement, double phaseIn);

} // namespace fcas::settle
