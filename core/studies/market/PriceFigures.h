#pragma once

#include "core/studies/market/Outcome.h"
#include "core/study/Report.h"

namespace fcas::market {

Figure shadowPriceFigure(const Outcome& outcome, std::size_t hazard);
Figure paymentsFigure(const Case& marketCase, const Payments& payments);
/// Cost, the two prices and the mix, against what was varied.
std::vector<Panel> sweepFigures(const Outcome& outcome, SweepKind kind);

QString sweepAxisLabel(SweepKind kind);
/// A contingency's stated time points and those added that have a price, in order of time.
std::vector<TimePoint> reportedTimePoints(const Solution& solution, std::size_t hazard);

} // namespace fcas::market
