#include "core/studies/sampling/Credit.h"

#include <Eigen/Core>

#include <cmath>

namespace fcas::sampling {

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

Credit::Credit(const Profile& profile, Service service, double recoveryHz, WeightStore& store)
    : m_profile(profile), m_store(store), m_service(std::move(service)),
      m_recoveryS(
          findRecoveryS(profile.recording().frequency(), profile.recording().band, profile.event(), recoveryHz))
{
    const Polls fullRate = profile.polls(profile.recording().powerStepS, 0);
    const std::vector<CreditWindow> windows = windowsOf(fullRate, profile.event().startS);
    for (const CreditWindow& window : windows)
        m_reference.push_back(window.counts() ? std::optional(measure({Rule::Boole}, fullRate, window))
                                              : std::nullopt);
    const double mw = referenceOverMw(windows);
    if (mw > 1e-9 && std::ranges::count(windows, CreditWindow::State::Sparse, &CreditWindow::state) == 0)
        m_referenceMw = mw;
}

std::vector<double> Credit::errors(const std::vector<Rule>& rules, Polls polls, double startS) const
{
    std::vector<CreditTally> tallies(rules.size());
    for (const CreditWindow& window : windowsOf(polls, startS)) {
        if (!window.counts())
            continue;
        const Measured measured = measure(rules, polls, window);
        for (std::size_t rule = 0; rule < rules.size(); ++rule) {
            tallies[rule].addWindow(measured.worthsMw[rule]);
            tallies[rule].addPeak(measured.peakMw);
        }
    }
    // A remnant that this meter passes over is left out of its reference too, or it would count as error.
    const double referenceMw =
        m_referenceMw ? referenceOverMw(windowsOf(polls, m_profile.event().startS)) : missing;
    std::vector<double> found;
    for (const CreditTally& tally : tallies)
        found.push_back(tally.creditMw(m_service.capAtPeak) / referenceMw - 1);
    return found;
}

std::vector<CreditWindow> Credit::windowsOf(Polls polls, double startS) const
{
    return placeWindows(m_service, startS, m_recoveryS, polls);
}

double Credit::referenceOverMw(const std::vector<CreditWindow>& windows) const
{
    CreditTally tally;
    for (std::size_t index = 0; index < windows.size(); ++index) {
        if (const std::optional<Measured>& measured = m_reference[index]; measured && windows[index].counts()) {
            tally.addWindow(measured->worthsMw.front());
            tally.addPeak(measured->peakMw);
        }
    }
    return tally.creditMw(m_service.capAtPeak);
}

Credit::Measured Credit::measure(const std::vector<Rule>& rules, Polls polls, const CreditWindow& window) const
{
    const double sign = signOf(m_profile.event().direction);
    const std::vector<double> readings = m_profile.readingsMw(polls, window.span);
    Measured measured;
    for (const double mw : readings)
        measured.peakMw = std::max(measured.peakMw, sign * mw);
    const auto weights = m_store.weightsFor(rules, polls, window.span);
    for (const Quadrature& own : *weights) {
        const auto used = std::span(readings).subspan(static_cast<std::size_t>(own.firstPoll));
        // Rounding to the key can ask for one more poll, with a weight of next to nothing.
        const auto count = std::min(std::ssize(used), std::ssize(own.weightsS));
        const double energyMws =
            Eigen::VectorXd::Map(used.data(), count).dot(Eigen::VectorXd::Map(own.weightsS.data(), count));
        measured.worthsMw.push_back(sign * window.worthMw(energyMws));
    }
    return measured;
}

} // namespace fcas::sampling
