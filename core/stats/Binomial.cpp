#include "core/stats/Binomial.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace fcas {
namespace {

/// By Stirling's series, because std::lgamma may not be called from several threads.
double logFactorial(std::int64_t number)
{
    if (number < 20) {
        double product = 1;
        for (std::int64_t factor = 2; factor <= number; ++factor)
            product *= static_cast<double>(factor);
        return std::log(product);
    }
    const auto n = static_cast<double>(number);
    return (n + 0.5) * std::log(n) - n + std::log(2 * std::numbers::pi) / 2 +
           (1 / 12.0 - (1 / 360.0 - 1 / (1260 * n * n)) / (n * n)) / n;
}

} // namespace

Binomial::Binomial(std::int64_t tries, double chance)
    : m_tries(tries),
      m_mode(std::min(tries, static_cast<std::int64_t>(static_cast<double>(tries + 1) * chance)))
{
    if (tries == 0 || chance <= 0 || chance >= 1)
        return;
    m_odds = chance / (1 - chance);
    m_chanceOfMode = std::exp(logFactorial(tries) - logFactorial(m_mode) - logFactorial(tries - m_mode) +
                              static_cast<double>(m_mode) * std::log(chance) +
                              static_cast<double>(tries - m_mode) * std::log1p(-chance));
}

std::int64_t Binomial::at(double uniform) const
{
    // The outcomes take their shares of (0, 1) in turn, from the likeliest outwards.
    constexpr double negligible = 1e-18;
    double above = m_chanceOfMode;
    double below = m_chanceOfMode;
    uniform -= m_chanceOfMode;
    for (std::int64_t step = 1; uniform > 0 && above + below > negligible; ++step) {
        const std::int64_t more = m_mode + step;
        above *= m_odds * static_cast<double>(std::max<std::int64_t>(0, m_tries - more + 1)) /
                 static_cast<double>(more);
        uniform -= above;
        if (uniform <= 0)
            return more;
        const std::int64_t fewer = m_mode - step;
        below *= static_cast<double>(std::max<std::int64_t>(0, fewer + 1)) /
                 (m_odds * static_cast<double>(m_tries - fewer));
        uniform -= below;
        if (uniform <= 0)
            return fewer;
    }
    return m_mode;
}

} // namespace fcas
