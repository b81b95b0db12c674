#include "core/studies/verify/sites/SiteFlaws.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Distribution.h"
#include "core/studies/verify/Baselines.h"
#include "core/studies/verify/Windows.h"
#include "core/studies/verify/sites/Likeness.h"

#include <cmath>

namespace fcas::verify {
namespace {

struct Examined {
    Likeness likeness;
    /// For each service: as recorded, and with its faults put right.
    std::vector<double> deliveredMw;
    std::vector<double> mendedMw;
    double silentS = 0;
    /// Its own step, if that is well above the fleet's.
    std::optional<double> slowStepS = {};
    /// Its largest reading, whether or not that is a response.
    double reachMw = 0;
};

/// Measures single sites as the fleet was measured.
class Examiner {
public:
    Examiner(const Aggregate& aggregate, const Assessment& fleet, Rule rule)
        : m_aggregate(aggregate), m_fleet(fleet), m_rule(rule), m_shape(fleet),
          m_watched{fleet.disturbanceS, fleet.disturbanceS}
    {
        for (const ServiceResult& each : fleet.services) {
            const ServiceResult unscaled = layWindows(fleet, each.service, fleet.basic, rule);
            m_watched.toS = std::max(m_watched.toS, assessedSpan(unscaled).toS);
            std::optional<Quadrature>& weights = m_weights.emplace_back();
            const WindowResult* least = leastWindow(unscaled);
            if (least == nullptr || !unscaled.deliveredMw)
                continue;
            if (!unscaled.binding) {
                weights = atPeak(assessedSpan(unscaled));
                continue;
            }
            const double factor = least->window.factor;
            weights = quadrature(rule, aggregate.stamps.polls, least->assessed);
            for (double& weight : weights->weightsS)
                weight *= signOf(fleet.direction) * factor / least->assessed.lengthS();
        }
    }

    Examined examine(const SiteLog& site, double restingMw) const
    {
        std::vector<double> responseMw = responseOf(site, restingMw, 0);
        Examined found{m_shape.compare(responseMw), sharesOf(responseMw), {}, silenceOf(site)};
        if (site.stepS > 1.4 * m_aggregate.stamps.polls.intervalS)
            found.slowStepS = site.stepS;
        for (const double mw : responseMw)
            found.reachMw = std::fmax(found.reachMw, std::abs(restingMw + mw));
        // A slow logger looks late by up to its step.
        if (std::abs(found.likeness.shiftS) <= site.stepS)
            found.likeness.shiftS = 0;
        if (const double shiftS = found.likeness.shiftS; shiftS != 0 && !found.likeness.capMw)
            responseMw = responseOf(
                site, restingPowerMw(m_fleet, site.powerMw.shifted(-shiftS)).value_or(restingMw), -shiftS);
        for (std::size_t stamp = 0; stamp < responseMw.size(); ++stamp) {
            if (std::isnan(responseMw[stamp]) || found.likeness.stopS || found.likeness.capMw)
                responseMw[stamp] = found.likeness.size * m_shape.trace().values()[stamp];
        }
        found.mendedMw = sharesOf(responseMw);
        return found;
    }

private:
    /// Where the cap at the peak binds, a site's part is its response at that stamp.
    Quadrature atPeak(TimeSpan span) const
    {
        const double sign = signOf(m_fleet.direction);
        const IndexRange range = m_fleet.basic.around(span);
        std::size_t peak = range.first;
        for (std::size_t stamp = range.first; stamp < range.last; ++stamp)
            peak = sign * m_fleet.basic.values()[stamp] > sign * m_fleet.basic.values()[peak] ? stamp : peak;
        return {m_aggregate.stamps.firstPoll + static_cast<int>(peak), {sign}};
    }

    /// Less its own baseline, and `missing` where it has no reading.
    std::vector<double> responseOf(const SiteLog& site, double restingMw, double correctionS) const
    {
        std::vector<double> readings = m_aggregate.stamps.readingsOf(site, correctionS);
        std::vector<double> filled = readings;
        std::ranges::replace_if(filled, [](double mw) { return std::isnan(mw); }, restingMw);
        const Trace response =
            lessBaseline(m_fleet, m_aggregate.recording->power().withValues(std::move(filled)), m_rule);
        for (std::size_t stamp = 0; stamp < readings.size(); ++stamp)
            readings[stamp] = std::isnan(readings[stamp]) ? missing : response.values()[stamp];
        return readings;
    }

    std::vector<double> sharesOf(const std::vector<double>& responseMw) const
    {
        std::vector<double> shares;
        shares.reserve(m_weights.size());
        for (const std::optional<Quadrature>& weights : m_weights) {
            shares.push_back(!weights ? missing : weights->apply([&](int poll) {
                const double mw = responseMw.at(static_cast<std::size_t>(poll - m_aggregate.stamps.firstPoll));
                return std::isnan(mw) ? 0 : mw;
            }));
        }
        return shares;
    }

    /// The time without readings, in the baseline period and the windows.
    double silenceOf(const SiteLog& site) const
    {
        const double lateS = m_watched.toS - site.powerMw.span().toS;
        double silentS = lateS > 1.5 * site.stepS ? lateS : 0;
        for (const TimeSpan period : {m_fleet.baselineSpan, m_watched}) {
            for (const TimeSpan gap : site.powerMw.gaps(period))
                silentS += std::max(0.0, std::min({gap.toS, period.toS, site.powerMw.span().toS}) -
                                             std::max(gap.fromS, period.fromS));
        }
        return silentS;
    }

    const Aggregate& m_aggregate;
    const Assessment& m_fleet;
    Rule m_rule;
    FleetShape m_shape;
    TimeSpan m_watched;
    /// For each service that can be assessed, what turns a response into its share.
    std::vector<std::optional<Quadrature>> m_weights;
};

/// What the sites are measured against. The middling ones are among those that clearly respond.
struct Usual {
    double size = 0;
    double middlingSize = missing;
    double middlingReachMw = missing;
};

void nameFlaws(SiteResult& site, const Examined& found, const Usual& usual, const Recording& recording)
{
    const auto [correlation, shiftS, size, stopS, capMw, isShiftOrCap] = found.likeness;
    QStringList remarks;
    constexpr double unitSlip = 300;
    // A log in the wrong unit swamps the sum with its household's load, even if the site does not respond.
    const bool follows = std::abs(correlation) > 0.6;
    if (const double times =
            follows ? std::abs(size) / usual.middlingSize : found.reachMw / usual.middlingReachMw;
        times > (follows ? unitSlip : unitSlip / 3)) {
        site.flaws.push_back(SiteFlaw::OutOfScale);
        remarks << Tr::tr("It is about %1 times the usual site, so check its unit.")
                       .arg(format::significant(times, 2));
    }
    // A small site that follows the fleet closely is only small, and a large one may be lost in its household's
    // load.
    if (std::abs(correlation) < 0.3 || (std::abs(correlation) < 0.85 && std::abs(size) < 0.2 * usual.size) ||
        (correlation < 0 && correlation > -0.6)) {
        site.flaws.push_back(SiteFlaw::NoResponse);
        remarks << Tr::tr("The log cannot tell whether it was empty, switched off or hidden by other load.");
    } else if (correlation < 0) {
        site.flaws.push_back(SiteFlaw::WrongSign);
    }
    if (stopS) {
        site.flaws.push_back(SiteFlaw::Stopped);
        remarks << Tr::tr("It responded until %1 and then stopped, as a battery does when it is empty or full.")
                       .arg(recording.timeText(std::round(*stopS)));
    } else if (isShiftOrCap) {
        site.flaws.push_back(SiteFlaw::ShiftedOrCapped);
        remarks << Tr::tr("The log cannot tell a cap on its power from a shifted clock.");
    } else if (capMw) {
        site.flaws.push_back(SiteFlaw::Capped);
        remarks << Tr::tr("Its response stopped rising at about %1, while the fleet's went on.")
                       .arg(format::power(format::significant(*capMw, 2).toDouble()));
    } else if (shiftS != 0) {
        site.flaws.push_back(SiteFlaw::ShiftedClock);
        site.shiftS = shiftS;
        remarks << (shiftS > 0 ? Tr::tr("It is %1 later than the fleet.")
                               : Tr::tr("It is %1 earlier than the fleet."))
                       .arg(format::duration(std::round(10 * std::abs(shiftS)) / 10));
    }
    if (found.silentS > 0) {
        site.flaws.push_back(SiteFlaw::Gaps);
        remarks << Tr::tr("It has no readings for %1.")
                       .arg(format::duration(std::round(100 * found.silentS) / 100));
    }
    if (found.slowStepS) {
        site.flaws.push_back(SiteFlaw::SlowLog);
        remarks << Tr::tr("It logs only every %1.").arg(format::duration(*found.slowStepS));
    }
    site.remark = remarks.join(' ');
}

/// A site that gave nothing is costed as the median sound one.
void addShares(std::vector<SiteResult>& sites, const std::vector<std::optional<Examined>>& found,
               std::size_t service, bool isAssessed)
{
    std::vector<double> soundMw;
    for (std::size_t index = 0; index < sites.size() && isAssessed; ++index) {
        if (const std::optional<Examined>& own = found[index]; own && sites[index].flaws.empty())
            soundMw.push_back(own->deliveredMw[service]);
    }
    const double usualMw = soundMw.empty() ? missing : Distribution(soundMw).quantile(0.5);
    for (std::size_t index = 0; index < sites.size(); ++index) {
        SiteResult& site = sites[index];
        const std::optional<Examined>& own = found[index];
        const double deliveredMw = own ? own->deliveredMw[service] : 0;
        double mendedMw = deliveredMw;
        if (!own || std::ranges::count(site.flaws, SiteFlaw::NoResponse) +
                            std::ranges::count(site.flaws, SiteFlaw::OutOfScale) >
                        0)
            mendedMw = usualMw;
        else if (!site.flaws.empty())
            mendedMw = (site.flaws.front() == SiteFlaw::WrongSign ? -1 : 1) * own->mendedMw[service];
        site.shares.push_back(isAssessed ? SiteShare{deliveredMw, mendedMw - deliveredMw} : SiteShare());
    }
}

} // namespace

Names<SiteFlaw> namesOf(SiteFlaw)
{
    return {{SiteFlaw::Unusable, "unusable", Tr::tr("No usable readings")},
            {SiteFlaw::OutOfScale, "out_of_scale", Tr::tr("Out of scale")},
            {SiteFlaw::WrongSign, "wrong_sign", Tr::tr("Wrong sign")},
            {SiteFlaw::NoResponse, "no_response", Tr::tr("No response")},
            {SiteFlaw::Stopped, "stopped", Tr::tr("Stopped early")},
            {SiteFlaw::Capped, "capped", Tr::tr("Capped")},
            {SiteFlaw::ShiftedOrCapped, "shifted_or_capped", Tr::tr("Capped or clock shifted")},
            {SiteFlaw::ShiftedClock, "shifted_clock", Tr::tr("Clock looks shifted")},
            {SiteFlaw::Gaps, "gaps", Tr::tr("Gaps")},
            {SiteFlaw::SlowLog, "slow_log", Tr::tr("Slow log")}};
}

std::vector<SiteResult> examineSites(const Aggregate& aggregate, const Assessment& fleet, Rule rule,
                                     const Job& job)
{
    const std::vector<SiteLog>& logs = aggregate.logs->sites;
    const Examiner examiner(aggregate, fleet, rule);
    std::vector<std::optional<Examined>> found(logs.size());
    job.forEach(logs.size(), [&](std::size_t index) {
        if (const std::optional<double> restingMw = aggregate.restingMw[index])
            found[index] = examiner.examine(logs[index], *restingMw);
    });
    std::vector<double> sizes;
    std::vector<double> clearSizes;
    std::vector<double> clearReachesMw;
    for (const std::optional<Examined>& own : found) {
        if (own)
            sizes.push_back(std::abs(own->likeness.size));
        if (own && std::abs(own->likeness.correlation) > 0.6) {
            clearSizes.push_back(std::abs(own->likeness.size));
            clearReachesMw.push_back(own->reachMw);
        }
    }
    const auto middleOf = [](const std::vector<double>& values) {
        return values.size() < 3 ? missing : Distribution(values).quantile(0.5);
    };
    const Usual usual{Distribution(sizes).quantile(0.75), middleOf(clearSizes), middleOf(clearReachesMw)};

    std::vector<SiteResult> sites;
    for (std::size_t index = 0; index < logs.size(); ++index) {
        SiteResult& site = sites.emplace_back(SiteResult{logs[index].name});
        if (const std::optional<Examined>& own = found[index])
            nameFlaws(site, *own, usual, *fleet.recording);
        else
            site = {site.name, {SiteFlaw::Unusable}, whyUnusable(fleet, logs[index])};
    }
    for (std::size_t service = 0; service < fleet.services.size(); ++service)
        addShares(sites, found, service, fleet.services[service].deliveredMw.has_value());
    return sites;
}

std::vector<const SiteResult*> ranked(const std::vector<SiteResult>& sites, std::size_t service)
{
    std::vector<const SiteResult*> order(sites.size());
    std::ranges::transform(sites, order.begin(), [](const SiteResult& site) { return &site; });
    std::ranges::stable_sort(order, {}, [&](const SiteResult* site) {
        const double costMw = site->shares[service].costMw;
        return std::pair(site->flaws.empty(), std::isnan(costMw) ? 0 : -costMw);
    });
    return order;
}

std::vector<FlawGroup> groupByFlaw(const std::vector<SiteResult>& sites, std::size_t service)
{
    std::vector<FlawGroup> groups;
    for (const SiteFlaw flaw : allOf<SiteFlaw>())
        groups.push_back({flaw});
    for (const SiteResult* site : ranked(sites, service)) {
        if (site->flaws.empty())
            break;
        FlawGroup& group = *std::ranges::find(groups, site->flaws.front(), &FlawGroup::flaw);
        group.names << site->name;
        group.costMw += site->shares[service].costMw;
    }
    std::erase_if(groups, [](const FlawGroup& group) { return group.names.isEmpty(); });
    std::ranges::stable_sort(
        groups, {}, [](const FlawGroup& group) { return std::isnan(group.costMw) ? 0 : -group.costMw; });
    return groups;
}

} // namespace fcas::verify
