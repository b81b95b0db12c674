#include "core/studies/fleet/mixed/Turnout.h"

namespace fcas::fleet {
namespace {

// The other streams of a fleet have a sampling interval here, which is at least a million nanoseconds.
constexpr std::uint64_t outageStream = 1;
constexpr std::uint64_t turnoutStream = 2;

double uniformOf(std::uint64_t word)
{
    return (static_cast<double>(word >> 12U) + 0.5) * 0x1p-52;
}

} // namespace

Turnout::Turnout(const Group& group, qint64 groupSites, std::uint64_t studySeed, qint64 fleetSites)
    : m_conditions(group.conditions()), m_ownKey{static_cast<std::uint64_t>(group.settings.seed),
                                                 {turnoutStream, static_cast<std::uint64_t>(fleetSites)}},
      m_outageKey{studySeed, {outageStream, static_cast<std::uint64_t>(fleetSites)}},
      m_silent(groupSites, m_conditions.outageShare), m_unavailable(groupSites, m_conditions.unavailable)
{
    for (SiteCounts* counts : {&heard, &heardResponding, &responding})
        counts->fill(groupSites);
}

void Turnout::draw(std::size_t firstTrial)
{
    for (std::size_t lane = 0; lane < trialsPerBatch && varies(); ++lane) {
        m_ownKey.path[2] = m_outageKey.path[2] = firstTrial + lane;
        const RandomWords words = randomWords(m_ownKey);
        const bool isOutage =
            m_conditions.outageChance > 0 && uniformDraw(m_outageKey, 0) < m_conditions.outageChance;
        const std::int64_t silent = isOutage ? m_silent.at(uniformOf(words[0])) : 0;
        const auto respondingOf = [&](std::int64_t some, std::uint64_t word) {
            return some - (some == sites() ? m_unavailable : Binomial(some, m_conditions.unavailable))
                              .at(uniformOf(word));
        };
        heard.at(lane) = sites() - silent;
        heardResponding.at(lane) = respondingOf(heard.at(lane), words[1]);
        responding.at(lane) = heardResponding.at(lane) + respondingOf(silent, words[2]);
    }
}

} // namespace fcas::fleet
