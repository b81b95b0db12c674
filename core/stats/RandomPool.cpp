#include "core/stats/RandomPool.h"

#include <algorithm>
#include <cmath>
#include <cstring>

// Highway compiles this file once for each instruction set, and picks among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stats/RandomPool.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

// This must follow them.
#include "core/stats/Xoshiro.h"

HWY_BEFORE_NAMESPACE();
namespace fcas::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void fillWords(RandomPool::State& state, std::uint32_t* words, std::size_t steps)
{
    const hn::CappedTag<std::uint64_t, RandomPool::lanes / 2> tag;
    using Vector = hn::Vec<decltype(tag)>;
    const auto write = [&](Vector draws, std::size_t step, std::size_t lane) HWY_ATTR {
        HWY_ALIGN std::array<std::uint64_t, RandomPool::lanes> drawn;
        hn::Store(draws, tag, drawn.data());
        std::memcpy(words + step * RandomPool::wordsPerStep + 2 * lane, drawn.data(),
                    hn::Lanes(tag) * sizeof(std::uint64_t));
    };
    for (std::size_t lane = 0; lane < RandomPool::lanes; lane += 2 * hn::Lanes(tag)) {
        xoshiro::HWY_NAMESPACE::forEachDraw(tag, state, lane, steps,
                                            [&](std::size_t step, Vector first, Vector second) HWY_ATTR {
                                                write(first, step, lane);
                                                write(second, step, lane + hn::Lanes(tag));
                                            });
    }
}

} // namespace
} // namespace fcas::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fcas {
namespace {

double bell(double x)
{
    return std::exp(-x * x / 2);
}

/// The half-widths of layers of equal area under the bell curve, from the base up.
struct Ziggurat {
    static constexpr std::uint32_t layers = 128;
    static constexpr double tailFrom = 3.442619855899;
    static constexpr double layerArea = 9.91256303526217e-3;
    std::array<double, layers + 1> widths{layerArea / bell(tailFrom), tailFrom};

    Ziggurat()
    {
        for (std::size_t layer = 2; layer < layers; ++layer)
            widths[layer] = std::sqrt(-2 * std::log(layerArea / widths[layer - 1] + bell(widths[layer - 1])));
    }
};

} // namespace

HWY_EXPORT(fillWords);

void RandomPool::restart(std::uint64_t seed)
{
    // SplitMix64, which xoshiro's authors recommend for filling its state.
    for (auto& words : m_state) {
        for (std::uint64_t& word : words) {
            word = seed += 0x9e3779b97f4a7c15;
            word = (word ^ (word >> 30U)) * 0xbf58476d1ce4e5b9;
            word = (word ^ (word >> 27U)) * 0x94d049bb133111eb;
            word ^= word >> 31U;
        }
    }
    m_used = m_buffer.size();
}

void RandomPool::fill(std::span<std::uint32_t> words)
{
    HWY_DYNAMIC_DISPATCH(fillWords)(m_state, words.data(), words.size() / wordsPerStep);
}

double RandomPool::normal()
{
    static const Ziggurat ziggurat;
    while (true) {
        const std::uint32_t drawn = word();
        const std::uint32_t layer = drawn % Ziggurat::layers;
        const double outer = ziggurat.widths[layer];
        const double inner = ziggurat.widths[layer + 1];
        const double x = outer * (((drawn >> 7U) + 0.5) * 0x1p-24 - 1);
        if (std::abs(x) < inner)
            return x;
        while (layer == 0) {
            const double past = -std::log(uniform()) / Ziggurat::tailFrom;
            if (-2 * std::log(uniform()) > past * past)
                return std::copysign(Ziggurat::tailFrom + past, x);
        }
        if (std::lerp(bell(outer), bell(inner), uniform()) < bell(x))
            return x;
    }
}

GeometricGaps::GeometricGaps(double chance)
{
    // Each outcome's chance, counted in slots. One that has less than a slot is topped up by one that has more.
    std::vector<double> shares;
    double noneYet = beyond;
    for (std::uint32_t gap = 1; gap < beyond; ++gap, noneYet *= 1 - chance)
        shares.push_back(noneYet * chance);
    shares.push_back(noneYet);
    std::vector<std::uint32_t> under;
    std::vector<std::uint32_t> over;
    for (std::uint32_t slot = 0; slot < beyond; ++slot) {
        m_entries[slot] = slot;
        (shares[slot] < 1 ? under : over).push_back(slot);
    }
    while (!under.empty() && !over.empty()) {
        const std::uint32_t slot = under.back();
        const std::uint32_t alias = over.back();
        under.pop_back();
        const double share = std::clamp(std::round(shares[slot] * 0x1p22), 0.0, 0x1p22 - 1);
        m_entries[slot] = static_cast<std::uint32_t>(share) * beyond + alias;
        shares[alias] -= 1 - shares[slot];
        if (shares[alias] < 1) {
            over.pop_back();
            under.push_back(alias);
        }
    }
}

} // namespace fcas
#endif
