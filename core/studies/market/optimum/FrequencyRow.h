#pragma once

#include "core/stats/Distribution.h"
#include "core/studies/market/Decay.h"
#include "core/studies/market/Market.h"

/// The limit on frequency at one time, as a row of the program. With M = 2H/f0, relief D, k = D/M and W the
/// integral of exp(-k t) over the span, it is exactly
///
///     sum of X q(k) - C + (margin - x) M/W + D x >= 0
///
/// where q is a profile's weighted mean and x the deviation at the start of the span. Only inertia enters other
/// than linearly, and only if there is relief.
namespace fcas::market {

/// One frequency constraint: equation 12 of Wallace and George, over a span of time after one contingency.
struct TimePoint {
    /// A position in Market::credible.
    std::size_t hazard = 0;
    /// It starts at zero, unless providers backed off in between.
    TimeSpan span;
    double marginHz = 0;
    /// Equation 7, the bound on the far side of the starting frequency.
    bool isOpposite = false;
    bool isAdded = false;
    /// What load relief takes off the right-hand side, `sizeMw` times the span's length.
    double reliefMws = 0;
    /// $/h for each MWs.
    double shadowPrice = 0;

    // Where the row was linearised.
    double decayPerS = 0;
    double sizeMw = 0;
    /// Inertia counts as if the margin were this much wider. It slows relief too, so this is mostly negative.
    double extraMarginHz = 0;

    double sign() const { return isOpposite ? -1 : 1; }
    /// The span's length, weighted as its profiles are.
    double weightS() const { return decayIntegral(1, decayPerS, span.lengthS()); }
    /// The part of the row that no purchase changes.
    double constantMws() const { return sign() * (reliefMws - sizeMw * (span.lengthS() - weightS())); }
};

/// sign * (sum of X * share - C) + mwPerMws * H + constantMw >= 0.
struct FrequencyRow {
    /// One for each of the hazard's responses.
    std::vector<double> shares;
    double mwPerMws = 0;
    double constantMw = 0;
};

/// The row as the point was last linearised.
FrequencyRow rowOf(const Market& market, const TimePoint& point);
/// The point with its row made exact at a dispatch, in value and in slope.
TimePoint linearised(const Market& market, TimePoint point, const Dispatch& about);
/// A row that is never stricter than the exact one while inertia is within a range.
FrequencyRow relaxedRow(const Market& market, const TimePoint& point, Interval inertiaMws);

/// What a dispatch has to spare in a row, and in the exact row.
double spareMw(const Market& market, const TimePoint& point, const FrequencyRow& row, const Dispatch& dispatch);
double spareMw(const Market& market, const TimePoint& point, const Dispatch& dispatch);
/// How far past the point's limit frequency is at the end of its span, if nobody backs off within it.
double excessHz(const Market& market, const TimePoint& point, const Dispatch& dispatch);

} // namespace fcas::market
