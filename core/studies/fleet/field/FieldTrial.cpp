#include "core/studies/fleet/field/FieldTrial.h"

#include "core/studies/fleet/PeakSearch.h"

#include <Eigen/Core>

namespace fcas::fleet {
namespace {

using Values = Eigen::Map<const Eigen::ArrayXd>;

double applied(const Quadrature& rule, const std::vector<double>& byStamp)
{
    const auto count = std::ssize(rule.weightsS);
    return (Values(rule.weightsS.data(), count) * Values(byStamp.data() + rule.firstPoll, count)).sum();
}

} // namespace

FieldTrial::FieldTrial(const FieldEngine& engine, qint64 sites)
    : m_engine(engine), m_model(engine.model()), m_sites(sites), m_drift(m_model),
      m_chunk(std::clamp<qint64>(4'000'000 / m_model.yardstick.stamps, 1, DrawnSites::most)),
      m_isSparse(sites <= m_chunk && 3 * sites < m_model.places),
      m_weights(m_isSparse ? 0 : static_cast<std::size_t>(m_model.places)), m_lostMw(m_model.stamps() + 1),
      m_noiseMw(m_lostMw.size())
{
}

double FieldTrial::blendOf(std::size_t site) const
{
    return m_model.phases[static_cast<std::size_t>(m_drawn.phases[site])].blend;
}

/// An interpolated site is two weights, one poll apart.
template <class Use>
void FieldTrial::forEachWeight(const Use& use) const
{
    const std::size_t count = m_drawn.count;
    if (!m_model.blends) {
        for (std::size_t site = 0; site < count; ++site)
            use(m_drawn.places[site], m_drawn.gains[site]);
        return;
    }
    for (std::size_t site = 0; site < count; ++site) {
        const double blend = blendOf(site);
        use(m_drawn.places[site], (1 - blend) * m_drawn.gains[site]);
        if (blend > 0)
            use(m_drawn.places[site] + m_model.stride, blend * m_drawn.gains[site]);
    }
}

void FieldTrial::addSites()
{
    m_totalWeight += m_drawn.sumOf(m_drawn.gains);
    if (m_model.conditions.offsetError > 0)
        m_offsetMw += m_model.ratingMw * m_drawn.sumOf(m_drawn.offsets);
    if (!m_isSparse)
        forEachWeight([weights = m_weights.data()](int place, double weight) { weights[place] += weight; });
}

/// Lays the sites' polls end to end, leaving out each one's first, and leaps from loss to loss.
template <class Use>
void FieldTrial::forEachLoss(const Use& use)
{
    const auto polls = static_cast<std::uint32_t>(m_model.stamps());
    const auto end = static_cast<std::uint32_t>(m_drawn.count) * polls;
    const GeometricGaps& gaps = m_engine.gaps();
    std::uint32_t passed = 0;
    int run = 0;
    m_lossPool.takeWhile([&](std::uint32_t word) {
        const std::uint32_t gap = gaps.of(word);
        if (gap == GeometricGaps::beyond) [[unlikely]] {
            run = 0;
            passed += gap - 1;
            return passed <= end;
        }
        passed += gap;
        if (passed > end)
            return false;
        const std::uint32_t site = (passed - 1) / polls;
        const std::uint32_t poll = (passed - 1) % polls + 1;
        if (gap == 1 && poll > 1) [[unlikely]]
            use(site, poll, ++run);
        else
            use(site, poll, run = 1);
        return true;
    });
}

void FieldTrial::addLosses()
{
    const std::ptrdiff_t stride = m_model.stride;
    const double held = m_model.heldShare();
    const double* readingsMw = m_model.readingsMw.data();
    const double* changesMw = m_engine.lossChangesMw().data();
    const auto changeMw = [=, this](std::size_t site, std::uint32_t poll, int run) {
        const std::ptrdiff_t place = m_drawn.places[site] + poll * stride;
        return m_drawn.gains[site] *
               (run == 1 ? changesMw[place] : held * readingsMw[place - run * stride] - readingsMw[place]);
    };
    const bool losesOffsets = held == 0 && m_model.conditions.offsetError > 0;
    if (!m_model.blends && !drifts() && !losesOffsets) {
        forEachLoss([&, lostMw = m_lostMw.data()](std::size_t site, std::uint32_t poll, int run) {
            lostMw[poll] += changeMw(site, poll, run);
        });
        return;
    }
    forEachLoss([&](std::size_t site, std::uint32_t poll, int run) {
        const auto file = [&, blend = blendOf(site)](std::vector<double>& stampsMw, double mw) {
            stampsMw[poll] += (1 - blend) * mw;
            stampsMw[poll - 1] += blend * mw;
        };
        file(m_lostMw, changeMw(site, poll, run));
        if (losesOffsets)
            file(m_noiseMw, -m_model.ratingMw * m_drawn.offsets[site]);
        if (drifts())
            m_drift.noteLoss(m_drawn, site, poll, run);
    });
}

double FieldTrial::weighted(const double* byPlace) const
{
    if (!m_isSparse)
        return (Values(m_weights.data(), m_model.places) * Values(byPlace, m_model.places)).sum();
    double total = 0;
    forEachWeight([&](int place, double weight) { total += weight * byPlace[place]; });
    return total;
}

void FieldTrial::draw(std::size_t trial, qint64 heard, qint64 responding, const Job& job)
{
    const Conditions& conditions = m_model.conditions;
    const TrialSeeds seeds = TrialSeeds::of(m_engine.seed(), m_model.intervalS, m_sites, trial);
    const SharedDraw shared = SharedDraw::of(m_model, seeds.shared);
    m_sitePool.restart(seeds.sites);
    if (conditions.loss > 0)
        m_lossPool.restart(seeds.losses);
    if (drifts())
        m_drift.start(seeds.drift);
    for (std::vector<double>* sums : {&m_weights, &m_lostMw, &m_noiseMw})
        std::ranges::fill(*sums, 0.0);
    m_totalWeight = m_offsetMw = 0;
    m_drawn.count = 0;

    for (qint64 done = 0; done < heard; done += m_chunk) {
        job.checkpoint();
        const qint64 count = std::min(m_chunk, heard - done);
        m_drawn.draw(m_model, shared, static_cast<std::size_t>(count), m_sitePool);
        // The meter of a site that does not respond still has its offset, and sees its load.
        std::fill(m_drawn.gains.begin() + std::clamp<qint64>(responding - done, 0, count),
                  m_drawn.gains.begin() + count, 0.0F);
        addSites();
        if (conditions.loss > 0)
            addLosses();
        if (drifts())
            m_drift.addSites(m_drawn, m_noiseMw);
    }
    if (drifts())
        m_drift.finish(m_noiseMw);
}

Errors FieldTrial::errors(double shortBy) const
{
    const CreditReference& yardstick = m_model.yardstick;
    const auto sites = static_cast<double>(m_sites);
    Errors found{sum(0, 1, m_offsetMw) / sites - 1,
                 (peakMw(yardstick.power, 1) + m_offsetMw) / sites / yardstick.referencePeakMw - 1};
    if (!yardstick.credits())
        return found;
    const double leftMw = offsetLeftMw();
    const auto creditError = [&](double response) {
        const double credit =
            yardstick.credit([&](std::size_t window) { return sum(window, response, leftMw); },
                             [&](Stamps range) { return peakMw(range, response) + leftMw; });
        return credit / sites - 1;
    };
    found.credit = creditError(1);
    found.shortCredit = creditError(1 - shortBy);
    return found;
}

double FieldTrial::sum(std::size_t index, double response, double levelMw) const
{
    const Quadrature& rule = m_model.yardstick.sums[index];
    const double ofLevel =
        levelMw != 0 ? levelMw * Values(rule.weightsS.data(), std::ssize(rule.weightsS)).sum() : 0;
    return response * (weighted(m_engine.sumsByPlace(index).data()) + applied(rule, m_lostMw)) +
           applied(rule, m_noiseMw) + ofLevel;
}

double FieldTrial::faultlessMw(int stamp) const
{
    return weighted(m_model.readingsMw.data() + std::ptrdiff_t{stamp} * m_model.stride);
}

double FieldTrial::peakMw(Stamps range, double response) const
{
    return highestMw(
        range, roundingMw(), [&](int stamp) { return withFaults(stamp, mostFaultlessMw(stamp), response); },
        [&](int stamp) { return withFaults(stamp, faultlessMw(stamp), response); });
}

} // namespace fcas::fleet
