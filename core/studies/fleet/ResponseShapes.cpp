#include "core/studies/fleet/ResponseShapes.h"

#include <cmath>

namespace fcas::fleet {

double shareAt(const std::vector<ProfilePoint>& profile, double timeS)
{
    const auto next = std::ranges::upper_bound(profile, timeS + timeToleranceS, {}, &ProfilePoint::timeS);
    if (next == profile.begin())
        return 0;
    const ProfilePoint& last = *std::prev(next);
    return next == profile.end() ? last.share
                                 : std::lerp(last.share, next->share,
                                             std::max(0.0, timeS - last.timeS) / (next->timeS - last.timeS));
}

Trace slowed(const std::function<double(double timeS)>& demandMw, TimeSpan span, Slowness slowness)
{
    constexpr double stepS = 0.002;
    std::vector<double> timesS =
        evenTimes(span.fromS, stepS, static_cast<std::size_t>(std::lround(span.lengthS() / stepS)) + 1);
    const double follows = slowness.lagS > 0 ? -std::expm1(-stepS / slowness.lagS) : 1;
    const double mostMw = slowness.rampMwPerS * stepS;
    std::vector<double> givenMw;
    givenMw.reserve(timesS.size());
    double laggedMw = missing;
    for (const double timeS : timesS) {
        if (std::isnan(laggedMw)) {
            laggedMw = demandMw(timeS);
            givenMw.push_back(laggedMw);
            continue;
        }
        // A lag follows the demand in the middle of its step.
        laggedMw += follows * (demandMw(slowness.lagS > 0 ? timeS - stepS / 2 : timeS) - laggedMw);
        givenMw.push_back(std::clamp(laggedMw, givenMw.back() - mostMw, givenMw.back() + mostMw));
    }
    return {std::move(timesS), std::move(givenMw)};
}

} // namespace fcas::fleet
