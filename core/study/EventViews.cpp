#include "core/study/EventViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas {

Axis timeAxis(TimeSpan span)
{
    return {.label = Tr::tr("Time (s)"), .range = Interval{span.fromS, span.toS}, .linked = true};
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
    return {"frequency",
            Tr::tr("Frequency"),
            timeAxis(span),
            {Tr::tr("Frequency (Hz)")},
            {normalBand(recording.band), Line{{}, recording.frequency()}}};
}

SettingInfo eventSetting()
{
    return {.key = "event",
            .label = Tr::tr("Event"),
            .help = Tr::tr("Which of the recording's events to study, counted from 1."),
            .scope = Scope::Recording};
}

Codec<std::optional<qint64>> eventCodec()
{
    return codec::offered(codec::optionalOf(codec::whole(1, 10'000'000), Tr::tr("the first")));
}

Offer eventOffer(const Recording& recording, qint64 used)
{
    constexpr qint64 mostListed = 200;
    Offer offer{.key = "event", .applies = recording.events.size() > 1};
    for (qint64 number = 1; number <= std::ssize(recording.events); ++number) {
        if (number > mostListed && number != used)
            continue;
        const Event& event = recording.event(number);
        offer.choices.push_back(
            {QString::number(number),
             Tr::tr("%2, to %3 (%1)")
                 .arg(QString::number(number), format::seconds(event.startS), format::hertz(event.extremeHz))});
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

void warnOfDeeperEvent(const Recording& recording, std::optional<qint64> picked, std::vector<Message>& warnings)
{
    const auto deepest = std::ranges::max_element(recording.events, {}, [&](const Event& event) {
        return std::abs(event.extremeHz - recording.band.nominalHz);
    });
    if (picked || deepest == recording.events.begin())
        return;
    warnings.push_back({Tr::tr("%1: the first of %2 events was used, but event %3 goes further, to %4 at %5.")
                            .arg(recording.name, format::count(std::ssize(recording.events)),
                                 QString::number(deepest - recording.events.begin() + 1),
                                 format::hertz(deepest->extremeHz), format::seconds(deepest->extremeS)),
                        "event"});
}

} // namespace fcas
