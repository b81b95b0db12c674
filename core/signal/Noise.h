#pragma once

#include <span>
#include <vector>

namespace fcas {

/// The variance of the white noise on evenly spaced readings. A ramp or a random walk adds nothing to it.
double whiteNoiseVariance(std::span<const double> readings);

/// The step in which a meter writes its readings. It is zero unless they take several values, all whole steps
/// apart.
double resolutionOf(std::span<const double> readings);

struct Denoised {
    std::vector<double> readings;
    /// Of the noise that remains on each.
    std::vector<double> variances = {};
};

/// Takes white noise of this variance out of readings without rounding their corners. Each becomes the mean of
/// the widest window around it that agrees with every narrower one.
Denoised denoise(std::span<const double> timesS, std::span<const double> readings, double variance);

} // namespace fcas
