#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"

namespace fcas {

/// Gives a record of waveforms the frequency and active power that it lacks, from the chosen voltages and
/// currents or else from the first balanced set of each. A record too short or too coarse gets neither.
void deriveSignals(Recording& recording, const Waveforms& waveforms, Reading& reading);

} // namespace fcas
