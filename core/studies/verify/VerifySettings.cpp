#include "core/studies/verify/VerifySettings.h"

#include "core/base/Tr.h"
#include "core/studies/verify/RuleSet.h"
#include "core/study/EventViews.h"

namespace fcas::verify {

Names<Scaling> namesOf(Scaling)
{
    return {{Scaling::None, "none", Tr::tr("None")},
            {Scaling::Variable, "variable", Tr::tr("Variable controller")},
            {Scaling::Switching, "switching", Tr::tr("Switching controller")}};
}

Settings declareSettings()
{
    Codec<QString> ruleSet = codec::text(Editor::File, "NAME|FILE", {});
    for (const QString& name : builtInRuleSets())
        ruleSet.appearance.choices.push_back({name, Tr::tr("MASS version %1").arg(name.section('-', 1))});

    SettingList<VerifySettings> list;
    list.startGroup(Tr::tr("Assessment"));
    list.add(
        &VerifySettings::rules, ruleSet,
        {"rules", Tr::tr("Rule set"), Tr::tr("The rule set: mass-6, mass-8, or an edited copy in a file.")});
    list.add(&VerifySettings::service, codec::text(Editor::Offered, "KEY", Tr::tr("the rule set's first")),
             viewSetting("service", Tr::tr("Service"),
                         Tr::tr("The service that is shown, and that the enabled amount is for.")));
    list.add(&VerifySettings::enabledMw, codec::optionalOf(codec::power({0, 1e5, 1}), Tr::tr("none")),
             inputSetting("enabled", Tr::tr("Enabled"), Tr::tr("The amount that the provider was enabled for."),
                          Prominence::Common, Effect::View));
    list.add(&VerifySettings::rule, codec::oneOf<Rule>(),
             {"rule", Tr::tr("Rule"), Tr::tr("The integration rule behind each mean."), Prominence::Folded});
    list.add(&VerifySettings::stopAtRecovery, codec::toggle(),
             {"recovery", Tr::tr("Stop at recovery (unconfirmed)"),
              Tr::tr("Stops assessing once frequency has recovered."), Prominence::Folded});

    list.startGroup(Tr::tr("Event"));
    list.add(&VerifySettings::event, eventCodec(), eventSetting());
    list.add(&VerifySettings::eventTimeS, codec::optionalOf(codec::instant(), Tr::tr("estimated")),
             inputSetting("event-time", Tr::tr("Event time"),
                          Tr::tr("The contingency event time, where the change in frequency begins. The "
                                 "baseline is taken before it.")));
    list.add(&VerifySettings::disturbanceS,
             codec::optionalOf(codec::instant(), Tr::tr("the first sample outside the band")),
             inputSetting("disturbance-time", Tr::tr("Disturbance"),
                          Tr::tr("The disturbance time, from which the windows count.")));

    list.startGroup(Tr::tr("Plant"));
    list.add(&VerifySettings::trajectory, codec::text(Editor::Offered, "COLUMN", Tr::tr("none")),
             inputSetting("trajectory", Tr::tr("Trajectory"),
                          Tr::tr("The column with a scheduled unit's dispatch reference trajectory.")));
    list.add(&VerifySettings::inertiaMws, codec::number("MWs", {0, 1e7, 50}),
             inputSetting("inertia", Tr::tr("Inertia"),
                          Tr::tr("The unit's inertia in MWs, whose response is taken out.")));
    list.add(&VerifySettings::scaling, codec::oneOf<Scaling>(),
             {"scaling", Tr::tr("Scaling"),
              Tr::tr("Scales the response up to what the standard ramp would have drawn. The formulas are our "
                     "own reading.")});
    list.add(&VerifySettings::deadbandHz, codec::hertz({0, 5, 0.005}),
             {"deadband", Tr::tr("Deadband"),
              Tr::tr("The deviation within which a droop controller does nothing.")});
    list.add(&VerifySettings::fullResponseHz, codec::hertz({0.001, 10, 0.05}),
             {"full-response", Tr::tr("Full power at"),
              Tr::tr("The deviation at which a droop controller reaches full power.")});
    list.add(&VerifySettings::triggerHz, codec::hertz({0.001, 10, 0.05}),
             {"trigger", Tr::tr("Trigger"),
              Tr::tr("The deviation at which a switching controller steps to full power.")});
    list.add(&VerifySettings::capacityMw,
             codec::optionalOf(codec::power({1e-6, 1e5, 1}), Tr::tr("the largest fitted response")),
             inputSetting("capacity", Tr::tr("Capacity"),
                          Tr::tr("The power on which the fitted droop is stated."), Prominence::Folded,
                          Effect::View));
    list.add(&VerifySettings::smoothingS, codec::duration({0, 10, 0.05}),
             {"smoothing", Tr::tr("Smoothing"),
              Tr::tr("The time over which the slope of frequency is taken for the inertial response."),
              Prominence::Folded});
    return list.defaults();
}

} // namespace fcas::verify
