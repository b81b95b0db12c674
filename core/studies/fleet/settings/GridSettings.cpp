#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/settings/Parts.h"

namespace fcas::fleet {
namespace {

/// A bare number is in MWs, as in the other studies, but a whole grid's inertia is easier to read in GWs.
Codec<double> gridInertiaCodec()
{
    const Codec<double> inMws = codec::number("MWs", {1000, 1e7, 10'000});
    Codec<double> inGws = inMws;
    inGws.print = [](const double& mws) { return format::trimmed(mws / 1000) + " GWs"; };
    inGws.appearance.usualUnit = "GWs";
    inGws.appearance.measure = [parse = inMws.parse](const QString& text) { return parse(text) / 1000; };
    inGws.appearance.step = [inMws, print = inGws.print](const QString& text, int presses) {
        return print(inMws.parse(inMws.appearance.step(text, presses)));
    };
    return inGws;
}

} // namespace

void declareSimulatedEvent(List& list)
{
    const auto add = [&](double FleetSettings::* member, const Codec<double>& codec, const SettingInfo& info) {
        list.add(member, codec, inputSetting(info.key, info.label, info.help), Role::Circumstance);
    };
    list.startGroup(Tr::tr("Simulated event"));
    add(&FleetSettings::inertiaMws, gridInertiaCodec(),
        {"inertia", Tr::tr("Inertia"),
         Tr::tr("The inertia of the grid, for the examples whose event is simulated.")});
    add(&FleetSettings::contingencyMw, codec::power({-1e5, 1e5, 50}),
        {"contingency", Tr::tr("Contingency"),
         Tr::tr("The generation that is lost. A negative amount is a loss of load.")});
    add(&FleetSettings::loadMw, codec::power({0, 1e7, 1000}),
        {"load", Tr::tr("Load of the grid"), Tr::tr("The load that gives load relief.")});
    add(&FleetSettings::loadRelief, codec::number("", {0, 10, 0.1}),
        {"load-relief", Tr::tr("Load relief"),
         Tr::tr("The percentage by which load changes for each percent of frequency.")});
    add(&FleetSettings::governorGainMwPerHz, codec::number("MW/Hz", {0, 1e6, 100}),
        {"governor-gain", Tr::tr("Gain of the governors"),
         Tr::tr("The response of all the grid's governors together.")});
    add(&FleetSettings::governorDeadbandHz, codec::hertz({0, 5, 0.005}),
        {"governor-deadband", Tr::tr("Deadband of the governors"),
         Tr::tr("The deviation within which the governors do nothing.")});
    add(&FleetSettings::governorLagS, codec::duration({0, 600, 0.5}),
        {"governor-lag", Tr::tr("Lag of the governors"), Tr::tr("The time constant of their response.")});
}

} // namespace fcas::fleet
