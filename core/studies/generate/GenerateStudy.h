#pragma once

#include "core/study/Study.h"

namespace fcas::generate {

Study study();

} // namespace fcas::generate
