#pragma once

#include "core/io/comtrade/Config.h"

namespace fcas::comtrade {

/// Turns a table of raw values into readings by what the configuration states of each channel, takes out the
/// marks that stand for no reading, and notes how the waveforms are wired.
void scaleChannels(RawTable& table, const Config& config, Reading& reading);

} // namespace fcas::comtrade
