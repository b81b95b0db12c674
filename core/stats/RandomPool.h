#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace fcas {

/// Random words in bulk, from eight xoshiro256++ generators side by side. The words do not depend on how wide
/// the processor's vectors are.
class RandomPool {
public:
    static constexpr std::size_t lanes = 8;
    static constexpr std::size_t wordsPerStep = 2 * lanes;
    using State = std::array<std::array<std::uint64_t, lanes>, 4>;

    /// The seed should itself be random, as a word of randomWords() is.
    void restart(std::uint64_t seed);
    /// The size must be a multiple of wordsPerStep.
    void fill(std::span<std::uint32_t> words);

    std::uint32_t word()
    {
        if (m_used == m_buffer.size()) {
            fill(m_buffer);
            m_used = 0;
        }
        return m_buffer[m_used++];
    }

    /// Hands over the words that word() would give, until `use` returns false. It is quicker in a long loop.
    template <class Use>
    void takeWhile(const Use& use)
    {
        for (;; fill(m_buffer), m_used = 0) {
            for (std::size_t next = m_used; next < m_buffer.size(); ++next) {
                if (!use(m_buffer[next])) {
                    m_used = next + 1;
                    return;
                }
            }
        }
    }

    /// On (0, 1).
    double uniform() { return (word() + 0.5) * 0x1p-32; }
    /// From the standard normal distribution, by Marsaglia and Tsang's ziggurat.
    double normal();

private:
    State m_state = {};
    std::array<std::uint32_t, 8 * wordsPerStep> m_buffer = {};
    std::size_t m_used = m_buffer.size();
};

/// Draws the number of tries up to the next success from one word, by Walker's alias method.
class GeometricGaps {
public:
    /// Stands for "more than `beyond - 1`". As tries have no memory, pass over that many and draw again.
    static constexpr std::uint32_t beyond = 1024;

    explicit GeometricGaps(double chance);

    std::uint32_t of(std::uint32_t word) const
    {
        const std::uint32_t slot = word % beyond;
        const std::uint32_t entry = m_entries[slot];
        return 1 + (word / beyond < entry / beyond ? slot : entry % beyond);
    }

private:
    /// Each slot's own share in the upper bits, and its alias in the lower.
    std::array<std::uint32_t, beyond> m_entries = {};
};

} // namespace fcas
