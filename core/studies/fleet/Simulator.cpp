#include "core/studies/fleet/Simulator.h"

#include "core/studies/fleet/Batch.h"
#include "core/studies/fleet/mixed/MixedTrials.h"

namespace fcas::fleet {
namespace {

/// What a trial costs before its first site, counted in sites.
constexpr std::size_t overheadSites = 200;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// That of one trial of some sites under field conditions, counted in sites of an ideal fleet.
double fieldEffort(const FieldModel& model, double sites)
{
    const Conditions& conditions = model.conditions;
    const auto polls = static_cast<double>(model.stamps());
    const bool walksAlone = conditions.loadDriftMw > 0 && conditions.lostFill == LostFill::Zero;
    const double perSite =
        1 + polls * (conditions.loss + (walksAlone ? 1 - std::pow(1 - conditions.loss, polls) : 0));
    constexpr double slower = 3.3;
    return slower * (sites * perSite + overheadSites + polls);
}

Batch highestOf(const std::vector<Batch>& weights, const std::vector<std::vector<double>>& stamps)
{
    Batch peak = Batch::Constant(-infinity);
    for (const std::vector<double>& stamp : stamps)
        peak = peak.max(weightedSum(weights, stamp));
    return peak;
}

Batch creditOf(const std::vector<Batch>& weights, const PhaseTable& table)
{
    Batch least =
        table.capCandidates.empty() ? Batch::Constant(infinity) : highestOf(weights, table.capCandidates);
    for (const std::vector<double>& window : table.creditWindows)
        least = least.min(weightedSum(weights, window));
    return least;
}

} // namespace

Simulator::Simulator(const FleetResult& result, const FleetSettings& settings, const Job& job)
    : m_result(result), m_settings(result.siteSettings(settings))
{
    const std::vector<CellIndex> schemes = result.schemeIndices();
    if (result.isMixed()) {
        for (const CellIndex cell : schemes)
            m_mixed.push_back(std::make_unique<const MixedEngine>(result.mix, result.methods[cell.method],
                                                                  result.meters[cell.interval].intervalS,
                                                                  result.crediting, job));
        return;
    }
    m_engines.resize(Conditions::of(m_settings).isIdeal() ? 0 : schemes.size());
    for (std::size_t scheme = 0; scheme < m_engines.size(); ++scheme) {
        const CellIndex cell = schemes[scheme];
        m_engines[scheme] = std::make_unique<const FieldEngine>(
            result.model(result.methods[cell.method], cell.interval, m_settings), m_settings, job);
    }
}

std::vector<TrialRange> Simulator::split(std::size_t interval, qint64 sites, std::size_t trials) const
{
    const auto batches = static_cast<std::size_t>(50'000 / effortOf(interval, {sites, 0, 1}));
    const std::size_t step = trialsPerBatch * std::max({std::size_t{1}, batches, trials / 16'000});
    std::vector<TrialRange> ranges;
    for (std::size_t first = 0; first < trials; first += step)
        ranges.push_back({sites, first, std::min(trials, first + step)});
    return ranges;
}

double Simulator::effortOf(std::size_t interval, TrialRange range) const
{
    const auto sites = static_cast<double>(range.sites);
    double effort = !m_engines.empty() ? fieldEffort(m_engines[interval]->model(), sites)
                    : isMixed()        ? 0
                                       : sites + overheadSites;
    for (std::size_t group = 0; isMixed() && group < m_result.mix.groups.size(); ++group) {
        const double own = sites * m_result.mix.groups[group].share;
        const FieldEngine* field = m_mixed[interval]->field(group);
        effort += field != nullptr ? fieldEffort(field->model(), own) : own + overheadSites;
    }
    return static_cast<double>(range.end - range.first) * effort;
}

void Simulator::run(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const
{
    if (isMixed()) {
        std::vector<MixedRun> runs;
        for (TrialErrors& ofMethod : errors) {
            runs.push_back({&mixed(cell), &ofMethod});
            ++cell.method;
        }
        runMixedTrials(runs, range, m_settings, job);
        return;
    }
    if (m_engines.empty()) {
        runIdeal(cell, range, errors, job);
        return;
    }
    for (TrialErrors& ofMethod : errors) {
        m_engines[m_result.schemePosition(cell)]->run(range, ofMethod, job);
        ++cell.method;
    }
}

TrialErrors Simulator::runAll(CellIndex cell, qint64 sites, std::size_t trials, const Job& job) const
{
    TrialErrors errors(trials, m_result.crediting.isOn);
    const std::vector<TrialRange> ranges = split(cell.interval, sites, trials);
    job.forEach(ranges.size(), [&](std::size_t part) { run(cell, ranges[part], {&errors, 1}, job); });
    return errors;
}

void Simulator::runIdeal(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const
{
    const Meter& meter = m_result.meters[cell.interval];
    const auto sites = static_cast<double>(range.sites);
    const std::size_t phases = meter.phasesS.size();
    SiteDrawer drawer(static_cast<std::uint64_t>(m_settings.seed), meter.intervalS,
                      static_cast<std::uint64_t>(range.sites), phases);
    PhaseWeights weights;
    const auto& [gains, offsets] = weights;

    for (std::size_t first = range.first; first < range.end; first += trialsPerBatch) {
        weights.take(drawer.draw(first, job), m_settings.gainError, m_settings.offsetError);
        const auto store = [&](const Batch& share, std::vector<double>& into) {
            const Batch error = share / sites - 1;
            std::copy_n(error.data(), std::min(trialsPerBatch, range.end - first), &into[first]);
        };
        for (std::size_t method = cell.method; TrialErrors & ofMethod : errors) {
            const PhaseTable& table = m_result.table({method++, cell.interval});
            store(weightedSum(gains, table.energy) + weightedSum(offsets, table.offsetEnergy), ofMethod.energy);
            store(highestOf(gains, table.peakCandidates) + weightedSum(offsets, table.offsetPower),
                  ofMethod.power);
            if (m_result.crediting.isOn) {
                const Batch credit = creditOf(gains, table);
                store(credit, ofMethod.credit);
                store((1 - m_settings.shortBy) * credit, ofMethod.shortCredit);
            }
        }
    }
}

} // namespace fcas::fleet
