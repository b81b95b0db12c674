#pragma once

#include "core/base/Job.h"
#include "core/signal/Trace.h"

/// The swing equation run backwards and forwards: equation 3 of Wallace and George, with H in MWs and f in Hz.
namespace fcas::imbalance {

struct Grid {
    double nominalHz = 50;
    double inertiaMws = 0;
    double loadMw = 0;
    /// Percent of load for each percent of frequency.
    double loadRelief = 0;

    double storedMwsPerHz() const { return 2 * inertiaMws / nominalHz; }
    double reliefMwPerHz() const { return loadRelief * loadMw / nominalHz; }
};

/// Droop response beyond whatever the measured trace already holds.
struct PrimaryResponse {
    double capacityMw = 0;
    double droop = 0.05;
    double deadbandHz = 0.015;
    double lagS = 2;
    double limitMw = 0;
};

/// The surplus of generation over load during the step that follows each sample, from a forward difference and
/// the step's mean frequency. It is missing for the last sample, and before a gap.
Trace acceleratingPower(const Trace& frequencyHz, const Grid& grid);

/// The frequency that this accelerating power gives on a grid. It starts afresh from the measured trace after
/// each gap. Throws an InputError if the response is too stiff to be integrated in reasonable time.
Trace synthesise(const Trace& powerMw, const Trace& measuredHz, const Grid& grid, const PrimaryResponse& added,
                 Job& job);

} // namespace fcas::imbalance
