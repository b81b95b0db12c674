#pragma once

#include "core/studies/fleet/field/FieldEngine.h"
#include "core/studies/fleet/mixed/MixedModel.h"

namespace fcas::fleet {

/// A group whose sites differ only in phase, gain and offset. Each list has what a faultless meter of each
/// phase contributes.
struct IdealTable {
    /// One for each of the yardstick's sums.
    std::vector<std::vector<double>> sums;
    /// The rating, or nothing for a phase that never sees the event.
    std::vector<double> offsetMw;
    /// By stamp, for those stamps that a peak needs. The others are empty.
    std::vector<std::vector<double>> readingsMw;
};

/// All that the trials of a mixed fleet need to know of one interval and method. Each group runs on the engine
/// that it would have by itself.
class MixedEngine {
public:
    /// The mix must outlive it. Throws an InputError if the recording does not cover what the method reads.
    MixedEngine(const Mix& mix, Method method, double studiedS, const Crediting& crediting, const Job& job);
    MixedEngine(const MixedEngine&) = delete;
    MixedEngine& operator=(const MixedEngine&) = delete;

    const MixedModel& model() const { return m_model; }
    /// Null for a group that is ideal.
    const FieldEngine* field(std::size_t group) const { return m_fields[group].get(); }
    const IdealTable& ideal(std::size_t group) const { return m_ideals[group]; }
    /// Those of the summation, less any that can never be the peak.
    const PeakPoints& power() const { return m_power; }
    const PeakPoints& cap() const { return m_cap; }

private:
    PeakPoints withoutLosers(const PeakPoints& points) const;
    IdealTable idealTable(std::size_t group) const;

    Summation m_summation;
    MixedModel m_model;
    std::vector<std::unique_ptr<const FieldEngine>> m_fields;
    std::vector<IdealTable> m_ideals;
    PeakPoints m_power;
    PeakPoints m_cap;
};

} // namespace fcas::fleet
