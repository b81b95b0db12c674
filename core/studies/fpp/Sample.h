#pragma once

#include "core/studies/fpp/Reports.h"

namespace fcas::fpp {

/// Two invented hours of six units, two of which the two measures see differently.
Reports sampleReports();

} // namespace fcas::fpp
