#pragma once

#include <cstdint>

namespace fcas {

/// The number of successes in so many independent tries. It has the exact distribution, and unlike
/// std::binomial_distribution it is the same with every standard library.
class Binomial {
public:
    Binomial(std::int64_t tries, double chance);

    std::int64_t tries() const { return m_tries; }
    /// For a draw that is uniform on (0, 1). It takes about as many steps as the standard deviation.
    std::int64_t at(double uniform) const;

private:
    std::int64_t m_tries;
    std::int64_t m_mode;
    double m_odds = 0;
    double m_chanceOfMode = 1;
};

} // namespace fcas
