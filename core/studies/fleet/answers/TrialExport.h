#pragma once

#include "core/studies/fleet/MonteCarlo.h"

namespace fcas::fleet {

/// A row for every trial of every cell, with its errors side by side. A result keeps its errors sorted, so the
/// trials are drawn again.
QByteArray trialsCsv(const FleetResult& result, const FleetSettings& settings);
QByteArray trialsCsv(const FleetResult& result, const FleetSettings& settings, Job& job);

} // namespace fcas::fleet
