#pragma once

#include "core/studies/sampling/Profile.h"
#include "core/studies/verify/RuleSet.h"

#include <map>
#include <mutex>

namespace fcas::sampling {

/// The weights of long windows cost more to find than to use, and most profiles need the same ones. Threads may
/// share it.
class WeightStore {
public:
    /// For each rule. Poll 0 is the last until the window's start.
    std::shared_ptr<const std::vector<Quadrature>> weightsFor(const std::vector<Rule>& rules, Polls polls,
                                                              TimeSpan window);

private:
    /// The rules, and in nanoseconds the interval, the window's start from poll 0 and its length.
    using Key = std::pair<std::vector<Rule>, std::array<qint64, 3>>;
    std::mutex m_guard;
    std::map<Key, std::shared_ptr<const std::vector<Quadrature>>> m_kept;
    std::size_t m_weights = 0;
};

/// What a profile is paid on: the lesser of a service's windows, as in verification. The profile and the store
/// must outlive this.
class Credit {
public:
    Credit(const Profile& profile, verify::Service service, double recoveryHz, WeightStore& store);

    /// By Boole's rule at the full rate. Empty if the record does not cover the windows, or nothing is
    /// credited.
    std::optional<double> referenceMw() const { return m_referenceMw; }
    /// The error by each rule of a meter whose windows count from `startS`; `missing` where it lacks a reading.
    std::vector<double> errors(const std::vector<Rule>& rules, Polls polls, double startS) const;

private:
    std::vector<double> creditsMw(const std::vector<Rule>& rules, Polls polls, double startS) const;

    const Profile& m_profile;
    WeightStore& m_store;
    verify::Service m_service;
    double m_recoveryS;
    std::optional<double> m_referenceMw;
};

} // namespace fcas::sampling
