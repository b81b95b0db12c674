#include "core/io/units/Magnitudes.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::units {

double usualRangeMw(const Trace& powerMw)
{
    constexpr std::size_t mostSampled = 5000;
    std::vector<double> sample;
    for (std::size_t row = 0; row < powerMw.size(); row += powerMw.size() / mostSampled + 1) {
        if (!std::isnan(powerMw.values()[row]))
            sample.push_back(powerMw.values()[row]);
    }
    std::ranges::sort(sample);
    const std::size_t leftOut = sample.size() / 100;
    return sample.empty() ? 0 : sample[sample.size() - 1 - leftOut] - sample[leftOut];
}

std::optional<Message> beyondCapacity(double powerMw, std::optional<double> capacityMw)
{
    if (!capacityMw || !(*capacityMw > 0) || powerMw <= absurdFactor * *capacityMw)
        return std::nullopt;
    return Message{
        Tr::tr("its power comes to %1, which is over a hundred times its capacity of %2. The unit of "
               "the readings or that of the capacity must be wrong.")
            .arg(format::roughPower(powerMw), format::power(*capacityMw)),
        "power-unit"};
}

} // namespace fcas::units
