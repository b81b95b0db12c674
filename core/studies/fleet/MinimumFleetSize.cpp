#include "core/studies/fleet/MinimumFleetSize.h"

#include <ranges>

namespace fcas::fleet {
namespace {

constexpr double rounding = 1e-9;

double spreadFactor(qint64 sites)
{
    return sites == Probe::limitless ? 0 : 1 / std::sqrt(static_cast<double>(sites));
}

/// The magnitude that ranks so from the smallest, counting from 1.
double rankedMagnitude(std::span<const double> sorted, double rank)
{
    // The smallest magnitudes are neighbours, so this searches for where their run starts.
    const auto count = static_cast<std::size_t>(std::clamp(rank, 1.0, static_cast<double>(sorted.size())));
    const std::size_t first = *std::ranges::partition_point(
        std::views::iota(std::size_t{0}, sorted.size() - count + 1), [&](std::size_t start) {
            return start + count < sorted.size() && -sorted[start] > sorted[start + count];
        });
    return std::max(-sorted[first], sorted[first + count - 1]);
}

double discountOf(double overCredit)
{
    return overCredit > 0 ? overCredit / (1 + overCredit) : 0;
}

} // namespace

bool Standard::isMetBy(const Distribution& errors) const
{
    return errors.shareWithin(tolerance) >= share - rounding;
}

bool Standard::isTooCloseToCall(const Distribution& errors) const
{
    const Probe probe = Probe::of(1, errors, share);
    return probe.reachLow <= tolerance + rounding && probe.reachHigh > tolerance + rounding;
}

double discountFor(const Distribution& errors, double share)
{
    return discountOf(errors.quantile(share));
}

Probe Probe::of(qint64 sites, const Distribution& errors, double share)
{
    // The number of trials under a quantile is binomial, which bounds it by two order statistics.
    const auto trials = static_cast<double>(errors.size());
    const double rank = share * trials;
    const double margin = 1.96 * std::sqrt(rank * (1 - share));
    const double highRank = std::ceil(rank + margin + 0.5);
    const bool isCertain = errors.most() - errors.least() < rounding && (trials > 1 || sites == limitless);
    return {sites, rankedMagnitude(errors.sorted(), std::ceil(rank - rounding * trials)),
            rank - margin < 0.5 && !isCertain
                ? 0
                : rankedMagnitude(errors.sorted(), std::floor(rank - margin + 0.5)),
            highRank <= trials || isCertain ? rankedMagnitude(errors.sorted(), highRank)
                                            : std::numeric_limits<double>::infinity(),
            errors.quantile(share)};
}

SizeCurve::SizeCurve(std::vector<Probe> probes, Standard standard)
    : m_probes(std::move(probes)), m_standard(standard)
{
    std::ranges::sort(m_probes, {}, &Probe::sites);
}

std::optional<qint64> SizeCurve::crossing(double Probe::* reach) const
{
    const double tolerance = m_standard.tolerance + rounding;
    const auto failing = std::find_if(m_probes.rbegin(), m_probes.rend(),
                                      [&](const Probe& probe) { return probe.*reach > tolerance; });
    if (failing == m_probes.rbegin())
        return std::nullopt;
    const bool allPass = failing == m_probes.rend();
    const Probe& smaller = allPass ? m_probes.front() : *failing;
    const Probe& larger = allPass ? floor() : *std::prev(failing);
    if (allPass && smaller.*reach <= larger.*reach)
        return 1;
    const double factor = std::lerp(spreadFactor(larger.sites), spreadFactor(smaller.sites),
                                    (tolerance - larger.*reach) / (smaller.*reach - larger.*reach));
    const double sites = std::ceil(1 / (factor * factor) - rounding);
    constexpr double mostSites = 1e8;
    if (sites > mostSites)
        return std::nullopt;
    return std::max(static_cast<qint64>(sites), allPass ? 1 : smaller.sites + 1);
}

void SizeCurve::search(qint64 ceiling, const std::function<Distribution(qint64)>& simulate)
{
    const auto isProbed = [&](qint64 sites) { return std::ranges::count(m_probes, sites, &Probe::sites) > 0; };
    constexpr int mostProbes = 8;
    for (int made = 0; made < mostProbes; ++made) {
        const std::optional<qint64> estimate = crossing(&Probe::reach);
        const auto settlesIt = [&](const Probe& probe) {
            return probe.reachLow <= m_standard.tolerance && m_standard.tolerance <= probe.reachHigh &&
                   std::abs(probe.sites - *estimate) <= *estimate / 4;
        };
        if (!estimate || std::ranges::any_of(m_probes, settlesIt))
            return;
        const qint64 next = std::min(ceiling, isProbed(*estimate) ? *estimate - 1 : *estimate);
        if (next == 0 || isProbed(next))
            return;
        m_probes.insert(std::ranges::upper_bound(m_probes, next, {}, &Probe::sites),
                        Probe::of(next, simulate(next), m_standard.share));
    }
}

MinimumFleetSize SizeCurve::leastFleet() const
{
    const std::optional<qint64> sites = crossing(&Probe::reach);
    const auto rank = [](std::optional<qint64> size) { return size.value_or(Probe::limitless); };
    const qint64 largestProbed = m_probes[m_probes.size() - 2].sites;
    return {sites, std::ranges::min(crossing(&Probe::reachLow), sites, {}, rank),
            std::ranges::max(crossing(&Probe::reachHigh), sites, {}, rank),
            sites > largestProbed + largestProbed / 2};
}

double SizeCurve::discountAt(qint64 sites) const
{
    const auto above = std::ranges::upper_bound(m_probes, sites, {}, &Probe::sites);
    const Probe& smaller = above == m_probes.begin() ? *above : *std::prev(above);
    const Probe& larger = above == m_probes.begin() ? floor() : *above;
    return discountOf(std::lerp(smaller.overCredit, larger.overCredit,
                                (spreadFactor(smaller.sites) - spreadFactor(sites)) /
                                    (spreadFactor(smaller.sites) - spreadFactor(larger.sites))));
}

} // namespace fcas::fleet
