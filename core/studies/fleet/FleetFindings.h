#pragma once

#include "core/studies/fleet/FleetView.h"

/// The result in words.
namespace fcas::fleet {

QStringList findings(const FleetView& view);
std::vector<Message> warnings(const FleetView& view);

/// "10 sites at 50 ms to 200 ms and 25 sites at 500 ms; no fleet studied is enough at 1 s". Empty if none
/// is enough at any interval.
QString fleetsNeeded(const QStringList& intervals,
                     const std::function<std::optional<qint64>(std::size_t)>& sitesAt);
/// "within ±2% in 95% of trials"
QString standardText(Standard standard);

} // namespace fcas::fleet
