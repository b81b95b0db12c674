#pragma once

#include "core/signal/Events.h"

#include <array>

namespace fcas::timeline {

class Serial;

/// The statistics of some readings, each weighted by the time that it stands for. Tallies can be added up.
struct Tally {
    static constexpr double binHz = 0.005;
    /// To each side of the bin that is centred on nominal. The outermost also take all that lies beyond them.
    static constexpr int sideBins = 100;

    double coveredS = 0;
    double outsideS = 0;
    /// Of the deviation from nominal, and of its square.
    double sumHzS = 0;
    double sumOfSquares = 0;
    double leastHz = std::numeric_limits<double>::infinity();
    double mostHz = -std::numeric_limits<double>::infinity();
    std::array<double, 2 * sideBins + 1> binsS = {};

    void add(std::span<const double> frequencyHz, std::span<const double> heldS, Band band);
    Tally& operator+=(const Tally& other);

    // These are `missing` if no time is covered.
    double shareInBand() const;
    double meanDeviationHz() const;
    double standardDeviationHz() const;
};
void transfer(Serial& io, Tally& tally);

} // namespace fcas::timeline
