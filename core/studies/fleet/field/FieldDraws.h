#pragma once

#include "core/stats/Random.h"
#include "core/stats/RandomPool.h"
#include "core/studies/fleet/field/FieldModel.h"

namespace fcas::fleet {

/// The seeds of one trial. Each kind of draw has its own, so that turning on one condition leaves the others'
/// draws as they were.
struct TrialSeeds {
    std::uint64_t sites;
    std::uint64_t losses;
    std::uint64_t drift;
    std::uint64_t shared;

    static TrialSeeds of(std::uint64_t seed, double intervalS, qint64 sites, std::size_t trial);
};

/// What a whole fleet has in common in one trial. Whatever is not shared is empty.
struct SharedDraw {
    std::optional<int> phase;
    std::optional<double> gain;
    std::optional<int> clock;
    std::optional<int> delay;

    static SharedDraw of(const FieldModel& model, std::uint64_t seed);
};

/// Some sites of one trial.
struct DrawnSites {
    static constexpr std::size_t most = 1024;

    std::size_t count = 0;
    std::array<std::int32_t, most> phases;
    /// In the model's table, with phase, clock error and delay.
    std::array<std::int32_t, most> places;
    /// One plus the gain error, and the offset as a share of the rating. Both are zero for a site that never
    /// sees the event.
    std::array<float, most> gains;
    std::array<float, most> offsets;

    void draw(const FieldModel& model, const SharedDraw& shared, std::size_t sites, RandomPool& pool);
    /// Of their gains or their offsets.
    double sumOf(const std::array<float, most>& values) const;
};

} // namespace fcas::fleet
