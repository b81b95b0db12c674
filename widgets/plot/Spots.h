#pragma once

#include "core/figures/Spot.h"

namespace fcas {

class Canvas;

/// What the pointer would read out in the window, for a copy of the figure that cannot work it out. Places are
/// in the canvas's pixels. A long line is read at about two hundred of its own samples, which include its
/// extremes.
std::vector<Spot> spotsOf(const Canvas& canvas);

} // namespace fcas
