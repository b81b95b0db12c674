#pragma once

#include "core/signal/Events.h"

namespace fcas {

/// One or two readings that leap away from their neighbours and straight back, faster than any grid could.
struct Glitch {
    IndexRange rows;
    /// Between the readings on either side.
    double likelyHz = 0;
};

std::vector<Glitch> findGlitches(const Trace& frequencyHz, Band band);

} // namespace fcas
