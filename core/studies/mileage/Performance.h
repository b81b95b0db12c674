#pragma once

#include "core/signal/Trace.h"

namespace fcas::mileage {

/// A performance factor in the style of PJM's, whose manual was not available to check it against.
struct Performance {
    /// Empty if no five-minute window could be scored.
    std::optional<double> factor;
    int windows = 0;
    /// Windows with a gap, or with a flat signal, which has no correlation.
    int skipped = 0;
};

/// On 10 s samples in five-minute windows, the mean of three scores from 0 to 1: the correlation at the best
/// shift of up to 300 s, how short that shift is, and the precision. By default the baseline is the mean of
/// power less signal.
Performance performanceOf(const Trace& signalMw, const Trace& powerMw, std::optional<double> baselineMw);

} // namespace fcas::mileage
