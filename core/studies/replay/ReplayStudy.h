#pragma once

#include "core/study/Study.h"

namespace fcas::replay {

Study study();

} // namespace fcas::replay
