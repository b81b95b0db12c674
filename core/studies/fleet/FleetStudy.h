#pragma once

#include "core/study/Study.h"

namespace fcas::fleet {

Study study();

} // namespace fcas::fleet
