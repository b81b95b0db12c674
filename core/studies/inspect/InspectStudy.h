#pragma once

#include "core/study/Study.h"

namespace fcas::inspect {

Study study();

} // namespace fcas::inspect
