#pragma once

#include "core/study/Study.h"

namespace fcas::settle {

Study study();

} // namespace fcas::settle
