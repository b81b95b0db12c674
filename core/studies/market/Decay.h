#pragma once

#include <cmath>

namespace fcas::market {

/// The nth integral of exp(-rate * t) from zero, for n = 1, 2 or 3. A series serves where the closed form would
/// cancel.
inline double decayIntegral(int order, double rate, double elapsedS)
{
    double power = 1;
    if (rate * elapsedS > 0.05) {
        double value = std::exp(-rate * elapsedS);
        for (int step = 1; step <= order; ++step) {
            value = (power - value) / rate;
            power *= elapsedS / step;
        }
        return value;
    }
    for (int step = 1; step <= order; ++step)
        power *= elapsedS / step;
    double sum = power;
    for (int step = order + 1; step <= order + 8 && rate > 0; ++step)
        sum += power *= -rate * elapsedS / step;
    return sum;
}

} // namespace fcas::market
