#pragma once

#include "core/study/Report.h"

/// What the studies of one frequency event share.
namespace fcas {

/// The linked time axis, showing `span` at first.
Axis timeAxis(TimeSpan span);

Span normalBand(Band band);

/// A recording's frequency with its normal band, showing `span` at first.
Figure frequencyFigure(const Recording& recording, TimeSpan span);

/// The setting that picks one of a recording's events, counted from 1.
SettingInfo eventSetting();
Codec<std::optional<qint64>> eventCodec();
Offer eventOffer(const Recording& recording, qint64 used);

Offer channelOffer(const QString& key, const Recording& recording, const QString& resolved);
Offer intervalOffer(const QString& key, const std::vector<double>& intervalsS, double usedS);

/// Warns if the user did not pick an event and a later one goes deeper than the first.
void warnOfDeeperEvent(const Recording& recording, std::optional<qint64> picked,
                       std::vector<Message>& warnings);

} // namespace fcas
