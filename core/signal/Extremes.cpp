#include "core/signal/Extremes.h"

#include <cmath>

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/signal/Extremes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fcas::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::ScalableTag<double>;

/// Of each value, less the one `lag` before it if that is not zero.
Envelope::Extremes findExtremes(std::span<const double> values, std::size_t lag)
{
    const Doubles tag;
    Envelope::Extremes found;
    auto least = hn::Set(tag, found.least);
    auto most = hn::Set(tag, found.most);
    std::size_t index = lag;
    for (; index + hn::Lanes(tag) <= values.size(); index += hn::Lanes(tag)) {
        auto each = hn::LoadU(tag, &values[index]);
        if (lag > 0)
            each = hn::Sub(each, hn::LoadU(tag, &values[index - lag]));
        // Min and Max treat NaN differently on each processor, and a comparison does not.
        least = hn::IfThenElse(hn::Lt(each, least), each, least);
        most = hn::IfThenElse(hn::Gt(each, most), each, most);
    }
    found = {hn::GetLane(hn::MinOfLanes(tag, least)), hn::GetLane(hn::MaxOfLanes(tag, most))};
    for (; index < values.size(); ++index) {
        const double each = values[index] - (lag > 0 ? values[index - lag] : 0);
        found.include({each, each});
    }
    return found;
}

void roundTimes(std::span<double> timesS, double firstS)
{
    const Doubles tag;
    const auto perSecond = hn::Set(tag, 1e9);
    std::size_t index = 0;
    for (; index + hn::Lanes(tag) <= timesS.size(); index += hn::Lanes(tag)) {
        const auto elapsedS = hn::Sub(hn::LoadU(tag, &timesS[index]), hn::Set(tag, firstS));
        hn::StoreU(hn::Div(hn::Round(hn::Mul(elapsedS, perSecond)), perSecond), tag, &timesS[index]);
    }
    for (double& timeS : timesS.subspan(index))
        timeS = std::rint((timeS - firstS) * 1e9) / 1e9;
}

} // namespace
} // namespace fcas::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas {

HWY_EXPORT(findExtremes);
HWY_EXPORT(roundTimes);

Envelope::Extremes extremesOf(std::span<const double> values)
{
    return HWY_DYNAMIC_DISPATCH(findExtremes)(values, 0);
}

Envelope::Extremes extremeSteps(std::span<const double> values)
{
    return HWY_DYNAMIC_DISPATCH(findExtremes)(values, 1);
}

void countFromFirst(std::span<double> timesS)
{
    if (!timesS.empty())
        HWY_DYNAMIC_DISPATCH(roundTimes)(timesS, timesS.front());
}

} // namespace fcas
#endif
