#include "core/studies/mileage/Verdict.h"

#include "core/base/Tr.h"

#include <Eigen/Core>

#include <cmath>
#include <numbers>

namespace fcas::mileage {

Names<Help> namesOf(Help)
{
    return {{Help::Helped, "helped", Tr::tr("Helped")},
            {Help::Harmed, "harmed", Tr::tr("Harmed")},
            {Help::Neither, "neither", Tr::tr("Neither")}};
}

Verdict judge(std::span<const float> signs, std::span<const float> changesMw)
{
    return judge(signs, changesMw, Job(1));
}

Verdict judge(std::span<const float> signs, std::span<const float> changesMw, const Job& job)
{
    constexpr Eigen::Index mostShifts = 199;
    constexpr Eigen::Index leastSteps = 40;
    const auto steps = std::ssize(signs);
    const auto direction = Eigen::VectorXf::Map(signs.data(), steps);
    const auto change = Eigen::VectorXf::Map(changesMw.data(), steps);
    const auto earned = [&](Eigen::Index shift) {
        return -static_cast<double>(direction.head(steps - shift).dot(change.tail(steps - shift))) -
               static_cast<double>(direction.tail(shift).dot(change.head(shift)));
    };
    Verdict verdict{.figureMw = earned(0)};
    if (steps < leastSteps)
        return verdict;

    // Steps of the golden ratio cover the record evenly, and cannot fall in with a rhythm in it.
    std::vector<double> shifted;
    for (Eigen::Index count = 1; count <= std::min(mostShifts, steps - 1); ++count) {
        job.checkpoint();
        const double share = std::fmod(static_cast<double>(count) * std::numbers::phi, 1);
        shifted.push_back(earned(steps - 1 <= mostShifts
                                     ? count
                                     : 1 + static_cast<Eigen::Index>(share * static_cast<double>(steps - 1))));
    }
    const Distribution chance(std::move(shifted));
    const Interval middle{chance.quantile(0.025), chance.quantile(0.975)};
    const double roundingMw = 1e-5 * static_cast<double>(change.lpNorm<1>());
    verdict.chanceMw = middle;
    if (verdict.figureMw > std::max(middle.most, 0.0) + roundingMw)
        verdict.help = Help::Helped;
    else if (verdict.figureMw < std::min(middle.least, 0.0) - roundingMw)
        verdict.help = Help::Harmed;
    return verdict;
}

} // namespace fcas::mileage
