#pragma once

#include "core/study/Study.h"

namespace fcas::verify {

Study study();

} // namespace fcas::verify
