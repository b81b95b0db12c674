#include "core/studies/fleet/mixed/MixedReference.h"

#include "core/studies/fleet/PeakSearch.h"

#include <numeric>

namespace fcas::fleet {
namespace {

double totalOver(const std::vector<double>& ofOneSite, std::span<const double> sites)
{
    return std::inner_product(ofOneSite.begin(), ofOneSite.end(), sites.begin(), 0.0);
}

} // namespace

Errors Amounts::errorsAgainst(const Amounts& reference) const
{
    const bool isDue = reference.energyMws > negligibleMw && reference.peakMw > negligibleMw;
    const double creditDueMw =
        isDue && reference.creditMw > 1e-6 * reference.peakMw ? reference.creditMw : missing;
    return {isDue ? energyMws / reference.energyMws - 1 : missing,
            isDue ? peakMw / reference.peakMw - 1 : missing, creditMw / creditDueMw - 1,
            shortCreditMw / creditDueMw - 1};
}

MixedReference::MixedReference(const Mix& mix, Rule rule, const std::vector<ServiceWindow>& windows,
                               bool isCapped)
{
    const Site& first = mix.groups.front().site;
    const Polls grid{first.window().fromS, gridStepS};
    const auto rowOf = [&](const auto& valueOf) {
        std::vector<double> row;
        std::ranges::transform(mix.groups, std::back_inserter(row), valueOf, &Group::site);
        return row;
    };
    const auto peaksWithin = [&](Stamps range, TimeSpan purpose) {
        Rows rows;
        for (int poll = range.first; poll <= range.last; ++poll)
            rows.push_back(rowOf([&](const Site& site) { return serviceReferenceMw(site, poll, purpose); }));
        return possiblePeaks(std::move(rows));
    };
    m_energiesMws = rowOf([&](const Site& site) { return site.signedEnergyMws(rule); });
    m_peaksMw = peaksWithin({1, grid.lastUntil(first.window().toS)}, first.window());
    const TimeSpan whole = windows.empty() ? TimeSpan() : Service{.windows = windows}.span();
    for (const ServiceWindow& window : windows) {
        const Quadrature sum = quadrature(rule, grid, window.span);
        m_windowsMw.push_back(rowOf([&](const Site& site) {
            return window.factor / window.span.lengthS() *
                   sum.apply([&](int poll) { return serviceReferenceMw(site, poll, whole); });
        }));
    }
    if (isCapped && !windows.empty())
        m_capsMw = peaksWithin({grid.lastUntil(whole.fromS), grid.firstFrom(whole.toS)}, whole);

    const Errors ofNothing = Amounts().errorsAgainst(of(mix.shares()));
    // One of the groups then has no response either, and explains why.
    for (const Group& group : std::isnan(ofNothing.energy) ? std::span(mix.groups) : std::span<const Group>())
        std::ignore = group.site.referenceEnergyMws(rule);
    if (!windows.empty() && std::isnan(ofNothing.credit))
        throw noCreditError(first.recording());
}

Amounts MixedReference::of(std::span<const double> sites) const
{
    Amounts due{totalOver(m_energiesMws, sites), -std::numeric_limits<double>::infinity()};
    for (const std::vector<double>& row : m_peaksMw)
        due.peakMw = std::max(due.peakMw, totalOver(row, sites));
    CreditTally tally;
    for (const std::vector<double>& row : m_windowsMw)
        tally.addWindow(totalOver(row, sites));
    for (const std::vector<double>& row : m_capsMw)
        tally.addPeak(totalOver(row, sites));
    due.creditMw = tally.creditMw(!m_capsMw.empty());
    return due;
}

} // namespace fcas::fleet
