#include "core/study/EventViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas {

Axis timeAxis(TimeSpan span)
{
    return {.label = Tr::tr("Time (s)"), .range = Interval{span.fromS, span.toS}, .linked = true};
}

Axis timeAxis(TimeSpan span, const Clock& clock)
{
    Axis axis = timeAxis(span);
    if (clock.kind != Clock::Kind::Elapsed)
        axis.clock = AxisClock{clock};
    return axis;
}

Axis marketTimeAxis(TimeSpan span)
{
    Axis axis = timeAxis(span);
    axis.label = Tr::tr("Market time");
    axis.clock = {{Clock::Kind::Local, 0, marketOffsetS}, false};
    return axis;
}

Axis frequencyAxis(double nominalHz)
{
    return {.label = Tr::tr("Frequency (Hz)"), .nominalHz = nominalHz};
}

Span normalBand(Band band)
{
    return {Tr::tr("Normal band"),
            Along::Y,
            {band.nominalHz - band.halfWidthHz, band.nominalHz + band.halfWidthHz},
            Ink::Green};
}

Figure frequencyFigure(const Recording& recording, TimeSpan span)
{
    // Only what is near is drawn, so that an event costs the same in a recording of any length.
    constexpr double reachS = 1800;
    return {"frequency",
            Tr::tr("System frequency and its normal band"),
            timeAxis(span, recording.clock),
            frequencyAxis(recording.band.nominalHz),
            {normalBand(recording.band),
             Line{{}, recording.frequency().slice({span.fromS - reachS, span.toS + reachS})}}};
}

SettingInfo eventSetting()
{
    return {.key = "event",
            .label = Tr::tr("Event"),
            .help = Tr::tr("Which of the recording's events to study, counted from 1."),
            .scope = Scope::Recording,
            .role = Role::Event};
}

Codec<std::optional<qint64>> eventCodec()
{
    return codec::offered(codec::optionalOf(codec::whole(1, 10'000'000),
                                            Tr::tr("the first that is more than a marginal excursion")));
}

Offer eventOffer(const Recording& recording, qint64 used)
{
    constexpr qint64 mostListed = 200;
    Offer offer{.key = "event", .applies = recording.events.size() > 1};
    for (qint64 number = 1; number <= std::ssize(recording.events); ++number) {
        if (number > mostListed && number != used)
            continue;
        const Event& event = recording.event(number);
        offer.choices.push_back({QString::number(number),
                                 (event.isGraze ? Tr::tr("%1: %2, to %3 (marginal)") : Tr::tr("%1: %2, to %3"))
                                     .arg(QString::number(number), recording.timeText(event.startS),
                                          format::hertz(event.extremeHz))});
        if (number == used)
            offer.resolved = offer.choices.back().label;
    }
    return offer;
}

Offer channelOffer(const QString& key, const Recording& recording, const QString& resolved)
{
    Offer offer{key, resolved};
    for (const Channel& channel : recording.channels)
        offer.choices.push_back({channel.name, channel.name});
    return offer;
}

Offer intervalOffer(const QString& key, const std::vector<double>& intervalsS, double usedS)
{
    Offer offer{key, format::duration(usedS)};
    for (const double intervalS : intervalsS)
        offer.choices.push_back({durationText(intervalS), format::duration(intervalS)});
    return offer;
}

SettingInfo disturbanceSetting()
{
    return inputSetting("disturbance-time", Tr::tr("Disturbance time"),
                        Tr::tr("The disturbance time, from which the windows count."));
}

Codec<std::optional<double>> disturbanceCodec()
{
    return codec::optionalOf(codec::instant(), Tr::tr("the first sample outside the band"));
}

Marker disturbanceMarker(const Recording& recording, double timeS)
{
    return {Tr::tr("Disturbance time"),
            Along::X,
            timeS,
            {Ink::Blue, Dash::Dashed},
            Drag{"disturbance-time", recording.stepS, 0, {0, recording.durationS}}};
}

Event eventFrom(const Recording& recording, qint64 number, std::optional<double> disturbanceS)
{
    Event event = recording.event(number);
    event.startS = disturbanceS.value_or(event.startS);
    if (event.startS >= recording.durationS)
        throw recording.error(Tr::tr("the disturbance time is at or past the end of the recording."),
                              "disturbance-time");
    return event;
}

void warnOfDeeperEvent(const Recording& recording, std::optional<qint64> picked, std::vector<Message>& warnings)
{
    if (recording.events.empty())
        return;
    const qint64 number = picked.value_or(recording.eventNumberAt({}));
    const Event& used = recording.event(number);
    const std::optional<double> grazeS =
        !picked && number > 1 ? recording.events.front().startS : used.passedGrazeS;
    const QString depth = format::hertz(recording.band.grazeHz);
    if (used.isGraze)
        warnings.push_back(
            {Tr::tr("%1: this event is only a marginal excursion, which goes no more than %2 past the band.")
                 .arg(recording.name, depth),
             "event"});
    else if (grazeS)
        warnings.push_back(
            {Tr::tr("%1: a marginal excursion at %2, no more than %3 past the band, was ignored. The event "
                    "starts at %4.")
                 .arg(recording.name, recording.timeText(*grazeS), depth, recording.timeText(used.startS)),
             "graze"});

    const auto deepest = std::ranges::max_element(recording.events, {}, [&](const Event& event) {
        return std::abs(event.extremeHz - recording.band.nominalHz);
    });
    if (picked || &*deepest == &used)
        return;
    warnings.push_back({Tr::tr("%1: the first of %2 events was used, but event %3 goes further, to %4 at %5.")
                            .arg(recording.name, format::count(std::ssize(recording.events)),
                                 QString::number(deepest - recording.events.begin() + 1),
                                 format::hertz(deepest->extremeHz), recording.timeText(deepest->extremeS)),
                        "event"});
}

} // namespace fcas
