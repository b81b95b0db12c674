#include "core/studies/fleet/field/LoadDrift.h"

namespace fcas::fleet {

void LoadDrift::Steps::add(double steps, double blend)
{
    count += steps;
    blended += steps * blend;
    blendedTwice += steps * blend * blend;
}

LoadDrift::LoadDrift(const FieldModel& model) : m_model(model), m_stepMw(std::sqrt(model.driftPerPollMw2())) {}

void LoadDrift::start(std::uint64_t seed)
{
    m_pool.restart(seed);
    m_everyPoll = {};
    m_deferred.assign(m_model.stamps() + 2, {});
}

void LoadDrift::noteLoss(const DrawnSites& sites, std::size_t site, std::size_t poll, int run)
{
    const Phase& phase = m_model.phases[static_cast<std::size_t>(sites.phases[site])];
    if (!phase.seesEvent)
        return;
    if (m_model.conditions.lostFill == LostFill::Zero) {
        m_zeroed.push_back({site, poll});
        return;
    }
    // A held reading hides the steps since the last poll that arrived, until the next one does.
    m_deferred[poll].add(-run, phase.blend);
    m_deferred[poll + 1].add(run, phase.blend);
}

void LoadDrift::addSites(const DrawnSites& sites, std::span<double> stampsMw)
{
    auto loss = m_zeroed.cbegin();
    for (std::size_t site = 0; site < sites.count; ++site) {
        const Phase& phase = m_model.phases[static_cast<std::size_t>(sites.phases[site])];
        if (loss == m_zeroed.cend() || loss->site != site) {
            m_everyPoll.add(phase.seesEvent ? 1 : 0, phase.blend);
            continue;
        }
        // A zero hides the whole of one site's walk, so that site needs a walk of its own.
        double loadMw = 0;
        for (std::size_t poll = 1; poll <= m_model.stamps(); ++poll) {
            loadMw += m_stepMw * m_pool.normal();
            if (loss != m_zeroed.cend() && loss->site == site && loss->poll == poll) {
                ++loss;
                continue;
            }
            stampsMw[poll] += (1 - phase.blend) * loadMw;
            stampsMw[poll - 1] += phase.blend * loadMw;
        }
    }
    m_zeroed.clear();
}

void LoadDrift::finish(std::span<double> stampsMw)
{
    double loadMw = 0;
    for (std::size_t poll = 1; poll <= m_model.stamps(); ++poll) {
        const double count = m_everyPoll.count + m_deferred[poll].count;
        const double stepMw = m_stepMw * std::sqrt(count) * m_pool.normal();
        loadMw += stepMw;
        stampsMw[poll] += loadMw;
        if (!m_model.blends || count == 0)
            continue;
        // The part of this step that interpolation brings forward, given the whole of it.
        const double blended = m_everyPoll.blended + m_deferred[poll].blended;
        const double rest =
            m_everyPoll.blendedTwice + m_deferred[poll].blendedTwice - blended * blended / count;
        stampsMw[poll - 1] +=
            blended / count * stepMw + m_stepMw * std::sqrt(std::max(0.0, rest)) * m_pool.normal();
    }
}

} // namespace fcas::fleet
