#pragma once

#include "core/io/Recording.h"
#include "core/studies/sampling/SamplingSettings.h"

/// One universal window for several providers' records of the same event.
namespace fcas::sampling {

struct ProviderClock {
    /// How far it runs ahead of the clock on which the window is announced.
    double errorS = 0;
    /// Why the record cannot share the window.
    std::optional<Message> failure = {};
};

/// One for each recording. All see the same frequency, so where a window is shared, a clock's error is its
/// disturbance time less the median one. Any error in the settings is added.
std::vector<ProviderClock> providerClocks(const std::vector<RecordingPtr>& recordings,
                                          const SamplingSettings& settings);

qint64 eventNumberFor(const Recording& recording, const SamplingSettings& settings);

} // namespace fcas::sampling
