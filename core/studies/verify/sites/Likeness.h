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
};

/// The fleet's response, turned the helpful way, at a range of shifts.
class FleetShape {
public:
    explicit FleetShape(const Assessment& fleet);

    const Trace& trace() const { return m_shape; }
    /// `responseMw` is at the fleet's stamps, and `missing` where the site has no reading.
    Likeness compare(std::span<const double> responseMw) const;

private:
    Trace m_shape;
    /// The stamps that are compared.
    std::vector<std::size_t> m_stamps;
    double m_stepS = 0;
    /// A column for each shift, the middle one being none.
    Eigen::MatrixXd m_shifted;
};

} // namespace fcas::verify
