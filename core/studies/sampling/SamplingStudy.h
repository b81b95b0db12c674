#pragma once

#include "core/study/Study.h"

namespace fcas::sampling {

Study study();

} // namespace fcas::sampling
