#pragma once

#include "core/io/Recording.h"

namespace fcas {

/// Notes stuck and impossible frequency readings, takes the impossible ones and glitches out of the frequency
/// signal, and places every flaw in time.
void checkQuality(Recording& recording);

/// Only the checks for stuck and impossible readings.
void checkEachReading(Recording& recording);

} // namespace fcas
