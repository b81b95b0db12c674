#include "core/studies/fleet/mixed/MixedEngine.h"

#include "core/studies/fleet/PeakSearch.h"

namespace fcas::fleet {
namespace {

/// The ideal engine cannot give a site an offset without its response.
bool needsFieldEngine(const Conditions& conditions)
{
    return !conditions.ofPresentSites().isIdeal() || (conditions.unavailable > 0 && conditions.offsetError > 0);
}

double readingOf(const FieldModel& model, const Phase& phase, int stamp)
{
    const Tap tap{stamp, phase.blend};
    const auto polled = [&](int poll) {
        return *(model.readingsMw.data() + phase.place + std::ptrdiff_t{poll} * model.stride);
    };
    return phase.seesEvent ? tap.of(polled) : 0;
}

} // namespace

MixedEngine::MixedEngine(const Mix& mix, Method method, double studiedS, const Crediting& crediting,
                         const Job& job)
    : m_summation(Summation::of(mix, method.rule, studiedS, crediting)),
      m_model(mix, m_summation, method.aggregation, mix.setupsAt(studiedS))
{
    for (std::size_t group = 0; const FieldModel& model : m_model.groups) {
        const FleetSettings& settings = mix.groups[group++].settings;
        m_fields.push_back(needsFieldEngine(model.conditions)
                               ? std::make_unique<const FieldEngine>(model, settings, job)
                               : nullptr);
    }
    m_power = withoutLosers(m_summation.power);
    m_cap = withoutLosers(m_summation.cap);
    for (std::size_t group = 0; group < m_fields.size(); ++group) {
        job.checkpoint();
        m_ideals.push_back(m_fields[group] ? IdealTable() : idealTable(group));
    }
}

PeakPoints MixedEngine::withoutLosers(const PeakPoints& points) const
{
    constexpr std::size_t mostReadings = 10'000'000;
    std::size_t phases = 0;
    for (const FieldModel& model : m_model.groups)
        phases += model.phases.size();
    // Under field conditions, any point can be the peak.
    if (std::ranges::any_of(m_fields, [](const auto& field) { return field != nullptr; }) ||
        phases * points.size() > mostReadings)
        return points;
    std::vector<std::vector<double>> rows;
    for (const std::vector<Tap>& taps : points) {
        std::vector<double>& row = rows.emplace_back();
        for (std::size_t group = 0; const FieldModel& model : m_model.groups) {
            for (const Phase& phase : model.phases)
                row.push_back(taps[group].of([&](int stamp) { return readingOf(model, phase, stamp); }));
            ++group;
        }
    }
    PeakPoints kept;
    for (const std::size_t row : possiblePeakRows(rows))
        kept.push_back(points[row]);
    return kept;
}

IdealTable MixedEngine::idealTable(std::size_t group) const
{
    const FieldModel& model = m_model.groups[group];
    const auto byPhase = [&](const auto& valueOf) {
        std::vector<double> values;
        std::ranges::transform(model.phases, std::back_inserter(values), valueOf);
        return values;
    };
    IdealTable table{{},
                     byPhase([&](const Phase& phase) { return phase.seesEvent ? model.ratingMw : 0; }),
                     std::vector<std::vector<double>>(model.stamps())};
    for (const Quadrature& sum : model.yardstick.sums)
        table.sums.push_back(byPhase([&](const Phase& phase) {
            return sum.apply([&](int stamp) { return readingOf(model, phase, stamp); });
        }));
    for (const PeakPoints* points : {&m_power, &m_cap}) {
        for (const std::vector<Tap>& taps : *points) {
            const Tap tap = taps[group];
            for (int stamp = tap.stamp; stamp <= tap.stamp + (tap.blend > 0 ? 1 : 0); ++stamp) {
                if (std::vector<double>& row = table.readingsMw[static_cast<std::size_t>(stamp)]; row.empty())
                    row = byPhase([&](const Phase& phase) { return readingOf(model, phase, stamp); });
            }
        }
    }
    return table;
}

} // namespace fcas::fleet
