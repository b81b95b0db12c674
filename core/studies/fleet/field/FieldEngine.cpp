#include "core/studies/fleet/field/FieldEngine.h"

#include "core/studies/fleet/field/FieldTrial.h"

#include <Eigen/Core>

namespace fcas::fleet {

FieldEngine::FieldEngine(FieldModel model, const FleetSettings& settings, const Job& job)
    : m_model(std::move(model)), m_seed(static_cast<std::uint64_t>(settings.seed)), m_shortBy(settings.shortBy),
      m_gaps(m_model.conditions.loss)
{
    const auto readingsAt = [&](int stamp) {
        job.checkpoint();
        return Eigen::ArrayXd::Map(m_model.readingsMw.data() + std::ptrdiff_t{stamp} * m_model.stride,
                                   m_model.places);
    };
    for (const Quadrature& rule : m_model.yardstick.sums) {
        std::vector<double>& byPlace = m_sumsByPlace.emplace_back(m_model.places);
        for (int stamp = rule.firstPoll; const double weight : rule.weightsS)
            Eigen::ArrayXd::Map(byPlace.data(), m_model.places) += weight * readingsAt(stamp++);
    }
    for (int stamp = 0; stamp < m_model.yardstick.stamps; ++stamp)
        m_highestMw.push_back(readingsAt(stamp).maxCoeff());
    const std::vector<double>& readingsMw = m_model.readingsMw;
    const auto stride = static_cast<std::size_t>(m_model.stride);
    m_lossChangesMw.resize(m_model.conditions.loss > 0 ? readingsMw.size() : 0);
    for (std::size_t place = stride; place < m_lossChangesMw.size(); ++place)
        m_lossChangesMw[place] = m_model.heldShare() * readingsMw[place - stride] - readingsMw[place];
}

void FieldEngine::run(TrialRange range, TrialErrors& errors, const Job& job) const
{
    const auto fleet = std::make_unique<FieldTrial>(*this, range.sites);
    for (std::size_t trial = range.first; trial < range.end; ++trial) {
        fleet->draw(trial, range.sites, range.sites, job);
        errors.set(trial, fleet->errors(m_shortBy));
    }
}

} // namespace fcas::fleet
