#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"

namespace fcas {

/// Finds the frequency channel and the nominal frequency, and converts the channel to Hz.
/// A recording may have none.
void assignFrequency(Recording& recording, Reading& reading);

/// Finds the active power channel and converts it to MW sent out. A recording may have none.
void assignPower(Recording& recording, Reading& reading);

/// The warning for a column of power that has no unit.
Message unitIsAssumed(const QString& column);

/// Gives a later part of a stream the frequency and power channels and units of the first.
void adoptRoles(Recording& part, const Recording& first);

} // namespace fcas
