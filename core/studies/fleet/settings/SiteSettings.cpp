#include "core/base/Tr.h"
#include "core/studies/fleet/settings/Parts.h"

namespace fcas::fleet {
namespace {

Codec<std::vector<ProfilePoint>> profileCodec()
{
    Codec<std::vector<ProfilePoint>> points = pairsOf<ProfilePoint>(
        codec::duration({-600, 1200, 0.1}), ':', codec::percent({-2, 2, 0.1}),
        Tr::tr("Write each point as a time and a share of the rating, as in 0s:0%, 500ms:100%."));
    points.appearance.automatic = Tr::tr("none");
    points.parse = [parse = points.parse](const QString& text) {
        std::vector<ProfilePoint> profile = parse(text);
        if (!std::ranges::is_sorted(profile, {}, &ProfilePoint::timeS))
            throw UsageError(Tr::tr("The points of a profile must be in order of time."));
        return profile;
    };
    return points;
}

void declareDynamics(List& list)
{
    list.add(&FleetSettings::droopLine, codec::oneOf<DroopLine>(),
             {"droop-from", Tr::tr("Droop starts from"),
              Tr::tr("Where the line of a droop controller starts. If it starts from nominal frequency, the "
                     "response jumps at the edge of the deadband."),
              Prominence::Folded});
    list.add(&FleetSettings::raiseGain, codec::percent({0, 1, 0.1}),
             {"raise-gain", Tr::tr("Gain at low frequency"),
              Tr::tr("The share of its gain that a controller has below nominal. At 0% it only lowers."),
              Prominence::Folded});
    list.add(&FleetSettings::lowerGain, codec::percent({0, 1, 0.1}),
             {"lower-gain", Tr::tr("Gain at high frequency"),
              Tr::tr("The share of its gain that a controller has above nominal. At 0% it only raises."),
              Prominence::Folded});
    list.add(&FleetSettings::lagS, codec::duration({0, 600, 0.05}),
             {"lag", Tr::tr("Lag"), Tr::tr("The time constant with which a site follows its controller."),
              Prominence::Folded});
    list.add(&FleetSettings::rampTimeS, codec::duration({0, 600, 0.1}),
             {"ramp-time", Tr::tr("Ramp time"),
              Tr::tr("The shortest time in which a site can go from nothing to full power."),
              Prominence::Folded});
    list.add(&FleetSettings::profile, profileCodec(),
             {"profile", Tr::tr("Response profile"),
              Tr::tr("A response in place of a controller, as shares of the rating at times from the "
                     "disturbance: 0s:0%, 500ms:100%."),
              Prominence::Folded});
}

} // namespace

void declareSites(List& list)
{
    list.startGroup(Tr::tr("Sites and controllers"));
    Codec<QString> fleet = codec::document();
    fleet.appearance.placeholder = "FILE";
    list.add(&FleetSettings::fleet, fleet,
             {"fleet", Tr::tr("Fleet"),
              Tr::tr("A TOML file of groups of devices, each with its own share, rating, controller and meter. "
                     "What a group leaves out comes from the other flags.")});
    list.add(&FleetSettings::unavailable, codec::percent({0, 0.99, 0.01}),
             {"unavailable", Tr::tr("Unavailable sites"),
              Tr::tr("The chance that a site does not respond at all, as when its battery is empty. This is a "
                     "shortfall in delivery, and not a metering error.")});
    list.add(&FleetSettings::delayS,
             codec::optionalOf(codec::duration({0, 60, 0.02}),
                               Tr::tr("240 ms, or none for a recorded response or a profile")),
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
             {"full-response", Tr::tr("Deviation for full power"),
              Tr::tr("The deviation at which a droop controller reaches full power."), Prominence::Folded});
    list.add(&FleetSettings::triggerHz, codec::hertz({0.001, 10, 0.05}),
             {"trigger", Tr::tr("Trigger"),
              Tr::tr("The deviation at which a switching controller steps to full power."),
              Prominence::Folded});
    list.add(&FleetSettings::latching, codec::toggle(),
             {"latch", Tr::tr("Stays on once triggered"),
              Tr::tr("Otherwise a switching controller lets go when frequency comes back past its trigger."),
              Prominence::Folded});
    declareDynamics(list);
    list.add(
        &FleetSettings::ratingMw,
        codec::optionalOf(codec::power({1e-6, 1e5, 0.001}), Tr::tr("5 kW, or the peak of a recorded response")),
        {"rating", Tr::tr("Rating of one site"), Tr::tr("The full power of one site."), Prominence::Folded});
    list.add(&FleetSettings::alignedFiftyMs, codec::toggle(),
             {"aligned-50ms", Tr::tr("50 ms meters poll together"),
              Tr::tr("As in the published study, 50 ms meters all poll at phase 0, and their delay is rounded "
                     "up to a multiple of 50 ms."),
              Prominence::Folded});
}

void declareConditions(List& list)
{
    constexpr Limits shiftLimits{0, 5, 0.05};
    list.startGroup(Tr::tr("Field conditions"));
    list.add(&FleetSettings::shared, codec::anyOf<Shared>(),
             {"shared", Tr::tr("Shared by all sites"),
              Tr::tr("What is drawn once for the whole fleet, and so never averages away. Meters that follow "
                     "one time server share their phase.")});
    list.add(&FleetSettings::clockErrorS, codec::duration(shiftLimits),
             {"clock-error", Tr::tr("Clock error"),
              Tr::tr("The limit of a site's clock error, either way. Each site draws its own, uniformly.")});
    list.add(&FleetSettings::delaySpreadS, codec::duration(shiftLimits),
             {"delay-spread", Tr::tr("Delay variation"),
              Tr::tr("How far a site's delay can be from the fleet's, either way. It is never below zero.")});
    list.add(&FleetSettings::meter, codec::oneOf<MeterKind>(),
             {"meter", Tr::tr("Meter"),
              Tr::tr("An averaging meter reports the mean over the interval that ends at its poll.")});
    list.add(&FleetSettings::loss, codec::percent({0, 0.99, 0.01}),
             {"loss", Tr::tr("Lost readings"), Tr::tr("The chance that a poll is lost. The first never is.")});
    list.add(&FleetSettings::lostFill, codec::oneOf<LostFill>(),
             {"lost-fill", Tr::tr("Fill lost readings with"), Tr::tr("What stands in for a lost reading.")});
    list.add(&FleetSettings::loadDriftMw, codec::power({0, 1e5, 0.00005}),
             {"load-drift", Tr::tr("Load drift"),
              Tr::tr("For a meter at the connection point: the standard deviation of the site's own load after "
                     "1 s of a random walk.")});
    list.add(&FleetSettings::outageChance, codec::percent({0, 1, 0.01}),
             {"outage-chance", Tr::tr("Chance of an outage"),
              Tr::tr("The chance that a trial has a communications outage.")});
    list.add(&FleetSettings::outageShare, codec::percent({0, 1, 0.05}),
             {"outage-share", Tr::tr("Sites silent in an outage"),
              Tr::tr("In an outage, the chance that a site is silent for the whole event. It responds, but is "
                     "read as zero.")});
}

} // namespace fcas::fleet
