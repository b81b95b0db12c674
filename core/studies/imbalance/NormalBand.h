#pragma once

#include "core/io/Recording.h"
#include "core/studies/imbalance/Swing.h"

/// What must be left out of a trace, or smoothed, before it can size a normal-band service.
namespace fcas::imbalance {

/// Each event, from its contingency event time until frequency has recovered. Its first moments are still in
/// the band, and hold the whole of its loss.
std::vector<TimeSpan> eventSpans(const Recording& recording);

/// The step of which every change in a trace is a multiple; zero if there is none.
double resolutionHz(const Trace& frequencyHz);

/// How large a change from one sample to the next the meter alone can make: by its resolution, by noise, or by
/// holding each reading for several samples.
double roughnessHz(const Trace& frequencyHz);
double roughnessHz(const Trace& frequencyHz, const Job& job);

/// The longest that a reading which had been moving stands still, if that is a minute or more.
std::optional<TimeSpan> longestFreeze(const Trace& frequencyHz);

struct NormalImbalance {
    /// The size of the imbalance outside events.
    Trace sizesMw;
    /// Wider than was asked for, if the meter's roughness called for that.
    double smoothingS = 0;
};

NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, double smoothingS, double stepS);
NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, double smoothingS, double stepS, const Job& job);
/// The same with the response of the existing governors taken out, which leaves the cause.
NormalImbalance normalImbalance(const Trace& frequencyHz, const std::vector<TimeSpan>& events, Band band,
                                const Grid& grid, const Governors& existing, double smoothingS, double stepS,
                                const Job& job);

/// The imbalance that one step of a meter's resolution looks like.
double resolutionMw(double resolutionHz, const Grid& grid, double overS);

} // namespace fcas::imbalance
