#pragma once

#include "core/studies/sampling/SamplingView.h"

/// One meter on one profile, drawn to be explained to somebody else. The polling phase can be dragged.
namespace fcas::sampling {

/// The polls on the frequency trace, and where each window therefore starts.
Figure pollsFigure(const SamplingView& view);
/// What the rule credits under one window, and where that is more or less than was delivered.
Figure creditFigure(const SamplingView& view, Window kind);

} // namespace fcas::sampling
