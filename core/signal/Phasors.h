#pragma once

#include "core/base/Job.h"
#include "core/signal/Trace.h"

#include <complex>

/// Frequency and active power from sampled waveforms.
///
/// Both look through a Hann window two cycles long, which passes nothing at DC or at the harmonics. They give a
/// value every half cycle, and none within a cycle and a half of either end or of a gap.
namespace fcas {

/// The phasor of a waveform about an instant, against a reference that turns at nominal frequency.
std::complex<double> phasorAt(const Trace& waveform, double nominalHz, double timeS);

/// The mean square of a waveform about an instant, in the same window.
double meanSquareAt(const Trace& waveform, double nominalHz, double timeS);

/// From one voltage, or from the balanced sequence of three in either rotation: the turn of its phasor over one
/// cycle. There is no value where the voltage is under a tenth of its greatest.
Trace frequencyOf(const std::vector<Trace>& voltages, double nominalHz);
Trace frequencyOf(const std::vector<Trace>& voltages, double nominalHz, const Job& job);

struct Phase {
    Trace voltage;
    Trace current;
    /// Turns their product into MW.
    double toMw = 1e-6;
    /// How much later than the voltage the current is sampled.
    double skewS = 0;
};

/// The sum over the phases of mean voltage times current, at the same instants as frequencyOf().
Trace activePowerOf(const std::vector<Phase>& phases, double nominalHz);
Trace activePowerOf(const std::vector<Phase>& phases, double nominalHz, const Job& job);

} // namespace fcas
