#include "core/base/Tr.h"
#include "core/rules/RuleSet.h"
#include "core/studies/fleet/settings/Parts.h"
#include "core/study/EventViews.h"

namespace fcas::fleet {
namespace {

constexpr qint64 mostSites = 100'000'000;

void declareGrid(List& list)
{
    list.startGroup(Tr::tr("Monte Carlo"));
    list.add(&FleetSettings::intervalsS, codec::listOf(codec::duration(intervalLimits)),
             {"intervals", Tr::tr("Sampling intervals"), Tr::tr("The sampling intervals of the meters.")});
    list.add(&FleetSettings::sites, codec::listOf(codec::whole(1, mostSites)),
             {"sites", Tr::tr("Fleet sizes"), Tr::tr("The fleet sizes.")});
    list.add(&FleetSettings::trials, codec::whole(1, 2'000'000'000, 500),
             {"trials", Tr::tr("Trials"), Tr::tr("How many fleets are drawn for each interval and size.")});
    list.add(&FleetSettings::seed, codec::whole(0, std::numeric_limits<qint64>::max()),
             {"seed", Tr::tr("Seed"), Tr::tr("One seed gives one result, whatever the number of threads."),
              Prominence::Folded},
             Role::Seed);

    const QString firstCompared = Tr::tr("the first of those compared");
    list.startGroup(Tr::tr("Method of the answer"));
    list.add(&FleetSettings::answerRule, codec::optionalOf(codec::oneOf<Rule>(), firstCompared),
             {"answer-rule", Tr::tr("Integration rule"),
              Tr::tr("How readings are added up into energy, in the method that the answer is about.")});
    list.add(&FleetSettings::answerWindow, codec::optionalOf(codec::oneOf<Window>(), firstCompared),
             {"answer-window", Tr::tr("Assessment window"),
              Tr::tr("Whether the assessment starts at one instant for all sites (universal) or when each site "
                     "first sees the event (relative), in the method that the answer is about.")});
    list.add(
        &FleetSettings::answerAggregation, codec::optionalOf(codec::oneOf<Aggregation>(), firstCompared),
        {"answer-aggregation", Tr::tr("Time stamps"),
         Tr::tr("Whether each common time stamp takes a site's last reading (truncated), its nearest reading "
                "(rounded) or the line between two (interpolated), in the method that the answer is about.")});
    Codec<Reference> reference = codec::oneOf<Reference>();
    reference.parse = [parse = reference.parse](const QString& text) {
        return text == "actual" ? Reference::Delivered : text == "ideal" ? Reference::Target : parse(text);
    };
    list.add(
        &FleetSettings::reference, reference,
        {"reference", Tr::tr("Compare with"),
         Tr::tr(
             "Comparing with the actual response (delivered, or actual) gives the error of metering alone. "
             "Comparing with the ideal response (target, or ideal) also counts the sites' delay as error.")});
    list.alias("compare-with");

    list.startGroup(Tr::tr("Compare methods"));
    list.add(&FleetSettings::rules, codec::listOf(codec::oneOf<Rule>()),
             {"rule", Tr::tr("Integration rules to compare"),
              Tr::tr("The integration rules that turn readings into energy.")});
    list.add(&FleetSettings::windows, codec::listOf(codec::oneOf<Window>()),
             {"window", Tr::tr("Windows to compare"),
              Tr::tr("A universal window starts at one instant for all sites; a relative one when each site "
                     "first sees the event.")});
    list.add(&FleetSettings::aggregations, codec::listOf(codec::oneOf<Aggregation>()),
             {"aggregation", Tr::tr("Time stamps to compare"),
              Tr::tr("Under a universal window, a time stamp takes a site's last poll (truncated), its nearest "
                     "poll (rounded) or the line between two (interpolated).")});
}

void declareWindow(List& list)
{
    list.startGroup(Tr::tr("Event and window"));
    list.add(&FleetSettings::event, eventCodec(), eventSetting());
    SettingInfo disturbance = disturbanceSetting();
    disturbance.prominence = Prominence::Folded;
    list.add(&FleetSettings::disturbanceS, disturbanceCodec(), disturbance);
    list.add(&FleetSettings::startS, codec::optionalOf(codec::instant(), Tr::tr("the disturbance time")),
             {.key = "start",
              .label = Tr::tr("Start of the window"),
              .help = Tr::tr("When the window starts, counted from the first sample."),
              .scope = Scope::Recording});
    list.add(&FleetSettings::lengthS, codec::duration({0.02, 1200, 1}),
             {.key = "length",
              .label = Tr::tr("Length of the window"),
              .help = Tr::tr("How long the window lasts."),
              .scope = Scope::Carried});
}

void declareStandard(List& list)
{
    list.startGroup(Tr::tr("Accuracy required"));
    list.add(
        &FleetSettings::tolerance, codec::percent({0.00001, 1, 0.005}),
        {"tolerance", Tr::tr("Error allowed"), Tr::tr("The largest error, either way, that is accepted.")});
    list.add(&FleetSettings::share, codec::percent({0.01, 1, 0.01}),
             {"share", Tr::tr("Share of trials that must pass"),
              Tr::tr("How many trials must fall within the tolerance.")});
    Codec<std::vector<Measure>> judged = codec::listOf(codec::oneOf<Measure>());
    judged.appearance.choices = {{keyOf(Measure::Energy), Tr::tr("Energy")},
                                 {keyOf(Measure::Power), Tr::tr("Power")},
                                 {keyOf(Measure::Credit), Tr::tr("Credit")}};
    list.add(&FleetSettings::judged, judged,
             viewSetting("judge", Tr::tr("Errors that count"),
                         Tr::tr("The errors that the proposed rule must hold within the tolerance. Credit "
                                "counts only if a service is chosen.")));
    list.add(&FleetSettings::ruleSet, ruleSetCodec(),
             {"rules", Tr::tr("Rule set"),
              Tr::tr("The verification rule set that credits a service, and whose sampling tiers stand beside "
                     "the proposed rule: mass-6, mass-8, or a file.")});
    Codec<QString> service = codec::text(Editor::Offered, "KEY", Tr::tr("none"));
    service.parse = [parse = service.parse](const QString& text) {
        return text == "none" ? QString() : parse(text);
    };
    list.add(
        &FleetSettings::service, service,
        {"service", Tr::tr("Service"),
         Tr::tr("Also measures the error in the MW credited for this service of the rule set, such as fast.")});
    list.add(&FleetSettings::shortBy, codec::percent({0.001, 0.99, 0.01}),
             {"short-by", Tr::tr("Shortfall of a failing fleet"),
              Tr::tr("How far short a fleet truly is, for the chance that it is passed all the same.")});
    list.add(&FleetSettings::verdictTolerance, codec::percent({0, 0.99, 0.01}),
             viewSetting("verdict-tolerance", Tr::tr("Tolerance of the verdict"),
                         Tr::tr("A fleet passes if its credit is no further than this below what is due.")));
}

void declareView(List& list)
{
    list.startGroup(Tr::tr("Figures"));
    list.add(&FleetSettings::measure, codec::oneOf<Measure>(),
             viewSetting("show", Tr::tr("Kind of error"), Tr::tr("Which error the figures show.")));
    list.add(&FleetSettings::statistic, codec::oneOf<Statistic>(),
             viewSetting("show-statistic", Tr::tr("Statistic"), Tr::tr("What the heat maps show of each cell."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownMethod, codec::text(Editor::Offered, "RULE-AGGREGATION", Tr::tr("the first")),
             viewSetting("show-method", Tr::tr("Method shown"),
                         Tr::tr("Which of the compared methods the result is about, such as right-rounded or "
                                "trapezoid-relative, unless the answer's own method is set."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownIntervalS,
             codec::offered(codec::optionalOf(codec::duration(intervalLimits), Tr::tr("the longest"))),
             viewSetting("show-interval", Tr::tr("Interval shown in detail"),
                         Tr::tr("The sampling interval whose distribution and error sources are shown."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownSites,
             codec::offered(
                 codec::optionalOf(codec::whole(1, mostSites), Tr::tr("the smallest fleet that can register"))),
             viewSetting("show-sites", Tr::tr("Fleet size shown in detail"),
                         Tr::tr("The fleet size whose distribution, error sources and discount are shown."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownGroup,
             codec::text(Editor::Offered, "NAME", Tr::tr("the first whose interval is studied")),
             viewSetting("show-group", Tr::tr("Group of the single site"),
                         Tr::tr("The group of a mixed fleet that the single site belongs to."),
                         Prominence::Folded));
    list.add(&FleetSettings::shownPhaseS,
             codec::optionalOf(codec::duration({0, 60, 0.02}), Tr::tr("just under half the interval")),
             viewSetting("show-phase", Tr::tr("Polling phase of the single site"),
                         Tr::tr("The polling phase of the single site that is shown."), Prominence::Folded));
}

} // namespace

Settings declareSettings()
{
    List list;
    declareGrid(list);
    declareSimulatedEvent(list);
    declareWindow(list);
    declareSites(list);
    declareStandard(list);
    declareConditions(list);
    declareValue(list);
    declareView(list);
    return list.defaults();
}

} // namespace fcas::fleet
