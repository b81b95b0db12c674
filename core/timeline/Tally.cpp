#include "core/timeline/Tally.h"

#include "core/signal/Extremes.h"
#include "core/timeline/Serial.h"

#include <cmath>

namespace fcas::timeline {

void Tally::add(std::span<const double> frequencyHz, std::span<const double> heldS, Band band)
{
    const Envelope::Extremes extremes = extremesOf(frequencyHz);
    if (extremes.isEmpty())
        return;
    leastHz = std::min(leastHz, extremes.least);
    mostHz = std::max(mostHz, extremes.most);
    // Neighbours mostly share a bin. Taking turns between two histograms keeps each from waiting for the last.
    std::array<decltype(binsS), 2> bins{};
    double covered = 0;
    double sum = 0;
    double squares = 0;
    for (std::size_t row = 0; row < frequencyHz.size(); ++row) {
        if (heldS[row] == 0) [[unlikely]]
            continue;
        const double deviationHz = frequencyHz[row] - band.nominalHz;
        covered += heldS[row];
        sum += heldS[row] * deviationHz;
        squares += heldS[row] * deviationHz * deviationHz;
        // The small addition puts a reading on the edge of two bins into the upper, however it was rounded.
        const auto bin = static_cast<int>(deviationHz * (1 / binHz) + (sideBins + 0.500001));
        bins[row % 2][static_cast<std::size_t>(std::clamp(bin, 0, 2 * sideBins))] += heldS[row];
    }
    coveredS += covered;
    sumHzS += sum;
    sumOfSquares += squares;
    for (std::size_t bin = 0; bin < binsS.size(); ++bin)
        binsS[bin] += bins[0][bin] + bins[1][bin];
    if (!band.isOutside(extremes.least) && !band.isOutside(extremes.most))
        return;
    for (std::size_t row = 0; row < frequencyHz.size(); ++row)
        outsideS += band.isOutside(frequencyHz[row]) ? heldS[row] : 0;
}

Tally& Tally::operator+=(const Tally& other)
{
    coveredS += other.coveredS;
    outsideS += other.outsideS;
    sumHzS += other.sumHzS;
    sumOfSquares += other.sumOfSquares;
    leastHz = std::min(leastHz, other.leastHz);
    mostHz = std::max(mostHz, other.mostHz);
    std::ranges::transform(binsS, other.binsS, binsS.begin(), std::plus());
    return *this;
}

double Tally::shareInBand() const
{
    return coveredS > 0 ? std::max(0.0, 1 - outsideS / coveredS) : missing;
}

double Tally::meanDeviationHz() const
{
    return coveredS > 0 ? sumHzS / coveredS : missing;
}

double Tally::standardDeviationHz() const
{
    return coveredS > 0 ? std::sqrt(std::max(0.0, sumOfSquares / coveredS - std::pow(meanDeviationHz(), 2)))
                        : missing;
}

void transfer(Serial& io, Tally& tally)
{
    io(tally.coveredS, tally.outsideS, tally.sumHzS, tally.sumOfSquares, tally.leastHz, tally.mostHz,
       tally.binsS);
}

} // namespace fcas::timeline
