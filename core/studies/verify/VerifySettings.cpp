#include "core/studies/verify/VerifySettings.h"

#include "core/base/Tr.h"
#include "core/rules/RuleSet.h"
#include "core/study/EventViews.h"

namespace fcas::verify {
namespace {

void declareSites(SettingList<VerifySettings>& list)
{
    Codec<QString> sites = codec::text(Editor::File, "FOLDER|TABLE", Tr::tr("none"));
    sites.appearance.takesFolder = true;
    sites.appearance.choices = {{ownColumns, Tr::tr("This recording's columns")}};
    list.startGroup(Tr::tr("Many sites"));
    list.add(&VerifySettings::sites, sites,
             inputSetting(
                 "sites", Tr::tr("Site logs"),
                 Tr::tr("Sums many sites: a folder with a log for each, a table with a column for each or with "
                        "rows of site, time and power, or own-columns for those of the recording itself.")),
             Role::OtherInput);
    list.add(&VerifySettings::aggregation, codec::oneOf<Aggregation>(),
             {"aggregation", Tr::tr("Time stamps"),
              Tr::tr("Which reading of a site is filed under each common time stamp.")});
    list.add(&VerifySettings::siteCount,
             codec::optionalOf(codec::whole(1, 10'000'000), Tr::tr("the usable logs, or one")),
             inputSetting("site-count", Tr::tr("Number of sites"),
                          Tr::tr("The number of sites behind a record that is already a sum. It sets the "
                                 "sampling limit and the discount."),
                          Prominence::Folded),
             Role::OtherInput);
    list.add(&VerifySettings::siteColumn, codec::text(Editor::Text, "COLUMN", Tr::tr("found by name")),
             inputSetting("site-column", Tr::tr("Power column"),
                          Tr::tr("The column of each site's log that holds its power."), Prominence::Folded),
             Role::OtherInput);
    list.add(&VerifySettings::siteUnit,
             codec::optionalOf(codec::oneOf<PowerUnit>(), Tr::tr("from the heading")),
             inputSetting("site-unit", Tr::tr("Power unit"), Tr::tr("The unit of the sites' power."),
                          Prominence::Folded),
             Role::OtherInput);
    list.add(&VerifySettings::siteSign,
             codec::optionalOf(codec::oneOf<PowerSign>(), Tr::tr("as for the recording")),
             inputSetting("site-sign", Tr::tr("Sign"),
                          Tr::tr("Whether the sites' logs count generation or consumption as positive."),
                          Prominence::Folded),
             Role::OtherInput);
    list.add(&VerifySettings::siteOffsetS,
             codec::optionalOf(codec::duration({-1e10, 1e10, 0.1}), Tr::tr("none")),
             inputSetting("site-offset", Tr::tr("Clock correction"),
                          Tr::tr("Added to the sites' times, to put them on the frequency record's clock."),
                          Prominence::Folded),
             Role::OtherInput);
    list.add(&VerifySettings::keepsOutsizedSites, codec::toggle(),
             inputSetting("keep-outsized", Tr::tr("Keep sites that are out of scale"),
                          Tr::tr("Sums sites that are hundreds of times the usual one. Otherwise they are set "
                                 "aside, as their unit is probably wrong."),
                          Prominence::Folded),
             Role::OtherInput);
}

} // namespace

bool isAboutSites(const QString& key)
{
    static const Settings declared = declareSettings();
    return declared.roleOf(key) == Role::OtherInput;
}

QStringList siteImportKeys()
{
    return {"power-unit", "power-sign", "date-order", "register"};
}

Names<ControllerType> namesOf(ControllerType)
{
    return {{ControllerType::Droop, "droop", Tr::tr("Droop")},
            {ControllerType::Switching, "switching", Tr::tr("Switching")}};
}

Names<Baseline> namesOf(Baseline)
{
    return {{Baseline::ByRule, "rule", Tr::tr("As in the rule set")},
            {Baseline::Recent, "recent", Tr::tr("The last 3 s")},
            {Baseline::Trend, "trend", Tr::tr("Following the trend")}};
}

Names<Scaling> namesOf(Scaling)
{
    return {{Scaling::None, "none", Tr::tr("None")},
            {Scaling::Variable, "variable", Tr::tr("Variable controller")},
            {Scaling::Switching, "switching", Tr::tr("Switching controller")}};
}

Settings declareSettings()
{
    SettingList<VerifySettings> list;
    list.startGroup(Tr::tr("Assessment"));
    list.add(
        &VerifySettings::rules, ruleSetCodec(),
        {"rules", Tr::tr("Rule set"), Tr::tr("The rule set: mass-6, mass-8, or an edited copy in a file.")});
    list.add(&VerifySettings::service, codec::text(Editor::Offered, "KEY", Tr::tr("the rule set's first")),
             viewSetting("service", Tr::tr("Service"),
                         Tr::tr("The service that is shown, and that the enabled amount is for.")));
    list.add(&VerifySettings::enabledMw, codec::optionalOf(codec::power({0, 1e5, 1}), Tr::tr("none")),
             carriedSetting("enabled", Tr::tr("Enabled"),
                            Tr::tr("The amount that the provider was enabled for."), Prominence::Common,
                            Effect::View));
    list.add(&VerifySettings::tolerance, codec::percent({0, 0.5, 0.01}),
             viewSetting("tolerance", Tr::tr("Tolerance"),
                         Tr::tr("How far below the required amount a plant may be without falling short."),
                         Prominence::Folded));
    list.add(&VerifySettings::baseline, codec::oneOf<Baseline>(),
             {"baseline", Tr::tr("Baseline"),
              Tr::tr("The mean over the rule set's period, the mean of the 3 s before the disturbance, or the "
                     "line through the rule set's period, carried on."),
              Prominence::Folded});
    list.add(&VerifySettings::rule, codec::oneOf<Rule>(),
             {"rule", Tr::tr("Integration rule"), Tr::tr("The integration rule behind each mean."),
              Prominence::Folded});
    list.add(&VerifySettings::stopAtRecovery, codec::toggle(),
             {"recovery", Tr::tr("Stop at recovery (unconfirmed)"),
              Tr::tr("Stops assessing once frequency has recovered."), Prominence::Folded});

    list.startGroup(Tr::tr("Event"));
    list.add(&VerifySettings::event, eventCodec(), eventSetting());
    list.add(&VerifySettings::eventTimeS, codec::optionalOf(codec::instant(), Tr::tr("estimated")),
             inputSetting("event-time", Tr::tr("Event time"),
                          Tr::tr("The contingency event time, where the change in frequency begins. The "
                                 "baseline is taken before it.")));
    list.add(&VerifySettings::disturbanceS, disturbanceCodec(), disturbanceSetting());

    list.startGroup(Tr::tr("Plant"));
    list.add(&VerifySettings::trajectory, codec::text(Editor::Offered, "COLUMN", Tr::tr("none")),
             inputSetting("trajectory", Tr::tr("Dispatch trajectory"),
                          Tr::tr("The column with a scheduled unit's dispatch reference trajectory.")));
    list.add(&VerifySettings::inertiaMws, codec::number("MWs", {0, 1e7, 50}),
             carriedSetting("inertia", Tr::tr("Inertia"),
                            Tr::tr("The unit's inertia in MWs, whose response is taken out.")));
    list.add(&VerifySettings::controller,
             codec::optionalOf(codec::oneOf<ControllerType>(), Tr::tr("droop, unless scaled as switching")),
             {"controller", Tr::tr("Registered controller"),
              Tr::tr("The registered controller, which sets the response that an event requires.")});
    list.add(&VerifySettings::scaling, codec::oneOf<Scaling>(),
             {"scaling", Tr::tr("Scaling"),
              Tr::tr("Scales the response up to what the standard ramp would have drawn. The formulas are our "
                     "own reading.")});
    list.add(&VerifySettings::deadbandHz, codec::hertz({0, 5, 0.005}),
             {"deadband", Tr::tr("Deadband"),
              Tr::tr("The deviation within which a droop controller does nothing.")});
    list.add(&VerifySettings::fullResponseHz, codec::hertz({0.001, 10, 0.05}),
             {"full-response", Tr::tr("Deviation for full power"),
              Tr::tr("The deviation at which a droop controller reaches full power.")});
    list.add(&VerifySettings::triggerHz, codec::hertz({0.001, 10, 0.05}),
             {"trigger", Tr::tr("Trigger"),
              Tr::tr("The deviation at which a switching controller steps to full power.")});
    list.add(&VerifySettings::capacityMw,
             codec::optionalOf(codec::power({1e-6, 1e5, 1}), Tr::tr("the largest fitted response")),
             carriedSetting("capacity", Tr::tr("Capacity"),
                            Tr::tr("The power on which the fitted droop is stated."), Prominence::Folded,
                            Effect::View));
    list.add(&VerifySettings::clockCorrectionS, codec::duration({-60, 60, 0.1}),
             inputSetting("clock-correction", Tr::tr("Correction to the power meter's clock"),
                          Tr::tr("Added to the times of power. It is positive for a clock that is early."),
                          Prominence::Folded));
    list.add(&VerifySettings::smoothingS, codec::duration({0, 10, 0.05}),
             {"smoothing", Tr::tr("Smoothing"),
              Tr::tr("The time over which the slope of frequency is taken for the inertial response."),
              Prominence::Folded});
    declareSites(list);
    return list.defaults();
}

} // namespace fcas::verify
