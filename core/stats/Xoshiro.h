// Highway reads this once for each instruction set, so it has Highway's kind of include guard.
#if defined(FCAS_XOSHIRO_TOGGLE) == defined(HWY_TARGET_TOGGLE)
#ifdef FCAS_XOSHIRO_TOGGLE
#undef FCAS_XOSHIRO_TOGGLE
#else
#define FCAS_XOSHIRO_TOGGLE
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
/// Blackman and Vigna's xoshiro256++, with one generator in each lane of a vector.
namespace fcas::xoshiro::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

template <class Vector>
HWY_INLINE Vector nextDraw(Vector& s0, Vector& s1, Vector& s2, Vector& s3)
{
    const Vector draw = hn::Add(hn::RotateRight<64 - 23>(hn::Add(s0, s3)), s0);
    const Vector shifted = hn::ShiftLeft<17>(s1);
    s2 = hn::Xor(s2, s0);
    s3 = hn::Xor(s3, s1);
    s1 = hn::Xor(s1, s2);
    s0 = hn::Xor(s0, s3);
    s2 = hn::Xor(s2, shifted);
    s3 = hn::RotateRight<64 - 45>(s3);
    return draw;
}

/// Steps two vectors of generators, from lane `first` of the four rows of `state`, and calls `use` with the
/// number of each step and both its draws. A step waits for the one before, so one vector alone would leave the
/// processor idle.
template <class Tag, class State, class Use>
HWY_INLINE void forEachDraw(Tag tag, State& state, std::size_t first, std::size_t steps, const Use& use)
{
    const std::size_t second = first + hn::Lanes(tag);
    auto a0 = hn::LoadU(tag, &state[0][first]);
    auto a1 = hn::LoadU(tag, &state[1][first]);
    auto a2 = hn::LoadU(tag, &state[2][first]);
    auto a3 = hn::LoadU(tag, &state[3][first]);
    auto b0 = hn::LoadU(tag, &state[0][second]);
    auto b1 = hn::LoadU(tag, &state[1][second]);
    auto b2 = hn::LoadU(tag, &state[2][second]);
    auto b3 = hn::LoadU(tag, &state[3][second]);
    for (std::size_t step = 0; step < steps; ++step)
        use(step, nextDraw(a0, a1, a2, a3), nextDraw(b0, b1, b2, b3));
    hn::StoreU(a0, tag, &state[0][first]);
    hn::StoreU(a1, tag, &state[1][first]);
    hn::StoreU(a2, tag, &state[2][first]);
    hn::StoreU(a3, tag, &state[3][first]);
    hn::StoreU(b0, tag, &state[0][second]);
    hn::StoreU(b1, tag, &state[1][second]);
    hn::StoreU(b2, tag, &state[2][second]);
    hn::StoreU(b3, tag, &state[3][second]);
}

} // namespace fcas::xoshiro::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
