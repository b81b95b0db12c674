#include "core/studies/fleet/Batch.h"

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/studies/fleet/Batch.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace fcas::fleet::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// It takes four vectors of trials at a time, so that no addition waits for the one before.
void sumOverPhases(const std::vector<Batch>& weights, const double* byPhase, double* sums)
{
    const hn::CappedTag<double, trialsPerBatch / 4> tag;
    const std::size_t lanes = hn::Lanes(tag);
    for (std::size_t trial = 0; trial < trialsPerBatch; trial += 4 * lanes) {
        auto first = hn::Zero(tag);
        auto second = first;
        auto third = first;
        auto fourth = first;
        for (std::size_t phase = 0; phase < weights.size(); ++phase) {
            const double* weight = weights[phase].data() + trial;
            const auto value = hn::Set(tag, byPhase[phase]);
            first = hn::Add(first, hn::Mul(hn::LoadU(tag, weight), value));
            second = hn::Add(second, hn::Mul(hn::LoadU(tag, weight + lanes), value));
            third = hn::Add(third, hn::Mul(hn::LoadU(tag, weight + 2 * lanes), value));
            fourth = hn::Add(fourth, hn::Mul(hn::LoadU(tag, weight + 3 * lanes), value));
        }
        hn::StoreU(first, tag, sums + trial);
        hn::StoreU(second, tag, sums + trial + lanes);
        hn::StoreU(third, tag, sums + trial + 2 * lanes);
        hn::StoreU(fourth, tag, sums + trial + 3 * lanes);
    }
}

} // namespace
} // namespace fcas::fleet::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas::fleet {

HWY_EXPORT(sumOverPhases);

Batch weightedSum(const std::vector<Batch>& weights, const std::vector<double>& byPhase)
{
    Batch sum;
    HWY_DYNAMIC_DISPATCH(sumOverPhases)(weights, byPhase.data(), sum.data());
    return sum;
}

} // namespace fcas::fleet
#endif
