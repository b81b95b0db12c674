#include "core/studies/fleet/mixed/Summation.h"

#include <set>

namespace fcas::fleet {
namespace {

void widen(Stamps& needed, Tap tap)
{
    needed = {std::min(needed.first, tap.stamp), std::max(needed.last, tap.stamp + (tap.blend > 0 ? 1 : 0))};
}

/// A sum over the common stamps, as one over a group's own.
Quadrature overOwnStamps(const Quadrature& sum, double factor, Polls common, Polls own)
{
    Quadrature made{tapAt(own, common.timeS(sum.firstPoll)).stamp, {}};
    const auto add = [&](int stamp, double weight) {
        const auto index = static_cast<std::size_t>(stamp - made.firstPoll);
        made.weightsS.resize(std::max(made.weightsS.size(), index + 1));
        made.weightsS[index] += factor * weight;
    };
    for (int poll = sum.firstPoll; const double weight : sum.weightsS) {
        const Tap tap = tapAt(own, common.timeS(poll++));
        add(tap.stamp, (1 - tap.blend) * weight);
        if (tap.blend > 0)
            add(tap.stamp + 1, tap.blend * weight);
    }
    return made;
}

/// The sum is straight between the groups' stamps, so it can peak only beside one of those or at an end.
PeakPoints peakPoints(Stamps range, Polls common, const std::vector<Polls>& groups)
{
    std::set<int> points{range.first, range.last};
    for (const Polls& own : groups) {
        for (int stamp = own.firstFrom(common.timeS(range.first));
             stamp <= own.lastUntil(common.timeS(range.last)); ++stamp)
            points.insert({std::max(range.first, common.lastUntil(own.timeS(stamp))),
                           std::min(range.last, common.firstFrom(own.timeS(stamp)))});
    }
    PeakPoints made;
    for (const int point : points) {
        std::ranges::transform(groups, std::back_inserter(made.emplace_back()),
                               [&](const Polls& own) { return tapAt(own, common.timeS(point)); });
    }
    return made;
}

} // namespace

Tap tapAt(Polls stamps, double timeS)
{
    const int stamp = stamps.lastUntil(timeS);
    const double pastS = timeS - stamps.timeS(stamp);
    return {stamp, pastS > timeToleranceS ? pastS / stamps.intervalS : 0};
}

CreditReference energyYardstick(const Site& site, double intervalS, Rule rule)
{
    const Polls polls{site.window().fromS, intervalS};
    CreditReference made;
    made.sums = {quadrature(rule, polls, site.window())};
    made.referencePeakMw = std::abs(site.referencePeakMw());
    made.needed = {made.sums.front().firstPoll, made.sums.front().lastPoll()};
    made.stamps = polls.firstFrom(site.window().toS) + 1;
    return made;
}

Summation Summation::of(const Mix& mix, Rule rule, double studiedS, const Crediting& crediting)
{
    const Site& first = mix.groups.front().site;
    std::vector<Polls> own;
    for (const Group& group : mix.groups)
        own.push_back({first.window().fromS, group.intervalS.value_or(studiedS)});
    const bool isOneInterval =
        std::ranges::count(own, own.front().intervalS, &Polls::intervalS) == std::ssize(own);
    const Polls common = isOneInterval ? own.front() : Polls{first.window().fromS, gridStepS};
    const std::vector<ServiceWindow> windows =
        crediting.isOn ? crediting.windowsIn(first, common.intervalS) : std::vector<ServiceWindow>();
    const TimeSpan whole = windows.empty() ? first.window() : Service{.windows = windows}.span();
    const bool isCapped = crediting.isOn && crediting.service.capAtPeak;

    Summation made{common,
                   {},
                   peakPoints({1, common.lastUntil(first.window().toS)}, common, own),
                   isCapped
                       ? peakPoints({common.lastUntil(whole.fromS), common.firstFrom(whole.toS)}, common, own)
                       : PeakPoints(),
                   {mix, rule, windows, isCapped}};
    const double endS = common.timeS(common.firstFrom(std::max(whole.toS, first.window().toS)));
    for (std::size_t group = 0; group < own.size(); ++group) {
        CreditReference& yardstick =
            made.yardsticks.emplace_back(energyYardstick(mix.groups[group].site, own[group].intervalS, rule));
        yardstick.stamps = own[group].firstFrom(endS) + 1;
        for (const auto& [span, factor] : windows) {
            const Quadrature& sum = yardstick.sums.emplace_back(
                overOwnStamps(quadrature(rule, common, span), factor / span.lengthS(), common, own[group]));
            widen(yardstick.needed, {sum.firstPoll});
            widen(yardstick.needed, {sum.lastPoll()});
        }
        for (const PeakPoints* points : {&made.power, &made.cap}) {
            for (const std::vector<Tap>& taps : *points)
                widen(yardstick.needed, taps[group]);
        }
    }
    return made;
}

Amounts Summation::amountsOf(const std::vector<std::vector<double>>& readingsMw) const
{
    const auto total = [&](const auto& ofGroup) {
        double sum = 0;
        for (std::size_t group = 0; group < readingsMw.size(); ++group)
            sum +=
                ofGroup(group, [&](int stamp) { return readingsMw[group][static_cast<std::size_t>(stamp)]; });
        return sum;
    };
    const auto sumOf = [&](std::size_t index) {
        return total([&](std::size_t group, const auto& reading) {
            return yardsticks[group].sums[index].apply(reading);
        });
    };
    const auto peakOf = [&](const PeakPoints& points) {
        double peakMw = -std::numeric_limits<double>::infinity();
        for (const std::vector<Tap>& taps : points)
            peakMw = std::max(
                peakMw, total([&](std::size_t group, const auto& reading) { return taps[group].of(reading); }));
        return peakMw;
    };
    CreditTally tally;
    tally.addPeak(peakOf(cap));
    for (std::size_t window = 1; window <= windows(); ++window)
        tally.addWindow(sumOf(window));
    return {sumOf(0), peakOf(power), tally.creditMw(!cap.empty())};
}

} // namespace fcas::fleet
