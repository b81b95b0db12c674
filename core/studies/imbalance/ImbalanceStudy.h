#pragma once

#include "core/study/Study.h"

namespace fcas::imbalance {

Study study();

} // namespace fcas::imbalance
