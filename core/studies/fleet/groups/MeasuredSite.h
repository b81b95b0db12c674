#pragma once

#include "core/base/Job.h"
#include "core/settings/Settings.h"

namespace fcas::fleet {

/// A profile replays what the device did, and a fitted controller responds to any event as the device would.
enum class Measured { Profile, Controller };

/// The settings of a site that behaves like the device in a recording of frequency and power. Throws an
/// InputError if the recording cannot show that, or leaves its columns or its unit of power in doubt.
/// `ratingMw` is that of the group, if it has one.
SettingChanges measureSite(Measured what, const QString& path, std::optional<double> ratingMw, Job& job);

} // namespace fcas::fleet
