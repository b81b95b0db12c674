#include "core/studies/fleet/FleetOffers.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/SimulatedEvent.h"
#include "core/studies/fleet/TraceFigures.h"
#include "core/study/EventViews.h"

namespace fcas::fleet {
namespace {

QString workedOut(const QString& key, const Site& site)
{
    return key == "delay"      ? format::duration(site.delayS())
           : key == "response" ? labelOf(site.response())
           : key == "rating"   ? format::power(site.ratingMw())
           : key == "deadband" ? format::hertz(site.droop().deadbandHz)
                               : QString();
}

/// A setting of the study applies as long as some group follows it.
std::vector<Offer> siteOffers(const FleetView& view)
{
    std::vector<Offer> all;
    for (const QString& key : GroupColumns::siteKeys()) {
        const auto follower = std::ranges::find_if(view.mix().groups, [&](const Group& group) {
            return !group.sets(key) && !idleKeysOf(group).contains(key);
        });
        const bool applies = follower != view.mix().groups.end();
        all.push_back({key, applies ? workedOut(key, follower->site) : QString(), {}, applies});
    }
    Offer& shown = all.emplace_back(Offer{"show-group", view.shownGroup().name, {}, view.hasGroups()});
    for (const Group& group : view.mix().groups) {
        if (view.hasGroups() && group.site.responds(view.method().rule))
            shown.choices.push_back({group.name, group.name});
    }
    return all;
}

} // namespace

QStringList idleKeysOf(const Group& group)
{
    const Response response = group.site.response();
    QStringList keys;
    if (response != Response::Droop)
        keys << "deadband" << "full-response" << "droop-from";
    if (response != Response::Switching)
        keys << "trigger" << "latch";
    if (response != Response::Droop && response != Response::Switching)
        keys << "raise-gain" << "lower-gain" << "lag" << "ramp-time";
    if (response != Response::Profile && !group.settings.profile.empty())
        keys << "profile";
    if (group.settings.loss == 0)
        keys << "lost-fill";
    return keys;
}

std::vector<Offer> offers(const FleetView& view)
{
    const Site& site = view.result.site;
    Offer methods{"show-method", view.method().label()};
    for (const Method& method : view.result.methods)
        methods.choices.push_back({method.key(), method.label()});
    const Offer intervals = intervalOffer("show-interval", view.mix().intervalsS, view.meter().intervalS);
    Offer sizes{"show-sites", format::count(view.sites())};
    for (const qint64 size : view.result.sizes)
        sizes.choices.push_back({QString::number(size), format::count(size)});
    const Crediting& crediting = view.result.crediting;
    Offer services{"service", crediting.isOn ? QString() : Tr::tr("none")};
    for (const Service& service : crediting.rules.services)
        services.choices.push_back({service.key, service.name});
    methods.applies = !view.settings.answerMethod();
    const std::optional<Aggregation>& aggregation = view.method().aggregation;
    std::vector<Offer> all{
        methods,
        {"answer-rule", labelOf(view.method().rule)},
        {"answer-window", labelOf(view.method().window())},
        {"answer-aggregation", aggregation ? labelOf(*aggregation) : QString(), {}, aggregation.has_value()},
        intervals,
        sizes,
        isSimulated(site.recording()) ? Offer{"event", {}, {}, false}
                                      : eventOffer(site.recording(), site.eventNumber()),
        {"start", format::seconds(site.window().fromS)},
        {"disturbance-time", format::seconds(site.event().startS)},
        {"show-phase", format::duration(shownPhaseS(view))},
        services,
        {"aggregation", {}, {}, std::ranges::count(view.settings.windows, Window::Universal) > 0},
        {"short-by", {}, {}, crediting.isOn},
        {"verdict-tolerance", {}, {}, crediting.isOn},
        {"intervals", {}, {}, view.mix().hasAny([](const Group& group) { return !group.intervalS; })}};
    std::ranges::copy(siteOffers(view), std::back_inserter(all));
    for (const char* key : {"inertia", "contingency", "load", "load-relief", "governor-gain",
                            "governor-deadband", "governor-lag"})
        all.push_back({key, {}, {}, isSimulated(site.recording())});
    return all;
}

} // namespace fcas::fleet
