#pragma once

#include "core/signal/Integration.h"
#include "core/study/Figure.h"

namespace fcas {

/// What a rule credits, as an area: its own rectangles, trapezoids or curves through the readings.
/// With `dividers`, the outline drops to zero between pieces so that each can be seen.
Area ruleOutline(Rule rule, Polls polls, TimeSpan window, const std::function<double(int poll)>& reading,
                 bool dividers);

} // namespace fcas
