#include "core/stats/Random.h"

#include <Random123/philox.h>

#include <cmath>
#include <numbers>

namespace fcas {

namespace {

double unit(std::uint64_t word)
{
    return (static_cast<double>(word >> 12U) + 0.5) * 0x1p-52;
}

} // namespace

RandomWords randomWords(const StreamKey& key, std::uint64_t index)
{
    const r123::Philox4x64::ctr_type counter{{key.path[0], key.path[1], key.path[2], index}};
    const auto words = r123::Philox4x64()(counter, {{key.seed, 0}});
    return {words[0], words[1], words[2], words[3]};
}

double uniformDraw(const StreamKey& key, std::uint64_t index)
{
    return unit(randomWords(key, index)[0]);
}

double normalDraw(const StreamKey& key, std::uint64_t index)
{
    const RandomWords words = randomWords(key, index);
    // The Box-Muller transform.
    return std::sqrt(-2 * std::log(unit(words[0]))) * std::cos(2 * std::numbers::pi * unit(words[1]));
}

} // namespace fcas
