#include "core/studies/fleet/FleetSettings.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"

namespace fcas::fleet {

Names<Aggregation> namesOf(Aggregation)
{
    return {{Aggregation::Truncated, "truncated", Tr::tr("Truncated")},
            {Aggregation::Rounded, "rounded", Tr::tr("Rounded")},
            {Aggregation::Interpolated, "interpolated", Tr::tr("Interpolated")}};
}

Names<Response> namesOf(Response)
{
    return {{Response::Droop, "droop", Tr::tr("Droop")},
            {Response::Switching, "switching", Tr::tr("Switching")},
            {Response::Recorded, "recorded", Tr::tr("Recorded")}};
}

Names<Reference> namesOf(Reference)
{
    return {{Reference::Target, "target", Tr::tr("Target, no delay")},
            {Reference::Delivered, "delivered", Tr::tr("Delivered")}};
}

Names<Measure> namesOf(Measure)
{
    return {{Measure::Energy, "energy", Tr::tr("Energy error")},
            {Measure::Power, "power", Tr::tr("Power error")}};
}

Names<Statistic> namesOf(Statistic)
{
    return {{Statistic::MeanAbsolute, "mean-abs", Tr::tr("Mean absolute")},
            {Statistic::Mean, "mean", Tr::tr("Mean")},
            {Statistic::StandardDeviation, "sd", Tr::tr("Standard deviation")},
            {Statistic::Worst, "worst", Tr::tr("Worst")}};
}

QString Method::key() const
{
    return keyOf(rule) + '-' + (aggregation ? keyOf(*aggregation) : keyOf(Window::Relative));
}

QString Method::label() const
{
    return Tr::tr("%1, %2").arg(labelOf(rule), aggregation ? format::inSentence(labelOf(*aggregation))
                                                           : Tr::tr("relative window"));
}

std::vector<Method> FleetSettings::methods() const
{
    std::vector<Method> all;
    for (const Rule rule : rules) {
        for (const Window window : windows) {
            if (window == Window::Relative) {
                all.push_back({rule, std::nullopt});
                continue;
            }
            for (const Aggregation aggregation : aggregations)
                all.push_back({rule, aggregation});
        }
    }
    return all;
}

namespace {

using List = SettingList<FleetSettings>;
constexpr Limits intervalLimits{0.001, 60, 0.02};
constexpr qint64 mostSites = 100'000'000;

void declareGrid(List& list)
{
    list.startGroup(Tr::tr("Monte Carlo"));
    list.add(&FleetSettings::intervalsS, codec::listOf(codec::duration(intervalLimits)),
             {"intervals", Tr::tr("Intervals"), Tr::tr("The sampling intervals of the meters.")});
    list.add(&FleetSettings::sites, codec::listOf(codec::whole(1, mostSites)),
             {"sites", Tr::tr("Sites"), Tr::tr("The fleet sizes.")});
    list.add(&FleetSettings::trials, codec::whole(1, 2'000'000'000, 500),
             {"trials", Tr::tr("Trials"), Tr::tr("How many fleets are drawn for each interval and size.")});
    list.add(&FleetSettings::seed, codec::whole(0, std::numeric_limits<qint64>::max()),
             {"seed", Tr::tr("Seed"), Tr::tr("One seed gives one result, whatever the number of threads."),
              Prominence::Folded});

    list.startGroup(Tr::tr("Methods"));
    list.add(&FleetSettings::rules, codec::listOf(codec::oneOf<Rule>()),
             {"rule", Tr::tr("Rules"), Tr::tr("The integration rules that turn readings into energy.")});
    list.add(&FleetSettings::windows, codec::listOf(codec::oneOf<Window>()),
             {"window", Tr::tr("Windows"),
              Tr::tr("A universal window starts at one instant for all sites; a relative one when each site "
                     "first sees the event.")});
    list.add(&FleetSettings::aggregations, codec::listOf(codec::oneOf<Aggregation>()),
             {"aggregation", Tr::tr("Aggregation"),
              Tr::tr("Under a universal window, a time stamp takes a site's last poll (truncated), its nearest "
                     "poll (rounded) or the line between two (interpolated).")});
    list.add(&FleetSettings::reference, codec::oneOf<Reference>(),
             {"reference", Tr::tr("Reference"),
              Tr::tr("Comparing with the delivered response keeps the delay in the reference, which leaves "
                     "only the error of metering."),
              Prominence::Folded});
}

void declareSites(List& list)
{
    list.startGroup(Tr::tr("Assessment window"));
    list.add(&FleetSettings::event, eventCodec(), eventSetting());
    SettingInfo disturbance = disturbanceSetting();
    disturbance.prominence = Prominence::Folded;
    list.add(&FleetSettings::disturbanceS, disturbanceCodec(), disturbance);
    list.add(&FleetSettings::startS, codec::optionalOf(codec::instant(), Tr::tr("the disturbance time")),
             {.key = "start",
              .label = Tr::tr("Start"),
              .help = Tr::tr("When the window starts, counted from the first sample."),
              .scope = Scope::Recording});
    list.add(&FleetSettings::lengthS, codec::duration({0.02, 1200, 1}),
             {.key = "length",
              .label = Tr::tr("Length"),
              .help = Tr::tr("How long the window lasts."),
              .scope = Scope::Carried});

    list.startGroup(Tr::tr("Each site"));
    list.add(
        &FleetSettings::delayS,
        codec::optionalOf(codec::duration({0, 60, 0.02}), Tr::tr("240 ms, or none for a recorded response")),
        {.key = "delay",
         .label = Tr::tr("Delay"),
         .help = Tr::tr("How long the response lags behind its target."),
         .scope = Scope::Carried});
    list.add(
        &FleetSettings::gainError, codec::percent({0, 1, 0.005}),
        {"gain-error", Tr::tr("Gain error"),
         Tr::tr(
             "The limit of a meter's error as a share of its reading. Each site draws its own, uniformly.")});
    list.add(&FleetSettings::offsetError, codec::percent({0, 1, 0.005}),
             {"offset-error", Tr::tr("Offset error"),
              Tr::tr("The limit of a meter's error as a share of the site's rating. Each site draws its own, "
                     "uniformly."),
              Prominence::Folded});
    list.add(&FleetSettings::response,
             codec::optionalOf(codec::oneOf<Response>(),
                               Tr::tr("recorded if a power column is chosen, otherwise droop")),
             {.key = "response",
              .label = Tr::tr("Response"),
              .help = Tr::tr("What a site does when frequency moves."),
              .prominence = Prominence::Folded,
              .scope = Scope::Carried});
    list.add(&FleetSettings::deadbandHz,
             codec::optionalOf(codec::hertz({0, 5, 0.005}), Tr::tr("the normal band")),
             {"deadband", Tr::tr("Deadband"),
              Tr::tr("The deviation within which a droop controller does nothing."), Prominence::Folded});
    list.add(&FleetSettings::fullResponseHz, codec::hertz({0.001, 10, 0.05}),
             {"full-response", Tr::tr("Full power at"),
              Tr::tr("The deviation at which a droop controller reaches full power."), Prominence::Folded});
    list.add(&FleetSettings::triggerHz, codec::hertz({0.001, 10, 0.05}),
             {"trigger", Tr::tr("Trigger"),
              Tr::tr("The deviation at which a switching controller steps to full power."),
              Prominence::Folded});
    list.add(&FleetSettings::latching, codec::toggle(),
             {"latch", Tr::tr("Stays on once triggered"),
              Tr::tr("Otherwise a switching controller lets go when frequency comes back past its trigger."),
              Prominence::Folded});
    list.add(
        &FleetSettings::ratingMw,
        codec::optionalOf(codec::power({1e-6, 1e5, 0.001}), Tr::tr("5 kW, or the peak of a recorded response")),
        {"rating", Tr::tr("Rating"), Tr::tr("The full power of one site."), Prominence::Folded});
    list.add(&FleetSettings::alignedFiftyMs, codec::toggle(),
             {"aligned-50ms", Tr::tr("50 ms meters poll together"),
              Tr::tr("As in the published study, 50 ms meters all poll at phase 0, and their delay is rounded "
                     "up to a multiple of 50 ms."),
              Prominence::Folded});
}

void declareView(List& list)
{
    list.startGroup(Tr::tr("Good enough"));
    list.add(&FleetSettings::tolerance, codec::percent({0.00001, 1, 0.005}),
             viewSetting("tolerance", Tr::tr("Tolerance"),
                         Tr::tr("The largest error, either way, that is accepted.")));
    list.add(&FleetSettings::share, codec::percent({0.01, 1, 0.01}),
             viewSetting("share", Tr::tr("Share of trials"),
                         Tr::tr("How many trials must fall within the tolerance.")));

    list.startGroup(Tr::tr("Show"));
    list.add(&FleetSettings::measure, codec::oneOf<Measure>(),
             viewSetting("show", Tr::tr("Error"), Tr::tr("Which error the figures show.")));
    list.add(&FleetSettings::statistic, codec::oneOf<Statistic>(),
             viewSetting("show-statistic", Tr::tr("Statistic"), Tr::tr("What the heat maps show of each cell."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownMethod, codec::text(Editor::Offered, "RULE-AGGREGATION", Tr::tr("the first")),
             viewSetting(
                 "show-method", Tr::tr("Method"),
                 Tr::tr("The method of the cell shown in detail, such as right-rounded or trapezoid-relative."),
                 Prominence::Folded));
    list.add(&FleetSettings::shownIntervalS,
             codec::offered(codec::optionalOf(codec::duration(intervalLimits), Tr::tr("the longest"))),
             viewSetting("show-interval", Tr::tr("Interval"),
                         Tr::tr("The interval of the cell shown in detail."), Prominence::Folded));
    list.add(&FleetSettings::shownSites,
             codec::offered(
                 codec::optionalOf(codec::whole(1, mostSites), Tr::tr("the smallest fleet that can register"))),
             viewSetting("show-sites", Tr::tr("Sites"),
                         Tr::tr("The fleet size of the cell shown in detail, and of the discount."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownPhaseS,
             codec::optionalOf(codec::duration({0, 60, 0.02}), Tr::tr("just under half the interval")),
             viewSetting("show-phase", Tr::tr("Phase"),
                         Tr::tr("The polling phase of the single site that is shown."), Prominence::Folded));
}

} // namespace

Settings declareSettings()
{
    List list;
    declareGrid(list);
    declareSites(list);
    declareView(list);
    return list.defaults();
}

} // namespace fcas::fleet
