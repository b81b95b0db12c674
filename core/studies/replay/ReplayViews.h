#pragma once

#include "core/studies/replay/Replaying.h"

namespace fcas::replay {

/// That of the chosen service and interval in the home regions, or else the dearest of the costliest service.
/// Throws an InputError.
const Replayed& replayToShow(const ReplayResult& result, const ReplaySettings& settings);
/// Those that earn anything, by the size of their change and then by revenue.
std::vector<std::size_t> earnersOf(const ReplayResult& result);
/// "NSW1, QLD1 and VIC1", or "all regions".
QString regionsText(const ReplayResult& result, nem::Regions regions);

Figure priceFigure(const ReplayResult& result, const Replayed& shown);
Figure stackFigure(const ReplayResult& result, const Replayed& shown);
Figure revenueFigure(const ReplayResult& result);

Table serviceTable(const ReplayResult& result, const Replayed& shown);
Table stackTable(const ReplayResult& result, const Replayed& shown);
Table revenueTable(const ReplayResult& result);
/// Of the service that is shown.
Table intervalTable(const ReplayResult& result, const Replayed& shown);
/// Of every service.
Table missTable(const ReplayResult& result, const Replayed& shown);

} // namespace fcas::replay
