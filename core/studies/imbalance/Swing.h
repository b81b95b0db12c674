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

/// A gain beyond a deadband, through a first-order lag.
struct Governors {
    double gainMwPerHz = 0;
    double deadbandHz = 0;
    double lagS = 0;
    double limitMw = std::numeric_limits<double>::infinity();
};

/// What governors gave during the step that follows each sample. After each gap they start out settled.
Trace responseTo(const Trace& frequencyHz, double nominalHz, const Governors& governors, const Job& job);

/// The surplus of generation over load during the step that follows each sample, from a forward difference and
/// the step's mean frequency. It is missing for the last sample, and before a gap.
Trace acceleratingPower(const Trace& frequencyHz, const Grid& grid);

/// The frequency that this accelerating power gives on a grid. It starts afresh from the measured trace after
/// each gap. Throws an InputError if the response is too stiff to be integrated in reasonable time.
Trace synthesise(const Trace& powerMw, const Trace& measuredHz, const Grid& grid, const PrimaryResponse& added,
                 Job& job);

/// The same with governors that were there already, whose response `causeMw` must leave out.
Trace synthesise(const Trace& causeMw, const Trace& measuredHz, const Grid& grid, const PrimaryResponse& added,
                 const Governors& existing, Job& job);

} // namespace fcas::imbalance
