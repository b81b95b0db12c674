#pragma once

#include "core/study/Study.h"

namespace fcas::verify {

std::vector<Example> examples();

} // namespace fcas::verify
