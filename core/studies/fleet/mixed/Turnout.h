#pragma once

#include "core/stats/Binomial.h"
#include "core/studies/fleet/SiteDraws.h"
#include "core/studies/fleet/mixed/Mix.h"

namespace fcas::fleet {

/// How many of a group's sites take part in each trial of a batch. Sites are alike, so only the numbers matter.
/// They depend on neither the interval nor the method.
class Turnout {
public:
    /// The outage is drawn from the study's seed, as it is one for all groups.
    Turnout(const Group& group, qint64 groupSites, std::uint64_t studySeed, qint64 fleetSites);

    void draw(std::size_t firstTrial);

    qint64 sites() const { return m_silent.tries(); }
    /// Whether the numbers differ from trial to trial.
    bool varies() const { return m_conditions.losesSites(); }

    SiteCounts heard = {};
    SiteCounts heardResponding = {};
    /// With those that are silent.
    SiteCounts responding = {};

private:
    Conditions m_conditions;
    StreamKey m_ownKey;
    StreamKey m_outageKey;
    Binomial m_silent;
    Binomial m_unavailable;
};

} // namespace fcas::fleet
