#pragma once

#include "core/base/Job.h"
#include "core/studies/mileage/MileageSettings.h"

namespace fcas::mileage {

/// What each station's meter sees, sample by sample from rest.
struct Run {
    std::vector<std::vector<double>> powerMw;
    /// The line frequency's deviation from nominal.
    std::vector<std::vector<double>> deviationHz;
};

/// The linearised grid of Hiroe and Ide. Its modes are lightly damped, so it is stepped with the matrix
/// exponential, which is exact for an input that is held over each step.
class Grid {
public:
    explicit Grid(const GridSettings& settings);
    Grid(const GridSettings& settings, const Job& job);
    ~Grid();

    const std::vector<double>& droops() const { return m_droops; }

    /// Filtered white noise for one trial, scaled to the chosen standard deviation: one value for each step.
    std::vector<double> disturbanceMw(double lengthS, std::uint64_t trial) const;
    /// `disturbanceMw` is added to the first station's mechanical power.
    Run run(const std::vector<double>& disturbanceMw, double deadbandHz, const Job& job) const;

private:
    struct Matrices;

    GridSettings m_settings;
    std::vector<double> m_droops;
    std::unique_ptr<const Matrices> m_matrices;
};

} // namespace fcas::mileage
