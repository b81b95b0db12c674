#pragma once

#include "core/studies/verify/Assessment.h"

#include <Eigen/Core>

namespace fcas::verify {

/// How one site's response compares with the shape that the fleet's has.
struct Likeness {
    /// From -1 to 1, at the shift that makes it largest in size.
    double correlation = 0;
    /// How much later the site is, where a shift is clearly needed; otherwise zero.
    double shiftS = 0;
    /// The site's response over the shape.
    double size = 0;
    /// Set where the site follows the fleet only until this time, or only up to this response.
    std::optional<double> stopS = {};
    std::optional<double> capMw = {};
    /// A shift and a cap explain it about equally well. Both are set.
    bool isShiftOrCap = false;
};

/// The fleet's response, turned the helpful way, at a range of shifts.
class FleetShape {
public:
    explicit FleetShape(const Assessment& fleet);

    const Trace& trace() const { return m_shape; }
    /// `responseMw` is at the fleet's stamps, and `missing` where the site has no reading.
    Likeness compare(std::span<const double> responseMw) const;

private:
    /// `own` is centred, and zero where `counts` is.
    Likeness bestStop(const Eigen::VectorXd& own, const Eigen::VectorXd& counts) const;
    Likeness bestCap(const Eigen::VectorXd& own, const Eigen::VectorXd& counts) const;

    Trace m_shape;
    /// The stamps that are compared.
    std::vector<std::size_t> m_stamps;
    double m_stepS = 0;
    double m_disturbanceS;
    /// A column for each shift, the middle one being none.
    Eigen::MatrixXd m_shifted;
};

} // namespace fcas::verify
