#pragma once

#include "core/study/Study.h"

namespace fcas::fit {

/// Frequency that wanders within the normal band, as on a quiet day, with a standard deviation of 25 mHz.
Recording quietGrid(double durationS, double stepS, std::uint64_t seed);

std::vector<Example> examples();

} // namespace fcas::fit
