#pragma once

#include "core/study/Study.h"

namespace fcas::fpp {

Study study();

} // namespace fcas::fpp
