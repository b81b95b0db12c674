#pragma once

#include "core/study/Study.h"

namespace fcas::fleet {

/// The published ramp, and two invented events shaped like those that the published study describes.
std::vector<Example> examples();

} // namespace fcas::fleet
