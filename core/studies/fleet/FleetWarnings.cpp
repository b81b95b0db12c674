#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetFindings.h"
#include "core/studies/fleet/FleetOffers.h"
#include "core/study/EventViews.h"
#include "core/study/Study.h"

namespace fcas::fleet {
namespace {

bool reversesInWindow(const Site& site)
{
    const Polls grid{site.window().fromS, gridStepS};
    double helpful = 0;
    double contrary = 0;
    for (int poll = 0; poll <= grid.lastUntil(site.window().toS); ++poll)
        (site.targetMw(grid.timeS(poll)) > 0 ? helpful : contrary) += std::abs(site.targetMw(grid.timeS(poll)));
    return contrary > 0.1 * helpful;
}

void warnOfSampling(const FleetView& view, std::vector<Message>& found)
{
    const FleetResult& result = view.result;
    QStringList tooFine;
    QStringList unseen;
    QStringList tooSparse;
    const auto relative = static_cast<std::size_t>(
        std::ranges::find(result.methods, Window::Relative, &Method::window) - result.methods.begin());
    for (std::size_t interval = 0; interval < result.meters.size(); ++interval) {
        const Polls stamps{result.site.window().fromS, result.meters[interval].intervalS};
        const QString name = format::duration(stamps.intervalS);
        if (view.isTooFine(interval))
            tooFine << name;
        if (const double share =
                relative < result.methods.size() ? result.table({relative, interval, 0}).unseenShare : 0;
            share > 0)
            unseen << Tr::tr("%1 at %2").arg(format::percent(share, 0), name);
        if (result.crediting.isOn && result.scheme({0, interval, 0}).stepS == stamps.intervalS &&
            std::ranges::count(result.crediting.placedIn(result.site, stamps.intervalS),
                               CreditWindow::State::Sparse, &CreditWindow::state) > 0)
            tooSparse << name;
    }
    if (!tooFine.isEmpty())
        found.push_back({"† " + Tr::tr("The recording has a sample only every %1. It hides any faster swings, "
                                       "so it may understate the error, above all at %2.")
                                    .arg(format::duration(view.recordedStepS()), format::list(tooFine))});
    if (!unseen.isEmpty())
        found.push_back(
            {Tr::tr("Under a relative window some sites never see the event and are credited with nothing: %1.")
                 .arg(format::list(unseen))});
    if (!tooSparse.isEmpty())
        found.push_back({Tr::tr("At %1 a window of the service holds fewer than three readings, so "
                                "verification would not assess it at all.")
                             .arg(format::list(tooSparse)),
                         "service"});
}

std::vector<Message> contradictionsIn(const Group& group, const FleetView& view)
{
    const FleetSettings& settings = group.settings;
    std::vector<Message> found;
    for (const Shared what : settings.shared) {
        if (!group.conditions().shares(what))
            found.push_back(
                {Tr::tr("“%1” is shared, but that has no effect while its error or variation is zero.")
                     .arg(labelOf(what)),
                 "shared"});
    }
    if (settings.clockErrorS > 0 &&
        std::ranges::count(view.result.methods, Window::Universal, &Method::window) == 0)
        found.push_back(
            {Tr::tr("Clock error cancels under a relative window, so it has no effect."), "clock-error"});
    if (settings.delaySpreadS > group.site.delayS() + timeToleranceS)
        found.push_back(
            {Tr::tr("The delay variation of %1 is more than the delay of %2. No site's delay is below zero, so "
                    "the mean delay is longer than was set.")
                 .arg(format::duration(settings.delaySpreadS), format::duration(group.site.delayS())),
             "delay-spread"});
    if (settings.loadDriftMw > 10 * group.site.ratingMw())
        found.push_back({Tr::tr("A load drift of %1 dwarfs a site of %2. Was another unit meant?")
                             .arg(format::power(settings.loadDriftMw), format::power(group.site.ratingMw())),
                         "load-drift"});
    if ((settings.outageChance > 0) != (settings.outageShare > 0))
        found.push_back({Tr::tr("There are no outages until both their chance and the share of sites that they "
                                "silence are set."),
                         settings.outageChance > 0 ? "outage-share" : "outage-chance"});
    QStringList idle = idleKeysOf(group);
    idle.removeIf([&](const QString& key) { return !group.sets(key); });
    if (!idle.isEmpty())
        found.push_back(
            {Tr::tr("With its other settings, these have no effect: %1.").arg(format::list(idle)), "fleet"});
    return found;
}

/// What holds for every group is said once, and anything else with the name of its group.
void warnOfGroups(const FleetView& view, std::vector<Message>& found)
{
    std::vector<std::pair<Message, QStringList>> all;
    for (const Group& group : view.mix().groups) {
        std::vector<Message> own = group.site.warnings();
        std::ranges::copy(contradictionsIn(group, view), std::back_inserter(own));
        for (const Message& warning : own) {
            const auto known = std::ranges::find(all, warning, &std::pair<Message, QStringList>::first);
            (known != all.end() ? *known : all.emplace_back(warning, QStringList())).second << group.name;
        }
    }
    for (const auto& [warning, names] : all)
        found.push_back(names.size() == std::ssize(view.mix().groups)
                            ? warning
                            : warning.saying(Tr::tr("%1: %2").arg(format::list(names, 3), warning.text)));
}

void warnOfMix(const FleetView& view, std::vector<Message>& found)
{
    const Mix& mix = view.mix();
    QStringList idle;
    QStringList tooFine;
    for (const Group& group : mix.groups) {
        if (!group.site.responds(view.method().rule))
            idle << group.name;
        if (group.intervalS.value_or(view.recordedStepS()) < 0.999 * view.recordedStepS())
            tooFine << group.name;
    }
    if (!idle.isEmpty())
        found.push_back(
            {Tr::tr("These groups give no response to this event, so it does not test their meters: %1.")
                 .arg(format::list(idle, 4))});
    if (!tooFine.isEmpty() && view.hasGroups())
        found.push_back(
            {Tr::tr("The recording has a sample only every %1, so it may understate the error of these "
                    "groups, which are metered faster: %2.")
                 .arg(format::duration(view.recordedStepS()), format::list(tooFine, 4))});
    if (!mix.hasAny([](const Group& group) { return !group.intervalS; }))
        found.push_back(
            {Tr::tr("Every group has a fixed sampling interval, so there are no intervals to compare. The "
                    "result is listed under the longest, %1.")
                 .arg(format::duration(mix.intervalsS.front())),
             "fleet"});
}

void warnOfTrialsLeftOut(const FleetView& view, std::vector<Message>& found)
{
    QStringList counts;
    for (CellIndex cell{view.chosen.method, view.chosen.interval, 0}; cell.size < view.result.sizes.size();
         ++cell.size) {
        if (const qint64 trials = view.result.trialsWithoutResponse(cell); trials > 0)
            counts << Tr::tr("%1 at %2").arg(format::count(trials), sitesText(view.result.sizes[cell.size]));
    }
    if (!counts.isEmpty())
        found.push_back(
            {Tr::tr("In some of the %1 trials no site responded, so they have no error and were left out: %2.")
                 .arg(format::count(view.settings.trials), format::list(counts, 4))});
}

void warnOfContradictions(const FleetView& view, std::vector<Message>& found)
{
    const FleetSettings& settings = view.settings;
    if (view.result.crediting.isOn && settings.shortBy <= settings.verdictTolerance)
        found.push_back({Tr::tr("A fleet that is %1 short is within what a verdict allows, so perfect meters "
                                "would pass it too.")
                             .arg(format::roundPercent(settings.shortBy)),
                         "short-by"});
}

void warnOfCellNotRun(const FleetView& view, std::vector<Message>& found)
{
    const FleetSettings& settings = view.settings;
    const auto warn = [&](const QString& key, const QString& shown) {
        found.push_back(
            {Tr::tr("The selected case is not among those that were run, so %1 is shown.").arg(shown), key});
    };
    if (!settings.answerMethod() && !settings.shownMethod.isEmpty() &&
        settings.shownMethod != view.method().key())
        warn("show-method", format::inSentence(view.method().label()));
    if (std::abs(settings.shownIntervalS.value_or(view.meter().intervalS) - view.meter().intervalS) >
        timeToleranceS)
        warn("show-interval", format::duration(view.meter().intervalS));
    if (settings.shownSites.value_or(view.sites()) != view.sites())
        warn("show-sites", sitesText(view.sites()));
    if (view.hasGroups() && !settings.shownGroup.isEmpty() && settings.shownGroup != view.shownGroup().name)
        warn("show-group", format::quoted(view.shownGroup().name));
}

} // namespace

std::vector<Message> underminingWarnings(const FleetView& view)
{
    const FleetSettings& settings = view.settings;
    std::vector<Message> found;
    warnOfSampling(view, found);
    warnOfMix(view, found);
    if (view.mix().hasAny([](const Group& group) { return reversesInWindow(group.site); }))
        found.push_back({Tr::tr("The response changes direction within the window. Raise and lower partly "
                                "cancel, so the percentages look larger."),
                         "length"});
    if (!view.result.crediting.isOn &&
        (settings.measure == Measure::Credit || settings.judged == std::vector{Measure::Credit}))
        found.push_back(
            {Tr::tr("Credit error needs a service. Until one is chosen, the other errors stand in for it."),
             "service"});
    if (const double worst = std::max(1 - settings.share, 0.01);
        static_cast<double>(settings.trials) * worst < 4.999)
        found.push_back(
            {Tr::tr("So few trials say little about the worst %1 of fleets.").arg(format::roundPercent(worst)),
             "trials"});
    return found;
}

std::vector<Message> warnings(const FleetView& view)
{
    const Site& site = view.result.site;
    const bool usesPower =
        view.mix().hasAny([](const Group& group) { return group.site.response() == Response::Recorded; });
    std::vector<Message> found =
        recordingWarnings(site.recording(), usesPower ? Uses::FrequencyAndPower : Uses::Frequency);
    if (!view.settings.startS && !view.settings.disturbanceS)
        warnOfDeeperEvent(site.recording(), view.settings.event, found);
    std::ranges::copy(underminingWarnings(view), std::back_inserter(found));
    warnOfGroups(view, found);
    warnOfTrialsLeftOut(view, found);
    warnOfContradictions(view, found);
    warnOfCellNotRun(view, found);
    return found;
}

} // namespace fcas::fleet
