#pragma once

#include "core/base/Job.h"
#include "core/signal/Trace.h"

namespace fcas {

/// At each sample, the slope of the least-squares line through the samples within half of `widthS` either side,
/// and at least its two neighbours. It never reaches across a gap.
Trace smoothedSlope(const Trace& trace, double widthS);
Trace smoothedSlope(const Trace& trace, double widthS, const Job& job);

/// At each sample, the mean of those same samples; with a width under two steps, the sample itself.
Trace movingMean(const Trace& trace, double widthS);

/// The runs of samples with no gap or missing reading among them.
std::vector<IndexRange> unbrokenRuns(const Trace& trace);

} // namespace fcas
