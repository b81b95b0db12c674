#pragma once

#include "core/study/Study.h"

namespace fcas::frequency {

/// An invented archive of two months, alone and divided at the day on which its governors become active.
std::vector<Example> examples();

} // namespace fcas::frequency
