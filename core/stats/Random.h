#pragma once

#include <array>
#include <cstdint>

namespace fcas {

/// Names one random stream. Streams with different keys are independent, so nothing depends on the order in
/// which they are used or on the thread that uses them.
struct StreamKey {
    std::uint64_t seed = 0;
    std::array<std::uint64_t, 3> path = {};
};

using RandomWords = std::array<std::uint64_t, 4>;

/// Block `index` of the stream, from the counter-based generator Philox4x64-10.
RandomWords randomWords(const StreamKey& key, std::uint64_t index = 0);

/// Draw `index` of the stream, uniform on (0, 1).
double uniformDraw(const StreamKey& key, std::uint64_t index);

/// Draw `index` of the stream from the standard normal distribution. Unlike std::normal_distribution, it is
/// the same with every standard library.
double normalDraw(const StreamKey& key, std::uint64_t index);

} // namespace fcas
