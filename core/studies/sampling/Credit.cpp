#include "core/studies/sampling/Credit.h"

#include <Eigen/Core>
#include <cmath>

namespace fcas::sampling {
namespace {

constexpr double unbounded = std::numeric_limits<double>::infinity();

} // namespace

std::shared_ptr<const std::vector<Quadrature>> WeightStore::weightsFor(const std::vector<Rule>& rules,
                                                                       Polls polls, TimeSpan window)
{
    const auto nanoseconds = [](double seconds) { return std::llround(1e9 * seconds); };
    const Key key{rules,
                  {nanoseconds(polls.intervalS),
                   nanoseconds(window.fromS - polls.timeS(polls.lastUntil(window.fromS))),
                   nanoseconds(window.lengthS())}};
    if (const std::scoped_lock lock(m_guard); m_kept.contains(key))
        return m_kept.at(key);
    // Working from the key gives the same weights whichever thread comes first.
    const auto seconds = [&](std::size_t part) { return static_cast<double>(key.second.at(part)) / 1e9; };
    const auto made = std::make_shared<std::vector<Quadrature>>();
    for (const Rule rule : rules)
        made->push_back(quadrature(rule, {0, seconds(0)}, {seconds(1), seconds(1) + seconds(2)}));
    constexpr std::size_t mostWeights = 4'000'000;
    if (const std::scoped_lock lock(m_guard); m_weights < mostWeights && m_kept.emplace(key, made).second)
        m_weights += made->size() * made->front().weightsS.size();
    return made;
}

Credit::Credit(const Profile& profile, verify::Service service, double recoveryHz, WeightStore& store)
    : m_profile(profile), m_store(store), m_service(std::move(service)),
      m_recoveryS(
          findRecoveryS(profile.recording().frequency(), profile.recording().band, profile.event(), recoveryHz)
              .value_or(unbounded))
{
    const double mw =
        creditsMw({Rule::Boole}, profile.polls(profile.recording().powerStepS, 0), profile.event().startS)
            .front();
    if (mw > 1e-9)
        m_referenceMw = mw;
}

std::vector<double> Credit::errors(const std::vector<Rule>& rules, Polls polls, double startS) const
{
    std::vector<double> found = creditsMw(rules, polls, startS);
    for (double& mw : found)
        mw = mw / m_referenceMw.value_or(missing) - 1;
    return found;
}

std::vector<double> Credit::creditsMw(const std::vector<Rule>& rules, Polls polls, double startS) const
{
    const double sign = signOf(m_profile.event().direction);
    std::vector<double> credits(rules.size(), unbounded);
    double peakMw = -unbounded;
    for (const auto& [span, factor] : m_service.windows) {
        const TimeSpan window{startS + span.fromS, std::min(startS + span.toS, m_recoveryS)};
        if (window.lengthS() < 2 * m_profile.recording().powerStepS)
            continue;
        const auto weights = m_store.weightsFor(rules, polls, window);
        const std::vector<double> readings = m_profile.readingsMw(polls, window);
        for (const double mw : readings)
            peakMw = std::max(peakMw, sign * mw);
        for (std::size_t rule = 0; rule < rules.size(); ++rule) {
            const Quadrature& own = weights->at(rule);
            const auto used = std::span(readings).subspan(static_cast<std::size_t>(own.firstPoll));
            // Rounding to the key can ask for one more poll, with a weight of next to nothing.
            const auto count = std::min(std::ssize(used), std::ssize(own.weightsS));
            const double energyMws =
                Eigen::VectorXd::Map(used.data(), count).dot(Eigen::VectorXd::Map(own.weightsS.data(), count));
            const double worthMw = sign * factor * energyMws / window.lengthS();
            credits[rule] = std::isnan(worthMw) ? missing : std::min(credits[rule], worthMw);
        }
    }
    for (double& mw : credits)
        mw = !std::isfinite(mw) ? missing : m_service.capAtPeak ? std::min(mw, peakMw) : mw;
    return credits;
}

} // namespace fcas::sampling
