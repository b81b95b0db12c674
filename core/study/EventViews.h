#pragma once

#include "core/study/Report.h"

/// What the studies of one frequency event share.
namespace fcas {

/// The linked time axis, showing `span` at first.
Axis timeAxis(TimeSpan span);
/// The same in the recording's own dates and clock times, if it has any.
Axis timeAxis(TimeSpan span, const Clock& clock);
/// For seconds since 1970 on the market's clock.
Axis marketTimeAxis(TimeSpan span);

Axis frequencyAxis(double nominalHz);
Span normalBand(Band band);

/// A recording's frequency with its normal band, showing `span` at first. It reaches half an hour to each side.
Figure frequencyFigure(const Recording& recording, TimeSpan span);

/// The setting that picks one of a recording's events, counted from 1.
SettingInfo eventSetting();
Codec<std::optional<qint64>> eventCodec();
Offer eventOffer(const Recording& recording, qint64 used);

Offer channelOffer(const QString& key, const Recording& recording, const QString& resolved);
Offer intervalOffer(const QString& key, const std::vector<double>& intervalsS, double usedS);

/// The setting that overrides the disturbance time, and its draggable line.
SettingInfo disturbanceSetting();
Codec<std::optional<double>> disturbanceCodec();
Marker disturbanceMarker(const Recording& recording, double timeS);

/// An event with its disturbance time moved, if one is given. Throws an InputError if that is past the end.
Event eventFrom(const Recording& recording, qint64 number, std::optional<double> disturbanceS);

/// Warns of a graze that was passed over or had to be used and, if the user did not pick an event, of a later
/// one that goes deeper.
void warnOfDeeperEvent(const Recording& recording, std::optional<qint64> picked,
                       std::vector<Message>& warnings);

} // namespace fcas
