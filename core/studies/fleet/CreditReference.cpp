#include "core/studies/fleet/CreditReference.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::fleet {
namespace {

Quadrature scaledBy(Quadrature rule, double factor)
{
    for (double& weight : rule.weightsS)
        weight *= factor;
    return rule;
}

double creditOfReferenceMw(const Site& site, Rule rule, const std::vector<ServiceWindow>& windows,
                           bool isCapped)
{
    const Polls grid{site.window().fromS, gridStepS};
    const TimeSpan whole = Service{.windows = windows}.span();
    const auto referenceMw = [&](int poll) { return serviceReferenceMw(site, poll, whole); };
    CreditTally tally;
    for (int poll = grid.lastUntil(whole.fromS); poll <= grid.firstFrom(whole.toS); ++poll)
        tally.addPeak(referenceMw(poll));
    for (const auto& [span, factor] : windows)
        tally.addWindow(factor * quadrature(rule, grid, span).apply(referenceMw) / span.lengthS());
    return tally.creditMw(isCapped);
}

} // namespace

double serviceReferenceMw(const Site& site, int poll, TimeSpan whole)
{
    const double mw = site.targetMw(Polls{site.window().fromS, gridStepS}.timeS(poll) - site.referenceLagS());
    if (std::isnan(mw))
        site.explainMissing(whole, Tr::tr("the service"), "service");
    return mw;
}

InputError noCreditError(const Recording& recording)
{
    return recording.error(Tr::tr("one of the windows of the service holds no response in this event, so there "
                                  "is no credit to measure."),
                           "service");
}

Crediting Crediting::from(const FleetSettings& settings)
{
    const RuleSet rules = parseRuleSet(ruleSetText(settings.ruleSet), settings.ruleSet);
    return {rules, rules.service(settings.service), !settings.service.isEmpty()};
}

std::vector<CreditWindow> Crediting::placedIn(const Site& site, double intervalS) const
{
    const Recording& recording = site.recording();
    return placeWindows(service, std::max(site.window().fromS, site.event().startS),
                        findRecoveryS(recording.frequency(), recording.band, site.event(), rules.recoveryHz),
                        Polls{site.window().fromS, intervalS});
}

std::vector<ServiceWindow> Crediting::windowsIn(const Site& site, double intervalS) const
{
    std::vector<ServiceWindow> windows;
    for (const CreditWindow& window : placedIn(site, intervalS)) {
        if (window.counts())
            windows.push_back({window.span, window.stated.factor});
    }
    if (windows.empty())
        throw site.recording().error(
            Tr::tr("frequency had recovered before the windows of the service began, so "
                   "there is no credit to measure."),
            "service");
    return windows;
}

CreditReference::CreditReference(const Site& site, double intervalS, Rule rule, const Crediting& crediting)
    : referencePeakMw(site.referencePeakMw())
{
    const Polls polls{site.window().fromS, intervalS};
    sums.push_back(scaledBy(quadrature(rule, polls, site.window()), 1 / site.referenceEnergyMws(rule)));
    needed = power = {1, polls.lastUntil(site.window().toS)};
    stamps = polls.firstFrom(site.window().toS) + 1;
    if (crediting.isOn)
        addService(site, intervalS, rule, crediting);
    for (const Quadrature& sum : sums)
        needed = {std::min(needed.first, sum.firstPoll), std::max(needed.last, sum.lastPoll())};
}

void CreditReference::addService(const Site& site, double intervalS, Rule rule, const Crediting& crediting)
{
    const Polls polls{site.window().fromS, intervalS};
    const std::vector<ServiceWindow> windows = crediting.windowsIn(site, intervalS);
    referenceCreditMw = creditOfReferenceMw(site, rule, windows, crediting.service.capAtPeak);
    if (referenceCreditMw < 1e-6 * referencePeakMw)
        throw noCreditError(site.recording());
    for (const auto& [span, factor] : windows)
        sums.push_back(scaledBy(quadrature(rule, polls, span), factor / span.lengthS() / referenceCreditMw));
    const TimeSpan whole = Service{.windows = windows}.span();
    stamps = std::max(stamps, polls.firstFrom(whole.toS) + 1);
    if (crediting.service.capAtPeak) {
        cap = {polls.lastUntil(whole.fromS), polls.firstFrom(whole.toS)};
        needed = {std::min(needed.first, cap->first), std::max(needed.last, cap->last)};
    }
}

Errors CreditReference::errorsOf(std::span<const double> readingsMw) const
{
    const auto sum = [&](std::size_t index) {
        return sums[index].apply([&](int stamp) { return readingsMw[static_cast<std::size_t>(stamp)]; });
    };
    const auto peakMw = [&](Stamps range) {
        return *std::max_element(readingsMw.begin() + range.first, readingsMw.begin() + range.last + 1);
    };
    return {sum(0) - 1, peakMw(power) / referencePeakMw - 1, credits() ? credit(sum, peakMw) - 1 : 0};
}

} // namespace fcas::fleet
