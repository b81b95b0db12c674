#pragma once

#include "core/studies/sampling/SamplingView.h"

/// The error in credited MW beside that in energy, and what clocks add under a shared window.
namespace fcas::sampling {

/// Empty if no record covers the service's windows.
std::optional<Section> creditSection(const SamplingView& view);
QString creditFinding(const SamplingView& view);

/// Empty unless a window is shared or a clock is wrong.
std::optional<Section> clockSection(const SamplingView& view);
QString clockFinding(const SamplingView& view);

} // namespace fcas::sampling
