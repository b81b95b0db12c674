#include "core/studies/fleet/Simulator.h"

#include "core/studies/fleet/SiteDraws.h"

#include <Eigen/Core>

namespace fcas::fleet {
namespace {

/// One value for each trial of a batch.
using Batch = Eigen::Array<double, trialsPerBatch, 1>;

/// What a trial costs before its first site, counted in sites.
constexpr std::size_t overheadSites = 200;
constexpr double infinity = std::numeric_limits<double>::infinity();

Batch weightedSum(const std::vector<Batch>& weights, const std::vector<double>& byPhase)
{
    Batch sum = Batch::Zero();
    for (std::size_t phase = 0; phase < weights.size(); ++phase)
        sum += weights[phase] * byPhase[phase];
    return sum;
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
    : m_result(result), m_settings(settings)
{
    const std::vector<CellIndex> schemes = result.schemeIndices();
    m_engines.resize(Conditions::of(settings).isIdeal() ? 0 : schemes.size());
    for (std::size_t scheme = 0; scheme < m_engines.size(); ++scheme) {
        const CellIndex cell = schemes[scheme];
        m_engines[scheme] = std::make_unique<const FieldEngine>(
            result.model(result.methods[cell.method], cell.interval, settings), settings, job);
    }
}

std::vector<TrialRange> Simulator::split(std::size_t interval, qint64 sites, std::size_t trials) const
{
    const auto batches =
        static_cast<std::size_t>((m_engines.empty() ? 50'000 : 15'000) / effortOf(interval, {sites, 0, 1}));
    const std::size_t step = trialsPerBatch * std::max({std::size_t{1}, batches, trials / 16'000});
    std::vector<TrialRange> ranges;
    for (std::size_t first = 0; first < trials; first += step)
        ranges.push_back({sites, first, std::min(trials, first + step)});
    return ranges;
}

double Simulator::effortOf(std::size_t interval, TrialRange range) const
{
    const double polls = m_engines.empty() ? 0 : static_cast<double>(m_engines[interval]->model().stamps());
    const bool walksAlone = m_settings.loadDriftMw > 0 && m_settings.lostFill == LostFill::Zero;
    const double perSite =
        1 + polls * (m_settings.loss + (walksAlone ? 1 - std::pow(1 - m_settings.loss, polls) : 0));
    return static_cast<double>(range.end - range.first) *
           (static_cast<double>(range.sites) * perSite + overheadSites + polls);
}

void Simulator::run(CellIndex cell, TrialRange range, std::span<TrialErrors> errors, const Job& job) const
{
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
    std::vector<Batch> gains(phases);
    std::vector<Batch> offsets(m_settings.offsetError > 0 ? phases : 0);

    for (std::size_t first = range.first; first < range.end; first += trialsPerBatch) {
        const PhaseTallies& tallies = drawer.draw(first, job);
        const auto ofPhase = [](const std::vector<double>& all, std::size_t phase) {
            return Batch::Map(&all[phase * trialsPerBatch]);
        };
        for (std::size_t phase = 0; phase < gains.size(); ++phase)
            gains[phase] = ofPhase(tallies.sites, phase) + m_settings.gainError * ofPhase(tallies.gain, phase);
        for (std::size_t phase = 0; phase < offsets.size(); ++phase)
            offsets[phase] = m_settings.offsetError * ofPhase(tallies.offset, phase);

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
