#pragma once

#include "core/base/Job.h"
#include "core/stats/Random.h"

#include <optional>
#include <vector>

namespace fcas::fleet {

/// Trials are drawn side by side, one to a SIMD lane. Each has a generator of its own, so the numbers do not
/// depend on how wide the processor's vectors are.
inline constexpr std::size_t trialsPerBatch = 16;

/// What the sites that share a trial and a polling phase add up to, at `phase * trialsPerBatch + trial`.
struct PhaseTallies {
    std::vector<double> sites;
    /// Sums of draws that are uniform on (-1, 1); the meter's error limits scale them.
    std::vector<double> gain;
    std::vector<double> offset;

    bool operator==(const PhaseTallies&) const = default;
};

/// A number of sites for each trial of a batch.
using SiteCounts = std::array<std::int64_t, trialsPerBatch>;

/// Draws every site of every trial: its phase, gain and offset.
class SiteDrawer {
public:
    SiteDrawer(std::uint64_t seed, double intervalS, std::uint64_t sites, std::size_t phases);

    /// The tallies of the batch that starts at `firstTrial`. They are valid until the next call.
    const PhaseTallies& draw(std::uint64_t firstTrial, const Job& job);
    /// The same if only the first so many sites of each trial count.
    const PhaseTallies& draw(std::uint64_t firstTrial, std::optional<SiteCounts> counted, const Job& job);

private:
    StreamKey m_key;
    std::uint64_t m_sites;
    std::vector<std::uint64_t> m_packed;
    PhaseTallies m_tallies;
};

/// The name of the instruction set chosen for this processor.
const char* drawInstructionSet();

} // namespace fcas::fleet
