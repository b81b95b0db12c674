#pragma once

#include "core/study/Study.h"

namespace fcas::fit {

Study study();

} // namespace fcas::fit
